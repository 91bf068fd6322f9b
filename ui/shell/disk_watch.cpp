#include "ui/shell/disk_watch.h"

#include "ui/document/document.h"
#include "ui/document/runner.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace trunkline::ui {
namespace {

/// Empty if the file cannot be read.
QByteArray fileDigest(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray();
}

} // namespace

QByteArray digestOf(std::string_view bytes) {
    return QCryptographicHash::hash(QByteArrayView(bytes.begin(), bytes.end()), QCryptographicHash::Sha1);
}

DiskWatch::DiskWatch(Document& document, Runner& runner)
    : document_(document), runner_(runner), notice_(warningLabel()) {
    auto* reload = new QPushButton(text(msg("Reload")));
    auto* keep = new QPushButton(text(msg("Keep mine")));
    reload_ = reload;
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 4, 4, 0);
    row->addWidget(notice_, 1);
    row->addWidget(reload);
    row->addWidget(keep);
    hide();

    // Other programs write in several steps, so the file is read once it has been still for a moment.
    settle_.setSingleShot(true);
    settle_.setInterval(200);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settle_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &settle_, qOverload<>(&QTimer::start));
    connect(&settle_, &QTimer::timeout, this, &DiskWatch::inspect);
    connect(&document, &Document::pathChanged, this, &DiskWatch::acceptDisk);
    connect(reload, &QPushButton::clicked, this, &DiskWatch::reloadRequested);
    connect(keep, &QPushButton::clicked, this, [this] {
        expect(seenDigest_);
        acceptDisk();
        document_.undoStack().resetClean();
    });
}

bool DiskWatch::differsOnDisk() const {
    const QByteArray digest = fileDigest(document_.path());
    return !digest.isEmpty() && digest != knownDigest_;
}

void DiskWatch::acceptDisk() {
    knownDigest_ = expectedDigest_.isEmpty() ? fileDigest(document_.path()) : std::exchange(expectedDigest_, {});
    hide();
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (!document_.path().isEmpty())
        watcher_.addPath(QFileInfo(document_.path()).absolutePath());
    inspect();
}

void DiskWatch::inspect() {
    runner_.start(
        {"diskWatch", {}, this}, [path = document_.path()](const RunControl&) { return fileDigest(path); },
        [this](const QByteArray& digest) { showState(digest); });
}

void DiskWatch::showState(const QByteArray& digest) {
    seenDigest_ = digest;
    // A file that is replaced drops out of the watcher.
    if (!digest.isEmpty() && watcher_.files().isEmpty())
        watcher_.addPath(document_.path());
    notice_->setText(digest.isEmpty() ? text(msg("The project's file was moved or removed. Save to write it again."))
                                      : text(msg("Another program has changed the project's file.")));
    reload_->setVisible(!digest.isEmpty());
    setVisible(digest != knownDigest_);
    if (digest.isEmpty() && !knownDigest_.isEmpty())
        document_.undoStack().resetClean();
}

} // namespace trunkline::ui
