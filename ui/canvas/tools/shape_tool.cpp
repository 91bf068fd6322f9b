#include "core/model/edits.h"
#include "core/model/redundancy.h"
#include "ui/canvas/lines/scene_lines.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_painter.h"
#include "ui/canvas/tools/line_handles.h"
#include "ui/canvas/tools/shape_edits.h"
#include "ui/language/language.h"

#include <QMenu>
#include <QPainter>

#include <algorithm>

namespace trunkline::ui {
namespace {

/// Edits the points of the one selected duct. The Select tool offers it every event first.
class ShapeTool : public MapTool {
public:
    using MapTool::MapTool;

    QString hint() const override {
        const std::optional<LineHandles> line = handles();
        if (!line)
            return {};
        const std::size_t points = line->line().size() - 2;
        return text(pickedPoint(*line) >= 0 ? msg("Delete removes this point.")
                    : points == 0           ? msg("Drag its line to bend it.")
                    : points == line->handles().size()
                        ? msg("Drag a point, or the line to add one. Click a point to remove it with Delete.")
                        : msg("Drag a point, or the line to add one. Zoom in for all %1 points.", points));
    }

    bool press(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        picked_.reset();
        std::optional<LineHandles> line = handles();
        if (!line || modifiers != Qt::NoModifier || (line->at(pixel) < 0 && !isOnLine(pixel)))
            return false;
        const int handle = line->at(pixel);
        const int held = handle >= 0 ? handle : line->insertNear(pixel);
        drag_ = {std::move(*line), held, handle < 0, pixel};
        return true;
    }

    void move(QPointF pixel, bool held) override {
        if (held && drag_ && (drag_->to || (pixel - drag_->start).manhattanLength() >= 4))
            drag_->to = editor_.snapped(editor_.pointAt(pixel));
        pointer_ = pixel;
        if (link() >= 0)
            editor_.update();
    }

    void release(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        move(pixel, true);
        std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
        if (!drag)
            return;
        if (drag->to) {
            drag->line.move(drag->handle, *drag->to);
            commit(drag->isNew ? msg("Add a point") : msg("Move a point"), drag->line);
        } else if (drag->isNew) {
            editor_.selectAt(pixel, modifiers);
        } else {
            picked_ = {link(), drag->handle};
            editor_.tell({});
        }
    }

    bool claims(int key) const override {
        if (key != Qt::Key_Delete && key != Qt::Key_Backspace)
            return false;
        const std::optional<LineHandles> line = handles();
        return drag_ || (line && pickedPoint(*line) >= 0);
    }

    bool key(int key, Qt::KeyboardModifiers /*modifiers*/) override {
        if (claims(key)) {
            if (!drag_)
                removeSelectedPoint();
            return true;
        }
        if (key != Qt::Key_Escape || (!drag_ && !(picked_ && picked_->first == link())))
            return false;
        sceneReplaced();
        editor_.update();
        editor_.tell({});
        return true;
    }

    void fillMenu(QMenu& menu, QPointF pixel) override {
        std::optional<LineHandles> line = handles();
        if (!line || (line->at(pixel) < 0 && !isOnLine(pixel)))
            return;
        // The project may change while the menu is open.
        const auto add = [&, revision = editor_.workspace().document().revision()](const Message& title,
                                                                                   const auto& act) {
            return menu.addAction(text(title), &actions_, [this, revision, act] {
                if (revision == editor_.workspace().document().revision() && link() >= 0)
                    act();
            });
        };
        int handle = line->at(pixel);
        if (handle >= 0) {
            LineHandles without = *line;
            without.remove(handle);
            add(msg("Remove this point"), [this, without] { commit(msg("Remove a point"), without); });
        } else {
            handle = line->insertNear(pixel);
            add(msg("Add a point here"), [this, with = *line] { commit(msg("Add a point"), with); });
        }
        if (canSplit())
            add(msg("Split the duct here"), [this, points = line->line(), handle] { split(points, handle); });
        menu.addSeparator();
    }

