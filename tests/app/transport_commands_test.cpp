#include "tests/app/examples.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace trunkline;
using testing::jsonOfExample;
using testing::runOnExample;

class TransportCommandsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void availabilitySplitsDowntimeAndSizesSpares() {
        const QJsonDocument json = jsonOfExample("availability", "campinas", {"--scenario", "Protected"});
        const QJsonValue bare = json["connections"]["CB-CL"];
        TRUNKLINE_NEAR(bare["equipment_minutes_per_year"].toDouble(), 30356e-9 * 2 * 525600, 1e-3);
        TRUNKLINE_NEAR(bare["cable_minutes_per_year"].toDouble(), 7.5 * 311.644e-9 * 12 * 525600, 1e-3);
        QCOMPARE(json["spares"]["CT-CB system P"]["sized"].toInt(), 119);
    }

    void solveGivesEachConnectionsPathAndEachLinksFill() {
        const QJsonDocument json = jsonOfExample("solve", "redundancy-restoration", {"--fail", "AB"});
        QCOMPARE(json["connections"]["A-C"]["status"].toString(), "restored");
        QCOMPARE(json["connections"]["A-C"]["path"][0].toString(), "AF");
        QVERIFY(json["connections"]["A-C"]["next_cuts"].toArray().contains("AF"));
        QCOMPARE(json["links"]["AF"]["restored"].toInt(), 9);
        QCOMPARE(json["links"]["AF"]["fill"].toDouble(), 0.75);
        const std::string words = runOnExample("solve", "redundancy-restoration", {"--fail", "AB"}).output;
        QVERIFY(words.find("Every connection is in service.") != std::string::npos);
        QVERIFY(words.find("locking") == std::string::npos);
    }

    void slaTakesTheLeastAvailableConnectionByDefault() {
        const QJsonDocument json =
            jsonOfExample("sla", "campinas", {"--period-h", "730", "--overlay", "poisson", "--repair-h", "1"});
        QCOMPARE(json["connection"].toString(), "CE-BE");
        QCOMPARE(json["method_used"].toString(), "exact");
        QCOMPARE(json["overlays"][0]["method_used"].toString(), "poisson");
        QVERIFY(json["repairs"][0]["risk"][0].toDouble() < json["risk"][0].toDouble());
    }

    void anUnknownConnectionIsNamed() {
        const testing::ProgramRun run = runOnExample("sla", "shared-backup", {"--connection", "bronze"});
        QCOMPARE(run.exitCode, 1);
        QVERIFY(run.errors.find("bronze") != std::string::npos);
        QCOMPARE(runOnExample("sla", "shared-backup", {"--target", "99.9"}).exitCode, 2);
    }

    void survivabilityTakesARegion() {
        const QJsonDocument json =
            jsonOfExample("survivability", "twelve-centres", {"--law", "uniform", "--rho", "1", "--region=-1,-6,1,-2"});
        QCOMPARE(json["expected_lost_channels"].toDouble(), 243.0);
        QCOMPARE(json["worst_failures"][1][0].toString(), "1-4");
    }

    void theTerminalShowsTheAnswers() {
        QVERIFY(runOnExample("availability", "campinas").output.find("Channel-minutes lost") != std::string::npos);
        QVERIFY(runOnExample("sla", "shared-backup").output.find("Best promise") != std::string::npos);
        QVERIFY(runOnExample("survivability", "twelve-centres").output.find("87.94%") != std::string::npos);
    }
};

TRUNKLINE_TEST(TransportCommandsTest)
#include "transport_commands_test.moc"
