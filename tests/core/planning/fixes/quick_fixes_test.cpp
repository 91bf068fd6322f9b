#include "core/io/project_file.h"
#include "core/model/problem_groups.h"
#include "core/model/validation.h"
#include "core/network/diversity_checks.h"
#include "core/planning/fixes/quick_fixes.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class QuickFixesTest : public QObject {
    Q_OBJECT

    static Problems withCode(const Project& project, const std::string& code) {
        Problems problems = validateWithDiversity(project);
        std::erase_if(problems, [&](const Problem& problem) { return problem.code != code; });
        return problems;
    }

    /// The project after the fix of its one problem with that code.
    static Project mended(const Project& project, const std::string& code) {
        const Problems problems = withCode(project, code);
        const planning::Fixed fixed = planning::applyQuickFixes(project, problems);
        [&] {
            QCOMPARE(problems.size(), 1U);
            QVERIFY(!planning::quickFixTitle(problems.front()).empty());
            QCOMPARE(fixed.mended, 1U);
            QVERIFY(withCode(fixed.project, code).empty() && !hasErrors(validate(fixed.project)));
        }();
        return fixed.project;
    }

    static Ids& supportsOf(Project& project, const char* id) { return findById(project.components, id)->dependsOn; }

private Q_SLOTS:
    void noExampleRestsOnNothingOrOnBareDucts() {
        for (const auto& file : std::filesystem::directory_iterator(sourcePath("resources/examples")))
            if (file.path().extension() == ".trunkline")
                for (const Problem& problem : io::readProject(file.path()).problems)
                    QVERIFY2(problem.code != "rests-on-nothing" && problem.code != "bare-duct" &&
                                 problem.code != "unlaid",
                             file.path().c_str());
    }

    void aGroupWithoutAPathIsWarnedOfOnlyWhereOthersHaveOne() {
        Project town = loadCase("town");
        findById(town.trunks, "ES")->bundles = {{30}};
        QCOMPARE(withCode(town, "unlaid").size(), 1U);
        for (TrunkGroup& trunk : town.trunks)
            trunk.bundles = {{30}};
        QVERIFY(withCode(town, "unlaid").empty());
    }

    void aCableOrCarrierIsRestedOnWhatLiesBelow() {
        Project town = loadCase("town");
        supportsOf(town, "cable-NC") = {};
        town = mended(town, "rests-on-nothing");
        QCOMPARE(supportsOf(town, "cable-NC"), Ids{"duct-NC"});
        supportsOf(town, "link-NC") = {"mux-N", "cable-ES"};
        QVERIFY(withCode(town, "rests-on-nothing").at(0).message.render().find("from North to Centre") !=
                std::string::npos);
        town = mended(town, "rests-on-nothing");
        QVERIFY(std::ranges::is_permutation(supportsOf(town, "link-NC"), Ids{"mux-N", "cable-NC"}));
    }

    void aBundleMovesFromItsBareDuctsOntoTheCarriers() {
        Project town = loadCase("town");
        Ids& via = findById(town.trunks, "ES")->bundles.front().via;
        via = {"duct-ES", "cable-ES"};
        QVERIFY(withCode(town, "bare-duct").empty());
        via = {"duct-NC", "mux-N", "duct-ES"};
        const Project lifted = mended(town, "bare-duct");
        QCOMPARE(findById(lifted.trunks, "ES")->bundles.front().via, (Ids{"link-NC", "mux-N", "link-ES"}));

        // A cable that only passes through on its way elsewhere is of no use to the bundle.
        via = {"duct-ES"};
        supportsOf(town, "cable-ES").push_back("duct-NC");
        QVERIFY(withCode(town, "bare-duct").empty());
    }

    void aDanglingNameGoesAndItsPathIsLaidAgain() {
        Project town = loadCase("town");
        findById(town.trunks, "ES")->bundles.front().via = {"gone"};
        town = mended(town, "unknown-id");
        QCOMPARE(findById(town.trunks, "ES")->bundles.front().via, Ids{"link-ES"});
        town.study.extraStates = {{"gone", "N"}, {"N"}};
        QCOMPARE(mended(town, "unknown-id").study.extraStates, IdLists{{"N"}});
        town.study.extraStates.clear();
        town.flows.front().to = "gone";
        QVERIFY(planning::quickFixTitle(withCode(town, "unknown-id").at(0)).empty());
    }

    void flowsAndConnectionsGetTheirWays() {
        Project town = loadCase("town");
        town.flows.front().routes.clear();
        town = mended(town, "no-routes");
        town.flows.front().routes.push_back(town.flows.front().routes.front());
        town = mended(town, "repeated-route");
        town.connections = {{.id = "c", .from = "North", .to = "Centre", .protection = Protection::Dedicated}};
        town = mended(mended(town, "no-working-path"), "no-backup");
        town.connections.front().backup = {"cable-NC"};
        QVERIFY(withCode(mended(town, "backup-not-diverse"), "no-backup").empty());
        findById(town.components, "duct-NC")->failure = Failure{.fitPerKm = 300, .mttrHours = 12};
        findById(town.components, "duct-NC")->lengthKm.reset();
        town = mended(town, "missing-length");
        QVERIFY(findById(town.components, "duct-NC")->lengthKm > 0);
    }

    void whatCannotBeCuredStaysAsItWas() {
        Project town = loadCase("town");
        town.components.push_back({"island", ComponentKind::Site});
        town.components.push_back({"undersea", ComponentKind::Cable, {}, {"North", "island"}});
        const planning::Fixed fixed = planning::applyQuickFixes(town, withCode(town, "rests-on-nothing"));
        QVERIFY(fixed.mended == 0 && fixed.left.size() == 1 && fixed.project == town);
    }

    void fixingACauseOfTheMetroRemovesAsManyWarningsAsItSays() {
        const Project metro = loadCase("metro");
        const Problems before = validateWithDiversity(metro);
        const ProblemGroup largest = groupByCause(before).front();
        const planning::Fixed fixed = planning::applyQuickFixes(metro, largest);
        QCOMPARE(fixed.mended + fixed.left.size(), largest.size());
        QVERIFY(validateWithDiversity(fixed.project).size() <= before.size() - fixed.mended);
        QVERIFY(!hasErrors(validate(fixed.project)));
    }
};

TRUNKLINE_TEST(QuickFixesTest)
#include "quick_fixes_test.moc"
