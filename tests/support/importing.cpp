#include "tests/support/importing.h"

#include "tests/support/testing.h"

namespace trunkline::testing {

io::Imported importText(std::string_view bytes, const io::ImportChoices& choices, const std::string& name) {
    return io::importSource(io::parseSource(bytes, name), choices);
}

io::Imported importSample(const std::string& name, const io::ImportChoices& choices) {
    return io::importSource(io::readSource(sourcePath("tests/data/import/" + name)), choices);
}

QString importErrors(std::string_view bytes, const io::ImportChoices& choices, const std::string& name) {
    QStringList lines;
    try {
        importText(bytes, choices, name);
    } catch (const InputError& error) {
        for (const Problem& problem : error.problems())
            lines << QString::fromStdString(describe(problem).render());
    }
    return lines.join('\n');
}

bool hasNote(const io::Imported& imported, const std::string& code) {
    return std::ranges::count(imported.notes, code, &Problem::code) > 0;
}

QString warningsOf(const io::Imported& imported, const std::string& code) {
    QStringList lines;
    for (const Problem& note : imported.notes)
        if ((code.empty() || note.code == code) && note.severity == Severity::Warning)
            lines << QString::fromStdString(describe(note).render());
    return lines.join('\n');
}

} // namespace trunkline::testing
