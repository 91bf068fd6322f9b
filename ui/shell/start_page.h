#pragma once

#include <QWidget>

class QListWidget;

namespace trunkline::ui {

class ProjectFiles;
class Workspace;

/// What the window shows while no project is open.
class StartPage : public QWidget {
    Q_OBJECT
public:
    StartPage(Workspace& workspace, ProjectFiles& files);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QListWidget* recent_;
    QWidget* noRecent_;
};

} // namespace trunkline::ui
