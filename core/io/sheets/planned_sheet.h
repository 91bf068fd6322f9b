#pragma once

#include "core/io/sheets/sheet_plan.h"
#include "core/model/problem.h"

namespace trunkline::io {

/// The text of a cell that holds an empty list. A blank cell cannot say this, as it means the default.
inline constexpr std::string_view emptyListText = "[]";

/// A sheet with its plan, which turns cells into values and names the cell of each fault.
class PlannedSheet {
public:
    /// An empty decimal mark in `language` is inferred from the sheet's numbers. An `exact` sheet is one that Trunkline
    /// wrote, where no word stands for a blank. The sheet and `problems` must outlive this.
    PlannedSheet(const Sheet& sheet, SheetPlan plan, Language language, bool exact, Problems& problems);

    const Sheet& sheet() const { return *sheet_; }
    const SheetUse& use() const { return *plan_.use; }
    const Ids& columns() const { return plan_.columns; }
    std::size_t firstRow() const { return plan_.firstRow; }
    const std::string& header(std::size_t column) const;
    std::optional<std::size_t> columnOf(std::string_view key) const;
    bool hasAny(std::initializer_list<std::string_view> keys) const;
    /// What the column fills, or null.
    const Field* fieldOf(std::size_t column) const { return fields_[column]; }

    bool isBlank(std::size_t row, std::size_t column) const;
    /// The cell's value. A blank cell gives the empty value; so does a faulty one, which is reported.
    Value value(std::size_t row, std::size_t column, const Field& field) const;
    /// The text in the column with that key, or nothing.
    std::string text(std::size_t row, std::string_view key) const;

    /// The rows that hold data. Totals, remarks and repeated headers are left out, with a note; a cell beyond the
    /// header is reported. `isElement` keeps the row of an element that is really called "Total".
    std::vector<std::size_t> dataRows(const std::function<bool(const std::string&)>& isElement) const;

    /// Throws InputError once there are too many errors to be worth listing.
    void report(std::size_t row, std::size_t column, const char* code, Message message,
                Severity severity = Severity::Error) const;

private:
    bool hasUnitsRow() const;
    /// The header, with the unit from the row below it if there is such a row.
    std::string headerWithUnit(std::size_t column) const;
    void findDecimalMarks();
    void noteColumns() const;
    /// Empty if it cannot be told.
    std::string decimalMarkOf(const SheetCell& cell, std::size_t column) const;
    double number(const SheetCell& cell, std::size_t column, const Field& field) const;
    bool isTotalsRow(std::size_t row, const std::function<bool(const std::string&)>& isElement) const;
    bool isRemark(std::size_t row, std::size_t lastFullRow) const;

    const Sheet* sheet_;
    SheetPlan plan_;
    Language language_;
    bool exact_;
    Problems* problems_;
    std::vector<const Field*> fields_;
    Ids decimalMarks_; ///< For each column, those that its numbers show: none, one or both.
    Numbers factors_;
    std::vector<bool> percentages_;
    bool unitsRow_ = false;
};

} // namespace trunkline::io
