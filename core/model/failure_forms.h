#pragma once

#include "core/model/fields.h"

/// Failure data as the file and the editors see it: five numbers, of which each form uses some.
namespace trunkline {

/// The repair time used until the user gives one, since a failure rate alone gives no unavailability.
inline constexpr double assumedRepairHours = 4;

enum class FailureForm { Never, Unavailability, TimeToFailure, Rates };

struct FailurePart {
    Field field; ///< Describes the number, but has no accessors.
    std::optional<double> Failure::*member = nullptr;
    std::optional<FailureForm> form; ///< Empty for the repair time, which every form has.
};

/// In the order in which they are saved, the repair time last.
const std::vector<FailurePart>& failureParts();
/// Their file keys.
const Ids& failureKeys();

FailureForm formOf(const std::optional<Failure>& failure);

/// The component's failure data in another form, with the same unavailability. One that had none gets the
/// catalogue's for its kind.
std::optional<Failure> inForm(const Project& project, Component component, FailureForm form);

/// The data with one number set or blanked. A number of another form replaces the old form, and blanking the last
/// number of a form leaves no data. The result may be invalid: whyInvalid() tells.
std::optional<Failure> withPart(std::optional<Failure> failure, const FailurePart& part, std::optional<double> number);

Value failureValue(const std::optional<Failure>& failure);
std::optional<Failure> failureIn(const Value& value);

} // namespace trunkline
