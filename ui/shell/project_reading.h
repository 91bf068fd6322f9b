#pragma once

#include "core/io/project_file.h"

#include <QString>

#include <functional>

namespace trunkline::ui {

class Workspace;

struct ReadProject {
    io::ProjectFile file; ///< Not yet validated: its problems are those of the text.
    QByteArray digest;    ///< Of the bytes that were read; empty if there were none.
};

/// Reads a project file, or a built-in example, on a worker. It abandons any reading that is under way.
/// `done` is called when no dialog is open, and not at all if the user stops it or turns to another project.
void readInBackground(Workspace& workspace, const QString& path, std::function<void(ReadProject)> done);

/// Tells the user why a file that is not whole cannot be opened.
void showRefusal(Workspace& workspace, const QString& path, const Problems& problems);

} // namespace trunkline::ui
