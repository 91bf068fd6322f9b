#pragma once

#include "core/model/fields.h"

#include <optional>

/// Any field's value as one line of text, for editors, the clipboard and spreadsheets:
///
///     Ids      a, b, "c, with a comma"        Position  3.5; -4
///     IdLists  NE; NT, ET                     Failure   fit = 5000; mttr_h = 2     or     0.02%
///     Numbers  0.1; 0.2                       Bundles   30 via a, b; 15 via c      or     30
///     Shares   voice = 10; video = 20         Flag      Yes
///     Shape    3.5 -4; 3.6 -4.2
namespace trunkline::io {

struct ParsedValue {
    Value value;                  ///< Of the field's type. Blank text gives the empty value, which means the default.
    std::optional<Message> error; ///< Why the text was refused.
};

/// Text that parseValue() reads back to the same value, with every digit. A choice is given by its title.
std::string valueText(const Field& field, const Value& value, const Language& language = {});

/// Reads text as people type it, and checks the value with whyInvalid(). Whether ids exist is left to validation.
/// Either decimal mark is accepted. The language's mark decides only ambiguous text such as "1,234", which is refused
/// if that mark is empty.
ParsedValue parseValue(const Field& field, std::string_view text, const Language& language = {});

/// As above, for a row of a project: routes may also be exchange names ("N > T > E"), and ids be joined as in "A-B".
ParsedValue parseValue(const Field& field, std::string_view text, const Project& project, ListKind list,
                       std::size_t row, const Language& language = {});

/// The position with these coordinates. Throws BadText unless there are two.
Point pointOf(const Numbers& numbers);

/// A number alone, as a double in `value`.
ParsedValue parseNumber(std::string_view text, const Language& language = {});

/// The member of Failure that a word such as "mttr_h", "MTTR" or "FIT/km" names, or null.
std::optional<double> Failure::*failureMemberNamed(std::string_view word);

} // namespace trunkline::io
