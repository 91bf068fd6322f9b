#include "core/io/project_file.h"
#include "core/model/scenario.h"
#include "tests/core/planning/ducts/duct_networks.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class PlanningCommandsTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;

    static QString path(const char* name) { return QString::fromStdString(casePath(name).string()); }
    QString output() const { return folder_.filePath("out.trunkline"); }
    Project written() const { return io::loadProject(output().toStdString()); }

    static QJsonObject json(QStringList arguments) {
        const ProgramRun run = runCli(arguments << "--json");
        return run.exitCode == 0 ? QJsonDocument::fromJson(QByteArray::fromStdString(run.output)).object()
                                 : QJsonObject{};
    }

private Q_SLOTS:
    void anAlternativeBecomesAScenario() {
        QCOMPARE(
            json({"route", path("traffic-town"), "--method", "first-choice", "-o", output()})["scenario"].toString(),
            "First choice only");
        const Project project = written();
        QVERIFY(project.flows == loadCase("traffic-town").flows);
        for (const Flow& flow : applyScenario(project, project.scenarios.back()).flows)
            QCOMPARE(flow.routes.size(), 1);
    }

    void applyingChangesTheBaseAndLeavesOtherScenariosAsTheyWere() {
        const Project before = loadCase("compare-town");
        QCOMPARE(
            runCli({"route", path("compare-town"), "--method", "growth", "--growth", "2", "--apply", "-o", output()})
                .exitCode,
            0);
        const Project after = written();
        QCOMPARE(after.flows[0].erlangs, 2 * before.flows[0].erlangs);
        QCOMPARE(after.scenarios.size(), before.scenarios.size());
        QVERIFY(applyScenario(after, after.scenarios[0]).flows == applyScenario(before, before.scenarios[0]).flows);
    }

    void sharedProtectionNeedsLessSpareThanDedicated() {
        const auto spare = [](const char* scheme) {
            return json({"route", path("transport-twelve-protected"), "--protection", scheme})["spare_channel_km"]
                .toDouble(-1);
        };
        QCOMPARE(spare("none"), 0);
        QVERIFY(spare("shared") > 0 && spare("shared") < spare("dedicated"));
    }

    void aDimensionedScenarioSolvesWithinItsTarget() {
        const QJsonObject sized = json({"dimension", path("traffic-town"), "--target", "0.005", "--module", "1",
                                        "--accuracy", "none", "--name", "sized", "-o", output()});
        double worst = 0;
        for (const auto& flow : json({"solve", output(), "--scenario", "sized"})["flows"].toObject())
            worst = std::max(worst, flow.toObject()["blocking"].toDouble());
        QVERIFY(worst > 0.004 && worst <= 0.005);
        TRUNKLINE_NEAR(sized["worst_blocking"].toDouble(), worst, 1e-9);
    }

    void linksAreSizedForRestoration() {
        const QString mesh = path("redundancy-restoration");
        const QJsonObject sized = json({"dimension", mesh, "--links", "--module", "4", "--apply", "-o", output()});
        // With AB cut, both connections from A, of 4 and 5 channels, must leave by AF.
        const QJsonObject link = sized["links"]["AF"].toObject();
        QCOMPARE(link["restoration"].toInt(), 9);
        QCOMPARE(link["capacity"].toInt(), 12);
        QCOMPARE(link["set_by"].toArray().size(), 1);
        const Project after = written();
        QCOMPARE(findById(after.components, "BC")->capacity, sized["links"]["BC"]["capacity"].toInt());
        QVERIFY(sized["stranded"].toObject().isEmpty());

        const QJsonObject twice = json({"dimension", mesh, "--links", "--failures", "2", "--add-only"});
        QVERIFY(twice["stranded"].toObject().contains("A-C"));
        for (const QJsonValue each : twice["links"].toObject())
            QVERIFY(each["capacity"].toInt() >= each["capacity_before"].toInt());

        QCOMPARE(runCli({"dimension", mesh, "--links", "--failures", "3"}).exitCode, 2);
        QCOMPARE(runCli({"dimension", mesh, "--links", "--target", "0.1"}).exitCode, 2);
        QCOMPARE(runCli({"dimension", mesh, "--failures", "1"}).exitCode, 2);
        QCOMPARE(runCli({"dimension", path("traffic-one-trunk"), "--links"}).exitCode, 1);
    }

    void dimensioningTellsWhatItConfirmedAndEmptied() {
        QStringList arguments{"dimension", path("traffic-town"), "--target", "0.6", "--accuracy", "0.1"};
        const QJsonObject sized = json(arguments);
        QVERIFY(sized["confirmation"]["confirmed"].toBool() && sized["confirmation"]["calls"].toDouble() > 0);
        QCOMPARE(sized["circuits_added"].toInt() - sized["circuits_removed"].toInt(),
                 sized["circuits"].toInt() - sized["circuits_before"].toInt());
        const QJsonValue emptied = sized["emptied_bundles"][0];
        const QJsonValue trunk = sized["trunks"][emptied["trunk"].toString()];
        QCOMPARE(trunk["bundles"][emptied["bundle"].toInt() - 1], QJsonValue(0));
        QCOMPARE(trunk["bundles_before"][emptied["bundle"].toInt() - 1], emptied["circuits_before"]);
        QVERIFY(runCli(arguments).output.find("Emptied bundles") != std::string::npos);
        arguments << "--add-only";
        QCOMPARE(json(arguments)["circuits"], sized["circuits_before"]);
    }

    void theDoubleTreeOffersItsRepair() {
        // The second tree would rather take one duct of the first again than two.
        Project ring = ductNetwork({{"A", "B"}, {"B", "C"}, {"C", "D"}, {"D", "A", 5}});
        findById(ring.components, "A")->connectivity = findById(ring.components, "B")->connectivity = 2;
        io::saveProject(ring, output().toStdString());
        const QStringList arguments{"design", output(), "--method", "double-tree"};
        QCOMPARE(json(arguments)["feasible"], QJsonValue(false));
        QCOMPARE(json(arguments)["bridge"].toString(), "AB");
        QVERIFY(runCli(arguments).errors.find("--repair") != std::string::npos);
        QCOMPARE(json(arguments + QStringList{"--repair"})["feasible"], QJsonValue(true));
    }

    void theBestDesignOfTheDuctNetworkIsProven() {
        const QJsonObject best = json({"design", path("transport-ducts"), "--time-limit", "1000"});
        TRUNKLINE_NEAR(best["length_km"].toDouble(), 397.8, 1e-9);
        TRUNKLINE_NEAR(best["lower_bound_km"].toDouble(), 397.8, 1e-9);
    }

    void badUsageAndBadInputAreToldApart() {
        QCOMPARE(runCli({"route", path("traffic-town"), "--method", "diverse", "--growth", "2"}).exitCode, 2);
        QCOMPARE(runCli({"route", path("traffic-town"), "--apply"}).exitCode, 2);
        QCOMPARE(runCli({"dimension", path("traffic-town"), "--target", "1"}).exitCode, 2);
        QCOMPARE(runCli({"route", path("traffic-town"), "--flows", "nobody"}).exitCode, 1);
        QCOMPARE(runCli({"design", path("transport-one-for-five")}).exitCode, 1);
    }
};

TRUNKLINE_TEST(PlanningCommandsTest)
#include "planning_test.moc"
