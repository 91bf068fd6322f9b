#include "core/model/validation.h"

#include <algorithm>
#include <cmath>

namespace trunkline {
namespace {

using Verdict = std::optional<Message>;

Number exactly(double value) {
    return {value, NumberFormat::Exact};
}

Verdict whyOutOfRange(double value, double minimum, double maximum, bool aboveMinimum) {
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

Verdict whyBadNumber(const Field& field, double value) {
    if (field.type == FieldType::Integer && std::isfinite(value) && value != std::floor(value))
        return msg("It must be a whole number, not %1.", exactly(value));
    return whyOutOfRange(value, field.minimum, field.maximum, field.aboveMinimum);
}

Verdict whyBadChoice(const Field& field, const std::string& key) {
    if (field.choices.empty() || std::ranges::count(field.choices, key, &Choice::key) > 0)
        return std::nullopt;
    Ids keys;
    for (const Choice& choice : field.choices)
        keys.push_back(choice.key);
    return msg("“%1” is none of %2.", key, listOf(keys, keys.size()));
}

Verdict whyBadFailure(const Failure& failure) {
    struct Part {
        const char* key;
        const std::optional<double>& value;
        double maximum;
        bool positive;
    };
    Verdict verdict;
    for (const Part& part :
         {Part{"unavailability", failure.unavailability, 1, false}, Part{"mttf_h", failure.mttfHours, 1e300, true},
          Part{"fit", failure.fit, 1e18, false}, Part{"fit_per_km", failure.fitPerKm, 1e18, false},
          Part{"mttr_h", failure.mttrHours, 1e12, false}}) {
        if (const Verdict why = part.value ? whyOutOfRange(*part.value, 0, part.maximum, part.positive) : Verdict()) {
            const Message named = msg("%1: %2", part.key, *why);
            verdict = verdict ? msg("%1 %2", *verdict, named) : named;
        }
    }
    if (verdict)
        return verdict;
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

template <typename List, typename Judge>
Verdict firstVerdict(const List& list, const Judge& judge) {
    for (const auto& item : list)
        if (Verdict why = judge(item))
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
    if (const auto* failure = std::get_if<Failure>(&value))
        return whyBadFailure(*failure);
    if (const auto* point = std::get_if<Point>(&value))
        return firstVerdict(Numbers{point->x, point->y}, [](double v) { return whyOutOfRange(v, -1e12, 1e12, false); });
    if (const auto* keys = std::get_if<Ids>(&value))
        return firstVerdict(*keys, [&](const std::string& key) { return whyBadChoice(field, key); });
    if (const auto* numbers = std::get_if<Numbers>(&value))
        return firstVerdict(*numbers, [&](double number) { return whyBadNumber(field, number); });
    if (const auto* shares = std::get_if<Shares>(&value))
        return firstVerdict(*shares, [&](const auto& share) { return whyBadNumber(field, share.second); });
    if (const auto* bundles = std::get_if<Bundles>(&value)) {
        double total = 0;
        return firstVerdict(*bundles, [&](const Bundle& bundle) -> Verdict {
            total += bundle.circuits;
            const Verdict why = whyBadNumber(field, bundle.circuits < 0 ? bundle.circuits : total);
            return why ? msg("%1: %2", "circuits", *why) : why;
        });
    }
    return std::nullopt;
}

} // namespace trunkline
