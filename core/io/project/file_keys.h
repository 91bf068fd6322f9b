#pragma once

#include "core/model/fields.h"

/// The keys of the project file. A group is an object within an entry: the study's "thresholds", a scenario's "set".
namespace trunkline::io {

/// The list of elements with that key, or null.
const ListSchema* elementListWithKey(std::string_view key);

/// The keys that this version knows in an entry of the list, or in one of its groups.
Ids knownKeys(ListKind list, std::string_view group = {});

/// Where an entry of UnknownKeys belongs in the file.
struct KeyPath {
    std::string_view group; ///< Empty for a key of the entry itself.
    std::string_view key;
};

/// Splits at nestedKeyMark, but only after a group of that list: any other key may hold the mark as a character.
KeyPath pathOfUnknownKey(ListKind list, std::string_view key);

/// Orders the keys by group, so that they are the same list after a save, which writes each group apart.
void sortByGroup(ListKind list, UnknownKeys& keys);

/// Puts each group's values together and drops the empty ones, so that the patch is the same after a save. A group
/// that gives nothing keeps its first field, empty, since it still replaces the base's.
void tidyGroups(Patch& patch);

} // namespace trunkline::io
