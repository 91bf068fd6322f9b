#pragma once

#include "core/io/import/import_source.h"

#include <QString>

namespace trunkline::testing {

/// Imports a file's content as if the file had that name.
io::Imported importText(std::string_view bytes, const io::ImportChoices& choices = {},
                        const std::string& name = "table");
/// Imports tests/data/import/NAME.
io::Imported importSample(const std::string& name, const io::ImportChoices& choices = {});
/// The problems with which the import fails, one a line; empty if it succeeds.
QString importErrors(std::string_view bytes, const io::ImportChoices& choices = {}, const std::string& name = "table");

bool hasNote(const io::Imported& imported, const std::string& code);
/// The warnings, or those with that code, one a line.
QString warningsOf(const io::Imported& imported, const std::string& code = {});

} // namespace trunkline::testing

/// Checks that the text holds the part, and shows the text if it does not.
#define TRUNKLINE_SAYS(text, part)                                                                                     \
    do {                                                                                                               \
        const QString& said = (text);                                                                                  \
        QVERIFY2(said.contains(part), qPrintable(said));                                                               \
    } while (false)
