#pragma once

#include <QFileSystemWatcher>
#include <QTimer>
#include <QWidget>

class QLabel;

namespace trunkline::ui {

class Document;

/// A banner that appears when another program changes or removes the document's file.
class DiskWatch : public QWidget {
    Q_OBJECT
public:
    explicit DiskWatch(Document& document);

    /// Whether the file holds something other than what was last opened, saved or knowingly passed over.
    bool differsOnDisk() const;

Q_SIGNALS:
    void reloadRequested();

private:
    void acceptDisk();
    void inspect();

    Document& document_;
    QFileSystemWatcher watcher_;
    QTimer settle_;
    QByteArray knownDigest_;
    QLabel* notice_;
    QWidget* reload_;
};

} // namespace trunkline::ui
