#pragma once

#include "core/planning/advice/advice.h"

#include <QListWidget>

namespace trunkline::ui {

class Workspace;

/// What the planner has done with a list of moves. It outlasts the list, which the final advice replaces.
struct MoveChoices {
    std::vector<planning::Move> ticked;
    std::optional<planning::Move> current;
};

/// The ranked moves in plain words, each with a tick box. Picking one selects its elements.
class MoveList : public QListWidget {
public:
    MoveList(Workspace& workspace, std::shared_ptr<const planning::Advice> advice,
             const std::shared_ptr<MoveChoices>& choices);

    /// In the order of the list.
    std::vector<planning::Move> tickedMoves() const;

private:
    std::shared_ptr<const planning::Advice> advice_;
};

} // namespace trunkline::ui
