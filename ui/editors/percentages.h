#pragma once

#include "core/model/fields.h"

#include <QString>

/// Files hold shares as fractions. Editors show those that planners quote in per cent that way.
namespace trunkline::ui {

/// As io::valueText() in the user's language, but "8%" for a discount rate of 0.08.
QString editorText(const Field& field, const Value& value);

/// Typed text, with "%" added to a bare number that can only mean per cent: 8 is 8%, as are "8%" and 0.08.
std::string withImpliedPercent(const Field& field, const std::string& typed);

} // namespace trunkline::ui
