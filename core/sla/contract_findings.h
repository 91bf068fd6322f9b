#pragma once

#include "core/findings/findings.h"
#include "core/findings/json_writer.h"
#include "core/sla/contracts.h"

namespace trunkline::sla {

/// Puts the table of all contracts after the summary, and their total among the headlines. Without any it adds nothing.
void addContractFindings(Findings& findings, const Project& project, const std::vector<ContractRisk>& contracts);

/// Writes the members "contracts" and "expected_credits_per_year".
void writeContracts(JsonWriter& json, const Project& project, const std::vector<ContractRisk>& contracts);

} // namespace trunkline::sla
