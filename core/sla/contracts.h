#pragma once

#include "core/availability/availability.h"

/// Every connection that has a contract, side by side.
namespace trunkline::sla {

struct ContractRisk {
    int connection = 0; ///< Its row.
    double target = 0;
    double fee = 0; ///< For one period.
    availability::OutageProcess process;
    double risk = 0;           ///< The chance that one period misses the target.
    double creditsPerYear = 0; ///< Expected, in the project's currency.
};

bool hasContracts(const Project& project);

/// For the connection in that row, which must have a contract, if it had these outages.
ContractRisk riskOfContract(const Project& project, int row, availability::OutageProcess process);

/// The contracts in file order, by the two-state law, over the study's period. Nothing is due while the target is met.
/// Once it is missed, the study's table of service credits applies, and at least its first credit is due.
/// `known` must cover the connections with contracts. Throws InputError if the credits do not pair up.
std::vector<ContractRisk> contractRisks(const Project& project, const availability::Availability& known);

/// As above, working out their availability first, which takes no time if there are no contracts.
/// Also throws InputError if a repair time is missing.
std::vector<ContractRisk> contractRisks(const Project& project, const RunControl& control);

double totalCreditsPerYear(const std::vector<ContractRisk>& contracts);

} // namespace trunkline::sla
