#include "core/survivability/survivability.h"

#include "core/findings/component_ids.h"
#include "core/model/problem.h"
#include "core/model/scenario.h"
#include "tests/support/testing.h"
#include "tests/support/transport_networks.h"
#include "tests/support/voice_network.h"

#include <QTest>

using namespace trunkline;

namespace {

/// Every state of a small network's ducts, by the plain rules.
struct PlainSurvival {
    double expected = 0;
    double pZero = 0;
    std::vector<double> worst = std::vector<double>(4, 1);
    std::vector<double> connections;

    PlainSurvival(const Project& project, const std::vector<double>& chances)
        : connections(project.connections.size()) {
        const testing::PlainProtection plain(project);
        for (unsigned bits = 0; bits < 1U << chances.size(); ++bits) {
            double probability = 1;
            for (std::size_t duct = 0; duct < chances.size(); ++duct)
                probability *= (bits >> duct & 1U) != 0 ? chances[duct] : 1 - chances[duct];
            const std::vector<int> failed = testing::rowsOfBits(bits);
            const std::vector<bool> down = plain.down(failed, false);
            double all = 0;
            double left = 0;
            for (std::size_t row = 0; row < down.size(); ++row) {
                all += project.connections[row].channels;
                left += down[row] ? 0 : project.connections[row].channels;
                connections[row] += down[row] ? 0 : probability;
            }
            expected += probability * left / all;
            pZero += left == 0 ? probability : 0;
            if (failed.size() < worst.size())
                worst[failed.size()] = std::min(worst[failed.size()], left / all);
        }
    }
};

const survivability::SingleFailure& singleFailureOf(const Project& project, const survivability::Survivability& result,
                                                    const std::string& id) {
    return *std::ranges::find(result.singles, id,
                              [&](const auto& single) { return project.components[single.rows[0]].id; });
}

} // namespace

class SurvivabilityTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aFlowSurvivesByAnyOfItsDestinations() {
        Project project = testing::twoCarrierNetwork();
        project.study.disaster = {
            .law = DisasterLaw::Uniform, .kinds = {"exchange"}, .measure = SurvivalMeasure::Revenue};
        const auto got = survivability::analyse(project, {});
        QCOMPARE(singleFailureOf(project, got, "X").survivability, 1.0);
        QCOMPARE(singleFailureOf(project, got, "O").survivability, 0.0);
        // O is up, and P with X or Y, or else Q with Y.
        TRUNKLINE_NEAR(got.expected, 0.9 * (0.9 * 0.99 + 0.1 * 0.81), 1e-12);
    }

    void agreesWithEveryStateTakenPlainly() {
        for (unsigned seed = 1; seed <= 30; ++seed) {
            Project project = testing::randomTransport(seed, 7);
            project.study.disaster.strength = seed % 3 == 0 ? 1 : 0.3;
            const auto got = survivability::analyse(project, {});
            const PlainSurvival want(project, got.exposure.probabilities);
            QVERIFY(testing::near(got.expected, want.expected, 1e-10, 1e-14));
            TRUNKLINE_NEAR(got.pZero, want.pZero, 1e-10);
            for (std::size_t count = 0; count < 4; ++count)
                TRUNKLINE_NEAR(got.worst[count].survivability, want.worst[count], 1e-12);
            for (std::size_t row = 0; row < want.connections.size(); ++row)
                QVERIFY(testing::near(got.connections[row], want.connections[row], 1e-10, 1e-14));
        }
    }

    void theSampledTailFindsTheMeanAtAnyThreadCount() {
        for (unsigned seed = 1; seed <= 10; ++seed) {
            Project project = testing::randomTransport(seed, 9);
            project.study.disaster.strength = 0.6;
            const auto exact = survivability::analyse(project, {});
            project.study.maxStates = 10;
            project.study.tailSamples = 5000;
            const auto got = survivability::analyse(project, {.threads = 1});
            QVERIFY(got.samples == 5000 && got.coverage < 0.9);
            QVERIFY(std::abs(got.expected - exact.expected) <= 2 * got.halfWidth + 1e-12);
            QVERIFY(std::abs(got.pZero - exact.pZero) < 0.03);
            QVERIFY(got.pZero == survivability::analyse(project, {.threads = 4}).pZero);
        }
    }

    void twelveCentresGiveMellosFigures() {
        const Project tree = testing::loadCase("twelve-centres");
        const auto result = survivability::analyse(tree, {});
        TRUNKLINE_NEAR(result.expected, 0.879384421, 1e-8);
        QCOMPARE(componentIds(tree, result.worst[2].rows), (Ids{"1-4", "8-12"}));
        QCOMPARE(result.percentile(0.5), 1.0);
        const auto shortest = survivability::analyse(applyScenario(tree, tree.scenarios[0]), {});
        TRUNKLINE_NEAR(shortest.expected, 0.90, 0.005);
        TRUNKLINE_NEAR(shortest.worst[1].survivability, 0.738, 0.001);
        TRUNKLINE_NEAR(survivability::analyse(applyScenario(tree, tree.scenarios[1]), {}).expected, 0.920430139, 1e-8);
    }

    void outagesAreSizedAndClassed() {
        Project project = testing::loadCase("twelve-centres");
        project.study.disaster.erlangsPerChannel = 20;
        project.study.disaster.shareLimits = {0.15, 0.35};
        const auto result = survivability::analyse(project, {});
        TRUNKLINE_NEAR(singleFailureOf(project, result, "1-8").userLostErlangs.value_or(0), std::log10(265 * 20 * 24),
                       1e-12);
        QVERIFY(singleFailureOf(project, result, "1-8").outageClass == survivability::OutageClass::Catastrophic);
        QVERIFY(singleFailureOf(project, result, "1-4").outageClass == survivability::OutageClass::Major);
        QVERIFY(singleFailureOf(project, result, "1-3").outageClass == survivability::OutageClass::Minor);
        project.study.disaster.durationHours = 1e-4;
        QVERIFY(!singleFailureOf(project, survivability::analyse(project, {}), "1-8").userLostErlangs);
        project.study.disaster.shareLimits = {0.5};
        QVERIFY_THROWS_EXCEPTION(InputError, survivability::analyse(project, {}));
    }

    void sitesAndRevenueCanBeTheMeasure() {
        Project project = testing::loadCase("twelve-centres");
        project.study.disaster.measure = SurvivalMeasure::Sites;
        project.study.disaster.hub = "1";
        TRUNKLINE_NEAR(singleFailureOf(project, survivability::analyse(project, {}), "1-8").survivability, 6.0 / 11,
                       1e-12);

        project.study.disaster.measure = SurvivalMeasure::Revenue;
        for (Connection& connection : project.connections)
            connection.tariff = connection.id == "1/2" ? 3 : 0;
        TRUNKLINE_NEAR(survivability::analyse(project, {}).expected, 1 - 0.1 * 5 / 12, 1e-12);
    }

    void aSwitchedNetworkLosesCircuitsAndItsFlowsErlangs() {
        Project project = testing::loadCase("traffic-town");
        project.study.disaster = {.kinds = {"exchange"}, .measure = SurvivalMeasure::Revenue};
        const auto result = survivability::analyse(project, {});
        double revenue = 0;
        double revenueOfWest = 0;
        double erlangsOfWest = 0;
        for (const Flow& flow : project.flows) {
            const bool west = flow.from == "W" || flow.to == "W";
            revenue += flow.erlangs * flow.tariff;
            revenueOfWest += west ? flow.erlangs * flow.tariff : 0;
            erlangsOfWest += west ? flow.erlangs : 0;
        }
        const survivability::SingleFailure& west = singleFailureOf(project, result, "W");
        TRUNKLINE_NEAR(west.survivability, 1 - revenueOfWest / revenue, 1e-12);
        QCOMPARE(west.lostChannels, totalCircuits(*findById(project.trunks, "WT")));
        TRUNKLINE_NEAR(west.lostErlangs.value_or(0), erlangsOfWest + 10, 0.1); // With its internal traffic.
    }

    void aRegionStrikesTheLengthInsideIt() {
        Project project = testing::loadCase("twelve-centres");
        project.study.disaster.region = {-1, -6, 1, -2}; // Half of duct 1-4.
        const survivability::Exposure exposure = survivability::disasterExposure(project);
        QCOMPARE(componentIds(project, exposure.rows), Ids{"1-4"});
        TRUNKLINE_NEAR(exposure.probabilities[0], 0.1 * 0.5 * 8.5 / 12, 1e-12);
        project.study.disaster.law = DisasterLaw::Uniform;
        project.study.disaster.strength = 1;
        TRUNKLINE_NEAR(survivability::analyse(project, {}).expected, 1 - 243.0 / 728, 1e-12);
        project.study.disaster.region = {50, 50, 60, 60};
        QCOMPARE(survivability::analyse(project, {}).expected, 1.0);
        project.study.disaster.region.pop_back();
        QVERIFY_THROWS_EXCEPTION(InputError, survivability::analyse(project, {}));
    }

    void everydayFailuresUseTheFailureData() {
        Project project = testing::loadCase("transport-campinas-bare");
        project.study.disaster.law = DisasterLaw::Everyday;
        TRUNKLINE_NEAR(1 - survivability::analyse(project, {}).connections[0], 6.81872603e-05, 1e-7);
    }
};

TRUNKLINE_TEST(SurvivabilityTest)
#include "survivability_test.moc"
