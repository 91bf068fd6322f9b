#pragma once

#include "core/compare/alternatives.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace trunkline::ui {

class FindingsView;

/// Runs one kind of analysis on the ticked scenarios and sets the results side by side.
class ComparePage : public QWidget {
    Q_OBJECT
public:
    explicit ComparePage(Workspace& workspace);

    /// Does nothing unless two alternatives or more are ticked.
    void run();

private:
    void layOut();
    void listAlternatives();
    void listReferences();
    void listTopics();
    /// The ticked scenarios, the reference first.
    Ids chosen() const;
    void present(std::shared_ptr<const compare::Comparison> comparison, Published published);
    void followDocument();
    void refresh();

    Workspace& workspace_;
    QPushButton* runButton_;
    QComboBox* topic_;
    QComboBox* reference_;
    QListWidget* alternatives_;
    QLabel* stale_;
    QLabel* empty_;
    FindingsView* view_;
    std::shared_ptr<const compare::Comparison> comparison_;
    Published published_;
};

} // namespace trunkline::ui
