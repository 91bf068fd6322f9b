#pragma once

#include "core/model/message.h"
#include "core/model/project.h"

#include <functional>
#include <limits>
#include <string_view>

namespace trunkline {

/// What a field holds, and so which alternative of Value.
enum class FieldType {
    Text,     ///< std::string
    Choice,   ///< std::string: the key of one of `choices`
    Flag,     ///< bool
    Integer,  ///< double
    Number,   ///< double
    Id,       ///< std::string, naming an element of `refersTo`; may be "" unless required
    Ids,      ///< Ids: elements of `refersTo`, or keys of `choices`, or plain words
    IdLists,  ///< IdLists
    Numbers,  ///< Numbers
    Shares,   ///< Shares, keyed by elements of `refersTo`
    Position, ///< Point
    Failure,  ///< Failure
    Bundles,  ///< Bundles
    Shape     ///< Numbers: x, y, x, y..
};

struct Choice {
    std::string key;
    Message title;
};

/// One editable field, described once for the file, validation, scenarios, editors, spreadsheets and options.
struct Field {
    std::string key; ///< The file key. A dot nests it in a group: "thresholds.flow_blocking", "cost.capital".
    Message title;
    Message help;
    Message unit;
    bool required = false; ///< Must be in the file, and is always written.
    double minimum = 0;    ///< Of a number, or of each number in a list.
    double maximum = std::numeric_limits<double>::infinity();
    bool aboveMinimum = false;   ///< The minimum itself is not allowed.
    std::vector<Choice> choices; ///< In the order of the member's enumerators.
    std::optional<ListKind> refersTo;
    std::optional<ComponentKind> refersToKind;
    std::vector<ComponentKind> kinds; ///< The kinds of component that it means something for; empty is all.
    bool advanced = false;            ///< Editors may fold it away while it holds its default.

    // Set by bindField() from the member.
    FieldType type = FieldType::Text;
    bool optional = false; ///< May be empty.
    Value fallback;        ///< What the field holds when it is not given.
    std::function<Value(const Project&, std::size_t row)> get;
    /// The value must be of the field's type, or empty for the default.
    std::function<void(Project&, std::size_t row, const Value&)> set;

    bool zeroIsNone = false; ///< A number whose 0 is written as the word "none".
    /// The first format version whose programs heed it. A file of an earlier one may hold a key of its own by this
    /// name.
    int sinceVersion = 1;
    bool changesResults = true; ///< If not, a project that uses it is still saved in the earlier version.
};

/// One list of the project, reached without knowing its element type.
struct ListSchema {
    ListKind kind = ListKind::Project;
    std::string key; ///< The file key.
    Message title;   ///< "Trunk groups"
    Message noun;    ///< "Trunk group"
    std::vector<Field> fields;
    std::function<std::size_t(const Project&)> size;
    std::function<const std::string&(const Project&, std::size_t row)> id;
    std::function<const UnknownKeys&(const Project&, std::size_t row)> unknown;
    std::function<void(Project&, std::size_t row, UnknownKeys)> setUnknown;
    /// Adds an element with default values and returns its row. Not for the study or the project itself.
    std::function<std::size_t(Project&, const std::string& id)> append;
    /// Removes the elements whose ids pass the test, leaving references to them.
    std::function<void(Project&, const std::function<bool(const std::string& id)>&)> eraseIf;

    /// The field with that key, or null.
    const Field* field(std::string_view fieldKey) const;
};

const ListSchema& schemaOf(ListKind list);

/// The lists of elements with ids, in file order.
const std::vector<ListKind>& elementLists();

/// False for a field that means nothing for this row, such as the role of a duct.
bool appliesTo(const Field& field, const Project& project, ListKind list, std::size_t row);

/// The file key and the name of a kind of component.
const Choice& kindChoice(ComponentKind kind);
const std::vector<ComponentKind>& componentKinds();

/// The failure data for a new component: the project's catalogue entry for its kind, or the built-in one.
std::optional<Failure> catalogueFailure(const Project& project, ComponentKind kind);

} // namespace trunkline
