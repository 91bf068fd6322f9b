#pragma once

#include "core/model/fields.h"
#include "tests/support/dice.h"

namespace trunkline::testing {

/// The town with something in every list, and scenarios that add, set and remove.
Project townWithEverything();

/// A value that the field can hold and that names only what the project has, though it may make no sense for a row.
Value randomValue(const Project& project, ListKind list, const Field& field, Dice& dice);

/// A field of the list other than the name, most often one that names other elements.
const Field& randomField(ListKind list, Dice& dice);

/// `usual`, unless the environment variable TRUNKLINE_SEEDS asks for another number of seeds.
int seedCount(int usual);

} // namespace trunkline::testing
