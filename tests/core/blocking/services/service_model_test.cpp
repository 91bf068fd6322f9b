#include "core/blocking/state_solver.h"
#include "core/model/id_index.h"
#include "core/model/scenario.h"
#include "core/model/validation.h"
#include "core/traffic/services/demand.h"
#include "core/traffic/services/service_network.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

#include <random>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

blocking::StateResult solvedWithFailed(const Project& project, const Ids& failed = {}) {
    return blocking::StateSolver(project).solve(IdIndex(project).components(failed));
}

std::vector<traffic::FlowSolution> nominalFlowsOf(const Project& project) {
    return solvedWithFailed(project).solution.flows;
}

bool hasProblemCoded(const Project& project, const std::string& code) {
    return std::ranges::count(validate(project), code, &Problem::code) > 0;
}

} // namespace

class ServiceModelTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void namingAServiceGivesTheErlangFixedPoint() {
        for (const LoadModel loadModel : {LoadModel::A, LoadModel::B}) {
            Project plain = loadCase("traffic-town");
            plain.study.model = BlockingModel::Erlang;
            plain.study.loadModel = loadModel;
            plain.study.tolerance = 1e-10;
            Project named = plain;
            named.services = {{"voice"}};
            named.flows[0].service = "voice";
            for (const Ids& failed : {Ids{}, Ids{"link-NE"}, Ids{"T"}, Ids{"link-NC", "link-ES"}}) {
                const traffic::StateSolution want = solvedWithFailed(plain, failed).solution;
                const traffic::StateSolution got = solvedWithFailed(named, failed).solution;
                QVERIFY(got.converged);
                for (std::size_t row = 0; row < want.flows.size(); ++row) {
                    TRUNKLINE_NEAR(got.flows[row].blocking, want.flows[row].blocking, 1e-6);
                    QCOMPARE(got.flows[row].disconnected, want.flows[row].disconnected);
                }
                for (std::size_t row = 0; row < want.groups.size(); ++row)
                    QVERIFY(near(got.groups[row].revenue, want.groups[row].revenue, 1e-6, 1e-9));
            }
        }
    }

    void eachDirectionIsItsOwnResource() {
        Project project = lettersNetwork({{"AB", 10}});
        addLettersFlow(project, "AB", 8, {{"AB"}}).returnChannels = 0;
        addLettersFlow(project, "BA", 5, {{"AB"}}).returnChannels = 0;
        addLettersFlow(project, "BA both", 1, {{"AB"}});
        const traffic::StateSolution solution = solvedWithFailed(project).solution;
        TRUNKLINE_NEAR(solution.flows[0].blocking, referenceErlangB(10, 9), 1e-12);
        TRUNKLINE_NEAR(solution.flows[1].blocking, referenceErlangB(10, 6), 1e-12);
        TRUNKLINE_NEAR(solution.flows[2].blocking, referenceErlangB(10, 9), 1e-12);
        TRUNKLINE_NEAR(solution.groups[0].carried, 9 * (1 - referenceErlangB(10, 9)), 1e-12);
    }

    void partitionsAndPacketChannelsShrinkWithTheGroup() {
        Project project = lettersNetwork({{"AB", 20}});
        project.trunks[0].bundles.push_back({20});
        project.trunks[0].servicePartitions = {{"video", 24}};
        project.trunks[0].packetChannels = 2;
        project.services = {{"video"}};
        addLettersFlow(project, "AB", 9, {{"AB"}});
        Flow& video = addLettersFlow(project, "AB video", 2, {{"AB"}});
        video.service = "video";
        video.channels = 6;
        TRUNKLINE_NEAR(nominalFlowsOf(project)[0].blocking, referenceErlangB(14, 9), 1e-12);
        TRUNKLINE_NEAR(nominalFlowsOf(project)[1].blocking, referenceErlangB(4, 2), 1e-12);
        const auto halved = solvedWithFailed(project, {"link AB"}).solution.flows;
        TRUNKLINE_NEAR(halved[0].blocking, referenceErlangB(7, 9), 1e-12);
        TRUNKLINE_NEAR(halved[1].blocking, referenceErlangB(2, 2), 1e-12);
    }

    void thePartsOfAGroupAlwaysAddUp() {
        std::mt19937 random(3);
        const auto upTo = [&](int most) { return static_cast<int>(random() % (most + 1)); };
        for (int round = 0; round < 2000; ++round) {
            const traffic::GroupDivision group{upTo(60), upTo(5), {upTo(30), upTo(30)}};
            const int circuits = upTo(70);
            int sum = group.packetChannelsLeft(circuits);
            QCOMPARE(sum > 0, group.packetChannels > 0 && circuits > 0);
            for (int part = 0; part < 3; ++part) {
                QVERIFY(group.partLeft(part, circuits) >= 0);
                sum += group.partLeft(part, circuits);
            }
            QCOMPARE(sum, circuits);
        }
    }

    void aLimitHoldsAServiceBack() {
        Project project = lettersNetwork({{"AB", 500}});
        project.services = {{"voice"}};
        project.trunks[0].serviceLimits = {{"voice", 12}};
        addLettersFlow(project, "AB", 6, {{"AB"}}).service = "voice";
        addLettersFlow(project, "BA", 4, {{"AB"}}).service = "voice";
        TRUNKLINE_NEAR(nominalFlowsOf(project)[1].blocking, referenceErlangB(12, 10), 1e-10);
    }

    void reservationAppliesToAGroupThatTheFirstRouteAlsoUses() {
        Project project = lettersNetwork({{"AB", 10}, {"BC", 0}, {"BD", 900}, {"DC", 900}});
        project.trunks[0].reserved = 3;
        addLettersFlow(project, "AC", 6, {{"AB", "BC"}, {"AB", "BD", "DC"}});
        for (const bool crankback : {true, false}) {
            project.flows[0].crankback = crankback;
            TRUNKLINE_NEAR(nominalFlowsOf(project)[0].blocking, referenceErlangB(7, 6), 1e-9);
        }
    }

    void aCallWiderThanItsGroupIsBlockedButNotDisconnected() {
        Project project = lettersNetwork({{"AB", 5}});
        addLettersFlow(project, "AB", 1, {{"AB"}}).channels = 6;
        QCOMPARE(nominalFlowsOf(project)[0].blocking, 1.0);
        QVERIFY(!nominalFlowsOf(project)[0].disconnected);
        QVERIFY(hasProblemCoded(project, "call-too-wide"));
    }

    void reservationCuresTheCollapseOfTheMesh() {
        const Project mesh = loadCase("mesh");
        const auto blockingIn = [&](const char* name) {
            return solvedWithFailed(applyScenario(mesh, *findScenario(mesh, name))).totals.blocking;
        };
        const double direct = blockingIn("Overload, direct routes only");
        QVERIFY(blockingIn("Overload") > 2 * direct);
        QVERIFY(blockingIn("Overload with reservation") < direct);
    }

    void randomNetworksConvergeAndNeverCarryMoreThanTheyHave() {
        std::mt19937 random(11);
        const auto upTo = [&](int most) { return static_cast<int>(random() % (most + 1)); };
        for (int round = 0; round < 150; ++round) {
            Project project = loadCase("traffic-town");
            project.services = {{"a"}, {"b"}};
            scaleTraffic(project, std::pow(4.0, upTo(6) - 2));
            for (Flow& flow : project.flows) {
                flow.service = Ids{"", "a", "b"}[upTo(2)];
                flow.channels = 1 + upTo(1) * upTo(7);
                flow.returnChannels = upTo(2) == 0 ? std::optional(upTo(4)) : std::nullopt;
            }
            for (TrunkGroup& trunk : project.trunks) {
                trunk.reserved = upTo(1) * upTo(6);
                trunk.serviceLimits = upTo(2) == 0 ? Shares{{"a", upTo(20)}, {"b", upTo(20)}} : Shares{};
                trunk.servicePartitions = upTo(3) == 0 ? Shares{{"b", upTo(12)}} : Shares{};
            }
            const int failed = upTo(static_cast<int>(project.components.size()) - 1);
            const blocking::StateResult state = solvedWithFailed(project, {project.components[failed].id});
            QVERIFY2(state.solution.converged, qPrintable(QString::number(round)));
            for (const traffic::FlowSolution& flow : state.solution.flows)
                QVERIFY(flow.blocking >= 0 && flow.blocking <= 1);
            for (std::size_t row = 0; row < project.trunks.size(); ++row)
                QVERIFY(state.solution.groups[row].carried <= state.network.circuits[row] + 1e-3);
        }
    }

    void subscribersAddToFlowsOrMakeThem() {
        Project project = lettersNetwork({{"AB", 30}, {"BC", 30}, {"AC", 2}, {"CD", 30}});
        project.services = {{.id = "video", .holdingSeconds = 360, .tariff = 5, .channels = 6}};
        addLettersFlow(project, "AB", 1, {{"AB"}, {"AC", "BC"}});
        project.subscribers = {{"homes", "A", "", 100, "", 2, 90, {{"A", 20}, {"B", 80}}},
                               {"offices", "A", "", 10, "video", 3, {}, {{"B", 1}, {"D", 2}}}};
        QVERIFY(!hasErrors(validate(project)));
        const Project solved = traffic::withGeneratedFlows(project);
        QCOMPARE(solved.flows.size(), 3U);
        QCOMPARE(findById(solved.components, "A")->internalErlangs, 1.0);
        QCOMPARE(solved.flows[0].erlangs, 5.0);
        QVERIFY(solved.flows[1] == (Flow{"video A-B", "A", "B", 1, project.flows[0].routes, 5, true, "video", 6}));
        QVERIFY(solved.flows[2] == (Flow{"video A-D", "A", "D", 2, {{"AB", "BC", "CD"}}, 5, true, "video", 6}));
        QVERIFY(traffic::withGeneratedFlows(solved) == solved);
        scaleTraffic(project, 2);
        QCOMPARE(traffic::withGeneratedFlows(project).flows[0].erlangs, 10.0);
    }

    void validationNamesWhatCannotWork() {
        Project project = lettersNetwork({{"AB", 10}});
        project.services = {{"video"}};
        project.trunks[0].servicePartitions = {{"video", 12.5}};
        addLettersFlow(project, "AB", 1, {{"AB"}}).packetKbps = 10;
        project.multipartyCalls = {{"talk", MultipartyKind::Multipoint, {"AB", "AB"}}};
        project.subscribers = {{"homes", "A", "", 100}};
        for (const char* code : {"bad-value", "over-allotted", "packet-erlangs", "no-packet-channels", "packet-leg",
                                 "repeated-leg", "no-destinations"})
            QVERIFY2(hasProblemCoded(project, code), code);
    }
};

TRUNKLINE_TEST(ServiceModelTest)
#include "service_model_test.moc"
