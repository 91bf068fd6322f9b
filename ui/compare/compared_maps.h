#pragma once

#include "core/compare/score_changes.h"

#include <QTimer>
#include <QWidget>

#include <array>

class QLabel;

namespace trunkline::ui {

class FocusMap;
class Selection;

/// Two alternatives' maps side by side, zooming together.
class ComparedMaps : public QWidget {
public:
    explicit ComparedMaps(Selection& selection);

    /// The score in the first alternative and in that at `index`, on one colour scale.
    void showScore(const std::vector<compare::Alternative>& alternatives, std::size_t index, const MapLayer& score,
                   const std::vector<ElementRef>& focus);
    /// Zooms to a flow's routes or a connection's paths in each, and marks what is `blamed` for its change.
    void showRoutes(const compare::Alternative& from, const compare::Alternative& to, const ElementRef& element,
                    const std::optional<ElementRef>& blamed);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Side {
        QLabel* title = nullptr;
        FocusMap* map = nullptr;
    };
    /// Fits both maps to what is in focus in either, or else to the network.
    void aim();

    std::array<Side, 2> sides_;
    QTimer aiming_; ///< Waits for the maps to have their sizes.
};

} // namespace trunkline::ui
