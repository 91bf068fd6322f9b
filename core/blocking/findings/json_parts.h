#pragma once

#include "core/blocking/findings/blocking_json.h"

/// What the JSON of an analysis and that of one state have in common.
namespace trunkline::blocking {

/// Writes the member `name`, an object with one member for each element, whose content `fill(row)` writes.
void writeById(JsonWriter& json, std::string_view name, const auto& elements, const auto& fill) {
    json.object(name, [&] {
        for (std::size_t row = 0; row < elements.size(); ++row)
            json.object(elements[row].id, [&] { fill(row); });
    });
}

void writeModel(JsonWriter& json, const Study& study);
void writeTotals(JsonWriter& json, const StateTotals& totals);
void writeRange(JsonWriter& json, const Interval& range);
void writeEstimate(JsonWriter& json, std::string_view name, const Estimate& estimate);
void writeEvidence(JsonWriter& json, const Evidence& evidence);

} // namespace trunkline::blocking
