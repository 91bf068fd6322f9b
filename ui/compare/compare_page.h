#pragma once

#include "ui/compare/change_explorer.h"
#include "ui/document/workspace.h"

#include <QPointer>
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
    /// The ticked scenarios, the reference first.
    Ids chosen() const;
    /// The key of the score on the maps; empty before a comparison.
    std::string chosenMeasure() const;

private:
    void layOut();
    void listAlternatives();
    void listReferences();
    void listTopics();
    /// Null if no analysis suits the project.
    const Topic* chosenTopic() const;
    void followDocument();
    void showComparison();
    /// Null for a section that needs no view of its own.
    QWidget* makeSection(const Section& section);
    QWidget* makeSummary(const Section& section);
    void askForDescription(const compare::Alternative& alternative);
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
    ExplorerChoices choices_;
    QPointer<ChangeExplorer> explorer_;
    bool waiting_ = false; ///< For a run of the same analysis, whose result it will use.
};

} // namespace trunkline::ui
