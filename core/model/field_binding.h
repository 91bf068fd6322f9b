#pragma once

#include "core/model/fields.h"

#include <cassert>
#include <type_traits>

/// For the files that describe fields: ties a description to a member of an element.
namespace trunkline::binding {

template <typename T>
struct Unwrapped {
    using Type = T;
};
template <typename T>
struct Unwrapped<std::optional<T>> {
    using Type = T;
};

template <typename T>
FieldType typeOf(const Field& field) {
    if constexpr (std::is_same_v<T, bool>)
        return FieldType::Flag;
    else if constexpr (std::is_enum_v<T>)
        return FieldType::Choice;
    else if constexpr (std::is_integral_v<T>)
        return FieldType::Integer;
    else if constexpr (std::is_same_v<T, double>)
        return FieldType::Number;
    else if constexpr (std::is_same_v<T, std::string>)
        return field.refersTo ? FieldType::Id : FieldType::Text;
    else if constexpr (std::is_same_v<T, Ids>)
        return FieldType::Ids;
    else if constexpr (std::is_same_v<T, IdLists>)
        return FieldType::IdLists;
    else if constexpr (std::is_same_v<T, Numbers>)
        return FieldType::Numbers;
    else if constexpr (std::is_same_v<T, Shares>)
        return FieldType::Shares;
    else if constexpr (std::is_same_v<T, Point>)
        return FieldType::Position;
    else if constexpr (std::is_same_v<T, Failure>)
        return FieldType::Failure;
    else
        return FieldType::Bundles;
}

/// The place of `key` among the choices. Throws std::invalid_argument if it is none of them.
std::size_t choiceIndex(const std::vector<Choice>& choices, const std::string& key);

template <typename T>
Value toValue(const T& member, const std::vector<Choice>& choices) {
    if constexpr (!std::is_same_v<T, typename Unwrapped<T>::Type>)
        return member ? toValue(*member, choices) : Value{};
    else if constexpr (std::is_enum_v<T>)
        return choices[static_cast<std::size_t>(member)].key;
    else if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>)
        return static_cast<double>(member);
    else
        return member;
}

template <typename T>
T fromValue(const Value& value, const std::vector<Choice>& choices) {
    if constexpr (std::is_enum_v<T>)
        return static_cast<T>(choiceIndex(choices, std::get<std::string>(value)));
    else if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>)
        return static_cast<T>(std::get<double>(value));
    else
        return std::get<T>(value);
}

/// Finds the owner of a member: a row of a list.
template <auto List>
struct RowOf {
    static auto& in(auto& project, std::size_t row) {
        assert(row < (project.*List).size());
        return (project.*List)[row];
    }
};

/// Finds the owner of a member: a part of a row, such as a component's `cost`. Its fields have dotted keys.
template <auto List, auto Part>
struct PartOfRow {
    static auto& in(auto& project, std::size_t row) { return RowOf<List>::in(project, row).*Part; }
};

/// Finds the owner of a member: the project itself, or a part of it such as `study.sla`.
template <auto... Path>
struct PartOf {
    static auto& in(auto& project, std::size_t /*row*/) { return (project.*....*Path); }
};

/// Completes `field` with the type, default and accessors of `member`.
template <typename Locate, typename Owner, typename T>
Field bindField(T Owner::*member, Field field) {
    using Plain = typename Unwrapped<T>::Type;
    field.type = typeOf<Plain>(field);
    field.optional = !std::is_same_v<T, Plain>;
    if (field.type == FieldType::Integer && field.maximum == std::numeric_limits<double>::infinity())
        field.maximum = sizeof(Plain) > sizeof(int) ? 1e15 : 1e9;
    const T fallback = Owner{}.*member;
    field.fallback = toValue(fallback, field.choices);
    field.get = [member, choices = field.choices](const Project& project, std::size_t row) {
        return toValue(Locate::in(project, row).*member, choices);
    };
    field.set = [member, fallback, choices = field.choices](Project& project, std::size_t row, const Value& value) {
        Locate::in(project, row).*member = value.index() == 0 ? fallback : T(fromValue<Plain>(value, choices));
    };
    return field;
}

/// The description of an element's id.
Field idField();

std::vector<Field> componentFields();
std::vector<Field> trunkFields();
std::vector<Field> flowFields();
std::vector<Field> connectionFields();
std::vector<Field> catalogueFields();
std::vector<Field> serviceFields();
std::vector<Field> multipartyCallFields();
std::vector<Field> subscriberFields();
std::vector<Field> loadPeriodFields();
/// The prices, load-period traffic or economic settings that follow a list's other fields.
std::vector<Field> moneyFields(ListKind list);
/// Load sharing, session limits, prefixes and retries.
std::vector<Field> voiceFields(ListKind list);
std::vector<Field> scenarioFields();
std::vector<Field> projectFields();
/// The study's own fields, and those of the groups within it.
std::vector<Field> studyFields();
std::vector<Field> outageFields();
std::vector<Field> transportFields();

} // namespace trunkline::binding
