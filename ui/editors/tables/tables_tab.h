#pragma once

#include "core/model/fields.h"
#include "core/model/problem.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QTabBar;
class QToolButton;

namespace trunkline::ui {

class Chooser;
class EditGrid;
class ElementModel;
class LazyRefresh;
class MatrixModel;
class Workspace;

/// The project's lists, the traffic matrix and the failure catalogue as editable tables.
class TablesTab : public QWidget {
public:
    explicit TablesTab(Workspace& workspace);

private:
    void buildLayout();
    void addActions();
    /// Null for the matrix.
    ElementModel* currentList() const;
    std::optional<ComponentKind> currentKind() const;
    void showTable(std::optional<ListKind> list);
    void refresh();
    void refreshControls();
    void addRow();
    void deleteRows();
    void report(const Problems& problems);

    Workspace& workspace_;
    std::vector<ElementModel*> lists_; ///< For each table; null for the matrix.
    MatrixModel* matrix_;
    QTabBar* tables_;
    Chooser* kinds_;
    Chooser* services_;
    QLineEdit* filter_;
    QCheckBox* allColumns_;
    QToolButton* add_;
    QToolButton* delete_;
    QToolButton* restore_;
    QLabel* refusal_;
    EditGrid* grid_;
    QLabel* empty_;
    QLabel* hint_;
    LazyRefresh* refresh_;
};

} // namespace trunkline::ui
