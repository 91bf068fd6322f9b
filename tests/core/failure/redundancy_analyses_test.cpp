#include "core/availability/availability.h"
#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/network_figures.h"
#include "core/sla/sla.h"
#include "core/survivability/survivability.h"
#include "core/traffic/erlang.h"
#include "tests/support/plain_redundancy.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

/// Holds every analysis to sums over all the states of small networks with standby groups and restoration.
class RedundancyAnalysesTest : public QObject {
    Q_OBJECT

    using Plain = testing::PlainRedundancy;

    /// The whole Markov chain of ordered failures. State 0 has nothing failed.
    struct WholeChain {
        struct Move {
            std::size_t from;
            std::size_t to;
            double perHour;
        };
        std::vector<double> probabilities;
        std::vector<Plain::Outcome> outcomes;
        std::vector<Move> moves;

        explicit WholeChain(const Project& project) {
            const Plain plain(project);
            std::map<std::vector<int>, std::size_t> numbers;
            for (const auto& [order, probability] : plain.orderedStates()) {
                numbers[order] = outcomes.size();
                probabilities.push_back(probability);
                outcomes.push_back(plain.outcome(order, true));
            }
            for (const auto& [order, from] : numbers) {
                for (const int row : plain.fallible()) {
                    std::vector<int> next = order;
                    const bool repaired = std::erase(next, row) > 0;
                    if (!repaired)
                        next.push_back(row);
                    moves.push_back(
                        {from, numbers.at(next), repaired ? plain.repairRate(row) : plain.failureRate(row)});
                }
            }
        }

        availability::ConnectionAvailability of(std::size_t row) const {
            availability::ConnectionAvailability sums;
            for (std::size_t state = 0; state < outcomes.size(); ++state)
                sums.unavailability += outcomes[state].isOut(row) ? probabilities[state] : 0;
            for (const auto [from, to, perHour] : moves)
                if (!outcomes[from].isOut(row) && outcomes[from].connections[row] != outcomes[to].connections[row])
                    (outcomes[to].isOut(row) ? sums.outagesPerHour : sums.hitsPerHour) += probabilities[from] * perHour;
            return sums;
        }

        /// By the Taylor series of the chain in which outages are final.
        double chanceOfAnOutage(std::size_t row, double hours) const {
            std::vector<double> term(outcomes.size());
            term[0] = 1;
            double chance = 0;
            for (int power = 1; power < 45; ++power) {
                std::vector<double> next(term.size());
                for (const auto [from, to, perHour] : moves) {
                    const double flow = term[from] * perHour * hours / power;
                    next[from] -= flow;
                    (outcomes[to].isOut(row) ? chance : next[to]) += flow;
                }
                term = next;
            }
            return chance;
        }
    };

    static bool agrees(double got, double want) { return testing::near(got, want, 1e-9, 1e-13); }

private Q_SLOTS:
    void availabilityAgrees() {
        int endedByAFailure = 0;
        for (unsigned seed = 1; seed <= 60; ++seed) {
            Project project = testing::randomRedundancy(seed, 5);
            const WholeChain chain(project);
            const availability::Availability whole = availability::analyse(project, {});
            project.study.maxStates = 6;
            project.study.tailSamples = 2000;
            const availability::Availability sampled = availability::analyse(project, {});
            for (std::size_t row = 0; row < project.connections.size(); ++row) {
                const availability::ConnectionAvailability expected = chain.of(row);
                const availability::ConnectionAvailability& found = whole.connections[row];
                const QByteArray where = QString("seed %1, connection %2").arg(seed).arg(row).toUtf8();
                QVERIFY2(agrees(found.unavailability, expected.unavailability), where);
                QVERIFY2(agrees(found.outagesPerHour, expected.outagesPerHour), where);
                QVERIFY2(
                    agrees(found.hitsPerHour, project.connections[row].switchSeconds > 0 ? expected.hitsPerHour : 0),
                    where);
                double shared = 0;
                for (const auto& [component, part] : found.byComponent)
                    shared += part;
                QVERIFY2(agrees(shared, expected.unavailability), where);

                const availability::ConnectionAvailability& rough = sampled.connections[row];
                QVERIFY2(rough.lower <= expected.unavailability + 1e-12, where);
                QVERIFY2(rough.upper >= expected.unavailability - 1e-12, where);
                QVERIFY2(testing::near(rough.unavailability, expected.unavailability, 0.1, 1e-3), where);
                QVERIFY2(testing::near(rough.outagesPerHour, expected.outagesPerHour, 0.1, 5e-4), where);
                for (const auto [from, to, perHour] : chain.moves)
                    if (chain.outcomes[from].isOut(row) && !chain.outcomes[to].isOut(row))
                        endedByAFailure += chain.outcomes[to].down.size() > chain.outcomes[from].down.size() ? 1 : 0;
            }
        }
        QVERIFY(endedByAFailure > 0);
    }

