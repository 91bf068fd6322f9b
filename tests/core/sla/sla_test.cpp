#include "core/sla/sla.h"

#include "core/model/problem.h"
#include "tests/support/testing.h"
#include "tests/support/transport_networks.h"

#include <QTest>

using namespace trunkline;

namespace {

sla::SlaRisk riskBy(Project project, SlaMethod method, unsigned threads = 0) {
    project.study.sla.method = method;
    return sla::analyse(project, sla::DefaultRepairs::None, {.threads = threads});
}

/// One unprotected connection over one duct: a true two-state chain.
Project oneDuctContract(double mttfHours, double mttrHours) {
    Project project;
    project.components = {
        {.id = "A"},
        {.id = "B"},
        {.id = "d", .kind = ComponentKind::Duct, .failure = Failure{.mttfHours = mttfHours, .mttrHours = mttrHours}}};
    project.connections = {{"c", "A", "B", 1, {"d"}}};
    project.study.sla = {.periodHours = 730, .targets = {0.98, 0.995, 1, 0}, .periods = 50'000};
    return project;
}

} // namespace

class SlaTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void uniformisationEqualsTakacsOnTwoStates() {
        const auto exact = riskBy(oneDuctContract(400, 6), SlaMethod::Exact).assessment;
        const auto formula = riskBy(oneDuctContract(400, 6), SlaMethod::TwoState).assessment;
        for (std::size_t target = 0; target < 4; ++target)
            TRUNKLINE_NEAR(exact.targets[target].risk.value, formula.targets[target].risk.value, 1e-9);
        TRUNKLINE_NEAR(exact.targets[2].risk.value, 1 - std::exp(-730.0 / 400), 1e-9);
        QCOMPARE(exact.targets[3].risk.value, 0.0);
        TRUNKLINE_NEAR(1 - exact.bestPromise, 1 - formula.bestPromise, 1e-6);
    }

