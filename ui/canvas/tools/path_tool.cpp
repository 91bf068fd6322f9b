#include "core/model/voice.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_painter.h"
#include "ui/language/language.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace trunkline::ui {
namespace {

Message layingName(const PathTarget& target) {
    return target.purpose == PathPurpose::Route ? msg("Add a route to %1", target.element.id)
                                                : msg("Lay a path for %1", target.element.id);
}

/// Builds a path from one end of an element to the other, click by click. Gaps are bridged by the shortest way.
class PathTool : public MapTool {
public:
    PathTool(MapEditor& editor, PathTarget target)
        : MapTool(editor), target_(std::move(target)), owner_(scene().find(target_.element)),
          graph_(scene(), scene().items[owner_].shape, scene().items[owner_].from, scene().items[owner_].to) {
        showProgress();
    }

    QString hint() const override {
        const std::string& from = scene().idOf(head() >= 0 ? head() : scene().items[owner_].from);
        const std::string& to =
            scene().idOf(graph_.destination() >= 0 ? graph_.destination() : scene().items[owner_].to);
        return text(
            target_.purpose == PathPurpose::Route
                ? msg("Click the exchanges on the way from %1 to %2. Backspace goes back; Esc gives up.", from, to)
                : msg("Click the links or sites on the way from %1 to %2. Backspace goes back; Esc gives up.", from,
                      to));
    }
    PathTarget* pathTarget() override { return &target_; }

    int targetAt(QPointF pixel) const override {
        const MapPicture& picture = editor_.picture();
        const std::vector<int> near = picture.itemsAt(pixel, 5);
        for (const int item : near)
            if (graph_.nodeOf(item) >= 0)
                return item;
        // A click on a duct picks the carrier drawn beside it. A link that continues the path is preferred to others.
        for (const auto& items : {near, picture.itemsAt(pixel, 16)}) {
            int crossing = -1;
            for (const int item : items) {
                if (graph_.prefers(item) && graph_.across(item, head()) >= 0)
                    return item;
                if (graph_.prefers(item) && crossing < 0)
                    crossing = item;
            }
            if (crossing >= 0)
                return crossing;
        }
        const auto other = std::ranges::find_if(near, [&](int item) { return graph_.allows(item); });
        return other == near.end() ? -1 : *other;
    }

    void move(QPointF pixel, bool /*held*/) override {
        if (const int target = targetAt(pixel); std::exchange(pointedAt_, target) != target) {
            preview_ = graph_.extension(path_, target);
            editor_.update();
        }
    }

    void click(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        const int target = targetAt(pixel);
        if (const auto laid = std::ranges::find(path_, target); laid != path_.end()) {
            path_.erase(laid, path_.end());
            showProgress();
        } else if (target >= 0 && graph_.nodeOf(target) != head()) {
            extendTo(target);
        }
    }

    bool key(int key, Qt::KeyboardModifiers /*modifiers*/) override {
        if (key == Qt::Key_Return || key == Qt::Key_Enter) {
            extendTo(scene().items[owner_].to);
        } else if (key == Qt::Key_Backspace) {
            if (!path_.empty())
                path_.pop_back();
            showProgress();
        } else {
            return false;
        }
        return true;
    }

    void paint(QPainter& painter) const override {
        const MapPicture& picture = editor_.picture();
        for (const int link : preview_)
            painter.strokePath(picture.curveOf(link).path(), QPen(withOpacity(picture.colours.picked, 0.45), 4));
        for (const int node : {head(), graph_.destination()})
            if (node >= 0)
                paintHalo(painter, picture, node, picture.colours.picked);
    }

private:
    int head() const { return graph_.nodesAlong(path_).back(); }

    void extendTo(int target) {
        const std::vector<int> more = graph_.extension(path_, target);
        if (more.empty() && !(head() >= 0 && head() == graph_.destination() && graph_.nodeOf(target) == head()))
            return editor_.tell(text(msg("No path leads on to %1 from here.", scene().idOf(target))));
        path_.insert(path_.end(), more.begin(), more.end());
        const bool ofFlow = target_.purpose == PathPurpose::Route;
        if (head() == graph_.destination() ||
            (ofFlow && mayEndAt(scene().project().flows[scene().items[owner_].row], scene().idOf(head()))))
            finish();
        else
            showProgress();
    }

    void finish() {
        const Ids links = graph_.idsOf(path_);
        if (target_.purpose == PathPurpose::Route) {
            const IdLists& routes = scene().project().flows[scene().items[owner_].row].routes;
            if (std::ranges::find(routes, links) != routes.end() || links.empty()) {
                path_.clear();
                showProgress();
                return editor_.tell(text(msg("The flow already has that route.")));
            }
        }
        target_.circuits = editor_.circuits();
        editor_.endPath();
        editor_.edit(text(layingName(target_)), [&](Project& project) { setPath(project, scene(), target_, links); });
        if (!links.empty())
            editor_.tell(text(msg("%1 runs over %2.", target_.element.id, listOf(links))));
    }

    /// Shows the element's other paths, the path so far, and the links that lead on from its end.
    void showProgress() {
        MapFocus focus{.traces = focusOn(scene(), {target_.element}).traces};
        for (const MapTrace& trace : focus.traces)
            for (const int link : trace.items)
                focus.light(scene(), link, MapLight::Near);
        const int from = head();
        for (int item = 0; item < std::ssize(scene().items); ++item) {
            if (graph_.prefers(item) && graph_.across(item, from) >= 0)
                focus.light(scene(), item, MapLight::Support);
            else if (graph_.nodeOf(item) >= 0 || (graph_.prefers(item) && target_.purpose != PathPurpose::Route))
                focus.light(scene(), item, MapLight::Near);
        }
        for (const int link : path_)
            focus.light(scene(), link, MapLight::Picked);
        preview_.clear();
        pointedAt_ = -1;
        editor_.changePicture([&](MapPicture& picture) { picture.focus = std::move(focus); });
        editor_.tell({});
    }

    PathTarget target_;
    int owner_;
    PathGraph graph_;
    std::vector<int> path_;
    std::vector<int> preview_;
    int pointedAt_ = -1;
};

} // namespace

std::shared_ptr<MapTool> makePathTool(MapEditor& editor, const PathTarget& target) {
    return std::make_shared<PathTool>(editor, target);
}

} // namespace trunkline::ui
