#include "core/blocking/state_solver.h"
#include "core/io/project_file.h"
#include "tests/support/exact_chain.h"
#include "tests/support/random_network.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::blocking;
using namespace trunkline::testing;

namespace {

StateResult solvedBy(BlockingModel model, Project project) {
    project.study.model = model;
    return StateSolver(project).solve({});
}

} // namespace

class PairModelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneGroupIsErlangsFormula() {
        Project project = lettersNetwork({{"AB", 120}});
        addLettersFlow(project, "AB", 100, {{"AB"}});
        TRUNKLINE_NEAR(solvedBy(BlockingModel::Pair, project).totals.blocking, referenceErlangB(120, 100), 1e-4);
    }

    void aGroupForOverflowAloneStillBlocks() {
        Project project = lettersNetwork({{"AB", 30}, {"AB overflow", 12}});
        addLettersFlow(project, "AB", 22, {{"AB"}, {"AB overflow"}});
        TRUNKLINE_NEAR(solvedBy(BlockingModel::Pair, project).totals.blocking, referenceErlangB(42, 22), 0.1);
    }

    void settlesWhenACorrelationReachesItsLimit() {
        Project metro = io::loadProject(sourcePath("resources/examples/metro.trunkline"));
        metro.study.model = BlockingModel::Pair;
        QVERIFY(StateSolver(metro).solve(std::array{IdIndex(metro).component("S05")}).solution.converged);
    }

    void isCloseToTheExactChain_data() {
        QTest::addColumn<bool>("crankback");
        QTest::addColumn<int>("reserved");
        QTest::newRow("crankback") << true << 0;
        QTest::newRow("no crankback") << false << 0;
        QTest::newRow("reservation") << true << 1;
    }

    void isCloseToTheExactChain() {
        QFETCH(bool, crankback);
        QFETCH(int, reserved);
        Project project = lettersNetwork({{"AB", 5}, {"BC", 4}, {"AC", 4}});
        addLettersFlow(project, "AC", 1.8, {{"AB", "BC"}, {"AC"}}).crankback = crankback;
        addLettersFlow(project, "AB", 1.2, {{"AB"}, {"AC", "BC"}});
        addLettersFlow(project, "AC direct", 1.2, {{"AC"}, {"AB", "BC"}});
        for (TrunkGroup& trunk : project.trunks)
            trunk.reserved = reserved;
        const std::vector<double> truth = exactBlocking(project);
        const auto errorOf = [&](BlockingModel model) {
            const StateResult state = solvedBy(model, project);
            double error = state.solution.converged ? 0 : HUGE_VAL;
            for (std::size_t row = 0; row < truth.size(); ++row)
                error = std::max(error, std::abs(state.solution.flows[row].blocking / truth[row] - 1));
            return error;
        };
        QVERIFY2(errorOf(BlockingModel::Pair) < 0.1, qPrintable(QString::number(errorOf(BlockingModel::Pair))));
        QVERIFY(errorOf(BlockingModel::Pair) < errorOf(BlockingModel::TwoMoment) / 2);
    }

    void randomNetworksConserveTraffic() {
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            const Project project = randomNetwork(seed);
            const StateResult state = solvedBy(BlockingModel::Pair, project);
            for (const traffic::FlowSolution& flow : state.solution.flows)
                QVERIFY(flow.blocking >= 0 && flow.blocking <= flow.overflow + 1e-9 && flow.overflow <= 1);
            for (std::size_t row = 0; row < project.trunks.size(); ++row)
                QVERIFY(state.solution.groups[row].carried <= state.network.circuits[row] * 1.001);
        }
    }
};

TRUNKLINE_TEST(PairModelTest)
#include "pair_model_test.moc"
