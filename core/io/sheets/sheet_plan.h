#pragma once

#include "core/io/sheets/sheet.h"
#include "core/io/text/units.h"
#include "core/model/fields.h"

namespace trunkline::io {

/// One of the things that a sheet can hold.
struct SheetUse {
    enum class Shape {
        List,     ///< A row for each element of `list`.
        Matrix,   ///< Erlangs, with a row for each origin and a column for each destination.
        Settings, ///< A row for each key of the study or of the project.
        Changes   ///< A row for each thing that a scenario sets or removes.
    };
    std::string key;
    Message title;
    Shape shape = Shape::List;
    ListKind list = ListKind::Project;
    std::optional<ComponentKind> kind; ///< Of the components whose rows do not give one.
};

/// In the order in which sheets are read, so that what is referred to comes first.
const std::vector<SheetUse>& sheetUses();
const SheetUse* findSheetUse(std::string_view key);

/// What the columns of such a sheet can fill.
const std::vector<Field>& columnFields(const SheetUse& use);

/// How to read a sheet.
struct SheetPlan {
    const SheetUse* use = nullptr; ///< Null leaves the sheet out.
    std::size_t firstRow = 0;      ///< Of the data. The header, if there is one, is the row above.
    Ids columns;                   ///< For each column a key of columnFields(), or nothing to leave it out.
    Ids units;                     ///< For each column the symbol of a unit, or nothing to go by the file.
};

/// The likeliest reading of a sheet, from its name and first rows. A use or a first row that is given is kept.
SheetPlan planSheet(const Sheet& sheet, const Language& language = {}, const SheetUse* use = nullptr,
                    std::optional<std::size_t> firstRow = {});

/// Gives a column of a plan that has a use this key, and takes the key from any column that cannot share it.
void matchColumn(SheetPlan& plan, std::size_t column, const std::string& key);

/// Says in what unit a column is, or with an empty symbol leaves that to the file. The columns of a matrix share their
/// unit, as do x and y.
void chooseUnit(SheetPlan& plan, std::size_t column, const std::string& symbol);
/// The unit that was chosen for a column, if it suits it; else null.
const Unit* plannedUnit(const SheetPlan& plan, std::size_t column);

inline bool holdsNumber(const Field& field) {
    return field.type == FieldType::Number || field.type == FieldType::Integer;
}

} // namespace trunkline::io
