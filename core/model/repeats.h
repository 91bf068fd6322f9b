#pragma once

#include "core/model/fields.h"

/// Shares and unknown keys are saved as the members of a JSON object, so each name may appear in them only once.
namespace trunkline {

Message givenTwice(std::string_view name);
Message knownKeyAmongOthers(std::string_view key);

/// Why the value cannot be saved: it gives a name twice, or has an unknown key that its failure data or bundle knows.
std::optional<Message> whyRepeated(const Value& value);

/// Whether two shares for one name add up, as the weights of destinations do. Otherwise only the first counts.
bool repeatsAddUp(const Field& field);

/// Leaves one share for each name, by the rule of repeatsAddUp().
void mergeRepeats(const Field& field, Shares& shares);

} // namespace trunkline
