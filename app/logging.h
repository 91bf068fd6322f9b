#pragma once

#include <filesystem>

namespace trunkline {

/// Logs everything to standard error if `verbose`, and events to a rotating `file` if one is named.
void startLogging(bool verbose, const std::filesystem::path& file = {});

} // namespace trunkline
