#include "core/io/project_file.h"
#include "core/model/scenario.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;

class CompareCommandTest : public QObject {
    Q_OBJECT

    static testing::ProgramRun compareTown(const QStringList& options) {
        return testing::runCli(QStringList{"compare", testing::casePath("compare-town").c_str()} + options);
    }

    static QJsonArray scenariosOf(const testing::ProgramRun& run) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(run.output))["scenarios"].toArray();
    }

private Q_SLOTS:
    void jsonHoldsTheBaseAndThenEveryScenario() {
        const QJsonArray scenarios = scenariosOf(compareTown({"--coverage", "1", "--json"}));
        QCOMPARE(scenarios.size(), 3);
        QCOMPARE(scenarios[1]["name"].toString(), "No alternative routes");
        TRUNKLINE_NEAR(scenarios[0]["network"]["blocking"]["mean"].toDouble(), 0.0132892701, 1e-3);
        TRUNKLINE_NEAR(scenarios[2]["network"]["blocking"]["mean"].toDouble(), 0.0348371098, 1e-3);
    }

    void theTextGivesAVerdict() {
        QVERIFY(compareTown({}).output.starts_with("Mean blocking: “Base network” does best"));
        QVERIFY(compareTown({"--max-states", "1", "--accuracy", "none"})
                    .output.starts_with("Mean blocking: too close to call"));
    }

    void withPricesEachAlternativeHasItsYearlyMoney() {
        QVERIFY(scenariosOf(compareTown({"--json", "--accuracy", "none"})).at(0)["yearly"].isUndefined());
        Project priced = testing::loadCase("money-three-exchanges");
        Project larger = priced;
        larger.trunks[0].bundles[0].circuits += 30;
        priced.scenarios = {difference(priced, larger, "Larger")};
        const QTemporaryDir folder;
        const QString path = folder.filePath("priced.trunkline");
        io::saveProject(priced, path.toStdString());

        const QJsonValue compared = scenariosOf(testing::runCli({"compare", path, "--json"})).at(1);
        const testing::ProgramRun alone = testing::runCli({"economics", path, "--scenario", "Larger", "--json"});
        const QJsonValue year = QJsonDocument::fromJson(QByteArray::fromStdString(alone.output))["yearly"];
        QVERIFY(year["cost"].toDouble() > 0);
        TRUNKLINE_NEAR(compared["yearly"]["cost"].toDouble(), year["cost"].toDouble(), 1e-9);
        TRUNKLINE_NEAR(compared["yearly"]["total"].toDouble(), year["total"].toDouble(), 1e-9);
        TRUNKLINE_NEAR(compared["yearly"]["loss"].toDouble(), year["total"].toDouble() - year["cost"].toDouble(), 1e-9);
        QVERIFY(compared["description"].toString().startsWith("Adds 30 circuits"));
        const QString verdict = QString::fromStdString(testing::runCli({"compare", path}).output).simplified();
        QVERIFY2(verdict.contains("It costs ") && verdict.contains("Failure rates are uncertain"), qPrintable(verdict));
    }

    void scenariosCanBeChosen() {
        QCOMPARE(scenariosOf(compareTown({"--json", "--scenario", "Traffic up 20%, one more system"})).size(), 2);
        const testing::ProgramRun unknown = compareTown({"--scenarios", "No alternative routes,Nowhere"});
        QCOMPARE(unknown.exitCode, 1);
        QVERIFY(unknown.errors.find("“Nowhere”") != std::string::npos);
        QCOMPARE(compareTown({"--topic", "weather"}).exitCode, 2);
    }

    void aNetworkWithoutCallsIsComparedByAvailability() {
        const testing::ProgramRun run = testing::runCli({"compare", testing::casePath("campinas").c_str()});
        QCOMPARE(run.exitCode, 0);
        QVERIFY(run.output.find("min/year") != std::string::npos);
    }
};

TRUNKLINE_TEST(CompareCommandTest)
#include "compare_test.moc"
