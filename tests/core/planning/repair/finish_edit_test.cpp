#include "core/model/edits.h"
#include "core/model/scenario.h"
#include "core/model/validation.h"
#include "core/planning/repair/finish_edit.h"
#include "core/planning/repair/removal.h"
#include "tests/support/random_edits.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

class FinishEditTest : public QObject {
    Q_OBJECT

    /// Changes the base as the window does.
    static Repairs edit(Project& project, const std::function<void(Project&)>& change) {
        Project next = project;
        change(next);
        Repairs repairs = finishEdit(project, next);
        finishInScenarios(project, next);
        project = std::move(next);
        return repairs;
    }

    static Problem refusalOf(Project project, const std::function<void(Project&)>& change) {
        try {
            edit(project, change);
        } catch (const InputError& error) {
            return error.problems().front();
        }
        return {};
    }

    static std::string firstError(const Project& project) {
        const Problems errors = errorsAmong(validateWithScenarios(project));
        return errors.empty() ? std::string() : describe(errors.front()).render();
    }

private Q_SLOTS:
    void aFlowWithANewEndGetsAsManyRoutesAsItHad() {
        Project town = loadCase("town");
        const Repairs repairs = edit(town, [](Project& next) { findById(next.flows, "E-N")->to = "S"; });
        QCOMPARE(repairs.rerouted, Ids{"E-N"});
        QCOMPARE(findById(town.flows, "E-N")->routes, (IdLists{{"ES"}, {"ET", "ST"}}));
        const Project scenario = scenarioNamed(town, "No alternative routes");
        QCOMPARE(findById(scenario.flows, "E-N")->routes, IdLists{{"ES"}});
        QCOMPARE(firstError(town), "");
    }

    void anOverflowRouteMayPassALocalExchangeIfThereIsNoOther() {
        Project town = loadCase("town");
        edit(town, [](Project& next) { findById(next.flows, "N-E")->to = "W"; });
        QCOMPARE(findById(town.flows, "N-E")->routes.size(), 2U);
    }

    void aGroupWithANewEndIsLaidThereAndOnlyItsFlowsAreRerouted() {
        const Project before = loadCase("town");
        Project town = before;
        const Repairs repairs = edit(town, [](Project& next) { findById(next.trunks, "NE")->to = "S"; });
        QVERIFY(findById(town.trunks, "NE")->bundles ==
                (Bundles{{15, {"link-NC", "link-SC"}}, {10, {"link-NE", "link-ES"}}}));
        QCOMPARE(findById(town.flows, "N-E")->routes.front(), (Ids{"NT", "ET"}));
        QCOMPARE(findById(town.flows, "N-S")->routes.front(), Ids{"NE"});
        QVERIFY(*findById(town.flows, "E-S") == *findById(before.flows, "E-S"));
        QCOMPARE(repairs.relaid, Ids{"NE"});
        QCOMPARE(firstError(town), "");
    }

    void anEndSetToTheOtherTurnsItRound() {
        Project town = loadCase("town");
        edit(town, [](Project& next) { findById(next.trunks, "ES")->from = "S"; });
        QCOMPARE(findById(town.trunks, "ES")->to, "E");
        QCOMPARE(findById(town.trunks, "ES")->bundles.front().via, Ids{"link-ES"});
        QCOMPARE(findById(town.flows, "E-S")->routes, (IdLists{{"ET", "ST"}, {"NE", "NT", "ST"}}));
    }

    void groupsFollowAnExchangeToItsNewSite() {
        Project town = loadCase("town");
        edit(town, [](Project& next) { findById(next.components, "W")->dependsOn = {"South"}; });
        QCOMPARE(findById(town.trunks, "WT")->bundles.front().via, Ids{"link-SC"});
        const Project scenario = applyScenario(town, town.scenarios[1]);
        QVERIFY(findById(scenario.trunks, "WT")->bundles == (Bundles{{45, {"link-SC"}}}));
    }

    void aCableIsLaidAroundADuctThatHasMoved() {
        Project town = loadCase("town");
        findById(town.components, "cable-NE")->lengthKm = 7;
        edit(town, [](Project& next) { findById(next.components, "duct-NE")->ends = {"North", "West"}; });
        QCOMPARE(findById(town.components, "cable-NE")->dependsOn, (Ids{"duct-NC", "duct-EC"}));
        QCOMPARE(findById(town.components, "cable-NE")->lengthKm, 9.9);
    }

