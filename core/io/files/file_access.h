#pragma once

#include "core/io/files/descriptor.h"

namespace trunkline::io {

/// Gives `copy` the owner, group, mode, access list (POSIX ACL) and other extended attributes of `original`.
/// False if any of them could not be given, as when an ordinary user would have to give a file to another.
bool copyOwnerAndAccess(const Descriptor& original, const Descriptor& copy);

} // namespace trunkline::io
