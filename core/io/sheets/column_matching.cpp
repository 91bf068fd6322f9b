#include "core/io/sheets/column_matching.h"

#include "core/io/project/spelling.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/number_text.h"
#include "core/io/text/numerals.h"
#include "core/io/text/words.h"
#include "core/model/links.h"

#include <map>

namespace trunkline::io {
namespace {

/// The cells near the top of a column that are not blank.
class ColumnValues {
public:
    ColumnValues(const Sheet& sheet, std::size_t firstRow, std::size_t column) {
        constexpr std::size_t rowsSampled = 500;
        for (std::size_t row = firstRow; row < std::min(sheet.rows.size(), firstRow + rowsSampled); ++row) {
            const SheetCell& cell = sheet.at(row, column);
            if (sheet.rows[row].size() < 2 || cell.text.empty() || standsForBlank(cell.text))
                continue;
            ++filled_;
            distinct_.emplace(cell.text, &cell);
        }
    }

    bool empty() const { return distinct_.empty(); }
    bool mostlyDistinct() const { return 2 * distinct_.size() >= filled_; }
    template <typename Test>
    bool any(const Test& test) const {
        return std::ranges::any_of(distinct_, [&](const auto& entry) { return test(*entry.second); });
    }
    /// Whether over half of the different values pass.
    template <typename Test>
    bool mostly(const Test& test) const {
        return 2 * std::ranges::count_if(distinct_, [&](const auto& entry) { return test(*entry.second); }) >
               std::ssize(distinct_);
    }

private:
    std::map<std::string_view, const SheetCell*> distinct_;
    std::size_t filled_ = 0;
};

bool holdsDigits(const SheetCell& cell) {
    return cell.type != SheetCell::Type::Text ||
           withAsciiNumerals(excerpt(cell.text)).find_first_of("0123456789") != std::string::npos;
}

/// A date, a time or a number with a fraction, none of which names a place.
bool isNoName(const SheetCell& cell) {
    if (cell.type == SheetCell::Type::Date || cell.type == SheetCell::Type::Duration)
        return true;
    const std::string& text = cell.text;
    const bool typedDate = text.size() >= 8 && text.find_first_not_of("0123456789-/: T") == std::string::npos &&
                           std::ranges::count(text, '-') + std::ranges::count(text, '/') == 2;
    return typedDate || (text.find_first_of(".,%") != std::string::npos && looksLikeNumber(text));
}

class ColumnJudge {
public:
    ColumnJudge(const Sheet& sheet, const SheetUse& use, std::size_t firstRow, const Language& language)
        : sheet_(sheet), use_(use), firstRow_(firstRow), language_(language), headers_(headersAbove(sheet, firstRow)) {
        constexpr std::size_t columnsSearched = 200;
        headers_.resize(std::min(headers_.size(), columnsSearched));
    }

    std::vector<ColumnMatch> matches() const {
        std::vector<ColumnMatch> found = matchHeaders(
            headers_, columnFields(use_), language_, [this](std::size_t column, const Field& field, HeaderFit fit) {
                if (isOneOf(field.key, {"capacity", "priority", "needs"}) && !holdsCounts(column, field))
                    return false;
                return fit == HeaderFit::Key || (unitFits(column, field) && valuesFit(column, field, fit));
            });
        dropLoneHalf(found, "from", "to");
        dropLoneHalf(found, "longitude", "latitude");
        // What has coordinates is a place itself, and its "Location" is an address.
        const auto site = std::ranges::find(found, "site", &ColumnMatch::key);
        const auto isCoordinate = [](const ColumnMatch& match) { return isOneOf(match.key, {"x", "longitude"}); };
        if (site != found.end() && site->fit == HeaderFit::VagueWord &&
            (use_.kind == ComponentKind::Site || std::ranges::any_of(found, isCoordinate)))
            *site = {};
        findUnitColumns(found);
        return found;
    }

private:
    /// A table cannot do without some fields, so in those a wrong unit is kept, to be refused by name.
    bool unitFits(std::size_t column, const Field& field) const {
        const Unit* own = unitOfField(field.key);
        if (own == nullptr || own->quantity == Quantity::Angle ||
            isOneOf(field.key, {"erlangs", "circuits", "channels", "length_km", "mttf_h", "mttr_h"}))
            return true;
        const Unit* stated = unitInName(headers_[column], own->quantity);
        return stated == nullptr || unitSuits(field.key, *stated);
    }

