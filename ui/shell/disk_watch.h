#pragma once

#include <QFileSystemWatcher>
#include <QTimer>
#include <QWidget>

class QLabel;

namespace trunkline::ui {

class Document;
class Runner;

/// What DiskWatch knows a file's content by.
QByteArray digestOf(std::string_view bytes);

/// A banner that appears when another program changes or removes the document's file.
class DiskWatch : public QWidget {
    Q_OBJECT
public:
    DiskWatch(Document& document, Runner& runner);

    /// Gives the digest of the file that the document is about to be reset from. Thus a change that came after the
    /// reading is noticed too.
    void expect(const QByteArray& digest) { expectedDigest_ = digest; }
    const QByteArray& knownDigest() const { return knownDigest_; }
    /// Whether the file holds something other than what was last opened, saved or knowingly passed over.
    bool differsOnDisk() const;

Q_SIGNALS:
    void reloadRequested();

private:
    void acceptDisk();
    void inspect();
    void showState(const QByteArray& digest);

    Document& document_;
    Runner& runner_;
    QFileSystemWatcher watcher_;
    QTimer settle_;
    QByteArray knownDigest_; ///< Of the file as it was last opened, saved or passed over.
    QByteArray seenDigest_;  ///< Of the file as it was last inspected.
    QByteArray expectedDigest_;
    QLabel* notice_;
    QWidget* reload_;
};

} // namespace trunkline::ui
