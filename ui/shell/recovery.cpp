#include "ui/shell/recovery.h"

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/shell/project_reading.h"

#include <QDateTime>
#include <QDir>
#include <QLocale>
#include <QStandardPaths>
#include <QUuid>

#include <array>
#include <mutex>

namespace trunkline::ui {
namespace {

constexpr std::array copyEndings{".name", ".origin", ".trunkline"};

void removeCopy(const QString& stem) {
    for (const char* ending : copyEndings)
        QFile::remove(stem + ending);
}

/// Empty if there is no such file.
QString noteIn(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

/// STEM.trunkline is the project, STEM.origin the path that it belongs at, and STEM.name its name.
struct Recovery::Copy {
    const QString stem = folder() + "/" + QUuid::createUuid().toString(QUuid::Id128);
    std::mutex mutex; ///< Keeps a write that is under way from bringing back a discarded copy.

    void write(const Project& project, const QString& origin, const RunControl& control) {
        const std::string text = io::projectText(project);
        const std::scoped_lock lock(mutex);
        if (control.stopped())
            return;
        io::writeFileAtomically((stem + ".name").toStdString(), project.name);
        io::writeFileAtomically((stem + ".origin").toStdString(), origin.toStdString());
        io::writeFileAtomically((stem + ".trunkline").toStdString(), text);
    }
};

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

Recovery::Recovery(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace), copy_(std::make_shared<Copy>()), lock_(copy_->stem + ".lock") {
    QDir().mkpath(folder());
    lock_.tryLock();
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &Recovery::writeInBackground);
    connect(&workspace.document().undoStack(), &QUndoStack::indexChanged, this, &Recovery::follow);
    connect(&workspace.document().undoStack(), &QUndoStack::cleanChanged, this, &Recovery::follow);
}

void Recovery::follow() {
    if (!workspace_.document().isModified())
        discard();
    else if (!timer_.isActive())
        timer_.start();
}

void Recovery::writeInBackground() {
    const auto complain = [this](const Problems& problems) {
        workspace_.say(text(msg("Autosave failed. %1", describe(problems.front()))));
    };
    workspace_.runner().start(
        {"autosave", {}, this, complain},
        [copy = copy_, project = workspace_.document().baseSnapshot(),
         origin = workspace_.document().path()](const RunControl& control) {
            copy->write(*project, origin, control);
            return true;
        },
        [](bool) {});
}

void Recovery::discard() {
    timer_.stop();
    workspace_.runner().abandon("autosave");
    const std::scoped_lock lock(copy_->mutex);
    removeCopy(copy_->stem);
}

/// The copy becomes this window's own, so there is no moment without one.
void Recovery::takeCopy(const QString& stem) {
    for (const char* ending : copyEndings)
        QFile::rename(stem + ending, copy_->stem + ending);
}

void Recovery::takeOverFrom(Recovery& other) {
    other.timer_.stop();
    other.workspace_.runner().abandon("autosave");
    const std::scoped_lock lock(other.copy_->mutex);
    takeCopy(other.copy_->stem);
}

void Recovery::offer(const std::function<void(bool)>& done) {
    offerNext(QDir(folder()).entryInfoList({"*.trunkline"}, QDir::Files, QDir::Time), done);
}

void Recovery::offerNext(QFileInfoList copies, const std::function<void(bool)>& done) {
    while (!copies.isEmpty()) {
        const QFileInfo file = copies.takeFirst();
        const QString stem = file.path() + "/" + file.completeBaseName();
        const auto lock = std::make_shared<QLockFile>(stem + ".lock");
        lock->setStaleLockTime(0); // Stale only if its process is gone.
        if (!lock->tryLock())
            continue;
        const QString origin = noteIn(stem + ".origin");
        const QString title = origin.isEmpty() ? noteIn(stem + ".name") : origin;
        const Message name = title.isEmpty() ? msg("Untitled") : verbatim(title.toStdString());
        const std::string changed = QLocale().toString(file.lastModified(), QLocale::ShortFormat).toStdString();
        const int answer =
            askChoice(workspace_.window(), text(msg("Trunkline ended without saving your work. Recover it?")),
                      text(msg("%1, last changed %2", name, changed)),
                      {text(msg("&Recover")), text(msg("&Discard")), text(msg("Ask next time"))});
        if (answer == 1)
            removeCopy(stem);
        if (answer != 0)
            continue;
        // The callback holds the lock, so that no other window takes the copy while it is being read.
        return readInBackground(workspace_, file.filePath(), [this, file, stem, lock, copies, done](ReadProject read) {
            if (read.file.whole)
                return done(restore(std::move(read.file), stem));
            showRefusal(workspace_, file.filePath(), read.file.problems);
            offerNext(copies, done);
        });
    }
    done(false);
}

bool Recovery::restore(io::ProjectFile file, const QString& stem) {
    if (!workspace_.adopt(std::move(file.project), noteIn(stem + ".origin")))
        return false;
    takeCopy(stem);
    if (!file.problems.empty())
        workspace_.showProblems(text(msg("“%1” was opened, with these remarks.", (stem + ".trunkline").toStdString())),
                                file.problems);
    return true;
}

} // namespace trunkline::ui
