#include "core/findings/topic.h"
#include "core/model/validation.h"
#include "core/network/diversity_checks.h"
#include "core/planning/ducts/design_topic.h"
#include "core/planning/ducts/duct_adoption.h"
#include "core/planning/ducts/duct_heuristics.h"
#include "core/planning/ducts/duct_program.h"
#include "core/planning/protection/detours.h"
#include "tests/core/planning/ducts/duct_networks.h"
#include "tests/support/testing.h"

#include <QTest>

#include <algorithm>
#include <functional>
#include <random>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

namespace {

DuctProblem smallDuctProblem(std::mt19937& random) {
    const int sites = 3 + static_cast<int>(random() % 5);
    std::vector<GraphEdge> ducts(sites + random() % 6);
    DuctProblem problem;
    for (GraphEdge& duct : ducts) {
        duct = {static_cast<int>(random() % sites), static_cast<int>(random() % sites),
                static_cast<double>(random() % 9)};
        problem.required.push_back(static_cast<char>(random() % 10 == 0));
    }
    problem.graph = Graph(sites, ducts);
    problem.connectivity = {2};
    while (std::ssize(problem.connectivity) < sites)
        problem.connectivity.push_back(static_cast<int>(random() % 3));
    return problem;
}

Project asProject(const DuctProblem& problem) {
    Project project;
    for (int duct = 0; duct < problem.graph.edgeCount(); ++duct) {
        const GraphEdge& edge = problem.graph.edge(duct);
        project.components.push_back({std::to_string(duct),
                                      ComponentKind::Duct,
                                      {},
                                      {"s" + std::to_string(edge.from), "s" + std::to_string(edge.to)},
                                      edge.length});
        project.components.back().selection = problem.required[duct] ? DuctSelection::Required : DuctSelection::Free;
    }
    for (int site = 0; site < problem.graph.nodeCount(); ++site)
        project.components.push_back({.id = "s" + std::to_string(site), .connectivity = problem.connectivity[site]});
    return project;
}

/// Every cut of the sites is crossed by as many ducts as must flow over it, which is the dual of a maximum flow.
bool everyCutHolds(const DuctProblem& problem, unsigned chosen) {
    for (unsigned side = 1; side < 1U << (problem.graph.nodeCount() - 1); ++side) {
        std::array<int, 2> highest{};
        for (int site = 0; site < problem.graph.nodeCount(); ++site)
            highest[side >> site & 1] = std::max(highest[side >> site & 1], problem.connectivity[site]);
        int crossing = 0;
        for (int duct = 0; duct < problem.graph.edgeCount(); ++duct)
            crossing += static_cast<int>(
                chosen >> duct & (side >> problem.graph.edge(duct).from ^ side >> problem.graph.edge(duct).to) & 1);
        if (crossing < std::min(highest[0], highest[1]))
            return false;
    }
    return true;
}

double leastByExhaustion(const DuctProblem& problem) {
    double least = closedLength;
    for (unsigned chosen = 0; chosen < 1U << problem.graph.edgeCount(); ++chosen) {
        double length = 0;
        for (int duct = 0; duct < problem.graph.edgeCount(); ++duct)
            length += (chosen >> duct & 1) != 0 ? problem.graph.edge(duct).length
                      : problem.required[duct]  ? closedLength
                                                : 0;
        if (length < least && everyCutHolds(problem, chosen))
            least = length;
    }
    return least;
}

} // namespace

class DuctDesignTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void verdictsAndTheBestEqualExhaustiveSearch() {
        std::mt19937 random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const DuctProblem problem = smallDuctProblem(random);
            const DuctStudy study = selectDucts(asProject(problem), {}, {});
            for (const DuctDesign& design : study.designs) {
                unsigned chosen = 0;
                for (const std::string& duct : design.ducts)
                    chosen |= 1U << std::stoi(duct);
                QCOMPARE(design.feasible(), everyCutHolds(problem, chosen));
                QVERIFY(design.feasible() || !study.impossible.empty() || design.method == DuctMethod::DoubleTree);
            }
            const double least = leastByExhaustion(problem);
            QCOMPARE(study.impossible.empty(), least < closedLength);
            if (study.impossible.empty()) {
                QCOMPARE(study.designs.back().lengthKm, least);
                QCOMPARE(study.lowerBoundKm.value_or(-1), least);
            }
        }
    }

    void theProgramAloneEqualsExhaustiveSearch() {
        std::mt19937 random(2);
        for (int trial = 0; trial < 300; ++trial) {
            const DuctProblem problem = attainablePart(smallDuctProblem(random));
            const BoundedDucts best =
                solveDuctProgram(problem, {DuctSet(problem.required.size(), true)}, {}, [](const BoundedDucts&) {});
            QCOMPARE(problem.lengthOf(best.chosen), leastByExhaustion(problem));
            QCOMPARE(best.lowerBound, problem.lengthOf(best.chosen));
        }
    }

    void theProgramBranchesWhereTheRelaxationIsFractional() {
        // The Petersen graph has no Hamiltonian cycle, though two thirds of each edge meet every cut.
        std::vector<GraphEdge> ducts;
        for (int site = 0; site < 5; ++site)
            ducts.insert(ducts.end(), {{site, (site + 1) % 5}, {site, site + 5}, {site + 5, (site + 2) % 5 + 5}});
        const DuctProblem problem{Graph(10, ducts), std::vector(10, 2), DuctSet(15)};
        const BoundedDucts best = solveDuctProgram(problem, {DuctSet(15, true)}, {}, [](const BoundedDucts&) {});
        QCOMPARE(problem.lengthOf(best.chosen), 11);
        QCOMPARE(best.lowerBound, 11);
    }

    void anImpossibleInstanceNamesItsBridge() {
        Project project = ductNetwork({{"A", "B"}, {"B", "C"}, {"C", "A"}, {"C", "D"}, {"D", "A", 5}});
        for (const char* site : {"A", "B", "D"})
            findById(project.components, site)->connectivity = 2;
        findById(project.components, "DA")->selection = DuctSelection::Forbidden;
        const DuctStudy study = selectDucts(project, {}, {});
        QCOMPARE(study.impossible.size(), 1);
        QCOMPARE(study.impossible.front().bridge, "CD");
        QCOMPARE(study.designs.back().ducts, (Ids{"AB", "BC", "CA", "CD"}));
        QVERIFY(!study.designs.back().feasible() && !study.lowerBoundKm);
    }

    void aStoppedSearchKeepsAFeasibleDesign() {
        std::stop_source source;
        const DuctStudy study = selectDucts(loadCase("transport-ducts"), {},
                                            {source.get_token(), [&](const Progress&) { source.request_stop(); }});
        QVERIFY(study.cutShort && study.designs.back().feasible());
        for (const DuctDesign& design : study.designs)
            QVERIFY(!design.feasible() || design.lengthKm >= study.designs.back().lengthKm);
    }

    void eachRemovalShortensTheLoadedDesign() {
        const Project project = loadCase("transport-ducts");
        const DuctDesign loading = selectDucts(project, {{DuctMethod::Loading}}, {}).designs.front();
        QVERIFY(loading.feasible() && loading.removals.size() > 10);
        for (std::size_t count = 0; count < loading.removals.size(); ++count) {
            const DuctDesign before = afterRemovals(project, loading, count);
            const DuctDesign after = afterRemovals(project, loading, count + 1);
            QVERIFY(after.lengthKm < before.lengthKm);
            QCOMPARE(before.ducts.size() - after.ducts.size(), loading.removals[count].ducts.size());
        }
    }

    void anAdoptedDesignCarriesEveryConnection() {
        const Project project = loadCase("transport-twelve-protected");
        const DuctDesign design = selectDucts(project, {}, {}).designs.back();
        QCOMPARE(design.lengthKm, 69.5);
        const Project adopted = adoptDucts(project, design.ducts).project;
        QVERIFY(validateWithDiversity(adopted).empty());
        const auto isSpecial = [&](const std::string& id) {
            return findById(project.components, id)->connectivity == 2;
        };
        for (const Connection& connection : adopted.connections) {
            QVERIFY(!isSpecial(connection.from) || !isSpecial(connection.to) || !connection.backup.empty());
            for (const Ids* path : {&connection.working, &connection.backup})
                for (const std::string& duct : *path)
                    QCOMPARE(std::ranges::count(design.ducts, duct), 1);
        }
        QCOMPARE(selectDucts(adopted, {}, {}).designs.back().ducts, design.ducts);
    }

    void itSaysWhichNeedsItIgnoresOnlyWhereTheDesignFailsThem() {
        Project triangle = ductNetwork({{"A", "B", 1}, {"B", "C", 1}, {"A", "C", 5}});
        triangle.connections = {{.id = "line", .from = "A", .to = "C", .working = {"AB", "BC"}}};
        const auto unmet = [&](const std::function<void(Project&)>& edit) {
            Project project = triangle;
            edit(project);
            std::string codes;
            for (const Problem& warning : selectDucts(project, {{DuctMethod::Ears}}, {}).unmetNeeds)
                codes += warning.code;
            return codes;
        };
        QCOMPARE(unmet([](Project&) {}), "");
        QCOMPARE(unmet([](Project& next) { next.connections[0].restoration = Restoration::Path; }),
                 "design-ignores-backups");
        QCOMPARE(unmet([](Project& next) { findById(next.components, "AB")->capacity = 1; }), "");
        QCOMPARE(unmet([](Project& next) { findById(next.components, "AB")->capacity = 0; }),
                 "design-ignores-capacity");
        QCOMPARE(unmet([](Project& next) { next = protectSpan(next, "AB").project; }), "design-ignores-standby");
    }

    void aFurtherBackupInADuctThatIsNotChosenIsDropped() {
        Project project = ductNetwork({{"A", "B", 1}, {"A", "B", 2}, {"A", "B", 3}});
        findById(project.components, "A")->connectivity = findById(project.components, "B")->connectivity = 2;
        project.connections = {{.id = "line", .from = "A", .to = "B", .working = {"AB"}, .backup = {"AB'"}}};
        project.connections[0].moreBackups = {{"AB''"}};
        const DuctStudy study = selectDucts(project, {{DuctMethod::Ears}}, {});
        QCOMPARE(study.unmetNeeds.at(0).code, "design-ignores-backups");
        const AdoptedDucts adopted = adoptDucts(project, study.designs.back().ducts);
        QVERIFY(adopted.project.connections[0].moreBackups.empty());
        QCOMPARE(adopted.notes.at(0).code, "dropped-backups");
    }

    void theTopicNeedsMarkedSites() {
        QVERIFY(!planning::designTopic().applies(loadCase("traffic-town")));
        const Project project = loadCase("transport-twelve-protected");
        QVERIFY(planning::designTopic().applies(project));
        QCOMPARE(planning::designTopic().run(project, {}).headlines.front().value, 69.5);
    }

    void aDuctWithoutALengthIsNamed() {
        Project project = ductNetwork({{"A", "B"}});
        findById(project.components, "AB")->lengthKm.reset();
        QVERIFY_THROWS_EXCEPTION(InputError, selectDucts(project, {}, {}));
    }
};

TRUNKLINE_TEST(DuctDesignTest)
#include "duct_design_test.moc"