    void theSimulationsIntervalHoldsTheExactRisk() {
        int held = 0;
        constexpr int networks = 30;
        for (unsigned seed = 1; seed <= networks; ++seed) {
            Project project = testing::randomTransport(seed, 4, 200);
            project.study.sla = {.connection = "c1", .periodHours = 200, .targets = {0.97, 0.999}, .periods = 20'000};
            const auto exact = riskBy(project, SlaMethod::Exact).assessment;
            const auto simulated = riskBy(project, SlaMethod::Simulation).assessment;
            for (std::size_t target = 0; target < 2; ++target) {
                const double truth = exact.targets[target].risk.value;
                const sla::RiskEstimate got = simulated.targets[target].risk;
                held += got.lower <= truth && truth <= got.upper ? 1 : 0;
                QVERIFY(std::abs(got.value - truth) <= got.upper - got.lower);
            }
        }
        QVERIFY2(held >= 0.88 * 2 * networks, qPrintable(QString::number(held)));
    }

    void theBoundCoversTheStatesLeftOut() {
        // Ducts in series with one repair time: the risk of any outage at all is known exactly.
        Project project = oneDuctContract(2e4, 6);
        for (int more = 1; more < 30; ++more) {
            project.components.push_back(project.components[2]);
            project.components.back().id += std::to_string(more);
            project.connections[0].working.push_back(project.components.back().id);
        }
        const auto exact = riskBy(project, SlaMethod::Auto).assessment;
        QVERIFY(exact.method == SlaMethod::Exact);
        QVERIFY(std::abs(exact.targets[2].risk.value + std::expm1(-30 * 730 / 2e4)) <= exact.errorBound().value_or(0));
        const auto simulated = riskBy(project, SlaMethod::Simulation).assessment.targets[0].risk;
        QVERIFY(std::abs(exact.targets[0].risk.value - simulated.value) < simulated.upper - simulated.lower);
    }

    void automaticSimulatesWhatTheChainCannotHold() {
        Project project = testing::randomTransport(3, 40, 100);
        for (int duct = 0; duct < 40; ++duct)
            project.connections[0].working.push_back(project.components[duct].id);
        project.connections.resize(1);
        project.study.sla.periods = 200;
        QVERIFY(riskBy(project, SlaMethod::Auto).assessment.method == SlaMethod::Simulation);
    }

    void repairLawsShapeTheRisk() {
        Project project = oneDuctContract(7300, 6);
        project.study.sla.targets = {1 - 5.0 / 730, 1 - 7.0 / 730};
        project.study.sla.repairLaw = RepairLaw::Constant;
        const auto constant = riskBy(project, SlaMethod::Auto, 1).assessment;
        TRUNKLINE_NEAR(constant.targets[0].risk.value, 1 - std::exp(-725.0 / 7300), 0.05);
        TRUNKLINE_NEAR(constant.targets[1].risk.value, 0.0046, 0.2); // It takes two outages.
        QVERIFY(riskBy(project, SlaMethod::Auto, 3).assessment.targets[0].risk.value == constant.targets[0].risk.value);

        project.study.sla.repairLaw = RepairLaw::Lognormal;
        project.study.sla.targets = {1 - 6 / std::sqrt(2.0) / 730}; // The median repair time.
        TRUNKLINE_NEAR(riskBy(project, SlaMethod::Auto).assessment.targets[0].risk.value, 0.0496, 0.06);
    }

    void theBestPromiseHasTheAcceptedRisk() {
        Project project = testing::loadCase("sla-shared-backup");
        const sla::SlaRisk result = riskBy(project, SlaMethod::Auto);
        QCOMPARE(project.connections[result.connection].id, "gold");
        project.study.sla.targets = {result.assessment.bestPromise};
        TRUNKLINE_NEAR(riskBy(project, SlaMethod::Auto).assessment.targets[0].risk.value, 0.05, 1e-5);
    }

    void aRareSlowRepairSetsACautiousPromise() {
        Project project = oneDuctContract(2000, 0.5);
        project.components[0].failure = Failure{.mttfHours = 2e5, .mttrHours = 48};
        project.study.sla = {.periodHours = 730, .acceptedRisk = 0.001, .creditBelow = {}, .creditShare = {}};
        const auto exact = riskBy(project, SlaMethod::Exact).assessment;
        TRUNKLINE_NEAR((1 - exact.bestPromise) * 730, 58, 0.02); // (730 - h) / 2e5 * exp(-h / 48) = 0.001
        TRUNKLINE_NEAR(exact.safePromise, exact.bestPromise, 1e-5);
    }

    void onlyTheLowestTierMissedIsPaid() {
        Project project = testing::loadCase("sla-shared-backup");
        project.study.sla = {.creditBelow = {0.999, 0.9999}, .creditShare = {0.5, 0.1}, .fee = 1000};
        TRUNKLINE_NEAR(riskBy(project, SlaMethod::Exact).assessment.expectedPenalty,
                       500 * 0.0137929302 + 100 * (0.0652617846 - 0.0137929302), 1e-5);
        project.study.sla.creditShare.pop_back();
        QVERIFY_THROWS_EXCEPTION(InputError, riskBy(project, SlaMethod::Poisson));
    }

    void anotherRepairTimeIsAsIfTheFileHadIt() {
        Project project = oneDuctContract(400, 6);
        project.study.sla.repairHours = {2};
        TRUNKLINE_NEAR(riskBy(project, SlaMethod::Exact).repairs.at(0).assessment.targets[1].risk.value,
                       riskBy(oneDuctContract(400, 2), SlaMethod::Exact).assessment.targets[1].risk.value, 1e-9);
        project.study.sla.repairKinds = {"site"};
        TRUNKLINE_NEAR(riskBy(project, SlaMethod::Exact).repairs.at(0).process.unavailability, 6.0 / 406, 1e-12);
    }

    void everyMethodCopesWithNeverAndAlways() {
        using enum SlaMethod;
        for (const SlaMethod method : {Auto, Exact, TwoState, ShortInterval, Poisson, Simulation}) {
            for (const double down : {0.0, 1.0}) {
                Project project = oneDuctContract(1, 1);
                project.components[2].failure = Failure{.unavailability = down};
                const auto assessment = riskBy(project, method).assessment;
                QVERIFY(std::abs(assessment.targets[1].risk.value - down) < 1e-9);
                QVERIFY(std::abs(assessment.bestPromise - (1 - down)) < 1e-6);
            }
        }
    }

    void aRunThatCannotEndIsRefused() {
        QVERIFY_THROWS_EXCEPTION(InputError, riskBy(oneDuctContract(1e-3, 1e-6), SlaMethod::Exact));
        QVERIFY_THROWS_EXCEPTION(InputError, riskBy(oneDuctContract(1e-30, 1e-31), SlaMethod::TwoState));
    }
};

TRUNKLINE_TEST(SlaTest)
#include "sla_test.moc"
