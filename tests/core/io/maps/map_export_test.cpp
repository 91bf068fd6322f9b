#include "core/io/maps/map_export.h"
#include "core/io/project_file.h"
#include "core/network/lengths.h"
#include "tests/support/importing.h"
#include "tests/support/project_texts.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>
#include <QXmlStreamReader>

namespace trunkline {
namespace {

class MapExportTest : public QObject {
    Q_OBJECT

    static Project islands() {
        return io::parseProject(
                   testing::fileWith(
                       "'name': 'Islands', 'coordinates': 'degrees', 'components': ["
                       "{'id': 'Suva', 'kind': 'site', 'position': [178.4, -18.1]},"
                       "{'id': 'Apia', 'kind': 'site', 'position': [-171.8, -13.8]},"
                       "{'id': '<b>R&D</b> $[x]', 'kind': 'site', 'position': [177.4, -17.8]},"
                       "{'id': 'Sea', 'kind': 'duct', 'ends': ['Suva', 'Apia'], 'shape': [[179, -18], [-179, -16]]},"
                       "{'id': 'Road', 'kind': 'duct', 'ends': ['<b>R&D</b> $[x]', 'Suva'], 'length_km': 190.5},"
                       "{'id': 'Cable', 'kind': 'cable', 'ends': ['Apia', 'Suva'], 'depends_on': ['Sea']}],"
                       "'connections': [{'id': 'C', 'from': 'Apia', 'to': 'Suva', 'working': ['Cable']}]"))
            .project;
    }

    static QJsonArray featuresOf(const io::FeatureMap& map) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(io::geoJsonText(map)))["features"].toArray();
    }

    static QStringList textsOf(const std::string& kml, const QString& tag) {
        QStringList texts;
        QXmlStreamReader xml(QByteArray::fromStdString(kml));
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == tag)
                texts << xml.readElementText();
        return xml.hasError() ? QStringList() : texts;
    }

private Q_SLOTS:
    void aDuctIsCutAtTheDateLineAndNamesItsCables() {
        const QJsonArray features = featuresOf(io::networkFeatures(islands()));
        QCOMPARE(features.size(), 5);
        QCOMPARE(features[3]["properties"]["carries"].toString(), "Cable");
        QCOMPARE(QJsonDocument(features[3]["geometry"]["coordinates"].toArray()).toJson(QJsonDocument::Compact),
                 "[[[178.4,-18.1],[179,-18],[180,-17]],[[-180,-17],[-179,-16],[-171.8,-13.8]]]");
    }

    void aLayerKeepsItsValuesAndColours() {
        const MapLayer layer{.measure = {verbatim("Downtime")},
                             .values = {{{ListKind::Connections, "C"}, 8}, {{ListKind::Components, "Road"}, 0}},
                             .marks = {{verbatim("Shared"), {}, {{{181, 0}, {182, 0}}}}}};
        const io::FeatureMap map = io::layerFeatures(islands(), layer, {});
        const QJsonArray features = featuresOf(map);
        QCOMPARE(features.size(), 3);
        QCOMPARE(features[0]["properties"]["value"].toDouble(), 8.0);
        QCOMPARE(features[0]["properties"]["stroke"].toString(), "#470f5c");
        QCOMPARE(features[0]["geometry"]["coordinates"][0][1][0].toDouble(), -179.0);
        QCOMPARE(features[2]["properties"]["mark"].toString(), "Shared");
        QCOMPARE(features[2]["geometry"]["coordinates"][0][0].toDouble(), -179.0);
        QVERIFY(textsOf(io::kmlText(map), "color").contains("ff5c0f47"));
    }

    void aNameStaysTextInKmlAndItsBalloon() {
        Project project = islands();
        project.name = "a\x01\xEF\xBF\xBF]]>";
        const std::string kml = io::kmlText(io::networkFeatures(project));
        QCOMPARE(textsOf(kml, "name").value(3), "<b>R&D</b> $[x]");
        TRUNKLINE_SAYS(textsOf(kml, "description").value(2), "<b>&lt;b&gt;R&amp;D&lt;/b&gt; &#36;[x]</b>");
        QCOMPARE(textsOf(kml, "text"), QStringList{"$[description]"});
    }

    void anExportedNetworkImportsBack() {
        for (const Project& project : {islands(), testing::loadCase("two-operators")}) {
            const io::FeatureMap map = io::networkFeatures(project);
            for (const std::string& text : {io::geoJsonText(map), io::kmlText(map)}) {
                const Project back = testing::importText(text).project;
                QCOMPARE(back.components.size(), map.features.size());
                for (const Component& each : back.components) {
                    const int row = IdIndex(project).component(each.id);
                    QVERIFY2(row >= 0, each.id.c_str());
                    const Component& original = project.components[row];
                    QVERIFY(each.kind == original.kind && each.ends == original.ends &&
                            each.position == original.position);
                    TRUNKLINE_NEAR(each.lengthKm.value_or(0), linkLengthKm(project, IdIndex(project), row).value_or(0),
                                   1e-6);
                }
            }
        }
    }

    void whatHasNoPlaceIsNamedAndKmAreRefused() {
        Project project = islands();
        project.components[1].position.reset();
        TRUNKLINE_SAYS(testing::problemLines(io::networkFeatures(project).warnings), "Apia and Sea");
        project.coordinates = Coordinates::Km;
        QVERIFY_THROWS_EXCEPTION(InputError, io::networkFeatures(project));
    }
};

TRUNKLINE_TEST(MapExportTest)

} // namespace
} // namespace trunkline

#include "map_export_test.moc"
