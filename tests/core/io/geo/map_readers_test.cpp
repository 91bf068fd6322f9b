#include "core/io/files.h"
#include "core/io/geo/coordinate_text.h"
#include "core/io/geo/feature_collector.h"
#include "core/io/sheets/zip_archive.h"
#include "core/model/limits.h"
#include "tests/support/importing.h"
#include "tests/support/map_texts.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class MapReadersTest : public QObject {
    Q_OBJECT

    static std::string sample(const std::string& name) { return io::readFile(sourcePath("tests/data/import/" + name)); }

private Q_SLOTS:
    void kmlAndGeoJsonAreReadAsPeopleWriteThem() {
        for (const char* name : {"routes.kml", "routes.geojson"}) {
            const io::Imported result = importSample(name);
            QCOMPARE(result.project.name, "Synthetic routes");
            QCOMPARE(result.project.coordinates, Coordinates::Degrees);
            QCOMPARE(sitesAndDucts(result.project), "4 sites, 3 ducts");
            TRUNKLINE_NEAR(ductKm(result.project), 4 * kmPerDegree, 1e-5);
            QVERIFY(result.project.components[0].id.starts_with("São Brás"));
            QCOMPARE(result.project.components[1].id, "East");
            TRUNKLINE_SAYS(warningsOf(result, "polygons"), "Licence area");
            TRUNKLINE_SAYS(warningsOf(result, "broken-geometry"), "“Mistyped” was left out");
        }
        TRUNKLINE_SAYS(warningsOf(importSample("routes.kml"), "network-link"), "maps.invalid/more.kml");
        TRUNKLINE_SAYS(warningsOf(importSample("routes.geojson"), "no-geometry"), "Unsurveyed");
        QCOMPARE(io::readGeoFeatures(sourcePath("tests/data/import/routes.kml")).polygons.at(0).rings.at(0).size(), 4U);
    }

    void coordinatesAreReadInAnySpacingOrRefused() {
        for (const char* text :
             {"1.5,2 3,4", " 1.5 , 2 ,9\n3,4,9 ", "1.5,2,0,3,4,0", "1.5,2,3,4,", "1.5 2 3 4", "+1.5,2;3,4"})
            QVERIFY2(io::pointsInText(text) == (Line{{1.5, 2}, {3, 4}}), text);
        for (const char* text : {"1,2 3", "1,5,2,5 3,5,4,5", "1.5.2,3", "1,2 x,y"})
            QVERIFY2(!io::pointsInText(text), text);
    }

    void everyFileOfAnArchiveIsRead() {
        const std::string branch = "<?xml version='1.0' encoding='ISO-8859-1'?><kml><Placemark><name>\xC9vora</name>"
                                   "<LineString><coordinates>13,0 13,1</coordinates></LineString></Placemark></kml>";
        const io::Imported result = importText(
            io::zipBytes({{"doc.kml", sample("routes.kml")}, {"files/b.KML", branch}, {"__MACOSX/._doc.kml", "?"}}));
        QCOMPARE(findById(result.project.components, "Évora")->ends[0], "East");
        TRUNKLINE_SAYS(importErrors(io::zipBytes({{"doc.kml", "<kml><Folder></kml>"}})), "doc.kml, line 1");
    }

    void featuresMayComeOneToALine() {
        const std::string first = lineFeature("a", {{10, 0}, {11, 0}});
        const std::string second = lineFeature("b", {{12, 0}, {11, 0}});
        const Ids texts{first + "\n" + second, "\x1E" + first + "\n\x1E" + second, "[" + first + "," + second + "]"};
        for (const std::string& text : texts)
            TRUNKLINE_NEAR(importText(text).project.components.at(2).lengthKm.value(), 2 * kmPerDegree, 1e-5);
        TRUNKLINE_SAYS(importErrors(first + "\n" + second + "\n{\"type\" 1}"), "line 3, column 9");
    }

    void swappedDegreesAreTurnedOrPointedOut() {
        const io::Imported turned = importText(geoJsonOf({lineFeature("Hume", {{-33.9, 151.2}, {-37.8, 145}})}));
        QVERIFY(turned.project.components[0].position == (Point{151.2, -33.9}));
        TRUNKLINE_SAYS(warningsOf(turned, "swapped-degrees"), "Hume");
        const std::string mixed = geoJsonOf({lineFeature("", {{36, -1}, {39, -4}}), pointFeature("Hut", {-1, 36})});
        TRUNKLINE_SAYS(warningsOf(importText(mixed), "swapped-points"), "Hut");
    }

    void refusalsNameTheFeature() {
        const std::string metres = lineFeature("Ring road", {{500'000, 4'000'000}, {510'000, 4'000'000}});
        TRUNKLINE_SAYS(importErrors(geoJsonOf({metres})), "“Ring road” is at 500000; 4000000");
        TRUNKLINE_SAYS(importErrors(geoJsonOf({metres}, R"("crs":{"properties":{"href":"site-grid.prj"}},)")),
                       "“site-grid.prj” is unknown");
        const QString noLines = importErrors(geoJsonOf({featureText("Lake", "Polygon", "[[[0,0],[1,0],[1,1],[0,0]]]"),
                                                        featureText("Stub", "LineString", "[[1,1]]"),
                                                        featureText("Words", "LineString", R"([["a","b"]])"),
                                                        featureText("Arc", "Curve", "[[1,1],[2,2]]")}));
        for (const char* told :
             {"no lines", "Lake", "“Stub” was left out: its line has only one point", "Words", "“Curve”"})
            TRUNKLINE_SAYS(noLines, told);
        io::checkPointLimit(limits::mapPoints);
        QVERIFY_THROWS_EXCEPTION(InputError, io::checkPointLimit(limits::mapPoints + 1));
    }

    void eachNetworkOfThePackageKeepsItsOwnNodes() {
        const io::Imported result = importSample("ofds.json");
        const auto& components = result.project.components;
        QCOMPARE(sitesAndDucts(result.project), "5 sites, 4 ducts");
        TRUNKLINE_NEAR(*findById(components, "East-West")->lengthKm, 0.99 * kmPerDegree, 1e-5);
        QCOMPARE(findById(components, "Leased")->lengthKm, 140);
        QVERIFY(findById(components, "Hut")->position == (Point{11, 1}));
        QVERIFY(findById(components, "West (Rival)-South"));
        TRUNKLINE_SAYS(warningsOf(result, "not-in-service"), "Extension");
    }

    void severalFilesMakeOneImport() {
        const QTemporaryDir folder;
        std::vector<std::filesystem::path> paths;
        const auto add = [&](const char* name, const char* text) {
            io::writeFileAtomically(paths.emplace_back(folder.filePath(name).toStdString()), text);
        };
        add("connections.csv", "id,from,to,channels\nc,West,East,2\n");
        add("spans.csv",
            "id,spans/0/id,spans/0/start,spans/0/end,spans/0/route\nn,1,a,b,\"LINESTRING (10 0, 10.5 1, 11 0)\"\n");
        add("nodes.csv", "id,nodes/0/id,nodes/0/name,nodes/0/location\nn,a,West,POINT (10 0)\nn,b,East,POINT (11 0)\n");
        const Project project = io::importSource(io::readSources(paths)).project;
        QCOMPARE(project.connections.at(0).working, Ids{"West-East"});
        QCOMPARE(project.components.at(2).shape.points().size(), 1U);
        add("cut.kml", "<kml><Placemark>");
        try {
            io::readSources(paths);
            QFAIL("It was not refused.");
        } catch (const InputError& error) {
            QVERIFY(describe(error.problems()[0]).render().starts_with("cut.kml, line 1"));
        }
    }
};

TRUNKLINE_TEST(MapReadersTest)
#include "map_readers_test.moc"
