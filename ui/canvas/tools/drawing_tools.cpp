#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_painter.h"
#include "ui/language/language.h"

#include <QPainter>

namespace trunkline::ui {
namespace {

int siteOfItem(const MapScene& scene, int item) {
    const MapShape shape = scene.items[item].shape;
    return shape == MapShape::Site || isExchange(shape) ? siteOf(scene.project(), scene.ids(), item) : -1;
}

/// The site at a pixel, or the site of the exchange there.
int siteNear(const MapPicture& picture, QPointF pixel, double reach) {
    for (const int item : picture.itemsAt(pixel, reach))
        if (const int site = siteOfItem(picture.scene, item); site >= 0)
            return site;
    return -1;
}

int exchangeNear(const MapPicture& picture, QPointF pixel, double reach) {
    for (const int item : picture.itemsAt(pixel, reach))
        if (isExchange(picture.scene.items[item].shape))
            return item;
    return -1;
}

QString additionName(const ElementRef& element) {
    return text(msg("Add %1", element.id));
}

class PlaceTool : public MapTool {
public:
    PlaceTool(MapEditor& editor, MapShape shape) : MapTool(editor), shape_(shape) {}

    QString hint() const override {
        return text(shape_ == MapShape::Site ? msg("Click to place a site. Esc ends.")
                                             : msg("Click a site to put an exchange in it, or open ground. Esc ends."));
    }
    MapShape shape() const override { return shape_; }

    int targetAt(QPointF pixel) const override {
        const int site = siteNear(editor_.picture(), pixel, 6);
        return site >= 0 || shape_ != MapShape::Site ? site : exchangeNear(editor_.picture(), pixel, 6);
    }

    void click(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        const MapScene& scene = editor_.picture().scene;
        const int on = targetAt(pixel);
        if (on >= 0 && scene.items[on].shape == shape_) {
            editor_.workspace().selection().set({scene.elementOf(on)});
            return;
        }
        const ElementRef node = nameForNew(editor_.workspace().document().base(), shape_);
        const Point point = editor_.snapped(editor_.pointAt(pixel));
        editor_.edit(additionName(node),
                     [&](Project& project) { addNode(project, scene, node.id, shape_, point, on); });
        editor_.workspace().selection().set({node});
    }

private:
    MapShape shape_;
};

/// Joins two nodes by a drag, or by a click on each.
class LinkTool : public MapTool {
public:
    LinkTool(MapEditor& editor, MapShape shape) : MapTool(editor), shape_(shape) {}

    QString hint() const override {
        if (shape_ == MapShape::Trunk)
            return text(msg("Drag from one exchange to another. Hold Shift for a one-way group. Esc ends."));
        return text(shape_ == MapShape::Flow ? msg("Drag from the calling exchange to the called one. Esc ends.")
                                             : msg("Drag from one site to another. Esc ends."));
    }
    MapShape shape() const override { return shape_; }

    int targetAt(QPointF pixel) const override {
        return joinsExchanges() ? exchangeNear(editor_.picture(), pixel, 12) : siteNear(editor_.picture(), pixel, 10);
    }

    bool press(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        const int node = targetAt(pixel);
        if (from_ < 0)
            from_ = node;
        pointer_ = pixel;
        return node >= 0;
    }

    void move(QPointF pixel, bool /*held*/) override {
        pointer_ = pixel;
        if (from_ >= 0) {
            editor_.setHovered(targetAt(pixel));
            editor_.update();
        }
    }

    void release(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        const int to = targetAt(pixel);
        if (from_ < 0 || to == from_)
            return;
        const int from = std::exchange(from_, -1);
        editor_.update();
        if (to >= 0)
            join(from, to, !modifiers.testFlag(Qt::ShiftModifier));
    }

    void click(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        from_ = -1;
        if (!joinsExchanges() && exchangeNear(editor_.picture(), pixel, 10) >= 0)
            editor_.tell(text(msg("This exchange has no site. Place a site on it first.")));
        editor_.update();
    }

    bool key(int key, Qt::KeyboardModifiers /*modifiers*/) override {
        editor_.update();
        return key == Qt::Key_Escape && std::exchange(from_, -1) >= 0;
    }

    void paint(QPainter& painter) const override {
        if (from_ < 0)
            return;
        const MapPicture& picture = editor_.picture();
        paintHalo(painter, picture, from_, picture.colours.support);
        const double width = shape_ == MapShape::Duct ? 9 : 2.2;
        painter.setPen(QPen(withOpacity(picture.colours.shapes[shape_], 0.85), width, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(picture.nodePixel(from_), pointer_);
    }

    void sceneReplaced() override { from_ = -1; }

private:
    bool joinsExchanges() const { return shape_ == MapShape::Trunk || shape_ == MapShape::Flow; }

    void join(int from, int to, bool twoWay) {
        const MapScene& scene = editor_.picture().scene;
        const ElementRef link =
            nameForNew(editor_.workspace().document().base(), shape_, scene.idOf(from), scene.idOf(to));
        editor_.edit(additionName(link), [&](Project& project) {
            addLink(project, scene, {link.id, shape_, from, to, editor_.circuits(), twoWay});
        });
        editor_.workspace().selection().set({link});
        if (const int item = scene.find(link); item >= 0 && shape_ != MapShape::Duct)
            tellWhatLiesUnder(scene.project(), scene.items[item], link.id);
    }

    void tellWhatLiesUnder(const Project& project, const MapItem& item, const std::string& id) {
        Ids under;
        if (item.list == ListKind::Components)
            under = project.components[item.row].dependsOn;
        else if (item.list == ListKind::Trunks)
            under = project.trunks[item.row].bundles.front().via;
        else if (item.list == ListKind::Connections)
            under = project.connections[item.row].working;
        else if (!project.flows[item.row].routes.empty())
            under = project.flows[item.row].routes.front();
        editor_.tell(
            text(under.empty() ? msg("Nothing lies under %1 yet.", id) : msg("%1 runs over %2.", id, listOf(under))));
    }

    MapShape shape_;
    int from_ = -1;
    QPointF pointer_;
};

} // namespace

std::shared_ptr<MapTool> makeDrawingTool(MapEditor& editor, MapShape shape) {
    if (isLink(shape))
        return std::make_shared<LinkTool>(editor, shape);
    return std::make_shared<PlaceTool>(editor, shape);
}

} // namespace trunkline::ui
