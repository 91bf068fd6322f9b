#include "core/io/sheets/sheet_columns.h"

#include "core/io/sheets/counters.h"
#include "core/io/text/words.h"
#include "core/model/failure_forms.h"

#include <cmath>

namespace trunkline::io {
namespace {

Field numberPart(const char* key, Message title, double minimum, double maximum) {
    return {.key = key, .title = std::move(title), .minimum = minimum, .maximum = maximum, .type = FieldType::Number};
}

std::vector<Field> makeColumnFields(ListKind list) {
    std::vector<Field> fields = schemaOf(list).fields;
    if (list == ListKind::Components)
        fields.insert(fields.end(), {{.key = "from", .title = msg("From")},
                                     {.key = "to", .title = msg("To")},
                                     {.key = "site", .title = msg("Site")},
                                     {.key = "risks",
                                      .title = msg("Shared risks"),
                                      .help = msg("The shared-risk groups that it belongs to. New ones are added."),
                                      .type = FieldType::Ids},
                                     numberPart("x", verbatim("x"), -HUGE_VAL, HUGE_VAL),
                                     numberPart("y", verbatim("y"), -HUGE_VAL, HUGE_VAL),
                                     numberPart("longitude", msg("Longitude"), -360, 360),
                                     numberPart("latitude", msg("Latitude"), -90, 90)});
    if (list == ListKind::Components || list == ListKind::Catalogue) {
        for (const FailurePart& part : failureParts())
            fields.push_back(part.field);
        fields.push_back(numberPart("availability", msg("Availability"), 0, 100));
    }
    if (list == ListKind::Trunks)
        fields.insert(fields.end(),
                      {{.key = "circuits", .title = msg("Circuits"), .maximum = 1e7, .type = FieldType::Integer},
                       {.key = "via", .title = msg("Path"), .type = FieldType::Ids}});
    if (list == ListKind::Flows)
        std::ranges::move(counterFields(), std::back_inserter(fields));
    if (std::ranges::any_of(fields, [](const Field& field) { return unitOfField(field.key) != nullptr; }))
        fields.push_back({.key = unitColumn,
                          .title = msg("Unit"),
                          .help = msg("The unit of the numbers that its header names, or else of those on its left.")});
    fields.push_back({.key = otherKeysColumn, .title = msg("Other keys")});
    return fields;
}

std::string_view symbolOfField(std::string_view key) {
    if (isOneOf(key, {"length_km", "x", "y"}))
        return "km";
    if (isOneOf(key, {"latitude", "longitude"}))
        return "°";
    if (isOneOf(key, {"circuits", "channels", "reserved"}))
        return "DS0";
    if (isOneOf(key, {"availability", "unavailability", "blocking"}))
        return "0–1";
    if (isOneOf(key, {"fit", "fit_per_km"}))
        return key == "fit" ? "FIT" : "FIT/km";
    for (const auto& [ending, symbol] :
         {std::pair{"erlangs", "E"}, {"_h", "h"}, {"_s", "s"}, {"_ms", "ms"}, {"_kbps", "kbit/s"}})
        if (key.ends_with(ending))
            return symbol;
    return {};
}

} // namespace

const std::vector<Field>& columnFields(ListKind list) {
    static const std::vector<std::vector<Field>> all = [] {
        std::vector<std::vector<Field>> lists;
        for (int kind = 0; kind <= static_cast<int>(ListKind::LoadPeriods); ++kind)
            lists.push_back(makeColumnFields(static_cast<ListKind>(kind)));
        return lists;
    }();
    return all[static_cast<std::size_t>(list)];
}

const Unit* unitOfField(std::string_view key) {
    const std::string_view symbol = symbolOfField(key);
    return symbol.empty() ? nullptr : findUnit(symbol);
}

bool unitSuits(std::string_view key, const Unit& unit) {
    const Unit* own = unitOfField(key);
    return own != nullptr &&
           (unit.quantity == own->quantity || (unit.quantity == Quantity::Angle && isOneOf(key, {"x", "y"})));
}

} // namespace trunkline::io
