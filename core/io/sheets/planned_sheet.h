#pragma once

#include "core/io/sheets/sheet_plan.h"
#include "core/io/sheets/sheet_preview.h"

namespace trunkline::io {

/// The text of a cell that holds an empty list. A blank cell cannot say this, as it means the default.
inline constexpr std::string_view emptyListText = "[]";

/// A sheet with its plan, which turns cells into values and names the cell of each fault.
class PlannedSheet {
public:
    /// An empty decimal mark in `language` is inferred from the sheet's numbers. An `exact` sheet is one that Trunkline
    /// wrote, where no word stands for a blank. The sheet, `problems` and `preview` must outlive this.
    PlannedSheet(const Sheet& sheet, SheetPlan plan, Language language, bool exact, Problems& problems,
                 SheetPreview& preview);

    const Sheet& sheet() const { return *sheet_; }
    const SheetUse& use() const { return *plan_.use; }
    const Ids& columns() const { return plan_.columns; }
    const Language& language() const { return language_; }
    bool exact() const { return exact_; }
    std::size_t firstRow() const { return plan_.firstRow; }
    /// The row in which to name a column's fault.
    std::size_t headerRow() const { return std::max<std::size_t>(firstRow(), 1) - 1; }
    /// Blank where there is none.
    const std::string& header(std::size_t column) const;
    /// Whether the first row under the header gives units.
    bool hasUnitsRow() const { return unitsRow_; }
    std::optional<std::size_t> columnOf(std::string_view key) const;
    bool hasAny(std::initializer_list<std::string_view> keys) const;
    /// What the column fills, or null.
    const Field* fieldOf(std::size_t column) const;

    /// The unit that the file or the plan gives to the whole column, or that was assumed; else null.
    const Unit* unitOf(std::size_t column) const { return readings_[column].unit; }
    /// Whether neither the column nor that row says in what unit the cell is.
    bool lacksUnit(std::size_t row, std::size_t column) const;
    void assumeUnit(std::size_t column, const Unit& unit);

    bool isBlank(std::size_t row, std::size_t column) const;
    /// The cell's value. A blank cell gives the empty value; so does a faulty one, which is reported.
    Value value(std::size_t row, std::size_t column, const Field& field) const;
    /// The text in the column with that key, or nothing.
    std::string text(std::size_t row, std::string_view key) const;
    /// As text() and value(), for a look ahead: they report nothing.
    std::string peekText(std::size_t row, std::string_view key) const;
    std::optional<double> peekNumber(std::size_t row, std::size_t column) const;

    /// Throws InputError once there are too many errors to be worth listing.
    void report(std::size_t row, std::size_t column, const char* code, Message message,
                Severity severity = Severity::Error) const;
    /// Gives a problem that was found elsewhere this cell for its place.
    void blame(std::size_t row, std::size_t column, Problem& problem) const;
    /// Warns about some named things, unless there are none. `sentence` takes their list as its last argument.
    void warnAbout(const char* code, const Ids& names, Message sentence) const;
    /// These three are for the preview.
    void showAs(std::size_t row, std::string_view key, const std::string& name) const;
    void showLeftOut(std::size_t row, Message why) const;
    void showColumnLeftOut(std::size_t column, Message why) const { preview_->columnsLeftOut[column] = std::move(why); }

private:
    struct Reading {
        const Field* field = nullptr;
        std::string decimalMarks; ///< Those that its numbers show: none, one or both.
        const Unit* unit = nullptr;
        std::optional<std::size_t> unitColumn;
        bool southOrWest = false; ///< The header says so of all its degrees.
    };

    // In column_units.cpp.
    bool findUnitsRow() const;
    void findUnitInHeader(std::size_t column);
    void findUnitOfMatrix();
    void findUnitColumn(std::size_t column);
    const Unit* unitAt(std::size_t row, std::size_t column) const;

    void findDecimalMarks();
    /// Empty if it cannot be told.
    std::string decimalMarkOf(const SheetCell& cell, std::size_t column) const;
    double number(std::size_t row, std::size_t column, const Field& field) const;
    bool isPreviewed(std::size_t row) const { return row < firstRow() + SheetPreview::mostRows; }

    const Sheet* sheet_;
    SheetPlan plan_;
    Language language_;
    bool exact_;
    Problems* problems_;
    SheetPreview* preview_;
    Ids headers_;
    std::vector<Reading> readings_; ///< For each column of the plan.
    bool unitsRow_ = false;
};

} // namespace trunkline::io
