#include "core/model/edits.h"
#include "core/model/failure_forms.h"
#include "core/model/relations.h"
#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"
#include "core/model/validation.h"
#include "tests/support/random_edits.h"
#include "tests/support/testing.h"

#include <QTest>

#include <random>

using namespace trunkline;

class EditsTest : public QObject {
    Q_OBJECT

    static ElementRef component(const char* id) { return {ListKind::Components, id}; }

    static bool isSound(const Project& project) {
        return !hasErrors(validate(project)) && !hasErrors(validateScenarios(project, {}));
    }

    static bool sameNetwork(const Project& a, const Project& b) {
        const Scenario between = difference(a, b, {});
        return between.set.empty() && between.remove.empty();
    }

private Q_SLOTS:
    void freeIdsCountOnAndAvoidScenariosAndTheOtherListOfPaths() {
        FreeIds ids(testing::townWithEverything());
        QCOMPARE(ids.take(ListKind::Components, "North"), "North 2");
        QCOMPARE(ids.take(ListKind::Components, "North"), "North 3");
        QCOMPARE(ids.take(ListKind::Components, "leased"), "leased 2");
        QCOMPARE(ids.take(ListKind::Trunks, "WN"), "WN 2");
        for (const char* expected : {"S99", "S100"})
            QCOMPARE(ids.take(ListKind::Components, "S99"), expected);
        for (const char* expected : {"A1-B1", "A1-B1 2", "A1-B1 3"})
            QCOMPARE(ids.takeForLink(ListKind::Flows, "A1-B1"), expected);
    }

    void everyReferenceFollowsARename() {
        const Project town = testing::townWithEverything();
        QVERIFY(isSound(town));
        std::vector<ElementRef> elements = everyElement(town);
        elements.push_back({ListKind::Trunks, "WN"});
        for (const ElementRef& element : elements) {
            Project renamed = town;
            renameElement(renamed, element, "new name");
            QVERIFY2(renamed != town && isSound(renamed), element.id.c_str());
            renameElement(renamed, {element.list, "new name"}, element.id);
            QVERIFY(renamed == town);
        }
    }

    void aNameInUseIsRefused() {
        Project town = testing::townWithEverything();
        QVERIFY(whyNotRenamed(town, {ListKind::Trunks, "NT"}, "WN"));
        QVERIFY(whyNotRenamed(town, component("N"), ""));
        QVERIFY(!whyNotRenamed(town, {ListKind::Trunks, "NT"}, "N"));
        QVERIFY_THROWS_EXCEPTION(InputError, renameElement(town, component("N"), "leased"));
    }

    void aSiteTakesItsEquipmentAndLinksWithIt() {
        Project town = testing::townWithEverything();
        Ids removed;
        for (const ElementRef& element : deleteElements(town, {component("West")}).removed)
            removed.push_back(element.id);
        QCOMPARE(removed, (Ids{"West", "W", "duct-WC", "cable-WC", "link-WC", "WT", "W-N", "N-W", "W-S"}));
    }

    void aPathThatLosesALinkGoesWhole() {
        Project town = testing::townWithEverything();
        town.trunks[0].bundles[0].via.emplace_back("mux-N");
        deleteElements(town, {component("link-EC"), component("mux-N"), {ListKind::Trunks, "ES"}});
        QVERIFY(town.trunks[0].bundles == (Bundles{{30, {"link-NC"}}}));
        QVERIFY(town.connections[0].backup.empty());
        QCOMPARE(findById(town.flows, "E-S")->routes, (IdLists{{"ET", "ST"}}));
    }

    void whatLiesInADuctGoesWithItAndAConnectionFallsBackOnItsBackup() {
        Project town = testing::townWithEverything();
        deleteElements(town, {component("duct-NE")});
        QVERIFY(!findById(town.components, "cable-NE") && !findById(town.components, "link-NE"));
        QCOMPARE(town.connections[0].working, (Ids{"link-NC", "link-EC"}));
        QVERIFY(town.connections[0].backup.empty());
        deleteElements(town, {component("duct-EC")});
        QVERIFY(town.connections.empty() && findById(town.trunks, "NE")->bundles.empty());
    }

    void changesAreFoundByNameWhereverTheRowsStand() {
        using enum ElementChange::Kind;
        const Project town = testing::townWithEverything();
        Project edited = town;
        std::ranges::reverse(edited.components);
        edited.flows.erase(edited.flows.begin() + 2);
        edited.flows.insert(edited.flows.begin() + 4, {"new"});
        edited.flows[3].tariff = 7;
        const std::vector<ElementChange> changes = changesBetween(town, edited);
        QCOMPARE(changes.size(), 3U);
        QVERIFY(changes[0].element.id == "N-S" && changes[0].before == Value(1.5) && changes[0].after == Value(7.0));
        QVERIFY(changes[1].element.id == "new" && changes[1].kind == Added);
        QVERIFY(changes[2].element.id == "E-S" && changes[2].kind == Removed);
    }

