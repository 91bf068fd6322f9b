#include "ui/canvas/map_editor.h"

#include "core/network/layout.h"
#include "core/network/lengths.h"
#include "ui/canvas/map_legend.h"
#include "ui/canvas/map_problems.h"
#include "ui/canvas/tools/shape_edits.h"
#include "ui/language/language.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace trunkline::ui {

MapEditor::MapEditor(Workspace& workspace)
    : MapView(&workspace.selection()), workspace_(workspace), tool_(makeSelectTool(*this)) {
    setObjectName("map");
    connect(&workspace.document(), &Document::replaced, this, [this] {
        replaced_ = true;
        path_.reset();
        setProject(nullptr); // The new project must not inherit the places of nodes with the same ids.
    });
    connect(&workspace.document(), &Document::changed, this, &MapEditor::followDocument);
    connect(&workspace.check(), &ProjectCheck::problemsChanged, this, &MapEditor::followProblems);
    connect(&workspace.selection(), &Selection::changed, this, [this] {
        endPath();
        tell({});
    });
    connect(this, &MapView::viewportChanged, this, [this] {
        if (!isPanning()) // The hint says whether zooming in shows more points.
            Q_EMIT stateChanged();
    });
    connect(&workspace, &Workspace::revealRequested, this, [this](const ElementRef& element) { reveal(element); });
    connect(&workspace, &Workspace::layerRequested, this, [this](const MapLayer& layer) {
        showLayer(layer);
        workspace_.showTab(Tab::Map);
    });
    followDocument();
}

void MapEditor::followDocument() {
    path_.reset();
    tool_->sceneReplaced();
    setProject(workspace_.document().shown());
    if (std::exchange(replaced_, false)) {
        setLayer({.plane = Plane::Both});
        fit();
        Q_EMIT toolDropped();
    }
    followTool();
}

void MapEditor::followProblems() {
    std::vector<MapProblem> problems = mapProblems(workspace_.check().problems(), picture().scene);
    if (problems != picture().problems)
        changePicture([&](MapPicture& picture) { picture.problems = std::move(problems); });
}

QString MapEditor::tipFor(int item) const {
    return (QStringList(MapView::tipFor(item)) + problemLines(workspace_.check().problems(), picture().scene, item))
        .join('\n');
}

void MapEditor::layoutArriving() {
    endPath();
    tool_->sceneReplaced();
}

void MapEditor::followTool() {
    setCursor(spaceHeld_ ? Qt::OpenHandCursor : tool().cursor());
    update();
    tell({});
}

int MapEditor::soleSelectedItem() const {
    const std::vector<ElementRef>& selected = workspace_.selection().elements();
    return selected.size() == 1 ? picture().scene.find(selected.front()) : -1;
}

void MapEditor::setTool(std::shared_ptr<MapTool> tool) {
    endPath();
    if (toolHeld_)
        tool_->key(Qt::Key_Escape, {});
    tool_ = std::move(tool);
    const MapShape shape = tool_->shape();
    const bool needsSites = shape == MapShape::Connection || !isFunctionalLink(shape);
    changePicture([&](MapPicture& picture) {
        // Drawing needs the whole network in sight, and the plane that it draws on.
        picture.fades = shape == MapShape::Nothing;
        picture.allInterfaces = shape == MapShape::Interface;
        if (shape != MapShape::Nothing && ((needsSites && picture.plane == Plane::Functional) ||
                                           (isFunctionalLink(shape) && picture.plane == Plane::Physical)))
            picture.plane = Plane::Both;
    });
    followTool();
}

void MapEditor::startPath(const PathTarget& target) {
    const int item = picture().scene.find(target.element);
    if (item < 0 || !isLink(picture().scene.items[item].shape))
        return;
    const bool isRoute = target.purpose == PathPurpose::Route;
    if (picture().plane == (isRoute ? Plane::Physical : Plane::Functional))
        setPlane(Plane::Both);
    reveal(target.element);
    circuits_ = target.circuits;
    path_ = makePathTool(*this, target);
    setFocus();
    followTool();
}

void MapEditor::endPath() {
    if (!std::exchange(path_, nullptr))
        return;
    followSelection();
    followTool();
}

void MapEditor::showLayer(MapLayer layer) {
    endPath();
    layer.project.reset();
    layerRevision_ = workspace_.document().revision();
    setLayer(layer);
    showPlane(layer.plane);
}

bool MapEditor::isLayerStale() const {
    return picture().tint.active() && layerRevision_ != workspace_.document().revision();
}

void MapEditor::showPlane(Plane plane) {
    setPlane(plane);
    Q_EMIT stateChanged();
}

void MapEditor::tell(const QString& remark) {
    remark_ = remark;
    Q_EMIT stateChanged();
}

