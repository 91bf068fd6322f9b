#pragma once

#include "core/model/problem_groups.h"

#include <QSet>
#include <QTreeWidget>
#include <array>

class QDockWidget;
class QToolButton;

namespace trunkline::ui {

class Workspace;

/// The project's errors and warnings as ProjectCheck last found them, grouped by cause, and under them those that are
/// accepted. Each row leads to its elements, and has links to fix or accept all that it stands for.
class ProblemsView : public QTreeWidget {
    Q_OBJECT
public:
    enum Column { Words, Fix, Accept };

    explicit ProblemsView(Workspace& workspace);

    /// A count for the status bar, which shows or hides `dock`. The dock also opens when errors appear.
    QWidget* makeSummaryButton(QDockWidget* dock);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    class Row;
    void list();
    void addGroups(QTreeWidgetItem* parent, const Problems& problems, bool accepted);
    void addMembers(QTreeWidgetItem* item);
    void use(const QTreeWidgetItem* item, int column);

    Workspace& workspace_;
    std::array<QIcon, 2> icons_; ///< Of an error and of a warning.
    QSet<QString> opened_;       ///< The groups that are expanded, which stay so when the list is made again.
    bool hadErrors_ = false;
    QToolButton* summary_ = nullptr;
    QDockWidget* dock_ = nullptr;
};

} // namespace trunkline::ui
