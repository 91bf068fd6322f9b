#include "tests/support/importing.h"
#include "tests/support/map_texts.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class PublicMapsTest : public QObject {
    Q_OBJECT

    static Project imported(const Ids& names, const Project* into = nullptr) {
        std::vector<std::filesystem::path> paths;
        for (const std::string& name : names)
            paths.push_back(sourcePath("../shared/real/" + name));
        return io::importSource(io::readSources(paths), {.into = into}).project;
    }

private Q_SLOTS:
    void initTestCase() {
        if (!std::filesystem::exists(sourcePath("../shared/real/ofds-kenya-bcs.json")))
            QSKIP("The public maps are absent from ../shared/real.");
    }

    void everyFormOfTheStandardGivesOneNetwork() {
        const Project package = imported({"ofds-kenya-bcs.json"});
        QCOMPARE(sitesAndDucts(package), "12 sites, 11 ducts");
        QCOMPARE(std::lround(ductKm(package)), 1693);
        QVERIFY(imported({"ofds-kenya-bcs.xlsx"}) == package);
        QVERIFY(imported({"ofds-kenya-bcs-spans.geojson", "ofds-kenya-bcs-nodes.geojson"}) == package);
        QCOMPARE(sitesAndDucts(imported({"ofds-kenya-bcs-spans.geojson"})), "12 sites, 11 ducts");
    }

    void twoOperatorsStayWhole() {
        const Ids files{"ofds-kenya-jtl-nodes.geojson", "ofds-kenya-jtl-spans.geojson"};
        const Project second = imported(files);
        QCOMPARE(sitesAndDucts(second), "28 sites, 27 ducts");
        QCOMPARE(std::lround(ductKm(second)), 2025);
        const Project nodes = imported({files[0]});
        QCOMPARE(sitesAndDucts(imported({files[1]}, &nodes)), "28 sites, 27 ducts");
        const Project first = imported({"ofds-kenya-bcs.json"});
        Project both = imported(files, &first);
        QCOMPARE(sitesAndDucts(both), "40 sites, 38 ducts");
        both.name += " + JTL Backbone"; // A new project is named after all its networks.
        QVERIFY(imported({"ofds-kenya-bcs.json", files[0], files[1]}) == both);
    }

    void tracedLinesKeepTheirLength() {
        QCOMPARE(std::lround(ductKm(imported({"afterfibre-botswana.kml"}))), 3914);
        QCOMPARE(std::lround(ductKm(imported({"afterfibre-mozambique.kml"}))), 6545);
    }

    void gnpysOldWorkbookImports() {
        if (importErrors("\xD0\xCF\x11\xE0").contains("needs GDAL"))
            QSKIP("GDAL is not installed.");
        const Project project = imported({"gnpy-mesh.xls"});
        QVERIFY(findById(project.components, "Lannion_CAS"));
        QCOMPARE(project.components.size(), 11U + 12U);
        QCOMPARE(ductKm(project), 590);
    }
};

TRUNKLINE_TEST(PublicMapsTest)
#include "public_maps_test.moc"
