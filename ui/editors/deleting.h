#pragma once

#include "core/model/element_ref.h"
#include "core/model/message.h"

#include <functional>
#include <vector>

namespace trunkline::ui {

class Workspace;

/// Deletes the selected elements as one undo step. If anything rides on them it says so first, and offers to re-lay it.
/// `beforehand` hears of all that is to be deleted, once that is agreed.
void deleteSelected(Workspace& workspace, const Message& stepName = msg("Delete"),
                    const std::function<void(const std::vector<ElementRef>&)>& beforehand = {});

} // namespace trunkline::ui
