#pragma once

#include "core/model/fields.h"
#include "core/model/problem.h"
#include "ui/editors/problem_marks.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QToolButton;

namespace trunkline::ui {

class Chooser;
class EditGrid;
class ElementModel;
class GridModel;
class LazyRefresh;
class MatrixModel;
class ScenarioChanges;
class Workspace;

/// The project's lists, the traffic matrix and the catalogue as editable tables, and a scenario's changes.
class TablesTab : public QWidget {
public:
    explicit TablesTab(Workspace& workspace);

private:
    void buildLayout();
    void addActions();
    /// Null for the matrix and for the changes.
    ElementModel* currentList() const;
    std::optional<ComponentKind> currentKind() const;
    bool showsChanges() const;
    GridModel* currentModel() const;
    void showTable(int index);
    void showList(std::optional<ListKind> list);
    void refresh();
    void refreshControls();
    void markProblems();
    void showMessage();
    void addRow();
    void deleteRows();
    void report(const Problems& problems);

    Workspace& workspace_;
    std::vector<ElementModel*> lists_; ///< For each table; null for the matrix and, last, the changes.
    MatrixModel* matrix_;
    Chooser* tables_;
    Chooser* kinds_;
    Chooser* services_;
    QLineEdit* filter_;
    QCheckBox* allColumns_;
    QToolButton* add_;
    QToolButton* delete_;
    QToolButton* restore_;
    QLabel* message_; ///< The outcome of the last edit, or else the problems of the current cell.
    std::optional<ProblemMark> outcome_;
    EditGrid* grid_;
    ScenarioChanges* changes_;
    QToolButton* revert_;
    QLabel* empty_;
    QLabel* hint_;
    LazyRefresh* refresh_;
    LazyRefresh* marking_;
};

} // namespace trunkline::ui
