#pragma once

#include "core/base/lines.h"
#include "ui/canvas/viewport.h"

namespace trunkline::ui {

/// A line being edited, ends included, and those of its points that are far enough apart on the screen to be taken
/// hold of. Each stands for the hidden points around it, so that a line of thousands is edited as it is seen.
class LineHandles {
public:
    LineHandles(Line line, const Viewport& viewport);

    const Line& line() const { return line_; }
    /// The points between the ends.
    Line shape() const { return {line_.begin() + 1, line_.end() - 1}; }
    /// Indices into the line, in order. The ends are not among them.
    const std::vector<int>& handles() const { return handles_; }
    /// The handle at a pixel, or -1.
    int at(QPointF pixel) const;
    /// The handles or ends on either side of a point.
    std::pair<int, int> neighbours(int point) const;

    /// Adds a point and a handle where the line is nearest to the pixel, and returns it.
    int insertNear(QPointF pixel);
    /// The hidden points beside it follow, the nearer the more.
    void move(int handle, Point to);
    /// The hidden points beside it go too.
    void remove(int handle);

private:
    Line line_;
    Viewport viewport_;
    std::vector<int> handles_;
};

} // namespace trunkline::ui
