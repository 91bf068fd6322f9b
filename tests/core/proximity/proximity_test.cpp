#include "core/availability/availability.h"
#include "core/findings/findings.h"
#include "core/io/project_file.h"
#include "core/network/diversity_checks.h"
#include "core/planning/fixes/quick_fixes.h"
#include "core/proximity/proximity_findings.h"
#include "core/proximity/stretch_risks.h"
#include "core/sla/sla_topic.h"
#include "core/survivability/exposure.h"
#include "tests/support/importing.h"
#include "tests/support/project_texts.h"
#include "tests/support/testing.h"

#include <QTest>

namespace trunkline {
namespace {

class ProximityTest : public QObject {
    Q_OBJECT

    // The rows of tests/data/cases/geo-shared-street.trunkline.
    static constexpr int north = 2;
    static constexpr int south = 3;
    static constexpr double streetKm = 2.06;

    static Project street() { return testing::loadCase("geo-shared-street"); }

    static Problems warningsOfStretches(const Project& project) {
        Problems problems = validateWithDiversity(project);
        std::erase_if(problems, [](const Problem& problem) { return problem.code != "paths-run-together"; });
        return problems;
    }

    static double downShare(const Project& project, int connection) {
        return availability::analyse(project, {}).connections[connection].unavailability;
    }

private Q_SLOTS:
    void aPairNamesWhatHasAPathInEachDuct() {
        const proximity::Proximity result = proximity::analyse(street(), {});
        QCOMPARE(result.pairs.size(), 1U);
        TRUNKLINE_NEAR(result.pairs[0].sharedKm, streetKm, 1e-9);
        QVERIFY(result.pairs[0].joins ==
                std::vector<ElementRef>({{ListKind::Connections, "Protected"}, {ListKind::Trunks, "A-B"}}));
        QVERIFY(result.pairs[0].isHidden());
    }

    void aSharedRiskHarmsDiversePathsAndLeavesASinglePathAsItWas_data() {
        QTest::addColumn<int>("form");
        for (const int form : {0, 1, 2})
            QTest::addRow("%d", form) << form;
    }

    void aSharedRiskHarmsDiversePathsAndLeavesASinglePathAsItWas() {
        QFETCH(int, form);
        Project project = street();
        const double hourly = *failuresPerHour(project.components[north]);
        const double km = *project.components[north].lengthKm;
        if (form > 0)
            project.components[north].failure =
                form == 1 ? Failure{.mttfHours = 1 / hourly, .mttrHours = 12}
                          : Failure{.unavailability = unavailability(project.components[north]), .mttrHours = 12};
        const proximity::Proximity before = proximity::analyse(project, {});
        Project shared = project;
        QCOMPARE(proximity::addStretchRisks(shared, proximity::hiddenPairs(before)), Ids{"North / South"});
        TRUNKLINE_NEAR(*failuresPerHour(shared.components.back()), hourly / km * streetKm, 1e-9);
        TRUNKLINE_NEAR(downShare(shared, 1), downShare(project, 1), 1e-4);
        TRUNKLINE_NEAR(downShare(shared, 0), 12 * hourly / km * streetKm, 1e-2);
        TRUNKLINE_NEAR(before.effects.at(0).unavailabilityApart, downShare(project, 0), 1e-9);
        TRUNKLINE_NEAR(before.effects.at(0).unavailabilityTogether, downShare(shared, 0), 1e-9);

        const proximity::Proximity after = proximity::analyse(shared, {});
        QVERIFY(proximity::hiddenPairs(after).empty() && after.effects.at(0).counted);
        TRUNKLINE_NEAR(after.effects[0].unavailabilityApart, before.effects[0].unavailabilityApart, 1e-4);
    }

    void aSecondRiskOfADuctHasTheRateOfTheFirst() {
        Project project = street();
        const NearDucts pair = proximity::hiddenPairs(proximity::analyse(project, {})).at(0);
        proximity::addStretchRisks(project, {pair});
        proximity::addStretchRisks(project, {pair});
        TRUNKLINE_NEAR(*project.components.back().failure->fitPerKm, 300, 1e-9);
    }

    void aLargerDistanceOutgrowsTheRisksOfASmallerOne() {
        Project project = street();
        Project wide = project;
        proximity::addStretchRisks(project, proximity::hiddenPairs(proximity::analyse(project, {})));
        project.study.proximityMetres = wide.study.proximityMetres = 500;
        const proximity::Proximity outgrown = proximity::analyse(project, {});
        QVERIFY(!outgrown.effects.at(0).counted && !warningsOfStretches(project).empty());
        const double asLaid = proximity::analyse(wide, {}).effects.at(0).unavailabilityTogether;
        TRUNKLINE_NEAR(outgrown.effects[0].unavailabilityTogether, asLaid, 1e-3);
        proximity::addStretchRisks(project, proximity::hiddenPairs(outgrown));
        QVERIFY(proximity::analyse(project, {}).effects.at(0).counted);
        TRUNKLINE_NEAR(downShare(project, 0), asLaid, 1e-3);
    }

