#pragma once

#include "core/findings/findings.h"
#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QStackedWidget;
class QTabBar;

namespace trunkline::ui {

class Workspace;

/// A widget for one block: a paragraph, headline cards, or a table, chart, heat map or map that shares the selection.
QWidget* makeBlockView(Workspace& workspace, const Block& block, const Snapshot& project);

/// A section's text and headlines above its tables and figures. Of several, a chooser shows one at a time.
/// `opening`, if given, stands above them all.
QWidget* makeSectionView(Workspace& workspace, const Section& section, const Snapshot& project,
                         QWidget* opening = nullptr);

/// For an empty page: the planner's question, above a label that says what to do next.
QWidget* makeInvitation(const QString& question, QLabel* advice);

/// Findings with a tab for each section. A tab is built when it is first shown.
class FindingsView : public QWidget {
    Q_OBJECT
public:
    /// Builds a section that needs more than makeSectionView() gives, or returns null to leave it to that.
    using SectionMaker = std::function<QWidget*(const Section&)>;

    explicit FindingsView(Workspace& workspace, QWidget* parent = nullptr);

    void setSectionMaker(SectionMaker maker) { maker_ = std::move(maker); }
    /// Stays on the section and the figure that were in view. Null findings leave the placeholder.
    void setFindings(std::shared_ptr<const Findings> findings, Snapshot project);
    /// What stands in for the sections while there are no findings.
    void setPlaceholder(QWidget* placeholder);
    /// Puts a widget between the tabs and what they show.
    void setHeader(QWidget* header);
    /// Adds a tab that stays after the sections, whatever the findings.
    void addView(const std::string& key, const QString& title, QWidget* view);

    /// Turns to a section or an added view.
    void showSection(const std::string& key);
    /// Turns from an added view back to the section that was last in view.
    void showFindings();
    QWidget* currentView() const;

Q_SIGNALS:
    void viewChanged();

private:
    void insertView(int index, const std::string& key, const QString& title, QWidget* view);
    void showCurrent();

    Workspace& workspace_;
    QTabBar* tabs_;
    QStackedWidget* views_;
    QWidget* placeholder_;
    int addedViews_ = 0;
    std::string lastSection_;
    SectionMaker maker_;
    std::shared_ptr<const Findings> findings_;
    Snapshot project_;
};

} // namespace trunkline::ui
