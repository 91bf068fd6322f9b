#pragma once

#include "core/compare/alternatives.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace trunkline::ui {

class FindingsView;
class LazyRefresh;
class TickList;

/// Runs one kind of analysis on the ticked scenarios and sets the results side by side.
class ComparePage : public QWidget {
    Q_OBJECT
public:
    explicit ComparePage(Workspace& workspace);

    static QString question();
    /// Analyses only the alternatives that have no result yet. Does nothing unless two or more are ticked.
    void run();

private:
    void layOut();
    void listAlternatives();
    void listReferences();
    void listTopics();
    /// The ticked scenarios, the reference first.
    Ids chosen() const;
    /// Null if no analysis suits the project.
    const Topic* chosenTopic() const;
    void followDocument();
    void showComparison();
    void refresh();

    Workspace& workspace_;
    QPushButton* runButton_;
    QComboBox* topic_;
    QComboBox* reference_;
    TickList* alternatives_;
    QLabel* stale_;
    QLabel* empty_;
    FindingsView* view_;
    LazyRefresh* showing_;
    KeptComparison shown_;
    bool waiting_ = false; ///< For a run of the same analysis, whose result it will use.
};

} // namespace trunkline::ui
