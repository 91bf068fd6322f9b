#pragma once

#include <QList>
#include <QString>

namespace trunkline::ui {

/// A project that is built into the program.
struct Example {
    QString name; ///< Of its file in resources/examples, without the ending.
    QString title;
    QString summary;
    QString records; ///< A file of call records beside it, which opens with it, to be measured.

    QString path() const { return ":/examples/" + name + ".trunkline"; }
};

QList<Example> examples();

/// Copies the example's call records out of the program, so that they are read like any others, and gives their path.
/// Throws InputError if they cannot be written.
QString unpackRecords(const Example& example);

} // namespace trunkline::ui
