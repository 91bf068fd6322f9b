#include "core/model/failure_forms.h"
#include "core/model/rounding.h"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

Field partField(const char* key, Message title, Message help, Message unit, double maximum, bool positive = false) {
    return {.key = key,
            .title = std::move(title),
            .help = std::move(help),
            .unit = std::move(unit),
            .maximum = maximum,
            .aboveMinimum = positive,
            .type = FieldType::Number,
            .optional = true};
}

} // namespace

const std::vector<FailurePart>& failureParts() {
    static const std::vector<FailurePart> parts{
        {partField("unavailability", msg("Unavailability"),
                   msg("The share of the time that it is down on its own account."), {}, 1),
         &Failure::unavailability, FailureForm::Unavailability},
        {partField("mttf_h", msg("Time to failure"), msg("The mean time from a repair to the next failure (MTTF)."),
                   msg("h"), 1e300, true),
         &Failure::mttfHours, FailureForm::TimeToFailure},
        {partField("fit", msg("Failure rate"), msg("Failures in 1e9 hours, whatever its length."), msg("FIT"), 1e18),
         &Failure::fit, FailureForm::Rates},
        {partField("fit_per_km", msg("Rate by length"), msg("Further failures in 1e9 hours for each kilometre."),
                   msg("FIT/km"), 1e18),
         &Failure::fitPerKm, FailureForm::Rates},
        {partField("mttr_h", msg("Repair time"), msg("The mean time to repair (MTTR)."), msg("h"), 1e12),
         &Failure::mttrHours, std::nullopt}};
    return parts;
}

const Ids& failureKeys() {
    static const Ids keys = [] {
        Ids all;
        for (const FailurePart& part : failureParts())
            all.push_back(part.field.key);
        return all;
    }();
    return keys;
}

FailureForm formOf(const std::optional<Failure>& failure) {
    if (!failure)
        return FailureForm::Never;
    if (failure->unavailability)
        return FailureForm::Unavailability;
    return failure->mttfHours ? FailureForm::TimeToFailure : FailureForm::Rates;
}

std::optional<Failure> inForm(const Project& project, Component component, FailureForm form) {
    if (form == FailureForm::Never)
        return std::nullopt;
    if (!component.failure) {
        component.failure = catalogueFailure(project, component.kind).value_or(Failure{.unavailability = 0});
        if (!component.lengthKm && component.failure->fitPerKm)
            component.failure->fit =
                component.failure->fit.value_or(0) + *std::exchange(component.failure->fitPerKm, {});
    }
    if (formOf(component.failure) == form)
        return component.failure;
    Failure& old = *component.failure;
    Failure next{.mttrHours = old.mttrHours, .unknown = old.unknown};
    if (form == FailureForm::Unavailability) {
        next.unavailability = toTwelveDigits(unavailability(component));
        return next;
    }
    old.mttrHours = next.mttrHours = old.mttrHours.value_or(assumedRepairHours);
    // A component that never or always fails would give an infinite number, so it gets the field's maximum.
    const double perHour = std::min(failuresPerHour(component).value_or(0), 1e9);
    if (form == FailureForm::TimeToFailure)
        next.mttfHours = perHour > 1e-300 ? toTwelveDigits(1 / perHour) : 1e300;
    else
        next.fit = toTwelveDigits(1e9 * perHour);
    return next;
}

std::optional<Failure> withPart(std::optional<Failure> failure, const FailurePart& part, std::optional<double> number) {
    if (!failure && !number)
        return failure;
    if (!failure)
        failure = part.form ? Failure{} : Failure{.fit = 0};
    Failure& data = *failure;
    data.*part.member = number;
    if (number && part.form) {
        for (const FailurePart& other : failureParts())
            if (other.form && other.form != part.form)
                (data.*other.member).reset();
        if (part.form != FailureForm::Unavailability && !data.mttrHours)
            data.mttrHours = assumedRepairHours;
    }
    return data.unavailability || data.mttfHours || data.fit || data.fitPerKm ? failure : std::nullopt;
}

Value failureValue(const std::optional<Failure>& failure) {
    return failure ? Value(*failure) : Value();
}

std::optional<Failure> failureIn(const Value& value) {
    const auto* failure = std::get_if<Failure>(&value);
    return failure == nullptr ? std::nullopt : std::optional(*failure);
}

} // namespace trunkline
