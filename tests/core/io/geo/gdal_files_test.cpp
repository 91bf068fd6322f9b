#include "core/io/files.h"
#include "core/io/geo/gdal/gdal_library.h"
#include "core/io/sheets/zip_archive.h"
#include "tests/support/importing.h"
#include "tests/support/map_texts.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

/// The samples are synthetic: a line of 119.7 km between two sites, at 10° and 11° east and 1° north.
class GdalFilesTest : public QObject {
    Q_OBJECT

    static std::string sample(const std::string& name) { return io::readFile(sourcePath("tests/data/gdal/" + name)); }
    static std::string entry(const std::string& archive, const std::string& name) {
        return io::ZipReader(sample(archive)).read(name).value();
    }

private Q_SLOTS:
    void initTestCase() {
        try {
            io::Gdal::loaded({});
        } catch (const InputError&) {
            QSKIP("GDAL is not installed.");
        }
    }

    void projectedLayersBecomeDegrees() {
        for (const std::string& bytes : {sample("shapefiles.zip"), entry("geopackage.zip", "network.gpkg")}) {
            const Project project = importText(bytes).project;
            QCOMPARE(sitesAndDucts(project), "2 sites, 1 ducts");
            const Component& duct = *findById(project.components, "Synthetic trunk");
            QCOMPARE(duct.ends, (Ids{"São Brás", "East"}));
            QVERIFY(duct.shape == Shape({{10.5, 1.2}}));
            TRUNKLINE_NEAR(*duct.lengthKm, 119.74, 1e-4);
        }
    }

    void aShapefileIsReadWithTheFilesBesideIt() {
        const QTemporaryDir folder;
        std::vector<std::filesystem::path> paths;
        for (const auto& [name, saved] :
             {std::pair{"ducts.dbf", "D.DBF"}, {"ducts.shp", "D.SHP"}, {"ducts.prj", "D.PRJ"}})
            io::writeFileAtomically(paths.emplace_back(folder.filePath(saved).toStdString()),
                                    entry("shapefiles.zip", name));
        QCOMPARE(io::importSource(io::readSources(paths)).project.components.at(2).id, "Synthetic trunk");
    }

    void geoJsonMayNameAProjection() {
        const std::vector<std::string> line{lineFeature("", {{500'000, 0}, {500'000, 100'000}})};
        const Project project =
            importText(geoJsonOf(line, R"("crs":{"properties":{"name":"urn:ogc:def:crs:EPSG::32632"}},)")).project;
        QVERIFY(project.components[0].position == (Point{9, 0}));
        TRUNKLINE_SAYS(importErrors(geoJsonOf(line, R"("crs":{"properties":{"name":"EPSG:7"}},)")),
                       "“EPSG:7” is unknown");
    }

    void faultsAreNamed() {
        const std::string shapes = entry("shapefiles.zip", "ducts.shp");
        const std::string names = entry("shapefiles.zip", "ducts.dbf");
        TRUNKLINE_SAYS(importErrors(io::zipBytes({{"a.shp", shapes}, {"a.dbf", names}})),
                       "“Synthetic trunk” is at 611");
        TRUNKLINE_SAYS(importErrors(shapes.substr(0, 60)), "cannot be read as Shapefile");
        TRUNKLINE_SAYS(importErrors(entry("geopackage.zip", "network.gpkg").substr(0, 5000)),
                       "cannot be read as GeoPackage");
        TRUNKLINE_SAYS(importErrors("\xD0\xCF\x11\xE0 cut"), "cannot be read as xls");
    }

    void anOpenDocumentSheetIsATable() {
        const Project project = importText(sample("ducts.ods")).project;
        QCOMPARE(sitesAndDucts(project), "3 sites, 2 ducts");
        QCOMPARE(ductKm(project), 15.125);
        QVERIFY(findById(project.components, "007"));
    }
};

TRUNKLINE_TEST(GdalFilesTest)
#include "gdal_files_test.moc"
