#include "core/io/sheets/sheet_rows.h"

#include "core/io/sheets/header_words.h"
#include "core/io/sheets/sheet_totals.h"
#include "core/io/text/words.h"

#include <cassert>
#include <set>
#include <utility>

namespace trunkline::io {
namespace {

std::size_t firstFilled(const std::vector<SheetCell>& cells) {
    return static_cast<std::size_t>(
        std::ranges::find_if(cells, [](const SheetCell& cell) { return !cell.text.empty(); }) - cells.begin());
}

class RowSorter {
public:
    RowSorter(const PlannedSheet& sheet, const std::function<bool(const std::string&)>& isElement)
        : sheet_(sheet), cells_(sheet.sheet().rows), isElement_(isElement), lastFullRow_(cells_.size()) {
        for (std::size_t row = sheet.firstRow(); row < cells_.size(); ++row)
            if (firstFilled(cells_[row]) + 1 < cells_[row].size())
                lastFullRow_ = row;
    }

    Rows dataRows() {
        Rows rows = withoutRemarks();
        // People add totals to an exported workbook too, but there only a row that cannot be an element is one.
        if ((sheet_.use().shape == SheetUse::Shape::List || sheet_.use().shape == SheetUse::Shape::Matrix) &&
            (!sheet_.exact() || sheet_.hasAny({"kind", "from", "to"})))
            rows = withoutTotals(rows);
        checkWidths(rows);
        return rows;
    }

private:
    /// "5 (Total)".
    std::string nameOf(std::size_t row) const {
        return std::to_string(row + 1) + " (" + excerpt(cells_[row][firstFilled(cells_[row])].text, 30) + ")";
    }

    bool isRemark(std::size_t row) const {
        const std::size_t first = firstFilled(cells_[row]);
        assert(first < cells_[row].size());
        const std::string& text = cells_[row][first].text;
        if (sheet_.exact() || first + 1 < cells_[row].size())
            return !sheet_.exact() && text.starts_with("# ");
        const bool sentence = std::ranges::count(text, ' ') > 2 || text.find(": ") != std::string::npos;
        return !isElement_(text) &&
               (text.starts_with('#') || (row > lastFullRow_ && (sentence || cells_[lastFullRow_ + 1].empty())));
    }

    /// Whether all that the plan reads of the row is in cells merged with the row above.
    bool continuesRowAbove(std::size_t row) const {
        bool merged = false;
        for (std::size_t column = 0; column < cells_[row].size(); ++column) {
            if (sheet_.fieldOf(column) == nullptr || cells_[row][column].text.empty())
                continue;
            if (!cells_[row][column].mergedFromAbove)
                return false;
            merged = true;
        }
        return merged;
    }

    Rows withoutRemarks() const {
        // Tables that are pasted from Markdown have these.
        const auto isRule = [](const SheetCell& cell) {
            return cell.text.find_first_not_of('-') == std::string::npos || cell.text.starts_with("```");
        };
        Rows rows;
        Ids remarks;
        for (std::size_t row = sheet_.firstRow(); row < cells_.size(); ++row) {
            if (cells_[row].empty() || (!sheet_.exact() && std::ranges::all_of(cells_[row], isRule)))
                continue;
            if (sheet_.hasUnitsRow() && row == sheet_.firstRow()) {
                sheet_.showLeftOut(row, msg("It gives the units."));
            } else if (continuesRowAbove(row)) {
                sheet_.showLeftOut(row, msg("Its cells are merged with those above."));
            } else if (isRemark(row) ||
                       (sheet_.firstRow() > 0 && std::ranges::equal(cells_[row], cells_[sheet_.headerRow()], {},
                                                                    &SheetCell::text, &SheetCell::text))) {
                sheet_.showLeftOut(row, msg("It is a remark or a header."));
                remarks.push_back(nameOf(row));
            } else {
                rows.push_back(row);
            }
        }
        sheet_.warnAbout("skipped-rows", remarks,
                         msg("Rows of “%1” that were left out as remarks or headers: %2.", sheet_.sheet().name));
        return rows;
    }

    /// The columns whose sums mean something, or else those that a careless formula may have summed.
    std::vector<std::size_t> summableColumns() const {
        std::vector<std::size_t> summable;
        std::vector<std::size_t> prices;
        std::vector<std::size_t> others;
        for (std::size_t column = 0; column < sheet_.columns().size(); ++column) {
            const std::string& key = sheet_.columns()[column];
            if (isOneOf(key, {"", "x", "y", "longitude", "latitude"}))
                others.push_back(column);
            else if (isOneOf(key, {"erlangs", "internal_erlangs", "length_km", "circuits", "channels", "count", "hours",
                                   "calls", "minutes", "carried_erlangs"}))
                summable.push_back(column);
            else if (key.starts_with("cost."))
                prices.push_back(column);
        }
        return !summable.empty() ? summable : !prices.empty() ? prices : others;
    }

