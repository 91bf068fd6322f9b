#pragma once

#include "core/compare/alternatives.h"

class QWidget;

namespace trunkline::ui {

struct VerdictActions {
    std::function<void(std::size_t alternative, const ElementRef& loser)> explain;
    std::function<void(const compare::Alternative&)> describe;
};

/// The verdict's lead, above a card for each alternative with its description and how it does against the reference.
QWidget* makeVerdictView(const std::shared_ptr<const compare::Comparison>& comparison, const VerdictActions& actions);

} // namespace trunkline::ui