    /// Inventories use these words for other things too: a capacity in Gbit/s or of a building, a "High" priority.
    bool holdsCounts(std::size_t column, const Field& field) const {
        const auto isOtherUnit = [](const std::string& word) {
            return word.ends_with("bps") || word.ends_with("bit") || word.starts_with("fib") ||
                   isOneOf(word, {"g", "gb", "mb", "tb", "mm"});
        };
        if ((field.key == "capacity" && use_.kind && !isLinkKind(*use_.kind)) ||
            std::ranges::any_of(wordsOf(headers_[column]), isOtherUnit))
            return false;
        const ColumnValues values(sheet_, firstRow_, column);
        return values.empty() || values.any([](const SheetCell& cell) {
            return cell.type != SheetCell::Type::Text || looksLikeNumber(cell.text);
        });
    }

    bool valuesFit(std::size_t column, const Field& field, HeaderFit fit) const {
        const ColumnValues values(sheet_, firstRow_, column);
        if (field.key == "kind" && use_.list == ListKind::Components)
            return areKinds(values);
        if (field.key == "also_known_as")
            return !values.empty() && values.mostlyDistinct();
        if (fit <= HeaderFit::Title)
            return true;
        if (holdsNumber(field))
            return values.any(holdsDigits) || (values.empty() && fit == HeaderFit::Synonym);
        if (isOneOf(field.key, {"from", "to"}))
            return fit == HeaderFit::Synonym || !values.mostly(isNoName);
        if (field.key == "risks")
            return fit != HeaderFit::VagueWord || (!values.mostly([](const SheetCell& cell) {
                       return isRating(excerpt(cell.text));
                   }) && !values.mostly(isNoName));
        if (field.key == "id")
            return fit != HeaderFit::Keyword ||
                   (!values.empty() && (use_.list == ListKind::Trunks || values.mostlyDistinct()));
        return true;
    }

    /// A few other words among kinds are mistakes if they look misspelt, or if the table mixes places and links. In a
    /// list of sites of the types "Exchange", "PoP" and "Hut", none is a kind.
    bool areKinds(const ColumnValues& values) const {
        const auto kindOf = [&](const SheetCell& cell) { return kindMeant(cell.text, language_); };
        Ids keys;
        for (const ComponentKind kind : componentKinds())
            keys.push_back(kindChoice(kind).key);
        const auto isOtherWord = [&](const SheetCell& cell) {
            return !kindOf(cell) && !likelyMeant(excerpt(cell.text), keys);
        };
        const auto has = [&](bool link) {
            return values.any([&](const SheetCell& cell) { return kindOf(cell) && isLinkKind(*kindOf(cell)) == link; });
        };
        return values.mostly([&](const SheetCell& cell) { return kindOf(cell).has_value(); }) &&
               (!values.any(isOtherWord) || (has(true) && has(false)));
    }

    /// Ends and coordinates come in pairs, so "Source" alone tells where the data came from.
    void dropLoneHalf(std::vector<ColumnMatch>& found, std::string_view one, std::string_view other) const {
        const auto first = std::ranges::find(found, one, &ColumnMatch::key);
        const auto second = std::ranges::find(found, other, &ColumnMatch::key);
        if ((first == found.end()) == (second == found.end()))
            return;
        const auto lone = first == found.end() ? second : first;
        if (lone->fit > HeaderFit::Synonym || (lone->fit == HeaderFit::Synonym && use_.list == ListKind::Components &&
                                               isOneOf(lone->key, {"from", "to"})))
            *lone = {};
    }

    void findUnitColumns(std::vector<ColumnMatch>& found) const {
        const auto isMeasured = [](const ColumnMatch& match) { return unitOfField(match.key) != nullptr; };
        for (std::size_t column = 0; column < found.size() && std::ranges::any_of(found, isMeasured); ++column) {
            const std::optional<std::string> subject = subjectOfUnitHeader(headers_[column]);
            if (!subject || !found[column].key.empty())
                continue;
            bool fits = false;
            if (subject->empty()) {
                // Beside numbers that are left out, it is their unit.
                const bool belongsElsewhere = column > 0 && found[column - 1].key.empty() &&
                                              ColumnValues(sheet_, firstRow_, column - 1).mostly(holdsNumeral);
                fits = !belongsElsewhere && ColumnValues(sheet_, firstRow_, column).any([](const SheetCell& cell) {
                    return findUnit(cell.text) != nullptr;
                });
            } else {
                const ColumnMatch owner = matchHeaders({*subject}, columnFields(use_), language_).front();
                fits = isMeasured(owner) && std::ranges::count(found, owner.key, &ColumnMatch::key) > 0;
            }
            if (fits)
                found[column] = {unitColumn, HeaderFit::Synonym};
        }
    }

    const Sheet& sheet_;
    const SheetUse& use_;
    std::size_t firstRow_;
    const Language& language_;
    Ids headers_;
};

} // namespace

std::vector<ColumnMatch> matchColumns(const Sheet& sheet, const SheetUse& use, std::size_t firstRow,
                                      const Language& language) {
    return ColumnJudge(sheet, use, firstRow, language).matches();
}

} // namespace trunkline::io
