#include "core/model/edits.h"
#include "core/model/element_names.h"
#include "core/model/references.h"
#include "core/network/diversity_checks.h"
#include "core/network/lengths.h"
#include "core/network/physical_paths.h"
#include "core/planning/repair/finish_edit.h"
#include "core/planning/repair/removal.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

/// The checks of `needs`, capacities and further backups, and what edits do to them.
class RedundancyEditsTest : public QObject {
    Q_OBJECT

    static Component& part(Project& project, const std::string& id) {
        return *std::ranges::find(project.components, id, &Component::id);
    }

    /// "code element", for each problem.
    static Ids problemsIn(const Project& project) {
        Ids found;
        for (const Problem& problem : validateWithDiversity(project))
            found.push_back(problem.code + " " + problem.element.id);
        return found;
    }

    static std::vector<ElementRef> components(const Ids& ids) { return refsTo(ListKind::Components, ids); }

    /// The mesh with only a connection from B to E, which has three paths.
    static Project withThreePaths() {
        Project project = testing::loadCase("redundancy-restoration");
        project.connections = {project.connections[3]};
        project.connections[0].protection = Protection::Shared;
        project.connections[0].moreBackups = {{"BC", "CE"}};
        return project;
    }

private Q_SLOTS:
    void valuesOutOfRangeNameTheElement() {
        const Project sound = testing::loadCase("redundancy-standby");
        const auto firstProblem = [&](const std::function<void(Project&)>& edit) {
            Project project = sound;
            edit(project);
            const Problem first = validateWithDiversity(project).at(0);
            return first.severity == Severity::Error ? first.element.id + " " + first.field : "";
        };
        QVERIFY(!hasErrors(validateWithDiversity(sound)));
        QCOMPARE(firstProblem([](Project& p) { part(p, "P").needs = 3; }), "P needs");
        QCOMPARE(firstProblem([](Project& p) { part(p, "P").needs = 0; }), "P needs");
        QCOMPARE(firstProblem([](Project& p) { part(p, "A").dependsOn = {"server1", "server1"}; }), "A needs");
        QCOMPARE(firstProblem([](Project& p) { part(p, "PQ").capacity = -1; }), "PQ capacity");
        QCOMPARE(firstProblem([](Project& p) { p.connections[0].switchSeconds = -1; }), "line switch_s");
        QCOMPARE(firstProblem([](Project& p) { p.connections[0].moreBackups = {Ids()}; }), "line more_backups");
        QCOMPARE(firstProblem([](Project& p) { part(p, "detour").dependsOn = {"span"}; }), "span depends_on");
    }

    void aStandbyThatSharesACauseIsWarnedOf() {
        Project project = testing::loadCase("redundancy-standby");
        const Ids before = problemsIn(project);
        QVERIFY(std::ranges::none_of(before, [](const std::string& each) { return each.starts_with("standby"); }));
        project.components.push_back({.id = "bridge", .kind = ComponentKind::Risk});
        part(project, "PQ").dependsOn = part(project, "RQ").dependsOn = {"bridge"};
        QCOMPARE(std::ranges::count(problemsIn(project), "standby-shares-cause span"), 1);
    }

    void aSharedGroupIsNoSharedCauseButItsLossIs() {
        Project project = withThreePaths();
        project.connections[0].moreBackups.clear();
        project.components.push_back({.id = "feed", .kind = ComponentKind::Risk});
        project.components.push_back({.id = "battery", .kind = ComponentKind::Risk});
        part(project, "BE").dependsOn = {"feed"};
        part(project, "F").dependsOn = {"feed", "battery"};
        part(project, "C").dependsOn = part(project, "A").dependsOn = {"feed"};
        const auto backupOfPair = [&] {
            const auto pair = PhysicalPaths(project).disjointPair("B", "E", Diversity::Causes);
            return pair ? pair->backup.links : Ids();
        };
        QCOMPARE(problemsIn(project), Ids{"backup-not-diverse B-E"});
        QCOMPARE(backupOfPair(), Ids());
        part(project, "F").needs = 1;
        QCOMPARE(problemsIn(project), Ids());
        QCOMPARE(backupOfPair(), (Ids{"BF", "EF"}));
    }

    void bookingsAndSparesOverbookALink() {
        Project project = withThreePaths();
        project.connections[0].moreBackups.push_back({"BC", "CD", "DE"});
        part(project, "BC").capacity = part(project, "BF").capacity = 2;
        QCOMPARE(problemsIn(project), Ids());
        part(project, "BC").capacity = part(project, "BF").capacity = 1;
        QCOMPARE(problemsIn(project), (Ids{"overbooked BC", "overbooked BF"}));
    }

    void aProtectedSpanIsAsLongAsItsFirstSupport() {
        Project project = testing::loadCase("redundancy-standby");
        part(project, "span").dependsOn = {"detour", "PQ"};
        const IdIndex ids(project);
        QCOMPARE(linkLengthKm(project, ids, ids.component("span")), 13.5);
    }

    void deletionSpendsStandbysFirst() {
        Project project = testing::loadCase("redundancy-standby");
        deleteElements(project, components({"PR", "server1", "server2"}));
        QCOMPARE(part(project, "span").dependsOn, Ids{"PQ"});
        QVERIFY(!part(project, "span").needs && !part(project, "A").needs && part(project, "P").needs == 1);
        QVERIFY(!hasErrors(validateWithDiversity(project)));
        deleteElements(project, components({"PQ"}));
        QVERIFY(findById(project.components, "span") == nullptr && project.connections.empty());
    }

    void aProtectedSpanIsNotRelaidAsOnePath() {
        Project project = testing::loadCase("redundancy-standby");
        planning::deleteAndRelay(project, components({"PQ"}));
        QCOMPARE(part(project, "span").dependsOn, Ids{"detour"});
        QVERIFY(!hasErrors(validateWithDiversity(project)));
    }

    void anEditThatRemovesTheStandbyDropsNeeds() {
        const Project before = testing::loadCase("redundancy-standby");
        Project after = before;
        part(after, "A").dependsOn = {"server1"};
        QCOMPARE(planning::finishEdit(before, after, planning::BrokenRoutes::Refuse).remarks.at(0).code,
                 "standby-lost");
        QVERIFY(!part(after, "A").needs);
        after = before;
        part(after, "A").needs = 4;
        QVERIFY_THROWS_EXCEPTION(InputError, planning::finishEdit(before, after, planning::BrokenRoutes::Refuse));
    }

    void furtherBackupsMoveUpAndFollowARenaming() {
        Project project = withThreePaths();
        replaceIds(project, {{{ListKind::Components, "BC"}, "north"}});
        deleteElements(project, components({"BE"}));
        const Connection& connection = project.connections.at(0);
        QCOMPARE(connection.working, (Ids{"BF", "EF"}));
        QCOMPARE(connection.backup, (Ids{"north", "CE"}));
        QVERIFY(connection.moreBackups.empty() && protectionOf(connection) == Protection::Dedicated);

        project = withThreePaths();
        deleteElements(project, components({"BE", "BF"}));
        QCOMPARE(project.connections.at(0).working, (Ids{"BC", "CE"}));
        QVERIFY(project.connections[0].backup.empty() && project.connections[0].moreBackups.empty());
    }
};

TRUNKLINE_TEST(RedundancyEditsTest)
#include "redundancy_edits_test.moc"
