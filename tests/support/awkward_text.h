#pragma once

#include "core/model/fields.h"
#include "tests/support/dice.h"

#include <QString>

namespace trunkline::testing {

/// Stands for half of a UTF-16 surrogate pair in the texts below. It is not valid UTF-8.
inline constexpr std::string_view loneSurrogate = "\xED\xA0\x80";

/// A small project with something in every list and in a scenario.
Project projectWithEveryKey();

/// Texts to type into a field, made from its description alone: first some that it should take, then the same with
/// parts repeated, keys that clash, control characters, broken Unicode and extreme numbers.
Ids awkwardTexts(const Project& project, const Field& field, Dice& dice);

/// Why the project is not the same after saving and opening it; empty if it is.
QString faultAfterSaving(const Project& project);

} // namespace trunkline::testing
