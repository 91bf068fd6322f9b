#include "core/model/validation.h"
#include "core/planning/protection/detours.h"
#include "core/planning/protection/standby.h"
#include "tests/core/planning/ducts/duct_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

class ProtectionStepsTest : public QObject {
    Q_OBJECT

    /// A line A–B–C–D, a longer way from B to C through E, and a still longer one from A to D through F.
    static Project line() {
        Project project = ductNetwork(
            {{"A", "B"}, {"B", "C"}, {"C", "D"}, {"B", "E", 2}, {"E", "C", 2}, {"A", "F", 9}, {"F", "D", 9}});
        for (Component& component : project.components)
            component.failure = Failure{.mttfHours = 1000, .mttrHours = 10};
        project.connections = {{"one", "A", "D", 3, {"AB", "BC", "CD"}}, {"two", "B", "C", 2, {"BC"}}};
        return project;
    }

    static const Component& part(const Protected& result, const std::string& id) {
        return *findById(result.project.components, id);
    }

    static std::string refusal(const std::function<Protected()>& step) {
        try {
            step();
        } catch (const InputError& error) {
            return error.problems().front().code;
        }
        return {};
    }

private Q_SLOTS:
    void aTwinTakesOverEveryUse() {
        Project project = line();
        project.components.push_back({.id = "card", .kind = ComponentKind::Interface, .dependsOn = {"A"}});
        QCOMPARE(refusal([&] { return addStandby(project, "card"); }), "never-fails");
        project.components.back().failure = Failure{.fit = 9000, .mttrHours = 2};
        project.connections[0].working.emplace_back("card");
        findById(project.components, "AF")->dependsOn = {"card"};

        const Protected result = addStandby(project, "card");
        QCOMPARE(result.element.id, "card pair");
        QCOMPARE(part(result, "card pair").dependsOn, (Ids{"card", "card standby"}));
        QCOMPARE(part(result, "card pair").needs, 1);
        QVERIFY(part(result, "card standby").failure == part(result, "card").failure);
        QCOMPARE(result.project.connections[0].working.back(), "card pair");
        QCOMPARE(part(result, "AF").dependsOn, Ids{"card pair"});
        for (const char* again : {"card", "card pair"})
            QCOMPARE(part(addStandby(result.project, again), "card pair").dependsOn.size(), 3);
    }

    void anExchangeKeepsItsNameAndGetsTwoUnits() {
        const Project project = loadCase("town");
        const Component& exchange = *std::ranges::find(project.components, ComponentKind::Exchange, &Component::kind);
        const Protected result = addStandby(project, exchange.id);
        QVERIFY(!part(result, exchange.id).failure);
        QCOMPARE(part(result, exchange.id).dependsOn.back(), result.element.id);
        for (const std::string& unit : part(result, result.element.id).dependsOn)
            QVERIFY(part(result, unit).failure == exchange.failure);
        QVERIFY(result.project.flows == project.flows);
    }

    void aGeneratorStandsInOnlyForThePowerFeed() {
        Project project = line();
        const Protected bare = addGenerator(project, "B");
        QCOMPARE(part(bare, "B").dependsOn, (Ids{"B mains", "B generator"}));
        QCOMPARE(part(bare, "B").needs, 1);
        QVERIFY(part(bare, "B").failure.has_value());

        project.components.push_back({"grid", ComponentKind::Risk});
        project.components.push_back({"flood", ComponentKind::Risk});
        findById(project.components, "B")->dependsOn = {"flood", "grid"};
        QCOMPARE(refusal([&] { return addGenerator(project, "B"); }), "several-feeds");
        const Protected result = addGenerator(project, "B", "grid");
        QCOMPARE(part(result, "B").dependsOn, (Ids{"flood", "B power"}));
        QVERIFY(!part(result, "B").needs);
        QCOMPARE(part(result, "B power").dependsOn, (Ids{"grid", "B generator"}));
    }

    void aSpanTakesItsChannelsFromTheDetour() {
        Project project = line();
        findById(project.components, "BE")->capacity = 6;
        const Protected result = protectSpan(project, "BC");
        QCOMPARE(part(result, "BC protected").dependsOn, (Ids{"BC", "BC detour"}));
        QCOMPARE(part(result, "BC detour").dependsOn, (Ids{"BE", "EC"}));
        QCOMPARE(result.project.connections[1].working, Ids{"BC protected"});
        QCOMPARE(part(result, "BE").capacity, 1);
        QCOMPARE(part(result, "BC protected").capacity, 5);
        QCOMPARE(refusal([&] { return protectSpan(result.project, "BC"); }), "protected-already");

        findById(project.components, "BE")->capacity = 4;
        QCOMPARE(part(protectSpan(project, "BC"), "BC detour").dependsOn, (Ids{"AB", "AF", "FD", "CD"}));
        findById(project.components, "AF")->capacity = 0;
        QCOMPARE(refusal([&] { return protectSpan(project, "BC"); }), "no-detour");
    }

    void aSegmentMovesOneConnection() {
        const Project project = line();
        QCOMPARE(sitesAlongWorking(project, project.connections[0]), (Ids{"A", "B", "C", "D"}));
        const Protected result = protectSegment(project, "one", "C", "B");
        QCOMPARE(result.project.connections[0].working, (Ids{"AB", "one B–C protected", "CD"}));
        QCOMPARE(result.project.connections[1].working, Ids{"BC"});
        QCOMPARE(refusal([&] { return protectSegment(project, "one", "B", "E"); }), "bad-segment");
    }

    void backupsAreAddedUntilNoPathIsLeft() {
        const Protected first = giveBackup(line(), "two");
        QCOMPARE(first.project.connections[1].backup, (Ids{"BE", "EC"}));
        const Protected second = giveBackup(first.project, "two");
        QCOMPARE(second.project.connections[1].moreBackups, (IdLists{{"AB", "AF", "FD", "CD"}}));
        QCOMPARE(refusal([&] { return giveBackup(second.project, "two"); }), "no-detour");
    }

    void aWorkingPathThatBlocksEveryBackupMoves() {
        Project project = ductNetwork({{"A", "B"}, {"B", "C"}, {"C", "D"}, {"A", "C", 3}, {"B", "D", 4}});
        project.connections = {{"trap", "A", "D", 1, {"AB", "BC", "CD"}}};
        const Protected result = giveBackup(project, "trap");
        QCOMPARE(result.project.connections[0].working, (Ids{"AC", "CD"}));
        QCOMPARE(result.project.connections[0].backup, (Ids{"AB", "BD"}));
        QCOMPARE(result.notes.back().code, "working-path-moved");
    }

    void everyStepInTurnLeavesAValidNetwork() {
        for (const char* name : {"town", "shared-backup"}) {
            Project project = loadCase(name);
            project.scenarios.clear();
            int taken = 0;
            for (const Project original = project; const Component& component : original.components) {
                for (const auto step : {protectSpan, addStandby}) {
                    if (!refusal([&] { return step(project, component.id); }).empty())
                        continue;
                    project = step(project, component.id).project;
                    QVERIFY2(!hasErrors(validate(project)), component.id.c_str());
                    ++taken;
                }
            }
            QVERIFY(taken > 0);
        }
    }
};

TRUNKLINE_TEST(ProtectionStepsTest)
#include "protection_steps_test.moc"
