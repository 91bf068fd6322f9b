#pragma once

#include "core/compare/score_changes.h"
#include "ui/compare/paired_what_if.h"

class QCheckBox;
class QComboBox;
class QStackedWidget;
class QTabBar;
class QToolButton;

namespace trunkline::ui {

class ComparedMaps;
class FocusMap;
class TableView;
class WhyPane;

/// What the user has chosen to look at. It outlasts a comparison.
struct ExplorerChoices {
    std::string scenario;
    std::string score;
    bool losersOnly = false;
};

/// One alternative against the reference: its winners and losers, beside maps of them and why the picked one changes.
class ChangeExplorer : public QWidget {
    Q_OBJECT
public:
    /// The comparison must have two alternatives or more, and a score. `choices` must outlive it.
    ChangeExplorer(Workspace& workspace, SharedComparison comparison, ExplorerChoices& choices);

    /// Turns to the losers in the first score of the alternative at `index`, and picks the element.
    void explain(std::size_t index, const ElementRef& element);

    /// The score that the maps show while the table has `score`: flows are too many to draw.
    static const MapLayer* scoreOnMaps(const std::vector<compare::Alternative>& alternatives, const std::string& score);

private:
    enum Figure { Difference, SideBySide, Scatter, Matrix };

    QWidget* makeTableSide();
    QWidget* makeFigureSide();
    const std::vector<compare::Alternative>& alternatives() const { return (played_ ? played_ : whole_)->alternatives; }
    std::size_t otherIndex() const;
    compare::ScoreChanges changesIn(const MapLayer& score) const;
    const MapLayer& chosenScore() const;
    void listScores();
    void showChanges();
    void followSelection();
    void showFigure();

    Workspace& workspace_;
    SharedComparison whole_;
    SharedComparison played_; ///< The two alternatives under the failures of What If, or null.
    ExplorerChoices& choices_;
    QComboBox* alternative_;
    QComboBox* measure_;
    QCheckBox* losersOnly_;
    QToolButton* whatIfButton_;
    PairedWhatIf* whatIf_;
    QLabel* sentence_;
    TableView* table_;
    QTabBar* figureTabs_;
    QStackedWidget* figures_;
    FocusMap* difference_;
    ComparedMaps* maps_;
    QWidget* chart_ = nullptr; ///< The scatter or the matrix, while one is on show.
    QLabel* caption_;
    WhyPane* why_;
    std::optional<ElementRef> traced_; ///< The flow or connection whose routes the maps show.
    std::optional<ElementRef> blamed_;
    bool zoomed_ = false;         ///< The map of differences is zoomed to the selection.
    bool turnedToRoutes_ = false; ///< The maps side by side are on show only because of `traced_`.
};

} // namespace trunkline::ui
