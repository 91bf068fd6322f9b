#include "core/blocking/blocking_analysis.h"
#include "core/blocking/causes.h"
#include "tests/support/plain_solver.h"
#include "tests/support/random_network.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

/// A state of the unmerged components, solved by the plain solver.
struct BruteState {
    double probability = 1;
    std::vector<bool> failed;
    std::vector<bool> down;
    std::vector<int> circuits;
    testing::PlainSolution solution;
    double lost = 0;
    double revenueLoss = 0;
    double internalLost = 0;
    double internalRevenueLoss = 0;
};

namespace {

BruteState bruteState(const Project& project, const testing::PlainSolver& plain, unsigned bits) {
    BruteState state;
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(project.components); ++row) {
        const double chance = unavailability(project.components[row]);
        state.failed.push_back((bits >> row & 1U) != 0);
        state.probability *= state.failed.back() ? chance : 1 - chance;
        if (state.failed.back())
            rows.push_back(row);
    }
    state.down = plain.down(rows);
    state.circuits = plain.circuits(state.down);
    state.solution = plain.solve(state.circuits);
    for (std::size_t row = 0; row < project.flows.size(); ++row) {
        state.lost += project.flows[row].erlangs * state.solution.flowBlocking[row];
        state.revenueLoss += project.flows[row].erlangs * project.flows[row].tariff * state.solution.flowBlocking[row];
    }
    for (std::size_t row = 0; row < project.components.size(); ++row) {
        const double lost = state.down[row] ? project.components[row].internalErlangs : 0;
        state.internalLost += lost;
        state.internalRevenueLoss += lost * project.components[row].tariff;
    }
    return state;
}

} // namespace

#define COMPARE_WITH_SUM(got, expression)                                                                              \
    QVERIFY(testing::near(got, sum([&](const BruteState& state) -> double { return (expression); }), 1e-4, 1e-6))

/// Every measure against its definition, summed over every state of the unmerged components.
class MeasuresTest : public QObject {
    Q_OBJECT

    Project project_;
    std::vector<BruteState> states_;
    blocking::BlockingResult result_;

    double sum(const std::function<double(const BruteState&)>& value) const {
        double total = 0;
        for (const BruteState& state : states_)
            total += state.probability * value(state);
        return total;
    }
    const BruteState& nominal() const { return states_.front(); }
    bool isSevere(const BruteState& state) const { return state.lost > 0.05 * result_.network.offered; }
    bool isCostly(const BruteState& state) const { return state.revenueLoss > 1.5 * nominal().revenueLoss; }

    void prepare(int seed) {
        project_ = testing::randomNetwork(seed);
        project_.study.coverage = 1;
        project_.study.tolerance = 1e-9;
        result_ = blocking::analyse(project_);
        unsigned fallible = 0;
        for (std::size_t row = 0; row < project_.components.size(); ++row)
            fallible |= project_.components[row].failure ? 1U << row : 0;
        const testing::PlainSolver plain(project_);
        states_.clear();
        for (unsigned bits = 0; bits <= fallible; ++bits)
            if ((bits & ~fallible) == 0)
                states_.push_back(bruteState(project_, plain, bits));
    }

    void checkNetwork() {
        QVERIFY(result_.states.coverage == 1 && result_.states.unconverged == 0);
        TRUNKLINE_NEAR(result_.states.nominalProbability, nominal().probability, 1e-12);
        COMPARE_WITH_SUM(result_.network.blocking.upper, state.lost / result_.network.offered);
        COMPARE_WITH_SUM(result_.network.revenueLoss.lower, state.revenueLoss);
        COMPARE_WITH_SUM(result_.network.pBlockingAbove[1], isSevere(state));
        COMPARE_WITH_SUM(result_.network.pExtraRevenueLossAbove[1], isCostly(state));
        COMPARE_WITH_SUM(result_.global.revenueLossPerErlang.mean,
                         (state.revenueLoss + state.internalRevenueLoss) / result_.global.offered);
        for (const blocking::ExchangeMeasures& exchange : result_.exchanges)
            COMPARE_WITH_SUM(exchange.pDown, state.down[exchange.component]);
    }