    void aConnectionsCutSetsAreMinimal() {
        for (unsigned seed = 1; seed <= 60; ++seed) {
            const Project project = testing::randomRedundancy(seed, 5);
            const Plain plain(project);
            std::vector<std::set<SortedSet>> cuts(project.connections.size());
            for (const auto& [order, probability] : plain.orderedStates()) {
                const Plain::Outcome outcome = plain.outcome(order, true);
                for (std::size_t row = 0; row < cuts.size(); ++row)
                    if (outcome.isOut(row))
                        cuts[row].insert(sortedSetOf(order));
            }
            const availability::Availability result = availability::analyse(project, {});
            for (std::size_t row = 0; row < cuts.size(); ++row) {
                std::set<SortedSet> minimal;
                for (const SortedSet& set : cuts[row])
                    if (std::ranges::count_if(cuts[row],
                                              [&](auto& other) { return std::ranges::includes(set, other); }) == 1)
                        minimal.insert(set);
                const availability::ConnectionAvailability& found = result.connections[row];
                for (const availability::DowntimeCause& cause : found.causes) {
                    QCOMPARE(minimal.erase(sortedSetOf(cause.rows)), 1U);
                    double repairsPerHour = 0;
                    for (const int failed : cause.rows)
                        repairsPerHour += plain.repairRate(failed);
                    QVERIFY(agrees(*cause.hours, 1 / repairsPerHour) && *cause.hours <= *found.worstState()->hours);
                }
                QVERIFY(minimal.empty());
            }
        }
    }

    void slaRiskAgrees() {
        for (unsigned seed = 1; seed <= 30; ++seed) {
            Project project = testing::randomRedundancy(seed, 4);
            const std::size_t row = seed % 4;
            const double expected = WholeChain(project).chanceOfAnOutage(row, 4);
            project.study.sla = {.connection = project.connections[row].id,
                                 .periodHours = 4,
                                 .targets = {1 - 1e-9},
                                 .method = SlaMethod::Exact,
                                 .overlay = {"simulation"},
                                 .periods = 20'000};
            const sla::SlaRisk result = sla::analyse(project, sla::DefaultRepairs::None, {});
            QVERIFY(testing::near(result.assessment.targets[0].risk.value, expected, 1e-3, 1e-7));
            QVERIFY(testing::near(result.overlays.at(0).targets[0].risk.value, expected, 0,
                                  4 * std::sqrt(expected / 20'000) + 1e-4));
        }
    }

    void survivabilityAgrees() {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            Project project = testing::randomRedundancy(seed, 6);
            project.study.disaster.law = DisasterLaw::Everyday;
            const survivability::Survivability result = survivability::analyse(project, {});
            const Plain plain(project);
            std::vector<double> inService(project.connections.size());
            std::vector<double> mostLost(7);
            double meanLost = 0;
            for (const auto& [failed, probability] : plain.states()) {
                const Plain::Outcome outcome = plain.outcome(failed, false);
                double lost = 0;
                for (std::size_t row = 0; row < inService.size(); ++row) {
                    inService[row] += outcome.isOut(row) ? 0 : probability;
                    lost += outcome.isOut(row) ? project.connections[row].channels : 0;
                }
                meanLost += probability * lost;
                mostLost[failed.size()] = std::max(mostLost[failed.size()], lost);
            }
            QVERIFY(agrees(result.expectedLostChannels, meanLost));
            for (std::size_t row = 0; row < inService.size(); ++row)
                QVERIFY(agrees(result.connections[row], inService[row]));
            for (std::size_t count = 0; count <= 3; ++count)
                QCOMPARE(result.worst.at(count).lostChannels, mostLost[count]);
        }
    }

    void blockingAgrees() {
        for (unsigned seed = 1; seed <= 60; ++seed) {
            const Project project = testing::randomRedundancy(seed, 6);
            const blocking::BlockingResult result = blocking::analyse(project);
            const Plain plain(project);
            const double nominal = traffic::erlangB(11, 5);
            double mean = 0;
            double worst = 0;
            double exchangeDown = 0;
            std::map<int, double> extraLost;
            for (const auto& [failed, probability] : plain.states()) {
                const Plain::Outcome outcome = plain.outcome(failed, false);
                const double blocking = traffic::erlangB(outcome.circuits[0], 5);
                const double down = outcome.down.contains("X") ? 1 : 0;
                mean += probability * blocking;
                exchangeDown += probability * down;
                worst = std::max(worst, outcome.circuits[0] > 0 ? blocking : 0);
                for (const int row : failed)
                    extraLost[row] += probability * (5 * (blocking - nominal) + 2 * down);
            }
            TRUNKLINE_NEAR(result.network.blocking.mean, mean, 1e-4);
            TRUNKLINE_NEAR(result.flows[0].worstBlocking.value, worst, 1e-4);
            QVERIFY(agrees(result.exchanges[0].pDown, exchangeDown));
            for (const auto& [row, lost] : extraLost)
                QVERIFY(testing::near(result.components[row].extraLostErlangs, lost, 1e-4, 1e-9));
            QVERIFY(testing::near(blocking::lostToFailures(result).value, 5 * (mean - nominal) + 2 * exchangeDown, 1e-4,
                                  1e-9));
        }
    }
};

TRUNKLINE_TEST(RedundancyAnalysesTest)
#include "redundancy_analyses_test.moc"
