#include "tests/app/examples.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace trunkline::testing;

class ServiceCommandsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void simulateGivesIntervalsBesideTheModel() {
        const QJsonDocument json =
            jsonOfExample("simulate", "traffic-town", {"--fail", "link-NE", "--calls", "500000"});
        TRUNKLINE_NEAR(json["network"]["blocking"].toDouble(), 0.18838, 0.03);
        QVERIFY(json["flows"]["N-E"]["half_width"].toDouble() > 0);
        QCOMPARE(json["trunks"]["NE"]["circuits"].toInt(), 10);
        QCOMPARE(json["simulation"]["calls"].toInt(), 500000);
    }

    void simulateRefusesBadInput() {
        const ProgramRun unknown = runOnExample("simulate", "traffic-town", {"--fail", "nowhere"});
        QCOMPARE(unknown.exitCode, 1);
        QVERIFY(unknown.errors.find("nowhere") != std::string::npos);
        QCOMPARE(runOnExample("simulate", "traffic-town", {"--calls", "0"}).exitCode, 2);
    }

    void analyseSplitsItsResultsByService() {
        const QJsonDocument json =
            jsonOfExample("analyse", "isdn", {"--coverage", "0.999", "--simulate-calls", "300000"});
        QVERIFY(json["services"]["video"]["blocking"]["mean"].toDouble() >
                json["services"]["voice"]["blocking"]["mean"].toDouble());
        QVERIFY(json["services"]["video"]["trunks"]["HA-T"]["carried_nominal"].toDouble() > 0);
        QVERIFY(json["multiparty_calls"]["Lecture"]["p_disconnected"].toDouble() > 0);
        QVERIFY(json["packet_flows"]["data HA-CA"]["mean_delay_ms"].toDouble() > 0);
        QVERIFY(json["outages"]["catastrophic"]["probability"].toDouble() > 0);
        QVERIFY(json["network"]["blocking"]["refined"].toDouble() > 0);
    }

    void solveShowsADisconnectedPacketFlowAndTheOutage() {
        const QJsonDocument json = jsonOfExample("solve", "isdn", {"--fail", "MA"});
        QCOMPARE(json["flows"]["data HA-MA"]["blocking"].toDouble(), 1.0);
        QVERIFY(json["packet_flows"]["data HA-MA"]["delay_ms"].isNull());
        QCOMPARE(json["outage"]["class"].toString(), "catastrophic");
        QVERIFY(runOnExample("solve", "isdn", {}).output.find("one-moment") != std::string::npos);
    }

    void compareRanksEachService() {
        QVERIFY(runOnExample("compare", "isdn", {"--coverage", "0.99"}).output.find("video") != std::string::npos);
    }
};

TRUNKLINE_TEST(ServiceCommandsTest)
#include "service_commands_test.moc"
