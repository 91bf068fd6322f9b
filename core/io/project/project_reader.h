#pragma once

#include "core/io/project_file.h"

namespace trunkline::io {

/// The first half of parseProject(): its problems are only those of the text.
/// Throws InputError if the text is not JSON, or not a project of a known version.
ProjectFile parseWithoutValidating(std::string_view bytes);

} // namespace trunkline::io
