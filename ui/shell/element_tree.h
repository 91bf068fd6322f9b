#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;
class QTreeView;

namespace trunkline::ui {

class ElementTreeModel;
class Workspace;

/// Every element by kind, with a search box. It shares the selection.
class ElementTree : public QWidget {
    Q_OBJECT
public:
    explicit ElementTree(Workspace& workspace);

private:
    void refresh();
    void publishSelection();
    void followSelection();

    Workspace& workspace_;
    ElementTreeModel* model_;
    QLineEdit* search_;
    QTreeView* tree_;
    QLabel* empty_;
    bool syncing_ = false;
};

} // namespace trunkline::ui
