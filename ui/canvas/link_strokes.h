#pragma once

#include "ui/canvas/labels/label_space.h"
#include "ui/canvas/map_picture.h"

namespace trunkline::ui {

struct LinkStroke {
    QColor colour;
    double width = 1;
    bool arrow = false;
};

/// The links in view, and how each is drawn. Painting, picking and labelling all go by it.
class LinkStrokes {
public:
    struct Link {
        int item = -1;
        LinkCurve curve;
    };

    explicit LinkStrokes(const MapPicture& picture);

    const std::vector<Link>& links() const { return links_; }
    /// How many links of a shape are in view. One with neither end in sight counts for a quarter.
    double crowd(MapShape shape) const { return crowd_[shape]; }
    LinkStroke strokeOf(int item) const;
    /// Whether the eye takes it for a line of its own, rather than for part of a shade of many.
    bool standsOut(int item) const;
    /// Files the links that stand out, for names to keep clear of.
    void addInk(InkIndex& index) const;

    /// Above this many links of a shape, each is a faint hairline.
    static constexpr int mostClear = 60;

private:
    LinkStroke plainStroke(const MapItem& link) const;
    LinkStroke tintedStroke(const MapItem& link, const MapTint::Entry& entry) const;

    const MapPicture& picture_;
    double scale_;
    std::vector<Link> links_;
    ByShape<double> crowd_;
    ByShape<int> lit_;
};

} // namespace trunkline::ui