    TableLine lineOf(std::size_t row, bool atEdge) const {
        const bool matrix = sheet_.use().shape == SheetUse::Shape::Matrix;
        const auto name = [&](std::string_view key) { return sheet_.peekText(row, key); };
        TableLine line{.from = name("from"), .to = name("to")};
        const std::string id = name("id");
        if (!id.empty() && isElement_(id))
            return line;
        for (const std::string& text :
             {line.from, line.to, id, name("kind"), cells_[row][firstFilled(cells_[row])].text})
            if (line.label.empty() && isTotalLabel(text) && !isElement_(text))
                line.label = text;
        if (matrix && !sheet_.columnOf("from"))
            return {};
        if (matrix)
            line.couldBeData = !line.from.empty();
        else if (sheet_.hasAny({"kind", "from", "to", "ends"}))
            line.couldBeData = (!line.from.empty() && !line.to.empty()) || !name("ends").empty() ||
                               kindMeant(name("kind"), sheet_.language());
        else
            line.couldBeData = !id.empty();
        if (line.couldBeData && sheet_.exact())
            return {};
        if (!line.label.empty()) {
            line.suspicion = TableLine::Suspicion::Labelled;
            for (std::string* end : {&line.from, &line.to})
                if (*end == line.label)
                    end->clear();
        } else if (matrix ? !line.couldBeData || (atEdge && !isElement_(line.from))
                          : !line.couldBeData && (atEdge || (line.from.empty() && line.to.empty()))) {
            line.suspicion = TableLine::Suspicion::Placed;
            line.label = line.from;
        }
        return line;
    }

    Rows withoutTotals(const Rows& rows) const {
        const std::vector<std::size_t> columns = summableColumns();
        std::vector<TableLine> lines;
        for (const std::size_t row : rows) {
            lines.push_back(lineOf(row, row == rows.back()));
            lines.back().sumsByFormula =
                !columns.empty() && sheet_.sheet().at(row, columns.front()).type == SheetCell::Type::Uncalculated;
        }
        const std::vector<bool> totals = findTotals(lines, columns.size(), [&](std::size_t line, std::size_t cell) {
            return sheet_.peekNumber(rows[line], columns[cell]);
        });
        Rows kept;
        Ids sums;
        Ids stale;
        std::set<std::string> told;
        for (std::size_t line = 0; line < rows.size(); ++line) {
            const std::size_t row = rows[line];
            const bool labelled = lines[line].suspicion == TableLine::Suspicion::Labelled;
            if (totals[line] || (labelled && !lines[line].couldBeData)) {
                (totals[line] ? sums : stale).push_back(nameOf(row));
                sheet_.showLeftOut(row, msg("It is a total."));
                continue;
            }
            if (labelled && told.size() < 5 && told.insert(lines[line].label).second)
                sheet_.report(row, firstFilled(cells_[row]), "not-a-total", doesNotAddUp(lines[line].label),
                              Severity::Warning);
            kept.push_back(row);
        }
        sheet_.warnAbout("totals", sums,
                         msg("Rows of “%1” that add up the others were left out as totals: %2.", sheet_.sheet().name));
        sheet_.warnAbout("stale-totals", stale,
                         msg("Rows of “%1” that were left out as totals, though the others do not add up to them: %2.",
                             sheet_.sheet().name));
        return kept;
    }

    void checkWidths(const Rows& rows) const {
        const bool headed = sheet_.firstRow() > 0 && sheet_.firstRow() <= cells_.size();
        const std::size_t width = std::max(sheet_.columns().size(), headed ? cells_[sheet_.headerRow()].size() : 0);
        for (const std::size_t row : rows) {
            if (cells_[row].size() <= width)
                continue;
            if (sheet_.sheet().delimiter == 0)
                return sheet_.report(row, cells_[row].size() - 1, "extra-cell",
                                     msg("Cells without a header were left out."), Severity::Warning);
            // In a text file, a stray delimiter has probably shifted the row.
            sheet_.report(
                row, cells_[row].size() - 1, "extra-cell",
                msg("The row has more cells than the header. A cell that holds the delimiter needs quotation marks."));
        }
    }

    const PlannedSheet& sheet_;
    const std::vector<std::vector<SheetCell>>& cells_;
    const std::function<bool(const std::string&)>& isElement_;
    std::size_t lastFullRow_;
};

} // namespace

Rows dataRows(const PlannedSheet& sheet, const std::function<bool(const std::string&)>& isElement) {
    return RowSorter(sheet, isElement).dataRows();
}

Message doesNotAddUp(const std::string& label) {
    return msg("“%1” was read as a name, since it does not add up as a total would.", excerpt(label));
}

} // namespace trunkline::io
