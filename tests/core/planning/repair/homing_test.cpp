#include "core/model/validation.h"
#include "core/network/single_causes.h"
#include "core/planning/repair/homing.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

class HomingTest : public QObject {
    Q_OBJECT

    static Project withExchange(const char* example, const Ids& site) {
        Project project = loadCase(example);
        project.components.push_back({.id = "New", .kind = ComponentKind::Exchange, .dependsOn = site});
        return project;
    }

    static bool says(const Homed& homed, const char* code) {
        return std::ranges::count(homed.notes, code, &Problem::code) > 0;
    }

private Q_SLOTS:
    void anExchangeGetsTwoGroupsThatShareNoDuctAndTrafficOnBoth() {
        const Project metro = withExchange("metro", {"S20"});
        const Homed homed = homeExchanges(metro, {.exchanges = {"New"}, .erlangs = 100});
        const Project& after = homed.project;
        QVERIFY(!hasErrors(validate(after)) && !says(homed, "not-diverse"));
        QCOMPARE(after.trunks.size(), metro.trunks.size() + 2);

        const IdIndex ids(after);
        const SingleCauses causes(after, ids, Dependencies(after, ids));
        const TrunkGroup& first = after.trunks[metro.trunks.size()];
        for (const int shared : intersectionOf(causes.ofTrunk(first), causes.ofTrunk(after.trunks.back())))
            QVERIFY2(after.components[shared].ends.empty(), after.components[shared].id.c_str());
        const int circuits = totalCircuits(first);
        QVERIFY(referenceErlangB(circuits, 200) <= 0.01 && referenceErlangB(circuits - 30, 200) > 0.01);

        double sent = 0;
        for (const Flow& flow : std::span(after.flows).subspan(metro.flows.size())) {
            sent += flow.from == "New" ? flow.erlangs : 0;
            QCOMPARE(flow.routes.size(), 2U);
        }
        QCOMPARE(after.flows.size(), metro.flows.size() + 2 * 36);
        TRUNKLINE_NEAR(sent, 100, 1e-4);
    }

    void whatCouldNotBeDoneIsSaid() {
        const Homed homed = homeExchanges(withExchange("town", {}), {.exchanges = {"New"}, .erlangs = 10});
        QVERIFY(says(homed, "one-tandem") && says(homed, "no-path"));
        QCOMPARE(findById(homed.project.flows, "New-N")->routes.front(), (Ids{"New-T", "NT"}));
    }

    void homingTwiceAddsNothingMore() {
        const Homing homing{.exchanges = {"New"}, .erlangs = 10};
        const Project once = homeExchanges(withExchange("town", {"West"}), homing).project;
        QVERIFY(homeExchanges(once, homing).project == once);
    }

    void aNetworkWithoutTandemsHasNothingToHomeOn() {
        const Project pair = lettersNetwork({{"AB", 30}});
        QVERIFY(tandemsOf(pair).empty());
        QVERIFY_THROWS_EXCEPTION(InputError, homeExchanges(pair, {.exchanges = {"A"}}));
    }
};

TRUNKLINE_TEST(HomingTest)
#include "homing_test.moc"