    void noDeletionLeavesAnErrorInTheBaseOrAScenario() {
        std::mt19937 random(3);
        for (int round = 0; round < 30; ++round) {
            Project town = testing::townWithEverything();
            town.multipartyCalls.clear();
            town.subscribers.clear();
            for (int step = 0; step < 4; ++step) {
                std::vector<ElementRef> elements = everyElement(town);
                std::ranges::shuffle(elements, random);
                elements.resize(std::min<std::size_t>(2, elements.size()));
                deleteFromBase(town, elements);
                QVERIFY(isSound(town));
            }
        }
    }

    void pastedElementsReferToEachOther() {
        Project town = testing::townWithEverything();
        const Project copy = copyElements(town, {component("North"),
                                                 component("N"),
                                                 component("duct-NC"),
                                                 {ListKind::Flows, "N-E"},
                                                 {ListKind::Trunks, "NE"}});
        QCOMPARE(pasteElements(town, copy, {1, 1}).added.size(), 5U);
        QVERIFY(findById(town.components, "North 2")->position == (Point{1, 5}));
        QCOMPARE(findById(town.components, "duct-NC 2")->ends, (Ids{"North 2", "Centre"}));
        QCOMPARE(town.flows.back().routes, (IdLists{{"NE 2"}}));
        QVERIFY(isSound(town));
    }

    void pastingElsewhereSkipsWhatHasNoEnds() {
        const Project town = testing::townWithEverything();
        Project other;
        const Pasted pasted = pasteElements(
            other,
            copyElements(town, {component("N"), component("E"), {ListKind::Trunks, "NE"}, {ListKind::Trunks, "NT"}}));
        QVERIFY(pasted.skipped == (std::vector<ElementRef>{{ListKind::Trunks, "NT"}}));
        QCOMPARE(totalCircuits(other.trunks.at(0)), 30);
        QVERIFY(isSound(other));
    }

    void anyOneChangeOfAScenarioCanBeReverted() {
        const Project town = testing::townWithEverything();
        for (const Scenario& scenario : town.scenarios) {
            Project network = patched(town, scenario);
            const std::vector<ElementChange> changes = changesBetween(town, network);
            QVERIFY(changes.size() >= 3);
            for (const ElementChange& change : changes) {
                Project reverted = network;
                revertChanges(reverted, town, {change});
                QVERIFY(changesBetween(town, reverted).size() < changes.size());
                QVERIFY2(!hasErrors(validate(reverted)), change.element.id.c_str());
            }
            revertChanges(network, town, changes);
            QVERIFY(changesBetween(town, network).empty());
        }
    }

    void otherScenariosKeepTheirMeaningUnderANewBase() {
        for (const double scale : {2.0, 1.0, 0.0}) {
            Project before = testing::townWithEverything();
            before.scenarios[0].trafficScale = scale;
            Project after = before;
            makeBase(after, "bigger", "old");
            QVERIFY(sameNetwork(after, applyScenario(before, before.scenarios[0])));
            QVERIFY(sameNetwork(applyScenario(after, *findScenario(after, "old")), before));
            QVERIFY(sameNetwork(applyScenario(after, *findScenario(after, "smaller")),
                                applyScenario(before, before.scenarios[1])));
            QVERIFY(isSound(after));
        }
    }

    void ridingOnIsTheConverseOfRestingOn() {
        const Project town = testing::townWithEverything();
        const IdIndex ids(town);
        const Dependencies dependencies(town, ids);
        QCOMPARE(restsOn(town, ids, {component("link-NC")}).size(), 5U);
        for (const Component& support : town.components) {
            const ElementRef under{ListKind::Components, support.id};
            const std::vector<ElementRef> riders = ridesOn(town, ids, dependencies, {under});
            for (const ElementRef& element : everyElement(town))
                if (element.list != ListKind::Subscribers)
                    QCOMPARE(std::ranges::count(riders, element),
                             std::ranges::count(restsOn(town, ids, {element}), under));
        }
    }

    void changingTheFormOfFailureDataKeepsTheUnavailability() {
        using enum FailureForm;
        const Project town = testing::townWithEverything();
        for (Component each : town.components) {
            const double before = unavailability(each);
            for (const FailureForm form :
                 {TimeToFailure, Unavailability, Rates, TimeToFailure, Rates, Unavailability}) {
                each.failure = inForm(town, each, form);
                QCOMPARE(formOf(each.failure), form);
                QVERIFY(!whyInvalid(*schemaOf(ListKind::Components).field("failure"), *each.failure));
                QVERIFY(before == 0 || testing::near(unavailability(each), before, 1e-10));
            }
        }
    }

    void aNumberOfAnotherFormReplacesTheForm() {
        const Failure rates{.fit = 100, .fitPerKm = 5, .mttrHours = 2};
        QVERIFY(withPart(rates, failureParts()[1], 900) == (Failure{.mttfHours = 900, .mttrHours = 2}));
        QVERIFY(withPart(rates, failureParts()[0], std::nullopt) == rates);
        QVERIFY(!withPart(Failure{.unavailability = 0.1}, failureParts()[0], std::nullopt));
    }
};

TRUNKLINE_TEST(EditsTest)
#include "edits_test.moc"
