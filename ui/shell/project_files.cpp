#include "ui/shell/project_files.h"

#include "core/io/project_file.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/shell/disk_watch.h"
#include "ui/shell/recovery.h"

#include <QApplication>
#include <QFileInfo>
#include <QPointer>
#include <QSettings>
#include <QWidget>
#include <spdlog/spdlog.h>

namespace trunkline::ui {
namespace {

void rememberFile(const QString& path) {
    QStringList paths = QSettings().value("recentFiles").toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, 10));
}

/// Leaving a field commits what was typed in it, which must happen before saving or asking to.
void commitTyping() {
    if (QWidget* focused = QApplication::focusWidget()) {
        const QPointer<QWidget> guard(focused);
        focused->clearFocus();
        if (guard && guard->isVisible())
            guard->setFocus();
    }
}

} // namespace

ProjectFiles::ProjectFiles(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window), diskWatch_(new DiskWatch(workspace.document())),
      recovery_(new Recovery(workspace, this)) {
    connect(diskWatch_, &DiskWatch::reloadRequested, this, [this] {
        const bool sure = !workspace_.document().isModified() ||
                          askChoice(window_, text(msg("Reload the file and lose your unsaved changes?")), {},
                                    {text(msg("Reload")), text(msg("Cancel"))}) == 0;
        if (sure)
            load(QString(workspace_.document().path()));
    });
}

QStringList ProjectFiles::recent() {
    QStringList paths = QSettings().value("recentFiles").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

QString ProjectFiles::displayName() const {
    const Document& document = workspace_.document();
    if (!document.path().isEmpty())
        return QFileInfo(document.path()).completeBaseName();
    return document.base().name.empty() ? text(msg("Untitled")) : qs(document.base().name);
}

bool ProjectFiles::confirmDiscard() {
    commitTyping();
    if (!workspace_.document().isModified())
        return true;
    const int answer = askChoice(window_, text(msg("Save the changes to “%1”?", displayName().toStdString())), {},
                                 {text(msg("&Save")), text(msg("&Discard")), text(msg("Cancel"))});
    return answer == 0 ? save() : answer == 1;
}

bool ProjectFiles::startNew() {
    if (!confirmDiscard())
        return false;
    workspace_.document().reset({});
    return true;
}

bool ProjectFiles::askAndOpen() {
    const QString path = askOpenPath(window_, text(msg("Open a project")),
                                     {text(msg("Trunkline project (*.trunkline)")), text(msg("All files (*)"))});
    return !path.isEmpty() && open(path);
}

bool ProjectFiles::open(const QString& path) {
    const QFileInfo file(path);
    const bool project = QStringList{"trunkline", "json"}.contains(file.suffix(), Qt::CaseInsensitive) ||
                         !file.isFile() || io::readProject(path.toStdString()).whole;
    if (!project) {
        Q_EMIT workspace_.importRequested(path);
        return false;
    }
    return confirmDiscard() && load(file.absoluteFilePath());
}

bool ProjectFiles::load(const QString& path) {
    io::ProjectFile file = io::readProject(path.toStdString());
    if (!file.whole) {
        workspace_.showProblems(text(msg("“%1” cannot be opened.", path.toStdString())), file.problems);
        return false;
    }
    spdlog::info("Opened {}", path.toStdString());
    workspace_.document().reset(std::move(file.project), path);
    rememberFile(path);
    // The Problems panel shows what validation finds; what only the text could tell is shown once, here.
    std::erase_if(file.problems, [](const Problem& problem) {
        return problem.code != "misspelt-key" && problem.code != "assumed-encoding";
    });
    if (!file.problems.empty())
        workspace_.showProblems(text(msg("“%1” was opened, with these remarks.", path.toStdString())), file.problems);
    return true;
}

bool ProjectFiles::openExample(const Example& example) {
    QFile file(example.path());
    if (!file.open(QIODevice::ReadOnly) || !confirmDiscard())
        return false;
    workspace_.document().reset(io::parseProject(file.readAll().toStdString()).project);
    return true;
}

bool ProjectFiles::adopt(Project project) {
    if (!confirmDiscard())
        return false;
    workspace_.document().reset(std::move(project));
    workspace_.document().undoStack().resetClean();
    return true;
}

bool ProjectFiles::save() {
    const QString path = workspace_.document().path();
    if (path.isEmpty())
        return saveAs();
    if (diskWatch_->differsOnDisk()) {
        const int answer =
            askChoice(window_, text(msg("Another program has changed “%1” since it was opened.", path.toStdString())),
                      {}, {text(msg("Save &as…")), text(msg("&Overwrite")), text(msg("Cancel"))});
        if (answer != 1)
            return answer == 0 && saveAs();
    }
    return saveTo(path);
}

bool ProjectFiles::saveAs() {
    const QString path = askSavePath(window_, text(msg("Save the project")), displayName(),
                                     {text(msg("Trunkline project (*.trunkline)"))});
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::saveTo(const QString& path) {
    commitTyping();
    Document& document = workspace_.document();
    if (!writeOrReport(window_, [&] { io::saveProject(document.base(), path.toStdString()); }))
        return false;
    spdlog::info("Saved {}", path.toStdString());
    document.markSaved(path);
    rememberFile(path);
    workspace_.say(text(msg("Saved “%1”.", path.toStdString())));
    return true;
}

bool ProjectFiles::close() {
    if (!startNew())
        return false;
    Q_EMIT closed();
    return true;
}

bool ProjectFiles::offerRecovery() {
    return recovery_->offer(window_);
}

void ProjectFiles::forgetUnsavedWork() {
    recovery_->discard();
}

} // namespace trunkline::ui
