#pragma once

#include <QList>
#include <QString>

namespace trunkline::ui {

/// A project that is built into the program.
struct Example {
    QString name; ///< Of its file in resources/examples, without the ending.
    QString title;
    QString summary;

    QString path() const { return ":/examples/" + name + ".trunkline"; }
};

QList<Example> examples();

} // namespace trunkline::ui
