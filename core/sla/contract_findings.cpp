#include "core/sla/contract_findings.h"

#include "core/findings/connection_columns.h"

#include <algorithm>

namespace trunkline::sla {
namespace {

Column yearlyCreditsColumn(const Project& project) {
    return {"expected_credits_per_year", msg("Expected credits"),
            project.currency.empty() ? msg("per year") : msg("%1/year", project.currency),
            msg("The service credits paid in a mean year.")};
}

Table contractsTable(const Project& project, const std::vector<ContractRisk>& contracts) {
    std::vector<int> rows;
    rows.reserve(contracts.size());
    for (const ContractRisk& contract : contracts)
        rows.push_back(contract.connection);
    Table table = elementTable("sla_contracts", msg("All contracts"), project, ListKind::Connections, rows);
    table.caption = msg("The contracts at the top cost the most in credits. These figures come from a quick formula: "
                        "for a closer one, choose the connection and see its summary.");
    addColumn(table, yearlyCreditsColumn(project), [&](std::size_t row) { return contracts[row].creditsPerYear; });
    addColumn(table,
              {"risk",
               msg("Approximate risk"),
               {},
               msg("The chance that a period falls short of the promise, by the two-state formula."),
               NumberFormat::Percent},
              [&](std::size_t row) { return contracts[row].risk; });
    addColumn(table,
              {"target", msg("Promise"), {}, msg("The availability written in the contract."), NumberFormat::NearOne},
              [&](std::size_t row) { return contracts[row].target; });
    addColumn(table, connection_columns::availability(),
              [&](std::size_t row) { return 1 - contracts[row].process.unavailability; });
    addColumn(table,
              {"fee", msg("Fee"), project.currency.empty() ? Message() : verbatim(project.currency),
               msg("What the customer pays for one period.")},
              [&](std::size_t row) { return contracts[row].fee; });
    rankBy(table, "risk");
    rankBy(table, "expected_credits_per_year");
    return table;
}

} // namespace

void addContractFindings(Findings& findings, const Project& project, const std::vector<ContractRisk>& contracts) {
    if (contracts.empty())
        return;
    const SlaSettings& settings = project.study.sla;
    const auto risky = static_cast<std::size_t>(
        std::ranges::count_if(contracts, [&](const ContractRisk& each) { return each.risk > settings.acceptedRisk; }));
    Column total = yearlyCreditsColumn(project);
    total.title = msg("Credits on all contracts");
    const Headlines headlines{{total, totalCreditsPerYear(contracts)},
                              {{"risky_contracts",
                                msg("Contracts at risk"),
                                {},
                                msg("Those that are broken with more than the accepted risk."),
                                NumberFormat::Integer},
                               static_cast<double>(risky)}};
    const Paragraph verdict{msg("Contracts with a risk above %1 in a period of %2 hours: %3 of %4.",
                                percent(settings.acceptedRisk), Number{settings.periodHours, NumberFormat::Exact},
                                risky, contracts.size())};
    findings.sections.insert(findings.sections.begin() + 1,
                             {"contracts", msg("Contracts"), {headlines, verdict, contractsTable(project, contracts)}});
    findings.headlines.insert(findings.headlines.end(), headlines.begin(), headlines.end());
    findings.method.push_back(
        {msg("The table of all contracts uses the two-state law. No credit is due while a contract's promise is kept. "
             "Once it is broken, the service credits apply, and at least the first of them is due.")});
}

void writeContracts(JsonWriter& json, const Project& project, const std::vector<ContractRisk>& contracts) {
    json.object("contracts", [&] {
        for (const ContractRisk& contract : contracts)
            json.object(project.connections[contract.connection].id, [&] {
                json.member("target", contract.target).member("fee", contract.fee);
                json.member("unavailability", contract.process.unavailability).member("risk", contract.risk);
                json.member("expected_credits_per_year", contract.creditsPerYear);
            });
    });
    json.member("expected_credits_per_year", totalCreditsPerYear(contracts));
}

} // namespace trunkline::sla
