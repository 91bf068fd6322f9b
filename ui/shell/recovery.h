#pragma once

#include "core/io/project_file.h"

#include <QFileInfo>
#include <QLockFile>
#include <QObject>
#include <QTimer>

#include <functional>
#include <memory>

namespace trunkline::ui {

class Workspace;

/// Keeps a copy of unsaved work, a second behind the edits, and offers back the copies of windows that died.
/// A window holds a lock on its copy for as long as it lives.
class Recovery : public QObject {
    Q_OBJECT
public:
    Recovery(Workspace& workspace, QObject* parent);

    /// Asks about each abandoned copy, newest first, until one is taken. Then it tells `done` whether one was.
    void offer(const std::function<void(bool recovered)>& done);
    /// Removes this window's copy.
    void discard();

    /// Makes another window's copy this one's own.
    void takeOverFrom(Recovery& other);

    static QString folder();

private:
    struct Copy;
    void takeCopy(const QString& stem);
    void follow();
    void writeInBackground();
    void offerNext(QFileInfoList copies, const std::function<void(bool)>& done);
    bool restore(io::ProjectFile file, const QString& stem);

    Workspace& workspace_;
    std::shared_ptr<Copy> copy_;
    QLockFile lock_;
    QTimer timer_;
};

} // namespace trunkline::ui
