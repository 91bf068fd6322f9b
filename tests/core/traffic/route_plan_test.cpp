#include "core/traffic/route_plan.h"
#include "tests/support/dice.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using traffic::makeRoutePlan;

class RoutePlanTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void withoutCrankbackRoutesAreGroupedAndPrefixesLose() {
        const traffic::RoutePlan plan = *makeRoutePlan({{0, 1}, {2, 3}, {0, 4}}, false);
        std::vector<std::pair<std::vector<int>, int>> steps;
        steps.reserve(plan.steps.size());
        for (const traffic::PlanStep& step : plan.steps)
            steps.emplace_back(step.slots, step.route);
        QVERIFY(steps == (decltype(steps){{{0, 1}, 0}, {{0, 4}, 2}, {{0}, -1}, {{2, 3}, 1}}));
        QVERIFY(!traffic::isDisconnected(plan, std::vector{1, 0, 1, 1, 0}));
        QVERIFY(traffic::isDisconnected(plan, std::vector{1, 0, 1, 0, 0}));
    }

    void useAgreesWithEveryCombinationOfBusyGroups() {
        for (int seed = 0; seed < 200; ++seed) {
            testing::Dice dice(seed);
            std::vector<std::vector<int>> routes(dice.below(6));
            for (std::vector<int>& route : routes)
                for (int hops = 1 + dice.below(3); hops > 0; --hops)
                    route.push_back(dice.below(7));
            const traffic::RoutePlan plan = *makeRoutePlan(routes, seed % 2 == 0);
            std::vector<double> blocking(plan.groups.size());
            std::ranges::generate(blocking, [&] { return dice.spread(1e-9, 1); });

            std::vector<double> used(plan.steps.size() + 1);
            for (unsigned busy = 0; busy < 1U << blocking.size(); ++busy) {
                const auto isBusy = [&](int slot) { return (busy >> slot & 1U) != 0; };
                double probability = 1;
                for (int slot = 0; slot < std::ssize(blocking); ++slot)
                    probability *= isBusy(slot) ? blocking[slot] : 1 - blocking[slot];
                const auto isFree = [&](const auto& step) { return std::ranges::none_of(step.slots, isBusy); };
                used[std::ranges::find_if(plan.steps, isFree) - plan.steps.begin()] += probability;
            }
            traffic::RouteUse use;
            use.evaluate(plan, blocking);
            double lost = used.back();
            for (std::size_t step = 0; step < plan.steps.size(); ++step) {
                TRUNKLINE_NEAR(use.used(step), used[step], 1e-10);
                lost += plan.steps[step].route < 0 ? used[step] : 0;
            }
            TRUNKLINE_NEAR(use.blocking(), lost, 1e-10);
        }
    }

    void hopelesslyTangledRoutesAreRefused() {
        testing::Dice dice(1);
        std::vector<std::vector<int>> routes(32, std::vector<int>(12));
        for (std::vector<int>& route : routes)
            std::ranges::generate(route, [&] { return dice.below(150); });
        QVERIFY(!makeRoutePlan(routes, true));
    }
};

TRUNKLINE_TEST(RoutePlanTest)
#include "route_plan_test.moc"
