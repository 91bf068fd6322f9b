#pragma once

#include "core/findings/table.h"
#include "core/model/project.h"

/// A project as tables, headed by the keys of its file so that they read back in any language.
namespace trunkline::io {

/// One list of elements, or the scenarios, the study or the project's own keys.
Table listTable(const Project& project, ListKind list, const Language& language = {});

/// The bytes of an xlsx file that imports as an equal project, with a last sheet of help in `language`.
/// Throws InputError if a value is too long for a cell.
std::string projectWorkbook(const Project& project, const Language& language = {});

} // namespace trunkline::io
