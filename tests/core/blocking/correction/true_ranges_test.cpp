#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/compare/ranking.h"
#include "tests/support/dice.h"
#include "tests/support/exact_chain.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::blocking;
using namespace trunkline::testing;

namespace {

/// A triangle whose three flows may overflow to each other's groups. Two of its carriers can fail.
Project randomTinyNetwork(Dice& dice) {
    Project project = lettersNetwork({{"AB", 2 + dice.below(3)}, {"BC", 2 + dice.below(3)}, {"AC", 2 + dice.below(3)}});
    project.study = {.networkBlockingThresholds = {dice.between(0.03, 0.3)}, .accuracy = 0.1};
    const std::array<IdLists, 3> routes{IdLists{{"AB"}, {"AC", "BC"}}, {{"BC"}, {"AB", "AC"}}, {{"AC"}, {"AB", "BC"}}};
    for (std::size_t row = 0; row < routes.size(); ++row) {
        TrunkGroup& trunk = project.trunks[row];
        Flow& flow = addLettersFlow(project, trunk.id, dice.between(0.2, 0.5) * totalCircuits(trunk), routes[row]);
        flow.routes.resize(row == 0 || dice.chance(0.7) ? 2 : 1);
        trunk.reserved = dice.chance(0.2) ? 1 : 0;
    }
    findById(project.components, "link AB")->failure = Failure{dice.spread(0.001, 0.3)};
    findById(project.components, "link BC")->failure = Failure{dice.spread(0.001, 0.1)};
    findById(project.components, "link AC")->failure.reset();
    return project;
}

/// An alternative that is hard to tell from the project.
Project slightlyChanged(Project project, Dice& dice) {
    if (dice.chance(0.5))
        project.flows[dice.below(3)].routes.resize(1);
    for (Flow& flow : project.flows)
        flow.erlangs *= dice.between(0.98, 1.02);
    return project;
}

struct Truth {
    double nominal = 0;
    double mean = 0;
    double pAbove = 0;
    std::vector<double> flowMeans = std::vector<double>(3);
};

Truth exactTruth(const Project& project) {
    Truth truth;
    double offered = 0;
    for (const Flow& flow : project.flows)
        offered += flow.erlangs;
    for (unsigned failed = 0; failed < 4; ++failed) {
        Project state = project;
        double probability = 1;
        for (const unsigned row : {0U, 1U}) {
            Bundle& bundle = state.trunks[row].bundles.front();
            const double down = *findById(project.components, bundle.via.front())->failure->unavailability;
            const bool isFailed = (failed >> row & 1U) != 0;
            probability *= isFailed ? down : 1 - down;
            bundle.circuits = isFailed ? 0 : bundle.circuits;
        }
        const std::vector<double> flows = exactBlocking(state);
        double blocking = 0;
        for (std::size_t row = 0; row < flows.size(); ++row) {
            blocking += project.flows[row].erlangs / offered * flows[row];
            truth.flowMeans[row] += probability * flows[row];
        }
        truth.nominal += failed == 0 ? blocking : 0;
        truth.mean += probability * blocking;
        truth.pAbove += blocking > project.study.networkBlockingThresholds.front() ? probability : 0;
    }
    return truth;
}

class Tally {
public:
    void count(bool hit) {
        hits_ += hit ? 1 : 0;
        ++trials_;
    }
    void check(const Ranged& range, double truth) { count(range.lower - 1e-9 <= truth && truth <= range.upper + 1e-9); }
    double share() const { return hits_ / trials_; }

private:
    double hits_ = 0;
    double trials_ = 0;
};

} // namespace

class TrueRangesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void rangesHoldTheTruthAndCompareSeldomErrs() {
        Dice dice(2024);
        Tally networks;
        Tally flows;
        Tally chances;
        Tally rightWinners;
        for (std::uint64_t seed = 1; seed <= 40; ++seed) {
            std::array<Project, 2> pair{randomTinyNetwork(dice)};
            pair[1] = slightlyChanged(pair[0], dice);
            std::vector<compare::Alternative> alternatives;
            std::vector<double> trueMeans;
            for (const Project& project : pair) {
                const Truth truth = exactTruth(project);
                const BlockingResult result = analyse(project, {.seed = seed});
                networks.check(result.network.blocking.best.nominal, truth.nominal);
                networks.check(result.network.blocking.best.mean, truth.mean);
                chances.check(result.shown().network.bestBlockingAbove.front(), truth.pAbove);
                for (std::size_t row = 0; row < project.flows.size(); ++row)
                    flows.check(result.flows[row].blocking.best.mean, truth.flowMeans[row]);
                alternatives.push_back({.findings = blockingFindings(result)});
                trueMeans.push_back(truth.mean);
            }
            const std::vector<std::size_t> leaders = compare::rankHeadlines(alternatives).front().leaders;
            rightWinners.count(leaders.size() > 1 || trueMeans[leaders.front()] < trueMeans[1 - leaders.front()]);
        }
        qInfo("Held: %.3f of networks' ranges, %.3f of flows', %.3f of chances'. No wrong winner: %.3f.",
              networks.share(), flows.share(), chances.share(), rightWinners.share());
        // Ranges that always held would be too wide.
        QVERIFY(networks.share() >= 0.9);
        QVERIFY(flows.share() >= 0.9 && flows.share() < 1);
        QVERIFY(chances.share() >= 0.9);
        QVERIFY(rightWinners.share() > 0.95);
    }

    void aDifferenceOfFivePercentIsToldApart() {
        Dice dice(7);
        Tally told;
        for (std::uint64_t seed = 1; seed <= 5; ++seed) {
            Project base = randomTinyNetwork(dice);
            base.study.accuracy = Study().accuracy;
            Project busier = base;
            for (const double wanted = 1.05 * exactTruth(base).mean; exactTruth(busier).mean < wanted;)
                for (Flow& flow : busier.flows)
                    flow.erlangs *= 1.015;
            const std::vector<compare::Alternative> alternatives{
                {.findings = blockingFindings(analyse(base, {.seed = seed}))},
                {.findings = blockingFindings(analyse(busier, {.seed = seed}))}};
            told.count(compare::rankHeadlines(alternatives).front().leaders == std::vector<std::size_t>{0});
        }
        QCOMPARE(told.share(), 1.0);
    }
};

TRUNKLINE_TEST(TrueRangesTest)
#include "true_ranges_test.moc"
