#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/blocking/services/service_measures.h"
#include "core/io/project_file.h"
#include "core/model/id_index.h"
#include "core/model/scenario.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::blocking;
using namespace trunkline::testing;

namespace {

/// A call from A to B and to C, over groups of 2 and 3 circuits.
Project twoLeggedCall(MultipartyKind kind, double erlangsToC) {
    Project project = lettersNetwork({{"AB", 2}, {"AC", 3}});
    addLettersFlow(project, "AB", 1, {{"AB"}});
    addLettersFlow(project, "AC", erlangsToC, {{"AC"}});
    project.multipartyCalls = {{"call", kind, {"AB", "AC"}}};
    return project;
}

/// Packets of 1,000 bits from A to B, over one channel that serves 64 of them a second.
Project onePacketFlow(double kbps) {
    Project project = lettersNetwork({{"AB", 30}});
    project.trunks[0].packetChannels = 1;
    Flow& flow = addLettersFlow(project, "AB", 0, {{"AB"}});
    flow.packetKbps = kbps;
    flow.packetBytes = 125;
    flow.tariff = 0.01;
    return project;
}

} // namespace

class ServiceMeasuresTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aMultipointCallFaresAsItsWorstLeg() {
        const BlockingResult result = analyse(twoLeggedCall(MultipartyKind::Multipoint, 1));
        const FlowSetMeasures& call = result.services->multipartyCalls[0];
        const double cut = 1 - 0.99 * 0.99;
        TRUNKLINE_NEAR(call.blocking.nominal, 0.2, 1e-12);
        TRUNKLINE_NEAR(call.blocking.mean, cut + (1 - cut) * 0.2, 1e-12);
        TRUNKLINE_NEAR(call.pDisconnected, cut, 1e-12);
        QCOMPARE(call.disconnectedStates, 3);
        TRUNKLINE_NEAR(result.network.revenueLoss.mean, 2 * call.blocking.mean, 1e-12);
        TRUNKLINE_NEAR(result.services->meanLegBlocking[1], 0.01 + 0.99 * referenceErlangB(3, 1), 1e-12);
    }

    void aBroadcastFaresAsItsLegsTogether() {
        const BlockingResult result = analyse(twoLeggedCall(MultipartyKind::Broadcast, 3));
        const FlowSetMeasures& call = result.services->multipartyCalls[0];
        const double nominal = (0.2 + 3 * referenceErlangB(3, 3)) / 4;
        TRUNKLINE_NEAR(call.blocking.mean, 0.01 + 0.99 * nominal, 1e-12);
        TRUNKLINE_NEAR(call.pDisconnected, 1e-4, 1e-12);
        QCOMPARE(result.project().flows[0].returnChannels, 0);
    }

    void packetsWaitAtTheGroupAndAtEachHandler() {
        Project project = onePacketFlow(32);
        findById(project.components, "A")->packetsPerSecond = 132;
        project.study.outages.delayThresholdsMs = {40, 45};
        const BlockingResult result = analyse(project);
        const PacketFlowMeasures& flow = result.services->packetFlows[0];
        TRUNKLINE_NEAR(*flow.meanDelayMs, 1000.0 / (64 - 32) + 1000.0 / (132 - 32), 1e-9);
        TRUNKLINE_NEAR(flow.pDelayAbove[0], 1, 1e-12);
        TRUNKLINE_NEAR(flow.pDelayAbove[1], 0.01, 1e-12);
        TRUNKLINE_NEAR(result.network.revenueLoss.mean, 0.01 * 32 * 3600 * 0.01, 1e-9);
        TRUNKLINE_NEAR(result.trunks[0].nominal.revenue, 32 * 3600 * 0.01, 1e-9);
        QCOMPARE(result.network.offered, 0.0);
    }

    void returnPacketsHaveTheirOwnQueue() {
        Project project = onePacketFlow(32);
        project.flows[0].returnPacketKbps = 48;
        project.flows[0].returnPacketBytes = 250;
        const PacketFlowMeasures flow = analyse(project).services->packetFlows[0];
        TRUNKLINE_NEAR(*flow.meanForwardDelayMs, 1000.0 / (64 - 32), 1e-9);
        TRUNKLINE_NEAR(*flow.meanDelayMs, 1000.0 / (32 - 24), 1e-9);
    }

    void packetsAboveCapacityLoseTheExcess() {
        const BlockingResult result = analyse(onePacketFlow(256));
        TRUNKLINE_NEAR(result.flows[0].blocking.nominal, 0.75, 1e-9);
        TRUNKLINE_NEAR(*result.services->packetFlows[0].meanDelayMs, (100 - 1.0 / 3) * 1000 / 64, 1e-9);
        QVERIFY(plainText(blocking::blockingFindings(result), {}, 0).find("exceed") != std::string::npos);
    }

    void packetsTakeTheFirstIntactRoute() {
        Project project = lettersNetwork({{"AB", 9}, {"AC", 9}, {"CB", 9}});
        for (TrunkGroup& trunk : project.trunks)
            trunk.packetChannels = 1;
        project.flows = onePacketFlow(32).flows;
        project.flows[0].routes.push_back({"AC", "CB"});
        const BlockingResult result = analyse(project);
        const double second = 0.01 * 0.99 * 0.99;
        TRUNKLINE_NEAR(result.flows[0].pDisconnected, 0.01 - second, 1e-9);
        TRUNKLINE_NEAR(*result.services->packetFlows[0].meanDelayMs, 31.25 * (0.99 + 2 * second) / (0.99 + second),
                       1e-9);
    }

    void aPacketFlowThatIsNeverConnectedHasNoDelay() {
        Project project = onePacketFlow(32);
        project.trunks[0].packetChannels = 0;
        const BlockingResult result = analyse(project);
        TRUNKLINE_NEAR(result.flows[0].pDisconnected, 1, 1e-12);
        QVERIFY(!result.services->packetFlows[0].meanDelayMs);
        QVERIFY(!result.services->packetFlows[0].nominalDelayMs);
    }

    void aServiceHasItsOwnThresholds() {
        Project project = lettersNetwork({{"AB", 2}});
        project.services = {{"strict", {0.15}}};
        project.study.flowBlockingThresholds = {0.3, 0.5};
        addLettersFlow(project, "AB", 0.5, {{"AB"}}).service = "strict";
        addLettersFlow(project, "BA", 0.5, {{"AB"}});
        const BlockingResult result = analyse(project);
        QCOMPARE(result.flows[0].pBlockingAbove.size(), 1U);
        TRUNKLINE_NEAR(result.flows[0].pBlockingAbove[0], 1, 1e-12);
        TRUNKLINE_NEAR(result.flows[1].pBlockingAbove[0], 0.01, 1e-12);
        TRUNKLINE_NEAR(result.services->services[0].pOut, 1, 1e-12);
        TRUNKLINE_NEAR(result.services->services[1].pOut, 0.01, 1e-12);
    }

    void outagesAreClassedByTheirLimits() {
        Project project = lettersNetwork({{"AB", 60}, {"CD", 60}});
        addLettersFlow(project, "AB", 1, {{"AB"}});
        addLettersFlow(project, "CD", 9, {{"CD"}});
        QVERIFY(!analyse(project).services);
        project.study.outages = {.always = true, .majorExchanges = 2, .majorErlangs = 5, .catastrophicExchanges = 4};
        const auto outages = analyse(project).services->outages;
        const std::array chances{0.99 * 0.99, 0.0099, 0.0099, 1e-4};
        for (std::size_t severity = 0; severity < chances.size(); ++severity)
            TRUNKLINE_NEAR(outages[severity].probability, chances[severity], 1e-12);
        const int link = IdIndex(project).component("link CD");
        QCOMPARE(outages[1].pFailed[link], 0.0);
        TRUNKLINE_NEAR(outages[2].pFailed[link], 1, 1e-12);
        TRUNKLINE_NEAR(outages[3].extraRevenueLossWhileFailed[link], 1e-4 * 10, 1e-9);
        project.study.outages.rule = OutageRule::Any;
        QCOMPARE(analyse(project).services->outages[1].probability, 0.0);
    }

    void theServicesAddUpToTheNetwork() {
        Project project = loadCase("isdn");
        project.study.coverage = 0.999;
        project.study.tailSamples = 50;
        const BlockingResult result = analyse(project);
        const ServiceMeasures& measures = *result.services;
        Bounded revenue;
        double estimate = 0;
        for (const FlowSetMeasures& service : measures.services) {
            revenue.mean += service.revenueLoss.mean;
            revenue.upper += service.revenueLoss.upper;
            estimate += service.revenueLoss.estimate->value;
        }
        TRUNKLINE_NEAR(revenue.mean, result.network.revenueLoss.mean, 1e-9);
        TRUNKLINE_NEAR(revenue.upper, result.network.revenueLoss.upper, 1e-9);
        TRUNKLINE_NEAR(estimate, result.network.revenueLoss.estimate->value, 1e-9);
        double decrease = 0;
        for (std::size_t share = 0; share < measures.shares.size(); ++share)
            decrease += measures.layout->network.shares[share].group == 0 ? measures.shares[share].carriedDecrease : 0;
        TRUNKLINE_NEAR(decrease, result.trunks[0].carriedDecrease, 1e-7);
        QCOMPARE(result.states.unconverged, 0);
        QCOMPARE(analyse(project, {.threads = 1}).network.blocking.mean, result.network.blocking.mean);
    }

    void theOutageTableKeepsEachComponentWithItsFigures() {
        const BlockingResult result = analyse(loadCase("isdn"));
        const Findings findings = blocking::blockingFindings(result);
        const auto& table = std::get<Table>(findings.sections.back().blocks.back());
        QVERIFY(table.rows.size() > 20);
        for (const Row& row : table.rows) {
            const int component = IdIndex(result.project()).find(row.elements.front());
            QCOMPARE(std::get<double>(row.cells.back()),
                     result.services->outages[3].extraRevenueLossWhileFailed[component]);
        }
    }

    void everyServiceKeySurvivesTheFileAndAScenario() {
        const Project base = loadCase("isdn");
        Project edited = base;
        edited.services[1].blockingThresholds = {0.3};
        edited.multipartyCalls[0].legs.pop_back();
        edited.subscribers[0].destinations[0].second = 1;
        edited.trunks[0].servicePartitions = {{"voice", 40}};
        Project saved = base;
        saved.study.outages.majorErlangs = 12;
        saved.scenarios = {difference(base, edited, "edited")};
        const Project read = io::parseProject(io::projectText(saved)).project;
        QVERIFY(read == saved);
        const Project applied = applyScenario(read, read.scenarios[0]);
        QVERIFY(applied.services == edited.services && applied.multipartyCalls == edited.multipartyCalls);
        QVERIFY(applied.subscribers == edited.subscribers && applied.trunks == edited.trunks);
    }
};

TRUNKLINE_TEST(ServiceMeasuresTest)
#include "service_measures_test.moc"
