#pragma once

#include "ui/report/digest.h"

namespace trunkline::ui {

/// What a report opens with. The alternatives compared and the advised plan are weighed together, so that it names one
/// course of action.
struct Conclusion {
    std::vector<Message> finding; ///< What does best, the money, and how well the network serves.
    Message suggestion;           ///< For a report whose author recommends nothing. It may be empty.
    /// The plan's moves, or without a plan the best single moves. Empty if an alternative is suggested instead.
    std::optional<Table> moves;
};

Conclusion conclusionOf(const ReportContent& content, const Digest& digest);

} // namespace trunkline::ui
