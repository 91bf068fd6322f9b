#pragma once

#include "core/model/elements.h"

#include <QWidget>

#include <functional>

class QVBoxLayout;

namespace trunkline::ui {

class CommitLine;

/// The flow's shares as percentages, once one route has this many. The later routes make up the difference in
/// proportion, and the earlier ones only what those cannot, so that typing from the top down undoes nothing.
Numbers withRoutePercent(const Flow& flow, std::size_t route, double percent);

/// A line for each route's share of the calls, as a percentage, to stand beside the list of routes.
class RouteShareLines : public QWidget {
public:
    /// Returns false to refuse the text.
    using Commit = std::function<bool(std::size_t route, const std::string& typed)>;

    /// `top` is the list's margin above its first row.
    RouteShareLines(int top, Commit commit);

    void display(const Flow& flow);
    /// The height that the list's rows must have, to stay level with the lines.
    int rowHeight() const { return fontMetrics().height() + 6; }

private:
    Commit commit_;
    QVBoxLayout* layout_;
    std::vector<CommitLine*> lines_; ///< Spare ones are hidden, since one may be committing as its route goes.
};

} // namespace trunkline::ui
