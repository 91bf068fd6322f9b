#include "core/io/project_file.h"
#include "core/io/sheets/project_workbook.h"
#include "core/model/voice.h"
#include "core/network/diversity_checks.h"
#include "tests/support/project_texts.h"
#include "tests/support/sheet_tables.h"
#include "tests/support/testing.h"
#include "tests/support/voice_network.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class VoiceChecksTest : public QObject {
    Q_OBJECT

    /// The codes of the problems after a change, with "!" after an error's.
    static std::string codesAfter(const std::function<void(Project&, Flow&)>& change) {
        Project project = twoCarrierNetwork();
        change(project, project.flows[0]);
        std::string codes;
        for (const Problem& problem : validateWithDiversity(project))
            codes += (codes.empty() ? "" : " ") + problem.code + (problem.severity == Severity::Error ? "!" : "");
        return codes;
    }

    static Component& named(Project& project, const char* id) { return *findById(project.components, id); }

private Q_SLOTS:
    void sharesAndDestinationsAreChecked() {
        QCOMPARE(codesAfter([](Project&, Flow&) {}), "");
        QCOMPARE(codesAfter([](Project&, Flow& flow) { flow.shares = {1, 1}; }), "");
        QCOMPARE(codesAfter([](Project&, Flow& flow) { flow.shares = {70.3}; }), "one-share");
        QCOMPARE(codesAfter([](Project&, Flow& flow) { flow.shares.push_back(1); }), "bad-shares!");
        QCOMPARE(codesAfter([](Project&, Flow& flow) { flow.shares = {0, 0}; }), "bad-shares!");
        QCOMPARE(codesAfter([](Project&, Flow& flow) { flow.shares = {2, -1}; }), "bad-value!");
        QCOMPARE(codesAfter([](Project&, Flow& flow) { flow.retryShare = 1; }), "bad-value!");
        QCOMPARE(codesAfter([](Project&, Flow& flow) { flow.alsoTo.clear(); }), "bad-route! bad-route!");
        QCOMPARE(codesAfter([](Project&, Flow& flow) { flow.alsoTo.emplace_back("O"); }), "bad-destination!");
        QCOMPARE(codesAfter([](Project&, Flow& flow) { flow.alsoTo.emplace_back("link OP"); }), "wrong-kind!");
    }

    void exchangesAreChecked() {
        QCOMPARE(codesAfter([](Project& p, Flow&) { named(p, "P").maxCalls = 0; }), "no-sessions");
        QCOMPARE(codesAfter([](Project& p, Flow&) { named(p, "link OP").maxCalls = 5; }), "not-an-exchange");
        QCOMPARE(codesAfter([](Project& p, Flow&) { named(p, "P").cost.yearlyPerCircuit = 5; }),
                 "price-without-sessions");
        QCOMPARE(codesAfter([](Project& p, Flow&) { named(p, "X").prefixes = named(p, "Y").prefixes = {"07"}; }),
                 "shared-prefix");
    }

    void packetFlowsAndLegsCannotUseTheKeys() {
        const auto asPackets = [](Project& project, Flow& flow) {
            for (TrunkGroup& trunk : project.trunks)
                trunk.packetChannels = 1;
            flow.erlangs = 0;
            flow.packetKbps = 10;
            flow.retryShare = 0.5;
        };
        QCOMPARE(codesAfter(asPackets), "packet-destinations! packet-shares packet-retries");
        const auto asLeg = [](Project& project, Flow& flow) {
            project.multipartyCalls.push_back({.id = "meeting", .legs = {flow.id}});
            flow.retryShare = 0.5;
        };
        QCOMPARE(codesAfter(asLeg), "leg-shares! leg-retries!");

        const auto withOnlyTimes = [](const auto& change) {
            return codesAfter([&](Project& project, Flow& flow) {
                change(project, flow);
                flow.routes.resize(1);
                flow.shares.clear();
                flow.alsoTo.clear();
                flow.retryShare.reset();
                flow.retrySeconds = flow.holdingSeconds = 30;
            });
        };
        QCOMPARE(withOnlyTimes(asPackets), "packet-retries packet-holding");
        QCOMPARE(withOnlyTimes(asLeg), "leg-retries");
    }

    void carriersThatShareACauseAreNotDiverse() {
        const auto withOnePowerFeed = [](Project& project, Flow&) {
            project.components.push_back({.id = "power", .kind = ComponentKind::Risk});
            named(project, "X").dependsOn = named(project, "Y").dependsOn = {"power"};
        };
        QCOMPARE(codesAfter(withOnePowerFeed), "routes-not-diverse");
        const auto allToOneCarrier = [&](Project& project, Flow& flow) {
            withOnePowerFeed(project, flow);
            setRoutes(flow, {{"OQ", "QY"}, {"OP", "PY"}});
        };
        QCOMPARE(codesAfter(allToOneCarrier), "");
    }

    void aPrefixGivenAsANumberIsExplained() {
        for (const int version : {1, 2}) {
            const std::string file =
                fileWith("'components': [{'id': 'A', 'kind': 'exchange', 'prefixes': [351]}]", version);
            TRUNKLINE_SAYS(problemLines(io::parseProject(file).problems), "text in quotation marks, not 351");
        }
    }

    void tablesGiveTheKeysInTheirOwnWords() {
        const Project project =
            importInTurn({"Name;Prefixos;Limite de sessões;Cost per session\nO;+351, 0021;;\nP;;45;30\nX;007;;\nY;;;\n",
                          "from,to,circuits\nO,P,50\nP,X,20\nP,Y,20\n",
                          "name,from,to,erlangs,Load balancing,routes,Other destinations,Retry rate\n"
                          "out,O,X,9,70/30,P > X; P > Y,Y,60%\n"})
                .project;
        QCOMPARE(findById(project.components, "O")->prefixes, (Ids{"+351", "0021"}));
        QCOMPARE(findById(project.components, "X")->prefixes, Ids{"007"});
        QCOMPARE(findById(project.components, "P")->maxCalls, 45);
        QCOMPARE(findById(project.components, "P")->cost.capitalPerCircuit, 30);
        QCOMPARE(project.flows.at(0).shares, (Numbers{70, 30}));
        QCOMPARE(project.flows.at(0).retryShare, 0.6);
        QVERIFY(importText(io::projectWorkbook(project)).project == project);
        const Project swapped = importText("name,routes\nout,P > Y; P > X\n", {.into = &project}).project;
        QCOMPARE(swapped.flows.at(0).shares, (Numbers{30, 70}));
    }
};

TRUNKLINE_TEST(VoiceChecksTest)
#include "voice_checks_test.moc"