    void aPathThatCannotBeLaidStaysAndIsReported() {
        Project town = loadCase("town");
        const Repairs repairs =
            edit(town, [](Project& next) { findById(next.components, "duct-WC")->ends[0] = "South"; });
        QCOMPARE(repairs.stranded, Ids{"cable-WC"});
        QCOMPARE(findById(town.components, "cable-WC")->dependsOn, Ids{"duct-WC"});
    }

    void aConnectionKeepsItsProtectionAndItsBundlesTheirEnds() {
        Project town = townWithEverything();
        edit(town, [](Project& next) { next.connections[0].to = "South"; });
        QCOMPARE(town.connections[0].working, (Ids{"link-NC", "link-SC"}));
        QCOMPARE(town.connections[0].backup, (Ids{"link-NE", "link-ES"}));
        QCOMPARE(findById(town.trunks, "NE")->bundles.back().via, Ids{"link-NE"});
    }

    void whatTheBaseGainsIsFittedToAScenarioThatLacksItsEnds() {
        Project town = townWithEverything();
        edit(town, [](Project& next) { next.flows.push_back({"S-W", "S", "W", 3, {{"ST", "WT"}}}); });
        QVERIFY(IdIndex(scenarioNamed(town, "smaller")).flow("S-W") < 0);
        QVERIFY(IdIndex(scenarioNamed(town, "bigger")).flow("S-W") >= 0);
    }

    void whatCannotBeMendedIsRefusedWithItsCause() {
        const Project town = townWithEverything();
        QCOMPARE(refusalOf(town, [](Project& next) { next.flows[0].routes.push_back({"WT"}); }).code, "bad-route");
        QCOMPARE(refusalOf(town, [](Project& next) { next.components[0].dependsOn = {"N"}; }).code, "dependency-cycle");
        QCOMPARE(refusalOf(town, [](Project& next) { next.components[0].kind = ComponentKind::Risk; }).code,
                 "wrong-kind");
        QCOMPARE(refusalOf(town, [](Project& next) { next.flows[0].packetKbps = 64; }).code, "packet-leg");
    }

    void anErrorThatWasThereStopsNoEdit() {
        Project town = loadCase("town");
        town.flows[0].routes.push_back({"WT"});
        town.trunks[5].to = "E";
        edit(town, [](Project& next) { std::swap(next.flows[0].routes[0], next.flows[0].routes[2]); });
        edit(town, [](Project& next) { next.trunks[5].twoWay = true; });
        QCOMPARE(town.flows[0].routes.front(), Ids{"WT"});
        QVERIFY(town.trunks[5].twoWay);
    }

    /// The check reads only what an edit touched, and must agree with the validation of the whole.
    void randomEditsAreRefusedExactlyIfTheyWouldLeaveErrors() {
        int made = 0;
        int refused = 0;
        for (int seed = 0; seed < seedCount(8); ++seed) {
            Dice dice(seed);
            Project town = townWithEverything();
            for (int step = 0; step < 40; ++step) {
                const std::vector<ElementRef> all = everyElement(town);
                const ElementRef& element = all[dice.below(all.size())];
                const Field& field = randomField(element.list, dice);
                Project next = town;
                if (dice.chance(0.04))
                    deleteFromBase(next, {element}, [](Project& network, const auto& elements) {
                        return deleteAndRelay(network, elements).deletion;
                    });
                else
                    field.set(next, IdIndex(town).find(element), randomValue(town, element.list, field, dice));
                const std::string place = std::to_string(seed) + ": " + element.id + ", " + field.key + ": ";
                const bool wasValid = firstError(next).empty();
                try {
                    edit(town, [&](Project& edited) { edited = next; });
                    QVERIFY2(firstError(town).empty(), (place + firstError(town)).c_str());
                    ++made;
                } catch (const InputError& error) {
                    QVERIFY2(!wasValid, (place + error.what()).c_str());
                    ++refused;
                }
            }
        }
        QVERIFY(made > 2 * refused && refused > 10);
    }
};

TRUNKLINE_TEST(FinishEditTest)
#include "finish_edit_test.moc"
