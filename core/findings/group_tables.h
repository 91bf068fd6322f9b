#pragma once

#include "core/findings/element_namer.h"
#include "core/findings/json_writer.h"
#include "core/model/circuit_groups.h"

#include <functional>

/// Trunk groups and session limits stand in the same tables. Rows are those of CircuitGroups.
namespace trunkline {

/// A trunk group's name, or "sessions of" an exchange.
Message groupName(const ElementNamer& namer, const ElementRef& group, NameForm form = NameForm::InSentence);

/// A row for each of these groups, with a column of their names.
Table groupTable(std::string key, Message title, const Project& project, const std::vector<int>& rows);
/// A row for every group.
Table groupTable(std::string key, Message title, const Project& project);

/// Calls `fill(row)` within the members "trunks.ID" and, if there are any, "session_limits.ID".
void writeByGroup(JsonWriter& json, const Project& project, const std::function<void(std::size_t row)>& fill);

} // namespace trunkline
