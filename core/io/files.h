#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace trunkline::io {

/// A file's bytes. Throws InputError if it cannot be read or is over the limit.
std::string readFile(const std::filesystem::path& path);

/// Up to `count` bytes from that offset, of a file of any size. Throws InputError if it cannot be read.
std::string readFilePart(const std::filesystem::path& path, std::uint64_t offset, std::size_t count);

/// Replaces the file in one step: after a crash or an error it is either the old one or the new one.
/// It keeps its owner, group, mode, access list, extended attributes and links. Where a new file could not have those
/// (it is another user's, or has hard links) it is overwritten instead, and until that is done the new content is also
/// in "NAME.trunkline-new". Temporary files that crashed saves left in the folder are removed.
/// Throws InputError with the cause, such as a full disk or a read-only folder.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace trunkline::io
