#pragma once

#include "core/model/fields.h"

namespace trunkline::io {

/// How a header names a field, the surest first.
enum class HeaderFit {
    Key,
    Title,
    Synonym,
    VagueWord, ///< One that often means something else, such as "Source" or "Value".
    Keyword,   ///< One word of a longer header.
    None
};

struct ColumnMatch {
    std::string key;
    HeaderFit fit = HeaderFit::None;
};

/// Whether a column's values, and its unit, allow it to be that field.
using ColumnTest = std::function<bool(std::size_t column, const Field& field, HeaderFit fit)>;

/// The field that each header names; none but "routes" is given twice. Headers are keys, titles in English or
/// `language`, or words in common use, in any case and with any unit. A header of two rows has a line for each.
std::vector<ColumnMatch> matchHeaders(const Ids& headers, const std::vector<Field>& fields, const Language& language,
                                      const ColumnTest& allows = {});

/// For a header such as "Length unit", the words beside "unit", of which there may be none.
std::optional<std::string> subjectOfUnitHeader(std::string_view header);

/// The kind of component that people mean by a word such as "Nodes" or "link".
std::optional<ComponentKind> kindMeant(std::string_view text, const Language& language);

/// Whether a label has a word that people give to a row or column of totals.
bool isTotalLabel(std::string_view label);

} // namespace trunkline::io
