#include "ui/shell/project_files.h"

#include "core/io/basemap/underlay_files.h"
#include "core/io/project_file.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/shell/disk_watch.h"
#include "ui/shell/project_reading.h"
#include "ui/shell/recovery.h"

#include <QFileInfo>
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

} // namespace

ProjectFiles::ProjectFiles(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window),
      diskWatch_(new DiskWatch(workspace.document(), workspace.runner())), recovery_(new Recovery(workspace, this)) {
    connect(diskWatch_, &DiskWatch::reloadRequested, this, &ProjectFiles::reload);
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

bool ProjectFiles::confirmAbandoningJobs(Leaving leaving) {
    Ids titles;
    for (const Runner::Job& job : workspace_.runner().jobs())
        if (job.askBeforeAbandoning && (leaving == Leaving::Window || !job.outlivesProject))
            titles.push_back(job.title.toStdString());
    return titles.empty() || askChoice(window_, text(msg("Stop the work that is still running, and lose its result?")),
                                       text(listOf(titles)), {text(msg("&Stop")), text(msg("Cancel"))}) == 0;
}

bool ProjectFiles::confirmDiscard(Leaving leaving) {
    commitTyping();
    if (!confirmAbandoningJobs(leaving))
        return false;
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

void ProjectFiles::askAndOpen() {
    const QString path = askOpenPath(window_, text(msg("Open a project")),
                                     {text(msg("Trunkline project (*.trunkline)")), text(msg("All files (*)"))});
    if (!path.isEmpty())
        open(path);
}

void ProjectFiles::open(const QString& path, const std::function<void()>& opened) {
    const QFileInfo file(path);
    readInBackground(workspace_, file.absoluteFilePath(), [this, file, opened, saves = saves_](ReadProject read) {
        const QString absolute = file.absoluteFilePath();
        if (!read.file.whole) {
            if (file.isFile() && file.suffix().compare("trunkline", Qt::CaseInsensitive) != 0)
                Q_EMIT workspace_.importRequested(absolute);
            else
                showRefusal(workspace_, absolute, read.file.problems);
            return;
        }
        // Asked only now, so that the question also covers the edits made while the file was being read.
        if (!confirmDiscard())
            return;
        if (saves_ != saves && QFileInfo(workspace_.document().path()) == file) {
            // The open project has since been saved over this very file, so what was read is out of date.
            workspace_.runner().abandonIf([](const Runner::Job& job) { return !job.outlivesProject; });
            return open(absolute, opened);
        }
        openWithoutAsking(std::move(read), absolute);
        if (opened)
            opened();
    });
}

void ProjectFiles::reload() {
    const QString path = workspace_.document().path();
    readInBackground(workspace_, path, [this, path, saves = saves_](ReadProject read) {
        if (saves_ != saves)
            return reload();
        if (!read.file.whole)
            return showRefusal(workspace_, path, read.file.problems);
        commitTyping();
        if (confirmAbandoningJobs(Leaving::Project) &&
            (!workspace_.document().isModified() ||
             askChoice(window_, text(msg("Reload the file and lose your unsaved changes?")), {},
                       {text(msg("Reload")), text(msg("Cancel"))}) == 0))
            openWithoutAsking(std::move(read), path);
    });
}

void ProjectFiles::openWithoutAsking(ReadProject read, const QString& path) {
    spdlog::info("Opened {}", path.toStdString());
    diskWatch_->expect(read.digest);
    workspace_.document().reset(std::move(read.file.project), path);
    rememberFile(path);
    // The Problems panel shows what validation finds; what only the text could tell is shown once, here.
    if (!read.file.problems.empty())
        workspace_.showProblems(text(msg("“%1” was opened, with these remarks.", path.toStdString())),
                                read.file.problems);
}

void ProjectFiles::openExample(const Example& example) {
    readInBackground(workspace_, example.path(), [this, example](ReadProject read) {
        if (!read.file.whole)
            return showRefusal(workspace_, example.title(), read.file.problems);
        if (!confirmDiscard())
            return;
        translateExample(read.file.project);
        workspace_.document().reset(std::move(read.file.project));
        try {
            if (!example.records.isEmpty())
                Q_EMIT workspace_.importRequested(unpackRecords(example));
        } catch (const InputError& error) {
            workspace_.showProblems(example.title(), error.problems());
        }
    });
}

bool ProjectFiles::adopt(Project project, const QString& path) {
    if (!confirmDiscard())
        return false;
    workspace_.document().reset(std::move(project), path);
    workspace_.document().undoStack().resetClean();
    return true;
}

void ProjectFiles::takeOverFrom(ProjectFiles& other) {
    const Document& theirs = other.workspace_.document();
    diskWatch_->expect(other.diskWatch_->knownDigest());
    workspace_.document().reset(theirs.base(), theirs.path());
    if (theirs.isModified())
        workspace_.document().undoStack().resetClean();
    recovery_->takeOverFrom(*other.recovery_);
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
    Project saved = document.base();
    io::relateUnderlay(saved.underlay, path.toStdString());
    if (!writeOrReport(window_, [&] { io::saveProject(saved, path.toStdString()); }))
        return false;
    spdlog::info("Saved {}", path.toStdString());
    ++saves_;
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

void ProjectFiles::offerRecovery(const std::function<void(bool)>& done) {
    recovery_->offer(done);
}

void ProjectFiles::forgetUnsavedWork() {
    recovery_->discard();
}

} // namespace trunkline::ui
