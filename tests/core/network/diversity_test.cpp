#include "core/model/validation.h"
#include "core/network/diversity_checks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

class DiversityTest : public QObject {
    Q_OBJECT

    /// Exchanges a and b, joined by carriers k1 and k2 in one duct and by k3 in another, and by way of a tandem t.
    static Project network() {
        using enum ComponentKind;
        Project project;
        project.components = {{"power", Risk},
                              {"A", Site, {"power"}},
                              {"B", Site},
                              {"a", Exchange, {"A"}},
                              {"b", Exchange, {"B"}},
                              {"t", Exchange},
                              {"bridge", Risk},
                              {"d1", Duct, {}, {"A", "B"}},
                              {"d2", Duct, {}, {"A", "B"}},
                              {"k1", Carrier, {"d1"}, {"A", "B"}},
                              {"k2", Carrier, {"d1"}, {"A", "B"}},
                              {"k3", Carrier, {"d2"}, {"A", "B"}}};
        return project;
    }

    static TrunkGroup group(const char* id, const IdLists& paths, const char* from = "a", const char* to = "b") {
        TrunkGroup trunk{id, from, to};
        for (const Ids& path : paths)
            trunk.bundles.push_back({30, path});
        return trunk;
    }

    static std::string warnings(const Project& project) {
        std::string all;
        for (const Problem& problem : validateWithDiversity(project))
            if (problem.code.ends_with("not-diverse"))
                all += problem.element.id + ": " + problem.message.render();
        return all;
    }

private Q_SLOTS:
    void bundlesInOneDuctGetOneWarning() {
        Project project = network();
        project.trunks = {group("g", {{"k3"}, {"k1"}, {"k2"}, {"k2"}})};
        QCOMPARE(warnings(project), "g: Bundles 2 and 3 look diverse, but both rest on duct d1, A–B.");
    }

    void endsAndWhatIsPlainToSeeDoNotCount() {
        Project project = network();
        project.trunks = {group("apart", {{"k1"}, {"k3"}}), group("same", {{"k1"}, {"k1"}}),
                          group("empty", {{"k1"}, {"k2"}}), group("unknown", {{"x"}, {"y"}}, "p", "q")};
        project.trunks[2].bundles[1].circuits = 0;
        QCOMPARE(warnings(project), "");
    }

    void anySingleCauseCounts() {
        Project project = network();
        for (const char* duct : {"d1", "d2"})
            findById(project.components, duct)->dependsOn = {"bridge"};
        project.trunks = {group("g", {{"k1"}, {"k3"}})};
        QCOMPARE(warnings(project), "g: Bundles 1 and 2 look diverse, but both rest on shared risk bridge.");
    }

    void aSiteOnTheWayCountsIfItCanFail() {
        Project project = network();
        project.components.push_back({"C", ComponentKind::Site});
        project.trunks = {group("g", {{"k1"}, {"k3"}})};
        for (const char* carrier : {"k1", "k3"})
            findById(project.components, carrier)->dependsOn.emplace_back("C");
        QCOMPARE(warnings(project), "");
        project.components.back().failure = Failure{.unavailability = 1e-5};
        QCOMPARE(warnings(project), "g: Bundles 1 and 2 look diverse, but both rest on site C.");
    }

    void routesAreWarnedOfWhenOneCauseCutsThemAll() {
        Project project = network();
        project.trunks = {group("direct", {{"k1"}}), group("up", {{"k2"}}, "a", "t"), group("down", {{}}, "t", "b")};
        project.flows = {{"f", "a", "b", 1, {{"direct"}, {"up", "down"}}}};
        QCOMPARE(warnings(project), "f: Its routes look diverse, but all rest on duct d1, A–B.");
        project.trunks[0].bundles.push_back({30, {"k3"}});
        QCOMPARE(warnings(project), "");
    }

    void routesThroughOneGroupOrTandemDoNotLookDiverse() {
        Project project = network();
        project.trunks = {group("up", {{"k1"}}, "a", "t"), group("up2", {{"k3"}}, "a", "t"),
                          group("down", {{}}, "t", "b"), group("down2", {{}}, "t", "b")};
        project.flows = {{"f", "a", "b", 1, {{"up", "down"}, {"up", "down2"}}},
                         {"g", "a", "b", 1, {{"up", "down"}, {"up2", "down2"}}}};
        QCOMPARE(warnings(project), "");
    }

    void aBackupMustShareNothingButItsEnds() {
        Project project = network();
        project.connections = {{"good", "A", "B", 1, {"k1"}, {"k3"}}, {"bad", "A", "B", 1, {"k1"}, {"k2"}}};
        project.trunks = {group("protected", {{"good"}, {"k2"}})};
        QCOMPARE(warnings(project), "bad: The working and backup paths both rest on duct d1, A–B.");
        project.connections = {{"bare", "A", "B", 1, {"k1"}}};
        project.trunks = {group("g", {{"bare"}, {"k2"}})};
        QCOMPARE(warnings(project), "g: Bundles 1 and 2 look diverse, but both rest on duct d1, A–B.");
    }
};

TRUNKLINE_TEST(DiversityTest)
#include "diversity_test.moc"
