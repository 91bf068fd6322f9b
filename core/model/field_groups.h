#pragma once

#include "core/model/fields.h"

/// A group is the fields whose keys share what comes before a dot, such as "cost". A scenario replaces it whole.
namespace trunkline {

/// "cost" for "cost.capital", and nothing for a key in no group.
inline std::string_view groupOfKey(std::string_view key) {
    const std::size_t dot = key.find('.');
    return dot == std::string_view::npos ? std::string_view() : key.substr(0, dot);
}

/// The group's first field, or null if the list has no such group.
inline const Field* firstOfGroup(const ListSchema& schema, std::string_view group) {
    for (const Field& field : schema.fields)
        if (!group.empty() && groupOfKey(field.key) == group)
            return &field;
    return nullptr;
}

/// The group in which an entry of UnknownKeys stands, or nothing.
inline std::string_view groupOfUnknownKey(const ListSchema& schema, std::string_view key) {
    const std::size_t mark = key.find(nestedKeyMark);
    const bool grouped = mark != std::string_view::npos && firstOfGroup(schema, key.substr(0, mark)) != nullptr;
    return grouped ? key.substr(0, mark) : std::string_view();
}

} // namespace trunkline
