#pragma once

#include "ui/canvas/labels/label_space.h"
#include "ui/canvas/labels/map_labels.h"
#include "ui/canvas/link_strokes.h"

namespace trunkline::ui {

/// Finds a label a free spot that leaves no doubt whose it is. Each method moves the label's box, which comes with its
/// size, and takes the room; or returns false.
class LabelSpots {
public:
    LabelSpots(const MapPicture& picture, const LinkStrokes& strokes, const QRectF& room);

    /// Next to its holder, and clearly further from everything else.
    bool beside(MapLabel& label);
    /// At the end of a leader line of at most `longest` pixels.
    bool withLeader(MapLabel& label, double longest, bool overDucts);
    /// On its holder, which is a link, or on the shoulder of a node: for small signs.
    bool onHolder(MapLabel& label);

private:
    bool besideNode(MapLabel& label);
    bool besideLink(MapLabel& label);
    /// Whether a name near the node `own` could be taken for that of `other`.
    bool isRivalNode(int own, int other) const;
    /// Whether a name near the link `own` could be taken for that of `other`.
    bool isRivalLink(int own, int other) const;

    bool isDuctOrCable(int link) const;
    /// The radius of a node, or of the ring that it stands in.
    double outerRadius(int node) const;
    /// The points of a link that a label may stand by, the best first.
    std::vector<QPointF> pointsOn(int link) const;
    bool claimRoom(MapLabel& label);

    const MapPicture& picture_;
    const LinkStrokes& strokes_;
    QRectF room_;
    LabelSpace space_; ///< Taken by nodes, labels and leader lines.
    std::vector<QRectF> boxes_;
    std::vector<QLineF> leaders_;
    InkIndex nodes_;
    InkIndex links_; ///< Those that stand out.
};

} // namespace trunkline::ui