    void paint(QPainter& painter) const override {
        std::optional<LineHandles> line = drag_ && drag_->to ? drag_->line : handles();
        if (!line)
            return;
        const MapPicture& picture = editor_.picture();
        const QColor colour = picture.colours.picked;
        const auto pixelOf = [&](int point) { return picture.viewport.pixelOf(line->line()[point]); };
        int active = pickedPoint(*line);
        if (drag_ && drag_->to) {
            line->move(active = drag_->handle, *drag_->to);
            QPolygonF stretch;
            for (auto [point, last] = line->neighbours(active); point <= last; ++point)
                stretch.append(pixelOf(point));
            painter.setPen(QPen(colour, 2));
            painter.drawPolyline(stretch);
        } else if (editor_.underMouse() && line->at(pointer_) < 0 && isOnLine(pointer_)) {
            LineHandles with = *line;
            const int added = with.insertNear(pointer_);
            paintHandle(painter, picture.viewport.pixelOf(with.line()[added]), 3.5,
                        withOpacity(picture.colours.paper, 0.6), withOpacity(colour, 0.6));
        }
        const int pointedAt = line->at(pointer_);
        for (const int handle : line->handles())
            if (picture.frame().contains(pixelOf(handle)))
                paintHandle(painter, pixelOf(handle), handle == active || handle == pointedAt ? 4.5 : 3,
                            handle == active ? colour : picture.colours.paper, colour);
    }

    void sceneReplaced() override {
        drag_.reset();
        picked_.reset();
    }

private:
    struct Drag {
        LineHandles line;
        int handle = -1;
        bool isNew = false;
        QPointF start;
        std::optional<Point> to; ///< Empty until the pointer has left the spot.
    };

    /// The selected link if it has a line of its own to edit, or -1. A cable in ducts goes where they go.
    int link() const {
        const int item = editor_.soleSelectedItem();
        if (item < 0 || scene().items[item].list != ListKind::Components)
            return -1;
        const MapItem& shown = scene().items[item];
        const bool onGround = shown.shape == MapShape::Duct || (shown.shape == MapShape::Cable && shown.legs.empty());
        return (shown.line || onGround) && scene().project().components[item].ends.size() == 2 ? item : -1;
    }

    std::optional<LineHandles> handles() const {
        const int item = link();
        return item < 0 ? std::nullopt : std::optional(LineHandles(lineInScene(scene(), item), editor_.viewport()));
    }

    int pickedPoint(const LineHandles& line) const {
        return picked_ && picked_->first == link() && std::ranges::binary_search(line.handles(), picked_->second)
                   ? picked_->second
                   : -1;
    }

    /// Nodes come first: a drag that starts on one moves it.
    bool isOnLine(QPointF pixel) const {
        const double reach = 2 + std::max(2.0, scene().items[link()].size * editor_.picture().symbolScale() / 2);
        if (editor_.picture().curveOf(link()).distanceTo(pixel) > reach)
            return false;
        const std::vector<int> items = editor_.picture().itemsAt(pixel);
        return items.empty() || isLink(scene().items[items.front()].shape);
    }

    /// A neighbour is picked in its place, so that pressing Delete again removes that rather than the duct.
    void removeSelectedPoint() {
        LineHandles line = *handles();
        const int point = pickedPoint(line);
        const int before = line.neighbours(point).first;
        line.remove(point);
        commit(msg("Remove a point"), line);
        picked_ = {link(), before > 0 ? before : 1};
        editor_.update();
    }

    void commit(const Message& name, const LineHandles& line) {
        const int item = link();
        editor_.edit(text(name), [&](Project& project) {
            pinPlaces(project, scene());
            setShape(project, line.shape(), item);
        });
        editor_.tellLengthOf(item);
    }

    bool canSplit() const {
        return scene().items[link()].shape == MapShape::Duct &&
               std::ranges::none_of(scene().project().components, [&](const Component& user) {
                   return user.needs && std::ranges::count(user.dependsOn, scene().idOf(link())) > 0;
               });
    }

    void split(const Line& points, int at) {
        const Project& base = editor_.workspace().document().base();
        const std::string duct = scene().idOf(link());
        const DuctSplit parts{link(),
                              {points.begin(), points.begin() + at + 1},
                              {points.begin() + at, points.end()},
                              nameForNew(base, MapShape::Site).id,
                              FreeIds(base).take(ListKind::Components, duct + " 2")};
        editor_.edit(text(msg("Split %1", duct)), [&](Project& project) { splitDuct(project, scene(), parts); });
        if (scene().ids().component(parts.site) >= 0)
            editor_.workspace().selection().set({{ListKind::Components, parts.site}});
    }

    std::optional<Drag> drag_;
    std::optional<std::pair<int, int>> picked_; ///< A link, and a point of its line.
    QPointF pointer_;
    QObject actions_; ///< Menu entries are connected for as long as this lives.
};

} // namespace

std::shared_ptr<MapTool> makeShapeTool(MapEditor& editor) {
    return std::make_shared<ShapeTool>(editor);
}

} // namespace trunkline::ui
