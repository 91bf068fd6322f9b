#include "core/sla/sla_findings.h"
#include "tests/core/planning/ducts/duct_networks.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class ContractsTest : public QObject {
    Q_OBJECT

    /// Three connections on one duct, of which the first has no contract.
    static Project threeCustomers() {
        Project project = ductNetwork({{"A", "B"}});
        project.components.back().failure = Failure{.mttfHours = 5000, .mttrHours = 12};
        for (const char* id : {"none", "loose", "strict"})
            project.connections.push_back({id, "A", "B", 1, {"AB"}});
        project.connections[1].sla = {0.99, std::nullopt};
        project.connections[2].sla = {1, 500};
        project.study.sla.periodHours = 730;
        return project;
    }

private Q_SLOTS:
    void aPromiseOfNoDowntimeIsBrokenByAnyCut() {
        Project project = threeCustomers();
        project.study.sla.creditBelow = {0.999};
        project.study.sla.creditShare = {0.2};
        const std::vector<sla::ContractRisk> contracts = sla::contractRisks(project, RunControl());
        QCOMPARE(contracts.size(), 2);
        const double anyCut = 1 - std::exp(-730.0 / 5000);
        TRUNKLINE_NEAR(contracts[1].risk, anyCut, 1e-6);
        TRUNKLINE_NEAR(contracts[1].creditsPerYear, 12 * 500 * 0.2 * anyCut, 1e-6);
        // No credit is due between the table's 99.9% and the 99% that was promised.
        TRUNKLINE_NEAR(contracts[0].creditsPerYear, 12 * 100 * 0.2 * contracts[0].risk, 1e-9);
    }

    void aConnectionIsAssessedUnderItsOwnContract() {
        Project project = threeCustomers();
        project.connections[1].sla = {0.999, 10'000};
        project.study.sla.connection = "loose";
        const sla::SlaRisk result = sla::analyse(project, sla::DefaultRepairs::None, {});
        TRUNKLINE_NEAR(12 * result.assessment.expectedPenalty, result.contracts[0].creditsPerYear, 1e-2);
    }

    void theSummarySpeaksOfCreditsOnlyUnderAContract() {
        Project project = threeCustomers();
        const auto summaryOf = [&](const char* connection) {
            project.study.sla.connection = connection;
            const Findings findings = sla::slaFindings(project, sla::analyse(project, sla::DefaultRepairs::None, {}));
            return QString::fromStdString(plainText(Findings{{findings.sections.front()}, findings.method}, {}, 0) +
                                          findings.method[1].text.render())
                .simplified();
        };
        TRUNKLINE_SAYS(summaryOf("none"), "measured over a month");
        QVERIFY(!summaryOf("none").contains("credits"));
        TRUNKLINE_SAYS(summaryOf("loose"), "Expected credits");
        TRUNKLINE_SAYS(summaryOf("loose"), "Its contract promises 99%");
        QVERIFY(!summaryOf("loose").contains("defaults"));
        project.components.back().failure = Failure{.fitPerKm = 311.6, .mttrHours = 12};
        project.components.back().lengthKm = 100;
        TRUNKLINE_SAYS(summaryOf("loose"), "Ducts: 2.73 cuts a year in 1,000 km, repaired in 12 h.");
    }

    void theTableAgreesWithTheExactMethodAndRanksByCredits() {
        Project project = threeCustomers();
        project.connections[2].sla = {0.9999, 100};
        project.study.sla.connection = "none";
        project.study.sla.method = SlaMethod::Exact;
        const sla::SlaRisk result = sla::analyse(project, sla::DefaultRepairs::None, {});
        TRUNKLINE_NEAR(result.contracts[1].creditsPerYear, 12 * result.assessment.expectedPenalty, 1e-2);
        const Findings findings = sla::slaFindings(project, result);
        const Table& table = *tablesOf(findings).front();
        QCOMPARE(table.key, "sla_contracts");
        QCOMPARE(table.rows.front().elements.front().id, "strict");
    }
};

TRUNKLINE_TEST(ContractsTest)
#include "contracts_test.moc"
