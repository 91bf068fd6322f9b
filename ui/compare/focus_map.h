#pragma once

#include "ui/canvas/layer_map.h"

namespace trunkline::ui {

/// A map of Compare. It lights an element's routes but not the ducts and sites beneath, so that its labels are those
/// of exchanges. A click selects.
class FocusMap : public LayerMap {
public:
    explicit FocusMap(Selection& selection);

    /// Shows the layer, which has its own project, with these elements in focus and a halo around `blamed`.
    void display(const MapLayer& layer, std::vector<ElementRef> focus, std::optional<ElementRef> blamed = {});
    /// The places of the nodes in focus.
    std::vector<Point> placesInFocus() const;

protected:
    void layoutArriving() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void applyFocus();

    Selection& shared_;
    std::vector<ElementRef> focus_;
    std::optional<ElementRef> blamed_;
};

} // namespace trunkline::ui
