#include "core/base/geometry.h"
#include "core/io/basemap/natural_earth.h"
#include "core/io/basemap/underlay_files.h"
#include "core/model/problem.h"
#include "tests/support/natural_earth_files.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <QTest>

#include <algorithm>

using namespace trunkline;

class BaseMapTest : public QObject {
    Q_OBJECT

    static QString refusalOf(const std::function<void()>& read) {
        try {
            read();
        } catch (const InputError& error) {
            return QString::fromStdString(describe(error.problems().front()).render());
        }
        return {};
    }

private Q_SLOTS:
    void readsLandBordersAndTownsInOrderOfImportance() {
        const QTemporaryDir scratch;
        const std::filesystem::path folder = scratch.path().toStdString();
        testing::writeIslandMap(folder);
        QCOMPARE(io::readLand(folder, io::MapDetail::World).size(), 3U);
        QVERIFY(io::readBorders(folder, io::MapDetail::Country) == std::vector<Line>(1, Line{{176, -1}, {180, -1}}));
        const std::vector<io::Landmark> towns = io::readTowns(folder);
        QCOMPARE((Ids{towns.at(0).name, towns.at(1).name, towns.at(2).name}), (Ids{"São Tomé", "West", "Suburb"}));
        QVERIFY(towns[0].position == (Point{-178, -2}));

        io::writeFileAtomically(folder / "50m/ne_50m_land.shp", "<html>");
        const QString refusal = refusalOf([&] { io::readLand(folder, io::MapDetail::Continent); });
        QVERIFY2(refusal.contains("ne_50m_land.shp") && refusal.contains("damaged"), qPrintable(refusal));
    }

    void refusesFilesThatAreCutShort() {
        const std::vector<io::ShapeParts> records{{Line{{0, 0}, {1, 1}}, Line{{2, 2}, {3, 3}}}, {}};
        const auto files = testing::shapefileBytes(3, records);
        const std::string& shapes = files.first;
        const std::string& index = files.second;
        QVERIFY(io::parseShapefile(shapes, index) == records);
        for (std::size_t size = 0; size < shapes.size(); ++size)
            QVERIFY(refusalOf([&] { io::parseShapefile(shapes.substr(0, size), index); }).contains("cut short"));
        for (std::size_t size = 0; size < index.size(); ++size)
            QVERIFY(refusalOf([&] { io::parseShapefile(shapes, index.substr(0, size)); }).contains(".shx"));
        const std::string table = testing::dbaseBytes({{"a", "name"}, {"1", "  Łódź"}});
        QCOMPARE(io::parseDbaseColumn(table, "name"), Ids{"Łódź"});
        QVERIFY(refusalOf([&] { io::parseDbaseColumn(table, "rank"); }).contains("no column “rank”"));
        for (std::size_t size = 0; size < table.size(); ++size)
            QVERIFY(refusalOf([&] { io::parseDbaseColumn(table.substr(0, size), "name"); }).contains("cut short"));
    }

    void readsWorldFilesAsProgramsWriteThem() {
        for (const char* text :
             {"0.5\n0\n0\n-0.25\n36.25\n-1\n", "\xEF\xBB\xBF  0,5\r\n0\r\n0\r\n-2.5E-1\r\n36,25\r\n-1"}) {
            const io::WorldFile world = io::parseWorldFile(text);
            QVERIFY((Line{world.origin, world.across, world.down}) == (Line{{36.25, -1}, {0.5, 0}, {0, -0.25}}));
        }
        QVERIFY(refusalOf([] { io::parseWorldFile("1 0 0 -1 5"); }).contains("six numbers"));
        QVERIFY(refusalOf([] { io::parseWorldFile("1 0 0 -1 5 north"); }).contains("“north”"));
        QVERIFY(refusalOf([] { io::parseWorldFile("0 0 0 -1 5 5"); }).contains("no width"));
    }

    void keepsAnUnderlaysPathRelativeWhereItCan() {
        Underlay underlay;
        underlay.file = "../maps/town.png";
        io::resolveUnderlay(underlay, "/home/plans/a.trunkline");
        QCOMPARE(underlay.file, "/home/maps/town.png");
        io::relateUnderlay(underlay, "/media/stick/a.trunkline");
        QCOMPARE(underlay.file, "/home/maps/town.png");
        io::relateUnderlay(underlay, "/home/a.trunkline");
        QCOMPARE(underlay.file, "maps/town.png");
    }

    void readsThePackagesFiles() {
        if (!exists(io::naturalEarthFolder() / "110m"))
            QSKIP("libmagics++-data is not installed");
        for (const io::MapDetail detail : {io::MapDetail::World, io::MapDetail::Continent, io::MapDetail::Country}) {
            const std::vector<Line> land = io::readLand(io::naturalEarthFolder(), detail);
            const auto ringsAround = [&](Point point) {
                return std::ranges::count_if(land, [&](const Line& ring) { return isInside(point, ring); });
            };
            QCOMPARE(ringsAround({36.8, -1.3}), 1);
            QCOMPARE(ringsAround({-30, 30}), 0);
            QVERIFY(io::readBorders(io::naturalEarthFolder(), detail).size() > 150);
        }
        const std::vector<io::Landmark> towns = io::readTowns(io::naturalEarthFolder());
        const auto nairobi = std::ranges::find(towns, "Nairobi", &io::Landmark::name);
        QVERIFY(nairobi - towns.begin() < 100 && greatCircleKm(nairobi->position, {36.8, -1.3}) < 10);
    }
};

TRUNKLINE_TEST(BaseMapTest)
#include "base_map_test.moc"