void MapEditor::tellLengthOf(int link) {
    const MapScene& scene = picture().scene;
    const std::optional<double> written = scene.project().components[link].lengthKm;
    if (const std::optional<double> km = kmAlongLine(scene.project(), scene.ids(), link))
        tell(text(!written || isMeasured(*written, *km)
                      ? msg("%1 is now %2 km long.", scene.idOf(link), *km)
                      : msg("The line measures %1 km. The length stays %2 km, as it was entered.", *km, *written)));
}

Point MapEditor::snapped(Point point) const {
    if (!picture().grid)
        return roundedPosition(point, 1 / std::abs(viewport().scaleY));
    const double step = gridStep(viewport());
    return roundedPosition({std::round(point.x / step) * step, std::round(point.y / step) * step}, step / 2);
}

void MapEditor::edit(const QString& name, const Document::Change& change, const QString& mergeKey) {
    holdView();
    workspace_.document().edit(name, change, mergeKey);
}

void MapEditor::editUnderlay(const QString& name, const std::function<void(Underlay&)>& change) {
    holdView();
    workspace_.document().editBase(name, [&](Project& project) { change(project.underlay); });
}

void MapEditor::clicked(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    if (!spaceHeld_)
        sharedTool()->click(pixel, modifiers);
}

void MapEditor::fillMenu(QMenu& menu, QPointF pixel) {
    const std::vector<ElementRef> here = elementsAt(pixel);
    Selection& picked = workspace_.selection();
    if (here.size() > 1)
        listElements(menu, pixel, [&picked](const ElementRef& element) { picked.set({element}); });
    if (!here.empty() && !path_ &&
        std::ranges::none_of(here, [&](const ElementRef& one) { return picked.contains(one); }))
        picked.set({here.front()});
    tool().fillMenu(menu, pixel);
    Q_EMIT menuOpening(menu);
}

void MapEditor::paintOverlay(QPainter& painter) {
    if (picture().scene.items.empty()) {
        painter.setPen(picture().colours.muted);
        painter.drawText(
            rect().adjusted(60, 0, -60, 0), Qt::AlignCenter | Qt::TextWordWrap,
            text(msg("The network is empty. Choose the Site or Exchange tool above and click here, or import a "
                     "network from the File menu.")));
    }
    tool().paint(painter);
}

void MapEditor::setSpaceHeld(bool held) {
    if (std::exchange(spaceHeld_, held) != held)
        setCursor(held ? Qt::OpenHandCursor : tool().cursor());
}

bool MapEditor::event(QEvent* event) {
    if (event->type() == QEvent::KeyRelease || event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (event->type() == QEvent::KeyRelease && key->key() == Qt::Key_Space && !key->isAutoRepeat())
            setSpaceHeld(false);
        if (event->type() == QEvent::ShortcutOverride &&
            ((path_ && key->key() == Qt::Key_Backspace) || tool().claims(key->key()))) {
            event->accept(); // It must never delete the element whose path or line is being edited.
            return true;
        }
    } else if (event->type() == QEvent::FocusOut) {
        setSpaceHeld(false);
    }
    return MapView::event(event);
}

void MapEditor::mousePressEvent(QMouseEvent* event) {
    if (toolHeld_ && event->button() != Qt::LeftButton)
        return;
    if (event->position().y() > height() - legendHeight(picture()))
        return;
    toolHeld_ =
        event->button() == Qt::LeftButton && !spaceHeld_ && sharedTool()->press(event->position(), event->modifiers());
    if (!toolHeld_)
        MapView::mousePressEvent(event);
}

void MapEditor::mouseMoveEvent(QMouseEvent* event) {
    if (isPanning())
        return MapView::mouseMoveEvent(event);
    if (!toolHeld_)
        setHovered(tool().targetAt(event->position()));
    sharedTool()->move(event->position(), toolHeld_);
}

void MapEditor::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && std::exchange(toolHeld_, false))
        sharedTool()->release(event->position(), event->modifiers());
    else
        MapView::mouseReleaseEvent(event);
    if (!isPanning())
        setCursor(spaceHeld_ ? Qt::OpenHandCursor : tool().cursor());
}

void MapEditor::keyPressEvent(QKeyEvent* event) {
    if (sharedTool()->key(event->key(), event->modifiers()))
        return;
    if (event->key() == Qt::Key_Space)
        setSpaceHeld(true);
    else if (event->key() != Qt::Key_Escape)
        MapView::keyPressEvent(event);
    else if (path_)
        endPath();
    else if (tool_->shape() != MapShape::Nothing)
        Q_EMIT toolDropped();
    else
        workspace_.selection().clear();
}

} // namespace trunkline::ui