    void checkTrunks() {
        for (std::size_t row = 0; row < result_.trunks.size(); ++row) {
            const blocking::TrunkMeasures& trunk = result_.trunks[row];
            COMPARE_WITH_SUM(trunk.meanCircuitsDown, nominal().circuits[row] - state.circuits[row]);
            COMPARE_WITH_SUM(trunk.nominal.carried - trunk.carriedDecrease, state.solution.carried[row]);
            COMPARE_WITH_SUM(trunk.nominal.revenue - trunk.revenueDecrease, state.solution.revenue[row]);
            const blocking::StateResult worst = blocking::StateSolver(result_.compiled).solve(trunk.worstLoad.failed);
            TRUNKLINE_NEAR(trunk.worstLoad.value, worst.solution.groups[row].offered, 1e-5);
        }
    }

    void checkComponents() {
        const auto someFlowAbove = [](const BruteState& state) {
            return std::ranges::max(state.solution.flowBlocking) > 0.5;
        };
        for (std::size_t row = 0; row < result_.components.size(); ++row) {
            const blocking::ComponentMeasures& component = result_.components[row];
            COMPARE_WITH_SUM(component.extraLostErlangs,
                             state.failed[row] * (state.lost + state.internalLost - nominal().lost));
            COMPARE_WITH_SUM(component.severeLostErlangs[1] * component.unavailability,
                             (state.failed[row] && isSevere(state)) * (state.lost - nominal().lost));
            COMPARE_WITH_SUM(component.severeRevenueLoss[1] * component.unavailability,
                             (state.failed[row] && isCostly(state)) * (state.revenueLoss - nominal().revenueLoss));
            COMPARE_WITH_SUM(component.pFailedGivenFlowAbove[2] * result_.network.pSomeFlowAbove[2],
                             state.failed[row] && someFlowAbove(state));
        }
    }

    void checkFlow(int row) {
        const auto blocking = [&](const BruteState& state) { return state.solution.flowBlocking[row]; };
        const blocking::FlowMeasures& flow = result_.flows[row];
        COMPARE_WITH_SUM(flow.blocking.mean, blocking(state));
        COMPARE_WITH_SUM(flow.pBlockingAbove[1], blocking(state) > 0.2);
        const std::vector<blocking::Cause> causes = blocking::causesOf(result_, row);
        for (int component = 0; component < std::ssize(result_.components); ++component) {
            const auto found = std::ranges::find(causes, component, &blocking::Cause::component);
            const blocking::Cause cause = found == causes.end() ? blocking::Cause{row, 0, {0, 0}, {0, 0}} : *found;
            COMPARE_WITH_SUM(cause.pFailed[1] * flow.pBlockingAbove[1],
                             state.failed[component] && blocking(state) > 0.2);
            COMPARE_WITH_SUM(cause.lostErlangs[1] * result_.components[component].unavailability,
                             (state.failed[component] && blocking(state) > 0.2) * project_.flows[row].erlangs *
                                 (blocking(state) - blocking(nominal())));
            QCOMPARE(std::ranges::count(blocking::flowsHurtBy(result_, component), row, &blocking::Cause::flow),
                     found == causes.end() ? 0 : 1);
        }
        const std::vector<blocking::Cause> leading = blocking::leadingCauses(result_, 2, row, row + 1)[0];
        QCOMPARE(leading.size(), std::min<std::size_t>(causes.size(), 2));
        for (std::size_t rank = 0; rank < leading.size(); ++rank)
            QCOMPARE(leading[rank].component, causes[rank].component);
    }

private Q_SLOTS:
    void agreeWithBruteForce_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 100; seed < 125; ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void agreeWithBruteForce() {
        QFETCH(int, seed);
        prepare(seed);
        checkNetwork();
        checkTrunks();
        checkComponents();
        for (int flow = 0; flow < std::ssize(result_.flows); ++flow)
            checkFlow(flow);
    }
};

TRUNKLINE_TEST(MeasuresTest)
#include "measures_test.moc"
