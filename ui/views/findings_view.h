#pragma once

#include "core/findings/findings.h"
#include "ui/document/document.h"

#include <QTabWidget>

namespace trunkline::ui {

class Workspace;

/// A widget for one block: a paragraph, headline cards, or a table, chart, heat map or map that shares the selection.
QWidget* makeBlockView(Workspace& workspace, const Block& block, const Snapshot& project);

/// A section's text and headlines above its tables and figures. Of several, a chooser shows one at a time.
QWidget* makeSectionView(Workspace& workspace, const Section& section, const Snapshot& project);

/// Findings with a tab for each section. A tab is built when it is first shown.
class FindingsView : public QTabWidget {
    Q_OBJECT
public:
    /// Builds a section that needs more than makeSectionView() gives, or returns null to leave it to that.
    using SectionMaker = std::function<QWidget*(const Section&)>;

    explicit FindingsView(Workspace& workspace, QWidget* parent = nullptr);

    void setSectionMaker(SectionMaker maker) { maker_ = std::move(maker); }
    /// Stays on the section and the figure that were in view. Null findings clear the view.
    void setFindings(std::shared_ptr<const Findings> findings, Snapshot project);
    void showSection(const std::string& key);

private:
    void buildCurrent();

    Workspace& workspace_;
    SectionMaker maker_;
    std::shared_ptr<const Findings> findings_;
    Snapshot project_;
};

} // namespace trunkline::ui
