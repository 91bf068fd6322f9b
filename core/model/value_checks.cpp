#include "core/model/failure_forms.h"
#include "core/model/limits.h"
#include "core/model/repeats.h"
#include "core/model/validation.h"

#include <algorithm>
#include <cmath>

namespace trunkline {
namespace {

/// Why a value is refused; empty if it is fine.
using Fault = std::optional<Message>;

Number exactly(double value) {
    return {value, NumberFormat::Exact};
}

Fault whyOutOfRange(double value, double minimum, double maximum, bool aboveMinimum) {
    if (!std::isfinite(value))
        return msg("It must be a finite number.");
    if (aboveMinimum && value <= minimum)
        return msg("It must be more than %1, not %2.", exactly(minimum), exactly(value));
    if (value >= minimum && value <= maximum)
        return std::nullopt;
    if (minimum == 0 && maximum == 1)
        return msg("It must be from 0 to 1, not %1.", exactly(value));
    if (value > maximum)
        return msg("It must be at most %1, not %2.", exactly(maximum), exactly(value));
    if (minimum == 0)
        return msg("It cannot be negative, and is %1.", exactly(value));
    return msg("It must be at least %1, not %2.", exactly(minimum), exactly(value));
}

Fault whyBadNumber(const Field& field, double value) {
    if (field.type == FieldType::Integer && std::isfinite(value) && value != std::floor(value))
        return msg("It must be a whole number, not %1.", exactly(value));
    return whyOutOfRange(value, field.minimum, field.maximum, field.aboveMinimum);
}

Fault whyBadChoice(const Field& field, const std::string& key) {
    if (field.choices.empty() || std::ranges::count(field.choices, key, &Choice::key) > 0)
        return std::nullopt;
    Ids keys;
    for (const Choice& choice : field.choices)
        keys.push_back(choice.key);
    return msg("“%1” is none of %2.", key, listOf(keys, keys.size()));
}

Fault whyBadFailure(const Failure& failure) {
    Fault faults;
    for (const FailurePart& part : failureParts()) {
        const std::optional<double>& number = failure.*part.member;
        if (const Fault why = number ? whyBadNumber(part.field, *number) : Fault()) {
            const Message named = msg("%1: %2", part.field.key, *why);
            faults = faults ? msg("%1 %2", *faults, named) : named;
        }
    }
    if (faults)
        return faults;
    const int forms = int{failure.unavailability.has_value()} + int{failure.mttfHours.has_value()} +
                      int{failure.fit || failure.fitPerKm};
    if (forms == 0)
        return msg("It needs an unavailability, a time to failure (mttf_h) or a rate (fit or fit_per_km).");
    if (forms > 1)
        return msg("Give only one of an unavailability, a time to failure (mttf_h) and rates (fit and fit_per_km).");
    if (!failure.unavailability && !failure.mttrHours)
        return msg("It needs a repair time (mttr_h).");
    if (failure.unavailability.value_or(0) > 0 && failure.mttrHours == 0.0)
        return msg("With an unavailability, the repair time (mttr_h) must be more than 0.");
    return std::nullopt;
}

Fault whyBadShape(const Numbers& shape) {
    if (shape.size() % 2 != 0)
        return msg("Each point needs an x and a y.");
    if (shape.size() / 2 > limits::mapPoints)
        return msg("It has %1 entries, and the limit is %2.", shape.size() / 2, limits::mapPoints);
    for (const double& number : shape)
        if (!(number >= -1e12 && number <= 1e12))
            return msg("Point %1: %2", (&number - shape.data()) / 2 + 1, *whyOutOfRange(number, -1e12, 1e12, false));
    return std::nullopt;
}

template <typename List, typename Check>
Fault firstFault(const List& list, const Check& check) {
    for (const auto& item : list)
        if (Fault why = check(item))
            return why;
    return std::nullopt;
}

} // namespace

std::optional<Message> whyInvalid(const Field& field, const Value& value) {
    const auto* text = std::get_if<std::string>(&value);
    if (field.required && (value.index() == 0 || (text != nullptr && text->empty())))
        return msg("It is missing.");
    if (text != nullptr)
        return whyBadChoice(field, *text);
    if (const auto* number = std::get_if<double>(&value))
        return whyBadNumber(field, *number);
    if (Fault why = whyRepeated(value))
        return why;
    if (const auto* failure = std::get_if<Failure>(&value))
        return whyBadFailure(*failure);
    if (const auto* point = std::get_if<Point>(&value))
        return firstFault(Numbers{point->x, point->y}, [](double v) { return whyOutOfRange(v, -1e12, 1e12, false); });
    if (const auto* keys = std::get_if<Ids>(&value))
        return firstFault(*keys, [&](const std::string& key) { return whyBadChoice(field, key); });
    if (const auto* shape = std::get_if<Numbers>(&value); shape != nullptr && field.type == FieldType::Shape)
        return whyBadShape(*shape);
    if (const auto* numbers = std::get_if<Numbers>(&value))
        return firstFault(*numbers, [&](double number) { return whyBadNumber(field, number); });
    if (const auto* shares = std::get_if<Shares>(&value))
        return firstFault(*shares, [&](const auto& share) -> Fault {
            if (const Fault why = whyBadNumber(field, share.second))
                return msg("%1: %2", share.first, *why);
            return whyBadChoice(field, share.first);
        });
    if (const auto* bundles = std::get_if<Bundles>(&value)) {
        double total = 0;
        return firstFault(*bundles, [&](const Bundle& bundle) -> Fault {
            total += bundle.circuits;
            const Fault why = whyBadNumber(field, bundle.circuits < 0 ? bundle.circuits : total);
            return why ? msg("%1: %2", "circuits", *why) : why;
        });
    }
    return std::nullopt;
}

} // namespace trunkline
