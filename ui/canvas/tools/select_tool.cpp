#include "core/network/layout.h"
#include "ui/canvas/map_descriptions.h"
#include "ui/canvas/map_editor.h"
#include "ui/language/language.h"

#include <QPainter>

#include <algorithm>
#include <set>

namespace trunkline::ui {
namespace {

class PanTool : public MapTool {
public:
    using MapTool::MapTool;
    QString hint() const override { return text(msg("Drag to pan, scroll to zoom, click to select.")); }
    Qt::CursorShape cursor() const override { return Qt::OpenHandCursor; }
    void click(QPointF pixel, Qt::KeyboardModifiers modifiers) override { editor_.selectAt(pixel, modifiers); }
};

class SelectTool : public MapTool {
public:
    using MapTool::MapTool;

    QString hint() const override {
        const std::vector<ElementRef>& picked = editor_.workspace().selection().elements();
        if (const int item = editor_.soleSelectedItem(); item >= 0)
            return (itemTitle(scene(), item) + '\n' + points_->hint()).trimmed();
        if (picked.size() > 1)
            return text(msg("Selected: %1", picked.size()));
        return text(msg("Click to select, and again for what lies under it. Drag to move or to select an area. "
                        "Scroll to zoom; hold Space to pan."));
    }
    Qt::CursorShape cursor() const override { return Qt::ArrowCursor; }

    bool press(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        start_ = end_ = pixel;
        state_ = points_->press(pixel, modifiers) ? State::Shaping : State::Pressed;
        return true;
    }

    void move(QPointF pixel, bool held) override {
        points_->move(pixel, held);
        if (!held || state_ == State::Idle || state_ == State::Shaping)
            return;
        end_ = pixel;
        if (state_ == State::Pressed && (pixel - start_).manhattanLength() >= 5)
            beginDrag();
        if (state_ == State::Moving)
            editor_.dragPlaces(movedPlaces());
        else
            editor_.update();
    }

    void release(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        move(pixel, true);
        const State state = std::exchange(state_, State::Idle);
        if (state == State::Pressed)
            editor_.selectAt(pixel, modifiers);
        else if (state == State::Banding)
            selectBand(modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier));
        else if (state == State::Moving)
            commitMove({});
        else if (state == State::Shaping)
            points_->release(pixel, modifiers);
    }

    bool claims(int key) const override { return points_->claims(key); }
    void fillMenu(QMenu& menu, QPointF pixel) override { points_->fillMenu(menu, pixel); }

    bool key(int key, Qt::KeyboardModifiers modifiers) override {
        if (points_->key(key, modifiers))
            return true;
        if (key == Qt::Key_Escape && state_ != State::Idle) {
            if (std::exchange(state_, State::Idle) == State::Moving)
                restorePlaces();
            editor_.update();
            return true;
        }
        if (key < Qt::Key_Left || key > Qt::Key_Down || !modifiers.testFlag(Qt::ShiftModifier) || state_ != State::Idle)
            return false;
        nudge(key == Qt::Key_Left    ? -1
              : key == Qt::Key_Right ? 1
                                     : 0,
              key == Qt::Key_Up     ? -1
              : key == Qt::Key_Down ? 1
                                    : 0);
        return true;
    }

    void paint(QPainter& painter) const override {
        points_->paint(painter);
        if (state_ != State::Banding)
            return;
        const QColor colour = editor_.picture().colours.support;
        painter.setPen(colour);
        painter.setBrush(withOpacity(colour, 0.1));
        painter.drawRect(QRectF(start_, end_).normalized().translated(0.5, 0.5));
    }

    void sceneReplaced() override {
        state_ = State::Idle;
        points_->sceneReplaced();
    }

private:
    enum class State { Idle, Pressed, Moving, Banding, Shaping };

    /// Notes the picked nodes and where they stand.
    void takeSelection() {
        picked_.clear();
        std::set<int> places;
        for (const ElementRef& element : editor_.workspace().selection().elements()) {
            if (const int item = scene().find(element); item >= 0 && scene().items[item].place >= 0) {
                picked_.push_back(item);
                places.insert(scene().items[item].place);
            }
        }
        origins_.clear();
        for (const int place : places)
            origins_.emplace_back(place, scene().places[place]);
    }

