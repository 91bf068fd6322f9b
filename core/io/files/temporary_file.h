#pragma once

#include "core/io/files/descriptor.h"

#include <sys/types.h>

#include <filesystem>

namespace trunkline::io {

/// A new file ".trunkline-*.tmp", which is removed with this object unless it was moved into place.
/// It is locked (flock) meanwhile. A crash releases the lock, which is how a later save knows that it is abandoned.
class TemporaryFile {
public:
    /// If it cannot be made, file() is not open and errno says why.
    TemporaryFile(const std::filesystem::path& folder, mode_t mode);
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile();

    const Descriptor& file() const { return file_; }
    /// Replaces `target` in one step. False, with errno set, if it cannot.
    bool moveTo(const std::filesystem::path& target);

private:
    Descriptor file_;
    std::filesystem::path path_; ///< Empty once there is nothing to remove.
};

/// Removes the folder's temporary files that no live process is writing. Whatever cannot be told or removed stays.
void removeAbandonedTemporaries(const std::filesystem::path& folder);

} // namespace trunkline::io
