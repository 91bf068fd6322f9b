#include "core/io/project_file.h"
#include "tests/support/natural_earth_files.h"
#include "tests/ui/canvas/map_driver.h"
#include "ui/canvas/ground/ground_painter.h"
#include "ui/canvas/layer_map.h"
#include "ui/shell/project_files.h"

#include <QAction>
#include <QLabel>
#include <QPainter>
#include <QStatusBar>
#include <QTemporaryDir>

using namespace trunkline;
using namespace trunkline::testing;

class MapGroundTest : public QObject {
    Q_OBJECT

    static Project onIsland() {
        Project project;
        project.coordinates = Coordinates::Degrees;
        project.components = {{.id = "West end", .position = Point{177, -3}},
                              {.id = "Far", .position = Point{-175, 5}},
                              {.id = "duct", .kind = ComponentKind::Duct, .ends = {"West end", "Far"}}};
        return project;
    }

    static QColor colourAt(MapDriver& user, Point point) {
        user.map->repaint();
        user.waitUntilIdle();
        return user.map->grab().toImage().pixelColor(user.map->pixelOf(point));
    }

    static bool paperHas(const Project& project, const std::function<bool(QColor)>& isWanted) {
        QImage page(360, 240, QImage::Format_RGB32);
        QPainter painter(&page);
        ui::paintMap(painter, page.rect(), project, {});
        int count = 0;
        for (int pixel = 0; pixel < page.width() * page.height(); ++pixel)
            count += isWanted(page.pixelColor(pixel % page.width(), pixel / page.width())) ? 1 : 0;
        return count > 200;
    }

    static bool isRed(QColor colour) { return colour.red() > 200 && colour.green() < 130; }

    /// Twice as wide as high: red on the left, and blue on the right.
    QString writePicture(const QString& name) const {
        QImage image(40, 20, QImage::Format_RGB32);
        image.fill(Qt::blue);
        QPainter(&image).fillRect(0, 0, 20, 20, Qt::red);
        image.save(folder_->filePath(name));
        return folder_->filePath(name);
    }

    void write(const QString& name, std::string_view bytes) const {
        io::writeFileAtomically(folder_->filePath(name).toStdString(), bytes);
    }

    static void choose(MapDriver& user, const QString& path) {
        answerNextFileDialog(path);
        user.chooseMenu("chooseUnderlay");
        user.waitUntilIdle();
    }

    std::unique_ptr<QTemporaryDir> folder_;

private Q_SLOTS:
    void init() {
        folder_ = std::make_unique<QTemporaryDir>();
        writeIslandMap(folder_->path().toStdString());
        qputenv("TRUNKLINE_BASE_MAP", folder_->path().toUtf8());
    }

    void cleanup() { qunsetenv("TRUNKLINE_BASE_MAP"); }

    void landLiesUnderTheNetworkOnBothSidesOfTheDateLine() {
        MapDriver user(onIsland());
        const ui::MapColours& colours = user.map->picture().colours;
        for (const Point land : {Point{177, 0}, Point{180, 3}, Point{183, -0.5}})
            QCOMPARE(colourAt(user, land), colours.paper);
        for (const Point water : {Point{178, 2}, Point{184.5, 0}})
            QCOMPARE(colourAt(user, water), colours.sea);
        const auto isSea = [&](QColor colour) { return colour == colours.sea; };
        QVERIFY(paperHas(onIsland(), isSea));

        // The suburb gives way to its city, and the town of West to the site that bears its name.
        const auto towns = ui::placeLandmarks(user.map->picture(), ui::placeLabels(user.map->picture()));
        QCOMPARE(towns.size(), 1U);
        QCOMPARE(towns[0].name, "São Tomé");

        user.chooseMenu("showBaseMap");
        QCOMPARE(colourAt(user, {184.5, 0}), colours.paper);
        QVERIFY(!paperHas(onIsland(), isSea));
        user.chooseMenu("showBaseMap");
        QCOMPARE(colourAt(user, {184.5, 0}), colours.sea);
        user.document().edit("km", [](Project& project) { project.coordinates = Coordinates::Km; });
        QCOMPARE(colourAt(user, {0, 20}), colours.paper);
    }

    void aMissingPackageIsNamedOnce() {
        qputenv("TRUNKLINE_BASE_MAP", folder_->filePath("nothing").toUtf8());
        MapDriver user(onIsland());
        QCOMPARE(colourAt(user, {184.5, 0}), user.map->picture().colours.paper);
        auto* status = user.find<QStatusBar>();
        QTRY_VERIFY(status->currentMessage().contains("libmagics++-data"));
        status->clearMessage();
        user.map->zoom(0.02);
        colourAt(user, {184.5, 0});
        QCoreApplication::processEvents();
        QCOMPARE(status->currentMessage(), "");
    }

