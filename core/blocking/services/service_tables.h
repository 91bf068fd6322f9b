#pragma once

#include "core/blocking/services/service_state.h"
#include "core/findings/findings.h"

/// What the results by service share, for one state and for many.
namespace trunkline::blocking {

Message serviceName(const FlowSet& service);
Message outageName(OutageClass outageClass);

// Each has a row for each entry of the layout's list, and the columns that name it.
Table serviceRows(std::string key, const ServiceLayout& layout);
Table multipartyRows(std::string key, const Project& project, const ServiceLayout& layout);
Table packetFlowRows(std::string key, const Project& project, const ServiceLayout& layout);

/// These also have the figures of one state.
Table packetGroupRows(std::string key, const Project& project, const ServiceLayout& layout,
                      const traffic::ServiceOutputs& outputs);
Table shareRows(std::string key, const Project& project, const ServiceLayout& layout,
                const traffic::ServiceOutputs& outputs);

Column lostShareColumn();
Column lostRevenueColumn(const Project& project);

/// Adds the table unless it has no rows.
void addIfAnyRows(Section& section, Table table);

/// Says that the one-moment models were used.
Paragraph oneMomentNotice();

/// Warns of packet channels that are offered more than they can send; empty if there are none.
Message packetOverloadWarning(const Project& project, const ServiceLayout& layout,
                              const traffic::ServiceOutputs& outputs);

} // namespace trunkline::blocking
