#include "core/model/element_names.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_painter.h"
#include "ui/language/language.h"

#include <QLineF>
#include <QPainter>

#include <algorithm>

namespace trunkline::ui {
namespace {

Message nameOfItem(const MapScene& scene, int item) {
    return nameOf(scene.project(), scene.ids(), scene.elementOf(item));
}

/// Places shared risks, and ties the selected one to the components that it takes down.
class RiskTool : public MapTool {
public:
    using MapTool::MapTool;

    QString hint() const override {
        if (pickedRisk() < 0)
            return text(msg("Click open ground to place a shared risk, such as a power feed or a bridge. Esc ends."));
        return text(msg("Click what %1 takes down, and again to free it. Open ground places another risk. Esc ends.",
                        scene().idOf(pickedRisk())));
    }
    MapShape shape() const override { return MapShape::Risk; }

    /// A cable's duct comes before it: what cuts the one cuts the other.
    int targetAt(QPointF pixel) const override {
        std::vector<int> items = editor_.picture().itemsAt(pixel);
        std::erase_if(items, [&](int item) { return scene().items[item].list != ListKind::Components; });
        if (items.empty())
            return -1;
        const auto duct = std::ranges::find(items, MapShape::Duct, [&](int item) { return scene().items[item].shape; });
        return scene().items[items.front()].shape == MapShape::Cable && duct != items.end() ? *duct : items.front();
    }

    void move(QPointF pixel, bool /*held*/) override {
        if (const int target = targetAt(pixel); std::exchange(pointedAt_, target) != target)
            editor_.update();
    }

    void click(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        const int target = targetAt(pixel);
        if (target < 0)
            place(pixel);
        else if (scene().items[target].shape == MapShape::Risk)
            editor_.workspace().selection().set({scene().elementOf(target)});
        else if (pickedRisk() < 0)
            editor_.tell(text(msg("Place a shared risk on open ground first, or click one.")));
        else
            tie(pickedRisk(), target);
    }

    void paint(QPainter& painter) const override {
        if (pickedRisk() >= 0 && pointedAt_ >= 0)
            paintRiskLine(painter, editor_.picture(), {pickedRisk(), pointedAt_}, editor_.picture().colours.support);
    }

    void sceneReplaced() override { pointedAt_ = -1; }

private:
    int pickedRisk() const {
        const int item = editor_.soleSelectedItem();
        return item >= 0 && scene().items[item].shape == MapShape::Risk ? item : -1;
    }

    void place(QPointF pixel) {
        const ElementRef risk = nameForNew(editor_.workspace().document().base(), MapShape::Risk);
        const Point point = editor_.snapped(editor_.pointAt(pixel));
        editor_.edit(text(msg("Add %1", risk.id)),
                     [&](Project& project) { addNode(project, scene(), risk.id, MapShape::Risk, point, -1); });
        editor_.workspace().selection().set({risk});
    }

    void tie(int risk, int target) {
        const std::string id = scene().idOf(risk);
        const Message name = nameOfItem(scene(), target);
        const bool tied = std::ranges::count(scene().dependencies().supports(target), risk) > 0;
        if (!tied && std::ranges::binary_search(scene().dependencies().causes(risk), target))
            return editor_.tell(text(msg("%1 cannot take down what it rests on: %2.", id, name)));
        editor_.edit(text(tied ? msg("Free %1 from %2", scene().idOf(target), id)
                               : msg("Tie %1 to %2", scene().idOf(target), id)),
                     [&](Project& project) {
                         if (Ids& supports = project.components[target].dependsOn; std::erase(supports, id) == 0)
                             supports.push_back(id);
                     });
        editor_.tell(
            text(tied ? msg("%1 no longer takes down %2.", id, name) : msg("%1 now takes down %2.", id, name)));
    }

    int pointedAt_ = -1;
};

/// Puts an interface at one end of a link, which then needs it, or at a site.
class InterfaceTool : public MapTool {
public:
    using MapTool::MapTool;

    QString hint() const override {
        return text(msg("Click a carrier, cable, trunk group or connection near the end that is to get an interface. "
                        "Esc ends."));
    }
    MapShape shape() const override { return MapShape::Interface; }

    int targetAt(QPointF pixel) const override {
        for (const int item : editor_.picture().itemsAt(pixel, 6))
            if (const MapShape shape = scene().items[item].shape;
                isLink(shape) && shape != MapShape::Duct && shape != MapShape::Flow)
                return item;
        return -1;
    }

    void click(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        const int link = targetAt(pixel);
        if (link < 0)
            return;
        const MapItem item = scene().items[link];
        if (item.shape == MapShape::Trunk && scene().project().trunks[item.row].bundles.empty())
            return editor_.tell(text(msg("This trunk group has no bundle to put an interface in.")));
        const auto distance = [&](int node) { return QLineF(pixel, editor_.picture().nodePixel(node)).length(); };
        const int end = distance(item.from) <= distance(item.to) ? item.from : item.to;
        const ElementRef added = nameForNew(editor_.workspace().document().base(), MapShape::Interface);
        const Message name = nameOfItem(scene(), link);
        const std::string place = scene().idOf(end);
        editor_.edit(text(msg("Add %1", added.id)),
                     [&](Project& project) { addInterface(project, scene(), added.id, link, end); });
        editor_.workspace().selection().set({added});
        editor_.tell(text(msg("%1 stands at %2, and is needed by %3.", added.id, place, name)));
    }
};

} // namespace

std::shared_ptr<MapTool> makeRiskTool(MapEditor& editor) {
    return std::make_shared<RiskTool>(editor);
}

std::shared_ptr<MapTool> makeInterfaceTool(MapEditor& editor) {
    return std::make_shared<InterfaceTool>(editor);
}

} // namespace trunkline::ui