    void aPictureIsPlacedByItsWorldFileAndFoundFromTheProjectsFolder() {
        MapDriver user(onIsland());
        write("scan.pgw", "0.1\n0\n0\n-0.1\n-179.95\n-1.05\n");
        choose(user, writePicture("scan.png"));
        QVERIFY(user.project().underlay.corners.empty());
        QVERIFY(isRed(colourAt(user, {180.1, -1.1})) && isRed(colourAt(user, {181.8, -2.8})));
        QVERIFY(!isRed(colourAt(user, {179.9, -2})) && !isRed(colourAt(user, {182.2, -2.8})));
        QVERIFY(paperHas(user.project(), isRed));

        const QString path = folder_->filePath("10m/plan.trunkline");
        answerNextFileDialog(path);
        user.chooseMenu("saveAs");
        QCOMPARE(io::readProject(path.toStdString()).project.underlay.file, "../scan.png");
        user.shell().files().open(path);
        user.waitUntilIdle();
        QVERIFY(isRed(colourAt(user, {181, -2})));

        QFile::remove(folder_->filePath("scan.png"));
        user.shell().files().open(path);
        user.waitUntilIdle();
        QVERIFY(!isRed(colourAt(user, {181, -2})));
        QCOMPARE(ui::whyNoUnderlay(user.project(), *user.map->picture().underlay).render(), "There is no such file.");
    }

    void aPictureWithoutAWorldFileIsMovedAndScaledOnTheMap() {
        Project project;
        project.components = {{.id = "A", .position = Point{0, 0}}, {.id = "B", .position = Point{10, 10}}};
        MapDriver user(project);
        choose(user, writePicture("plan.png"));
        QVERIFY(user.visibleText().contains("Drag the picture to move it"));
        const Numbers first = user.project().underlay.corners;
        const double width = first.at(2) - first.at(0);
        TRUNKLINE_NEAR(width, 2 * (first[3] - first[1]), 0.01);

        const Point middle{first[0] + width / 2, first[1] + width / 4};
        dragOver(user.map, user.map->pixelOf({first[2], first[3]}), user.map->pixelOf(middle));
        dragOver(user.map, user.map->pixelOf({middle.x - 1, middle.y - 1}),
                 user.map->pixelOf({middle.x + 1, middle.y}));
        const Numbers wanted{first[0] + 2, first[1] + 1, middle.x + 2, middle.y + 1};
        for (std::size_t corner = 0; corner < 4; ++corner)
            QVERIFY(near(user.project().underlay.corners[corner], wanted[corner], 0, 0.1));
        user.pressKeys("Esc");
        user.click("A");
        QVERIFY(user.selection().contains(componentNamed("A")));
        user.chooseMenu("removeUnderlay");
        QVERIFY(!isRed(colourAt(user, {wanted[0] + 0.3, wanted[1] + 0.3})));
        user.pressKeys("Ctrl+Z");
        QVERIFY(isRed(colourAt(user, {wanted[0] + 0.3, wanted[1] + 0.3})));
    }

    void aGisFileLiesUnderneathAndABadFileIsRefused() {
        MapDriver user(onIsland());
        write("area.kml",
              "<?xml version='1.0'?><kml><Document><Placemark><Polygon><outerBoundaryIs><LinearRing>"
              "<coordinates>179,2 -179,2 -179,3.5 179,3.5 179,2</coordinates></LinearRing></outerBoundaryIs>"
              "</Polygon></Placemark><Placemark><name>Depot</name><Point><coordinates>177,3</coordinates>"
              "</Point></Placemark></Document></kml>");
        choose(user, folder_->filePath("area.kml"));
        QVERIFY(colourAt(user, {180.5, 3}) != user.map->picture().colours.paper);
        QCOMPARE(colourAt(user, {181.5, 3}), user.map->picture().colours.paper);
        QCOMPARE(ui::placeLandmarks(user.map->picture(), {}).at(0).name, "Depot");
        QCOMPARE(user.project().components.size(), 3U);

        write("bad.pgw", "1 2 3");
        answerNextFileDialog(writePicture("bad.png"));
        QString shown;
        user.duringJob("Reading “bad.png”", [&] {
            onNextDialog([&](QWidget* dialog) {
                for (const QLabel* label : dialog->findChildren<QLabel*>())
                    shown += label->text();
                dialog->close();
            });
        });
        user.chooseMenu("chooseUnderlay");
        QTRY_VERIFY2(shown.contains("bad.pgw") && shown.contains("six numbers"), qPrintable(shown));
        QVERIFY(user.project().underlay.file.ends_with("area.kml"));
    }
};

TRUNKLINE_TEST(MapGroundTest)
#include "map_ground_test.moc"
