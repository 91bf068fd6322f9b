#pragma once

#include "core/model/project.h"
#include "ui/shell/examples.h"

#include <QObject>
#include <functional>

namespace trunkline::ui {

class DiskWatch;
class Recovery;
class Workspace;
struct ReadProject;

/// Opens, saves and closes projects, asking before anything unsaved is dropped.
class ProjectFiles : public QObject {
    Q_OBJECT
public:
    ProjectFiles(Workspace& workspace, QWidget* window);

    // These return at once, and read the file in the background. The open project stays in use meanwhile.
    void askAndOpen();
    /// A file that is not a project goes to the importer. `opened` is called if the file becomes the open project.
    void open(const QString& path, const std::function<void()>& opened = {});
    void openExample(const Example& example);

    // Each returns false if the user declined or it failed, in which case nothing has changed.
    bool startNew();
    bool adopt(Project project, const QString& path);
    bool save();
    bool saveAs();
    bool close();

    enum class Leaving { Project, Window };
    /// True if there is no unsaved or unfinished work, or the user has saved it or given it up.
    bool confirmDiscard(Leaving leaving = Leaving::Project);

    bool confirmAbandoningJobs(Leaving leaving);
    /// Opens another window's project just as it is there, saved or not.
    void takeOverFrom(ProjectFiles& other);

    /// Offers the work that a crashed window left unsaved, and then tells `done` whether any was recovered.
    void offerRecovery(const std::function<void(bool recovered)>& done);
    void forgetUnsavedWork();

    QString displayName() const;
    DiskWatch& diskWatch() { return *diskWatch_; }
    /// The files used last that still exist, newest first.
    static QStringList recent();

Q_SIGNALS:
    void closed();

private:
    void reload();

    void openWithoutAsking(ReadProject read, const QString& path);
    bool saveTo(const QString& path);

    Workspace& workspace_;
    QWidget* window_;
    DiskWatch* diskWatch_;
    Recovery* recovery_;
    int saves_ = 0; ///< Counted, to tell whether a file may have been written since it was read.
};

} // namespace trunkline::ui
