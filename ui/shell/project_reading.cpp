#include "ui/shell/project_reading.h"

#include "core/io/basemap/underlay_files.h"
#include "core/io/files.h"
#include "core/io/project/project_reader.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/shell/disk_watch.h"

#include <QFileInfo>
#include <QWidget>

namespace trunkline::ui {
namespace {

std::string bytesOfProject(const QString& path) {
    QFile resource(path);
    if (path.startsWith(":/") && resource.open(QIODevice::ReadOnly))
        return resource.readAll().toStdString();
    return io::readFile(path.toStdString());
}

/// Empty if it was stopped.
std::optional<ReadProject> readAndParse(const QString& path, const RunControl& control) {
    ReadProject read;
    try {
        const std::string bytes = bytesOfProject(path);
        read.digest = digestOf(bytes);
        if (!control.stopped())
            read.file = io::parseWithoutValidating(bytes);
        io::resolveUnderlay(read.file.project.underlay, path.toStdString());
    } catch (const InputError& error) {
        read.file.problems = error.problems();
    }
    return control.stopped() ? std::nullopt : std::optional(std::move(read));
}

} // namespace

void readInBackground(Workspace& workspace, const QString& path, std::function<void(ReadProject)> done) {
    workspace.runner().start(
        {.key = "open",
         .title = text(msg("Reading “%1”", QFileInfo(path).fileName().toStdString())),
         .owner = workspace.window(),
         .mayDeliver = noDialogIsOpen},
        [path](const RunControl& control) { return readAndParse(path, control); },
        [&workspace, done = std::move(done)](std::optional<ReadProject> read) {
            if (read)
                done(std::move(*read));
            else
                workspace.say(text(msg("It was stopped, and nothing was changed.")));
        });
}

void showRefusal(Workspace& workspace, const QString& path, const Problems& problems) {
    workspace.showProblems(text(msg("“%1” cannot be opened.", path.toStdString())), problems);
}

} // namespace trunkline::ui
