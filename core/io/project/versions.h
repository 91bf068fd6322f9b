#pragma once

#include "core/io/project/json_parsing.h"
#include "core/model/fields.h"

/// Format version 1 let a file hold any key of its own, so a key of version 2 may be a foreign one of the same name.
namespace trunkline::io {

/// The version in which the project is saved: 2 only if a program of version 1 would miscount it.
int versionNeeded(const Project& project);

/// Whether a key that an entry of the list knows, or its group `within`, came after version 1.
bool isNewerKey(ListKind list, std::string_view within, std::string_view key);

/// Whether that is so, and the value has a shape that the newer key cannot have.
bool isForeign(ListKind list, std::string_view within, std::string_view key, const Json& value);

/// Tells that a foreign key is kept and has no effect, and what the newer key would have to be.
Message foreignKeyWarning(ListKind list, std::string_view within, std::string_view key, const Json& value);

} // namespace trunkline::io
