#pragma once

#include "core/model/fields.h"

/// A link's shape as the value of a field, in which it is x, y, x, y..
namespace trunkline {

/// A last number without its pair is left out.
Shape shapeOf(const Numbers& numbers);

Shape reversed(const Shape& shape);

/// "312 points"
Message pointCount(std::size_t points);

namespace binding {

Field shapeField();
/// The field of a link's ends, made to turn its shape round when they are swapped.
Field turningShape(Field ends);

} // namespace binding
} // namespace trunkline
