#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace trunkline::io {

/// A file's bytes. Throws InputError if it cannot be read or is over the limit.
std::string readFile(const std::filesystem::path& path);

/// Replaces the file in one step: after a crash or an error it is either the old one or the new one.
/// Throws InputError with the cause, such as a full disk or a read-only folder.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace trunkline::io
