#pragma once

#include "core/findings/table.h"

#include <filesystem>

/// Tables for spreadsheets, with every column. Numbers stay numbers, with every digit, and text is never a formula.
namespace trunkline::io {

using Tables = std::vector<const Table*>;

/// A header and the rows. Percentages are fractions. Several tables each get a title, with a blank line between them.
std::string delimitedText(const Tables& tables, char delimiter, const Language& language = {});

/// The bytes of an xlsx workbook with a sheet for each table. Throws InputError for a table too large for a sheet.
std::string workbookBytes(const Tables& tables, const Language& language = {});

/// Writes xlsx, TSV or CSV by the path's extension, atomically. CSV has semicolons where the decimal mark is a comma.
/// Throws InputError for any other extension, or if the file cannot be written.
void exportTables(const Tables& results, const std::filesystem::path& path, const Language& language = {});
void exportTable(const Table& table, const std::filesystem::path& path, const Language& language = {});

} // namespace trunkline::io