    void theFeedOfASharedSiteIsNoRiskOfTheStreet() {
        Project project = street();
        project.components.push_back({.id = "Risk", .kind = ComponentKind::Risk});
        project.components[0].dependsOn = {"Risk"};
        QCOMPARE(proximity::analyse(project, {}).pairs.at(0).risk, -1);
        project.components[0].dependsOn = {};
        project.components[north].dependsOn = project.components[south].dependsOn = {"Risk"};
        QVERIFY(proximity::analyse(project, {}).pairs.at(0).risk >= 0);
    }

    void theWarningIsMendedByItsFix() {
        const Project project = street();
        const Problems warnings = warningsOfStretches(project);
        QCOMPARE(warnings.size(), 2U);
        TRUNKLINE_SAYS(testing::problemLines(warnings), "within 50 m of each other for 2.06");
        const planning::Fixed fixed = planning::applyQuickFixes(project, warnings);
        QCOMPARE(fixed.mended, 2U);
        QCOMPARE(fixed.project.components.size(), project.components.size() + 1);
        QVERIFY(!hasErrors(validateWithDiversity(fixed.project)) && warningsOfStretches(fixed.project).empty());
    }

    void aPromiseIsDoubtedUntilTheStretchIsASharedRisk() {
        Project project = street();
        const Problems warnings = warningsOfStretches(project);
        for (const Problem& warning : warnings)
            if (warning.element.list == ListKind::Connections)
                project.study.sla.connection = warning.element.id;
        TRUNKLINE_SAYS(QString::fromStdString(plainText(sla::slaTopic().run(project, {}), {}, 10)), "too good");
        const Project fixed = planning::applyQuickFixes(project, warnings).project;
        QVERIFY(plainText(sla::slaTopic().run(fixed, {}), {}, 10).find("too good") == std::string::npos);
    }

    void theBestPromiseJoinsPromisesThatAreAllTooRisky() {
        Project project = street();
        const auto rows = [&] {
            return std::get<Table>(sla::slaTopic().run(project, {}).sections.at(1).blocks.back()).rows;
        };
        QCOMPARE(rows().size(), 3U);
        project.study.sla.acceptedRisk = 0.01;
        QCOMPARE(rows().size(), 4U);
        QCOMPARE(std::get<double>(rows()[0].cells[2]), 0.01);
    }

    void straightDuctsRaiseNoWarning() {
        Project project = street();
        project.components[north].shape = project.components[south].shape = {};
        QCOMPARE(proximity::analyse(project, {}).pairs.size(), 1U);
        QVERIFY(warningsOfStretches(project).empty() && !proximity::proximityTopic().applies(project));
    }

    void pixelsAreRefusedAndUnplacedDuctsAreNamed() {
        Project project = street();
        project.components[0].position.reset();
        const Findings findings = proximity::proximityTopic().run(project, {});
        TRUNKLINE_SAYS(QString::fromStdString(plainText(findings, {}, 0)), "Left out");
        project.coordinates = Coordinates::Pixels;
        QVERIFY_THROWS_EXCEPTION(InputError, proximity::analyse(project, {}));
    }

    void linesThatWeaveAskForALargerDistance() {
        Project project = street();
        const auto report = [&] {
            return QString::fromStdString(plainText(proximity::proximityTopic().run(project, {}), {}, 0));
        };
        QVERIFY(!report().contains("again and again"));
        project.components[south].shape = Shape({{11, 6}, {10, 4}, {9, 6}, {8, 4}, {4, 6}, {3, 4}, {2, 6}});
        TRUNKLINE_SAYS(report(), "again and again");
    }

    void aStoppedRunSaysSo() {
        std::stop_source source;
        source.request_stop();
        QVERIFY(proximity::analyse(street(), {.stop = source.get_token()}).stopped);
    }

    void aDisasterHitsWhatTheLinePassesThrough() {
        Project project = street();
        project.study.disaster = {.law = DisasterLaw::Uniform, .kinds = {"duct", "cable"}, .region = {1, 2, 4, 6}};
        QCOMPARE(survivability::disasterExposure(project).rows, std::vector({north, 4}));
        project.study.disaster.region = {1, -1, 4, 1};
        QVERIFY(survivability::disasterExposure(project).rows.empty());
    }

    void aDisasterRegionMayCrossTheDateLine() {
        Project project =
            io::parseProject(
                testing::fileWith(
                    "'coordinates': 'degrees', 'components': [{'id': 'A', 'kind': 'site', 'position': [178, 0]},"
                    "{'id': 'B', 'kind': 'site', 'position': [-178, 0]}, {'id': 'D', 'kind': 'duct', 'ends': ['A', "
                    "'B']}]"))
                .project;
        const auto struck = [&](const Numbers& region) {
            project.study.disaster = {.strength = 1, .region = region};
            const std::vector<double> chances = survivability::disasterExposure(project).probabilities;
            return chances.empty() ? 0 : chances.front();
        };
        for (const Numbers& region :
             {Numbers{179, -1, 181, 1}, {-181, -1, -179, 1}, {179, -1, -179, 1}, {-179, -1, 179, -1, 179, 1, -179, 1}})
            TRUNKLINE_NEAR(struck(region), 0.5, 1e-9);
        QCOMPARE(struck({-170, -1, 170, 1}), 0.0);
        TRUNKLINE_NEAR(struck({-180, -1, 180, 1}), 1, 1e-9);
    }
};

TRUNKLINE_TEST(ProximityTest)

} // namespace
} // namespace trunkline

#include "proximity_test.moc"