    void beginDrag() {
        const int item = targetAt(start_);
        const int place = item < 0 ? -1 : scene().items[item].place;
        editor_.setHovered(-1);
        state_ = place < 0 ? State::Banding : State::Moving;
        if (place < 0)
            return;
        takeSelection();
        if (std::ranges::find(origins_, place, &std::pair<int, Point>::first) == origins_.end()) {
            editor_.workspace().selection().set({scene().elementOf(item)});
            takeSelection();
        }
        lead_ = scene().places[place];
        // In project units, so that zooming during the drag does no harm.
        grip_ = editor_.pointAt(start_);
    }

    std::vector<std::pair<int, Point>> movedPlaces() const {
        const Point pointer = editor_.pointAt(end_);
        const Point lead = editor_.snapped({lead_.x + pointer.x - grip_.x, lead_.y + pointer.y - grip_.y});
        std::vector<std::pair<int, Point>> places = origins_;
        for (auto& [place, point] : places)
            point = roundedPosition({point.x + lead.x - lead_.x, point.y + lead.y - lead_.y}, 2e-9);
        return places;
    }

    void restorePlaces() {
        editor_.dragPlaces(origins_);
        editor_.dragPlaces({});
    }

    void commitMove(const QString& mergeKey) {
        const std::vector<std::pair<int, Point>> places = movedPlaces();
        restorePlaces();
        if (places != origins_)
            editor_.edit(
                text(msg("Move")), [&](Project& project) { movePlaces(project, scene(), places, picked_); }, mergeKey);
    }

    void nudge(int right, int down) {
        takeSelection();
        if (origins_.empty())
            return;
        const Viewport& viewport = editor_.viewport();
        const double step = gridStep(viewport) / (editor_.picture().grid ? 1 : 5);
        lead_ = grip_ = origins_.front().second;
        end_ = viewport.pixelOf({lead_.x + right * step, lead_.y + down * std::copysign(step, viewport.scaleY)});
        commitMove("nudge " + QString::number(origins_.front().first));
    }

    void selectBand(bool adding) {
        const MapPicture& picture = editor_.picture();
        Selection& selection = editor_.workspace().selection();
        const QRectF band = QRectF(start_, end_).normalized();
        std::vector<ElementRef> elements = adding ? selection.elements() : std::vector<ElementRef>();
        const auto inside = [&](int node) { return band.contains(picture.nodePixel(node)); };
        const auto runsInside = [&](int link) {
            return std::ranges::all_of(picture.curveOf(link).course, [&](QPointF at) { return band.contains(at); });
        };
        for (int item = 0; item < std::ssize(scene().items); ++item) {
            const MapItem& shown = scene().items[item];
            if (picture.shows(item) &&
                (isLink(shown.shape) ? inside(shown.from) && inside(shown.to) && runsInside(item) : inside(item)) &&
                !(adding && selection.contains(scene().elementOf(item))))
                elements.push_back(scene().elementOf(item));
        }
        selection.set(elements);
        editor_.update();
    }

    std::shared_ptr<MapTool> points_ = makeShapeTool(editor_);
    State state_ = State::Idle;
    QPointF start_;
    QPointF end_;
    Point lead_; ///< Where the node under the pointer stood: it is the one that snaps.
    Point grip_;
    std::vector<int> picked_;
    std::vector<std::pair<int, Point>> origins_;
};

} // namespace

const MapScene& MapTool::scene() const {
    return editor_.picture().scene;
}

int MapTool::targetAt(QPointF pixel) const {
    const std::vector<int> items = editor_.itemsAt(pixel);
    return items.empty() ? -1 : items.front();
}

std::shared_ptr<MapTool> makeSelectTool(MapEditor& editor) {
    return std::make_shared<SelectTool>(editor);
}

std::shared_ptr<MapTool> makePanTool(MapEditor& editor) {
    return std::make_shared<PanTool>(editor);
}

} // namespace trunkline::ui
