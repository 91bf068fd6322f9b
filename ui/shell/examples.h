#pragma once

#include "core/model/project.h"

#include <QList>
#include <QString>

namespace trunkline::ui {

/// A project that is built into the program. Its words are in its file, where translations/update.sh finds them.
struct Example {
    QString name;     ///< Of its file in resources/examples, without the ending.
    bool main = true; ///< Listed on the start page. The others illustrate single pages of the manual.
    QString records;  ///< A file of call records beside it, which opens with it, to be measured.

    QString path() const { return ":/examples/" + name + ".trunkline"; }
    /// The project's name, in the user's language.
    QString title() const;
    /// The first sentence of its description, likewise.
    QString summary() const;
};

/// The main ones come first.
const QList<Example>& examples();

/// Puts an example's name and description, and those of its scenarios, into the user's language.
void translateExample(Project& project);

/// Copies the example's call records out of the program, so that they are read like any others, and gives their path.
/// Throws InputError if they cannot be written.
QString unpackRecords(const Example& example);

} // namespace trunkline::ui
