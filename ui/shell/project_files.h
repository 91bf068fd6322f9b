#pragma once

#include "core/model/project.h"
#include "ui/shell/examples.h"

#include <QObject>

namespace trunkline::ui {

class DiskWatch;
class Recovery;
class Workspace;

/// Opens, saves and closes projects, asking before anything unsaved is dropped.
class ProjectFiles : public QObject {
    Q_OBJECT
public:
    ProjectFiles(Workspace& workspace, QWidget* window);

    // Each returns false if the user declined or it failed, in which case nothing has changed.
    bool startNew();
    bool askAndOpen();
    /// A file that is not a project goes to the importer.
    bool open(const QString& path);
    bool openExample(const Example& example);
    bool adopt(Project project);
    bool save();
    bool saveAs();
    bool close();
    /// True if there is no unsaved work, or the user has saved it or given it up.
    bool confirmDiscard();

    /// Offers the work that a crashed window left unsaved. True if the user took it.
    bool offerRecovery();
    void forgetUnsavedWork();

    QString displayName() const;
    DiskWatch& diskWatch() { return *diskWatch_; }
    /// The files used last that still exist, newest first.
    static QStringList recent();

Q_SIGNALS:
    void closed();

private:
    /// Replaces the document with the file's project, without asking.
    bool load(const QString& path);
    bool saveTo(const QString& path);

    Workspace& workspace_;
    QWidget* window_;
    DiskWatch* diskWatch_;
    Recovery* recovery_;
};

} // namespace trunkline::ui
