#include "tests/ui/canvas/map_driver.h"
#include "ui/canvas/layer_map.h"
#include "ui/document/file_dialogs.h"

#include <QContextMenuEvent>
#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QToolTip>

using namespace trunkline;
using testing::componentNamed;

namespace {

/// A read-only map of the town, on show, that notes what is clicked.
struct ShownTown {
    explicit ShownTown(ui::Selection* selection = nullptr, Project project = testing::loadCase("traffic-town"))
        : map(std::make_shared<const Project>(std::move(project)), {}, selection) {
        QObject::connect(&map, &ui::LayerMap::elementClicked,
                         [this](const ElementRef& one) { clicked.push_back(one.id); });
        map.show();
    }
    void click(QPoint pixel) { QTest::mouseClick(&map, Qt::LeftButton, {}, pixel); }
    void click(const std::string& id) { click(map.pixelOfElement(componentNamed(id)).value()); }

    ui::LayerMap map;
    Ids clicked;
};

} // namespace

class LayerMapTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void cleanup() { testing::failIfDialogsAreAwaited(); }

    void everyKindCanBeClicked() {
        ui::Selection selection;
        ShownTown town(&selection);
        const Ids ids{"duct-NC", "cable-EC", "link-NC", "North", "E", "mux-N"};
        for (const std::string& id : ids)
            town.click(id);
        QCOMPARE(town.clicked, ids);
        QCOMPARE(selection.ids(ListKind::Components), Ids{"mux-N"});
        testing::dragOver(&town.map, town.map.pixelOf({0, 4}), {10, 10}); // A drag pans, and picks nothing.
        QCOMPARE(town.clicked, ids);
    }

    void theContextMenuReachesADuctUnderItsCable() {
        ShownTown town;
        const QPoint pixel = *town.map.pixelOfElement(componentNamed("cable-NC"));
        QContextMenuEvent event(QContextMenuEvent::Mouse, pixel, town.map.mapToGlobal(pixel));
        QCoreApplication::sendEvent(&town.map, &event);
        QVERIFY(town.clicked.empty());
        auto* menu = town.map.findChild<QMenu*>();
        QCOMPARE(menu->actions().at(1)->text(), "duct-NC, North–Centre");
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().at(1)).center());
        QCOMPARE(town.clicked, Ids{"duct-NC"});
    }

    void anUpdatedLayerLeavesTheViewAlone() {
        ShownTown town;
        MapLayer layer{.key = "state"};
        town.map.setLayer(layer);
        const ui::Viewport before = town.map.viewport();
        layer.title = verbatim("Failed");
        layer.marks = {{verbatim("Failed"), {componentNamed("duct-NC")}}};
        town.map.setLayer(layer);
        QVERIFY(town.map.viewport() == before);
        const QPoint pixel = town.map.pixelOf({0, 2}) + QPoint(4, 0);
        QCOMPARE(town.map.grab().toImage().pixelColor(pixel), ui::markColour(layer, 0, false));
    }

    void linkedViewsMoveTogether() {
        ShownTown left;
        ShownTown right;
        left.map.linkView(&right.map);
        left.map.zoom(2);
        testing::dragOver(&right.map, {50, 50}, {90, 70});
        QVERIFY(left.map.viewport() == right.map.viewport());
        const double zoomed = left.map.viewport().scaleX;
        right.map.fit();
        TRUNKLINE_NEAR(left.map.viewport().scaleX, zoomed / 2, 1e-9);
    }

    void aRegionIsDrawnInProjectCoordinates() {
        ShownTown town;
        std::optional<std::vector<Point>> drawn;
        connect(&town.map, &ui::LayerMap::regionDrawn, this, [&](const std::vector<Point>& region) { drawn = region; });
        town.map.startRegion();
        for (const Point corner : {Point{0, 4}, Point{3, 1}, Point{-2, -1}, Point{0, 4}})
            town.click(town.map.pixelOf(corner));
        QCOMPARE(drawn.value().size(), 3U);
        TRUNKLINE_NEAR(drawn->at(1).x, 3, 0.01);
        QVERIFY(town.clicked.empty());
        town.map.startRegion();
        QTest::keyClick(&town.map, Qt::Key_Escape);
        QVERIFY(drawn->empty());
        QCOMPARE(town.map.picture().region.size(), 3U);
    }

    void namesStayTextInTooltipsAndPictures() {
        Project project;
        project.components = {{.id = "<b>São & Co", .position = Point{0, 0}}, {.id = "B", .position = Point{3, 3}}};
        ShownTown town(nullptr, project);
        const QPoint pixel = town.map.pixelOf({0, 0});
        QHelpEvent help(QEvent::ToolTip, pixel, town.map.mapToGlobal(pixel));
        town.map.setHovered(0);
        QApplication::sendEvent(&town.map, &help);
        QVERIFY(QToolTip::text().contains("Site &lt;b&gt;São &amp; Co"));

        const QTemporaryDir folder;
        const MapLayer layer{.measure = {verbatim("Loss (E)")}, .values = {{componentNamed("B"), 2.5}}};
        ui::writeFigure(folder.filePath("map.svg"), {720, 400},
                        [&](QPainter& painter, const QRectF& area) { ui::paintMap(painter, area, project, layer); });
        QFile file(folder.filePath("map.svg"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray svg = file.readAll();
        QVERIFY(QSvgRenderer(svg).isValid());
        for (const char* wanted : {"&lt;b&gt;São &amp; Co</text>", "Loss (E)</text>", "B: 2.5"})
            QVERIFY2(svg.contains(wanted), wanted);
        QVERIFY(!svg.contains("<image"));
    }

    void theMainMapIsSavedAsAPicture() {
        testing::MapDriver user(testing::loadCase("traffic-town"));
        const QTemporaryDir folder;
        testing::onNextDialog([&](QWidget* dialog) {
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(folder.filePath("town.png"));
            qobject_cast<QDialog*>(dialog)->accept();
        });
        user.chooseMenu("saveMap");
        const QImage image(folder.filePath("town.png"));
        QCOMPARE(image.size(), user.map->size() * 2);
        QCOMPARE(image.pixelColor(user.at("N") * 2), ui::MapColours().shapes[ui::MapShape::Exchange]);
    }
};

TRUNKLINE_TEST(LayerMapTest)
#include "layer_map_test.moc"
