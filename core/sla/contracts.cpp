#include "core/sla/contracts.h"

#include "core/model/problem.h"
#include "core/model/year.h"
#include "core/sla/credits.h"

#include <algorithm>

namespace trunkline::sla {
namespace {

std::vector<int> contractedRows(const Project& project) {
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(project.connections); ++row)
        if (project.connections[row].sla.target)
            rows.push_back(row);
    return rows;
}

} // namespace

ContractRisk riskOfContract(const Project& project, int row, OutageProcess process) {
    const Connection& connection = project.connections[row];
    const SlaSettings settings = termsOf(project, row);
    if (process.outagesPerHour * settings.periodHours > 1e7)
        throw InputError("too-many-failures",
                         msg("A period would hold over ten million failures. Check the failure data, or shorten it."),
                         {ListKind::Connections, connection.id});
    ContractRisk contract{row, connection.sla.target.value_or(0), settings.fee, process};
    const RiskLaw law = formulaRisk(SlaMethod::TwoState, process, settings.periodHours);
    contract.risk = law.moreThan((1 - contract.target) * settings.periodHours).value;

    std::vector<CreditTier> tiers = creditTiers(settings);
    contract.creditsPerYear =
        weighCredits(tiers, law, settings.periodHours) * contract.fee * hoursInYear / settings.periodHours;
    return contract;
}

bool hasContracts(const Project& project) {
    return !contractedRows(project).empty();
}

std::vector<ContractRisk> contractRisks(const Project& project, const availability::Availability& known) {
    std::vector<ContractRisk> contracts;
    for (const int row : contractedRows(project))
        contracts.push_back(riskOfContract(
            project, row, {known.connections[row].unavailability, known.connections[row].outagesPerHour}));
    return contracts;
}

std::vector<ContractRisk> contractRisks(const Project& project, const RunControl& control) {
    const std::vector<int> rows = contractedRows(project);
    if (rows.empty())
        return {};
    return contractRisks(project, availability::analyse(failure::compileRepairable(project, rows), rows, {}, control));
}

double totalCreditsPerYear(const std::vector<ContractRisk>& contracts) {
    double total = 0;
    for (const ContractRisk& contract : contracts)
        total += contract.creditsPerYear;
    return total;
}

} // namespace trunkline::sla
