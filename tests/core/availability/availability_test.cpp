#include "core/availability/availability.h"

#include "core/model/problem.h"
#include "core/model/scenario.h"
#include "tests/support/testing.h"
#include "tests/support/transport_networks.h"

#include <QTest>

using namespace trunkline;

namespace {

/// The whole chain of ordered failures, solved from its rates alone.
struct SolvedChain {
    std::vector<std::vector<int>> states{{}};
    std::vector<std::vector<double>> rates;
    std::vector<double> probabilities{1};

    SolvedChain(const Project& project, int fallible) {
        for (std::size_t next = 0; next < states.size(); ++next) {
            for (int row = 0; row < fallible; ++row) {
                if (std::ranges::count(states[next], row) == 0) {
                    states.push_back(states[next]);
                    states.back().push_back(row);
                }
            }
        }
        rates.assign(states.size(), std::vector<double>(states.size()));
        for (std::size_t from = 0; from < states.size(); ++from) {
            for (int row = 0; row < fallible; ++row) {
                std::vector<int> to = states[from];
                const bool repaired = std::erase(to, row) > 0;
                if (!repaired)
                    to.push_back(row);
                const Failure failure = project.components[row].failure.value_or(Failure());
                rates[from][std::ranges::find(states, to) - states.begin()] =
                    1 / (repaired ? failure.mttrHours : failure.mttfHours).value_or(1);
            }
        }
        solve(rates);
    }

    /// Grassmann, Taksar and Heyman's elimination.
    void solve(std::vector<std::vector<double>> flow) {
        for (std::size_t last = flow.size() - 1; last > 0; --last) {
            const double out = std::accumulate(flow[last].begin(), flow[last].begin() + static_cast<long>(last), 0.0);
            for (std::size_t from = 0; from < last; ++from) {
                flow[from][last] /= out;
                for (std::size_t to = 0; to < last && flow[from][last] > 0; ++to)
                    flow[from][to] += flow[from][last] * flow[last][to];
            }
        }
        probabilities.resize(flow.size());
        for (std::size_t to = 1; to < flow.size(); ++to)
            for (std::size_t from = 0; from < to; ++from)
                probabilities[to] += probabilities[from] * flow[from][to];
        const double total = std::accumulate(probabilities.begin(), probabilities.end(), 0.0);
        for (double& probability : probabilities)
            probability /= total;
    }

    std::vector<availability::OutageProcess> processes(const Project& project) const {
        const testing::PlainProtection plain(project);
        std::vector<std::vector<bool>> down;
        down.reserve(states.size());
        for (const std::vector<int>& state : states)
            down.push_back(plain.down(state, true));
        std::vector<availability::OutageProcess> found(project.connections.size());
        for (std::size_t row = 0; row < found.size(); ++row) {
            for (std::size_t from = 0; from < states.size(); ++from) {
                if (!down[from][row])
                    continue;
                found[row].unavailability += probabilities[from];
                for (std::size_t to = 0; to < states.size(); ++to)
                    if (rates[from][to] > 0 && !down[to][row])
                        found[row].outagesPerHour += probabilities[from] * rates[from][to];
            }
        }
        return found;
    }
};

} // namespace

class AvailabilityTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void productFormEqualsTheSolvedChain() {
        int contested = 0;
        for (unsigned seed = 1; seed <= 80; ++seed) {
            const int ducts = seed % 5 == 0 ? 5 : 4;
            Project project = testing::randomTransport(seed, ducts);
            project.study.coverage = 1;
            const auto want = SolvedChain(project, ducts).processes(project);
            const auto got = availability::analyse(project, {}).connections;
            for (std::size_t row = 0; row < got.size(); ++row) {
                TRUNKLINE_NEAR(got[row].unavailability, want[row].unavailability, 1e-10);
                TRUNKLINE_NEAR(got[row].outagesPerHour, want[row].outagesPerHour, 1e-10);
                TRUNKLINE_NEAR(got[row].upper, got[row].lower, 1e-10);
                const availability::DowntimeSplit split = splitByKind(project, got[row]);
                TRUNKLINE_NEAR(split.cable, got[row].unavailability, 1e-10);
                contested += got[row].capacityShortage > 0 ? 1 : 0;
            }
        }
        QVERIFY(contested > 50);
    }

    void aSampledTailStaysInItsBoundsAtAnyThreadCount() {
        for (unsigned seed = 1; seed <= 8; ++seed) {
            Project project = testing::randomTransport(seed, 6);
            project.study.coverage = 1;
            const auto exact = availability::analyse(project, {}).connections;
            project.study.maxStates = 6;
            const auto got = availability::analyse(project, {.threads = 1}).connections;
            const auto threaded = availability::analyse(project, {.threads = 4}).connections;
            for (std::size_t row = 0; row < got.size(); ++row) {
                QVERIFY(got[row].lower <= exact[row].unavailability * (1 + 1e-12));
                QVERIFY(got[row].upper >= exact[row].unavailability * (1 - 1e-12));
                TRUNKLINE_NEAR(got[row].unavailability, exact[row].unavailability, 0.05);
                TRUNKLINE_NEAR(got[row].outagesPerHour, exact[row].outagesPerHour, 0.1);
                QVERIFY(got[row].unavailability == threaded[row].unavailability);
            }
        }
    }

    void campinasGivesMellosTotals() {
        const Project bare = testing::loadCase("campinas");
        const Project guarded = applyScenario(bare, bare.scenarios.front());
        const auto totals = channelTotals(bare, availability::analyse(bare, {}));
        QCOMPARE(totals.channels, 739.0);
        TRUNKLINE_NEAR(totals.minutesLostPerYear, 30729, 0.002);
        TRUNKLINE_NEAR(channelTotals(guarded, availability::analyse(guarded, {})).minutesLostPerYear, 6827, 0.002);
    }

    void causesNameTheRivalsFailure() {
        const Project project = testing::loadCase("sla-shared-backup");
        const auto silver = availability::analyse(project, {}).connections[1];
        QCOMPARE(silver.causes.size(), 2U);
        QCOMPARE(silver.causes[1].rows, (std::vector{4, 5}));
        QVERIFY(silver.causes[1].capacityShortage && !silver.causes[0].capacityShortage);
        TRUNKLINE_NEAR(silver.causes[0].unavailability + silver.causes[1].unavailability, silver.unavailability, 1e-12);
    }

    void aCauseSharedByBothPathsCountsOnce() {
        Project project = testing::loadCase("sla-shared-backup");
        project.components.push_back(
            {.id = "bridge", .kind = ComponentKind::Risk, .failure = Failure{.unavailability = 0.01, .mttrHours = 5}});
        project.components[5].dependsOn = project.components[8].dependsOn = {"bridge"};
        const auto silver = availability::analyse(project, {}).connections[1];
        TRUNKLINE_NEAR(silver.unavailability, 0.01 + 0.99 * 2.2910163e-05, 1e-6);
        TRUNKLINE_NEAR(splitByKind(project, silver).sharedRisk, 0.01, 1e-9);
    }

    void aComponentThatIsAlwaysDownHoldsTheSpare() {
        Project project = testing::loadCase("transport-one-for-five");
        project.components[6].failure = Failure{.unavailability = 1};
        project.study.coverage = 1;
        const auto result = availability::analyse(project, {});
        for (const auto& connection : result.connections) {
            TRUNKLINE_NEAR(connection.unavailability, unavailability(project.components[2]), 1e-9);
            TRUNKLINE_NEAR(connection.mttrHours().value_or(0), 2, 1e-9);
        }
    }

    void aMissingRepairTimeIsNamedOnlyWhereItMatters() {
        Project project = testing::loadCase("sla-shared-backup");
        project.components.push_back({.id = "idle", .failure = Failure{.unavailability = 0.1}});
        project.components[4].failure = Failure{.unavailability = 0.001};
        try {
            availability::analyse(project, {});
            QFAIL("It was accepted.");
        } catch (const InputError& error) {
            QCOMPARE(error.problems().size(), 1U);
            QCOMPARE(error.problems().front().element.id, "AB");
        }
    }

    void aStoppedRunKeepsTrueBounds() {
        const std::stop_source source;
        source.request_stop();
        const auto result = availability::analyse(testing::loadCase("sla-contention"), {source.get_token()});
        QVERIFY(result.stopped);
        QVERIFY(result.connections[0].lower < 0.124147 && result.connections[0].upper > 0.124148);
    }
};

TRUNKLINE_TEST(AvailabilityTest)
#include "availability_test.moc"
