#pragma once

#include "core/model/element_ref.h"
#include "core/model/message.h"

#include <optional>

namespace trunkline::ui {

class Workspace;

/// Renames an element or a scenario as one undo step, and keeps it selected. Returns the cause if it cannot.
std::optional<Message> renameAndFollow(Workspace& workspace, const ElementRef& element, const std::string& typed);

/// Asks for the new name in a dialog, which stays open while the name is refused.
void askAndRename(Workspace& workspace, const ElementRef& element);

} // namespace trunkline::ui
