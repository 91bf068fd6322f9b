#include "core/graph/stress_layout.h"

#include "core/base/lines.h"
#include "core/base/sorted_set.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <random>

namespace trunkline {
namespace {

using LayoutNeighbours = std::vector<std::vector<int>>;

/// Draws `node` towards a distance of `hops` from `anchor`.
struct StressTerm {
    int node;
    int anchor;
    float hops;
    float weight;
};

/// The nodes that `start` reaches, nearest first. Their `hops` must be -1, and are filled in.
std::vector<int> spreadHops(const LayoutNeighbours& neighbours, int start, std::vector<int>& hops) {
    std::vector<int> reached{start};
    hops[start] = 0;
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const int node = reached[next];
        for (const int other : neighbours[node]) {
            if (hops[other] < 0) {
                hops[other] = hops[node] + 1;
                reached.push_back(other);
            }
        }
    }
    return reached;
}

class StressLayout {
public:
    StressLayout(const std::vector<std::optional<Point>>& given, const LayoutNeighbours& neighbours, double spacing)
        : given_(given), neighbours_(neighbours), spacing_(spacing), hops_(given.size(), -1),
          fromPivots_(given.size(), std::numeric_limits<int>::max()) {}

    /// Settles one connected piece, starting around `origin`.
    void settle(const std::vector<int>& piece, Point origin, std::vector<Point>& points, const RunControl& control) {
        const auto jitter = [&] { return spacing_ * (static_cast<double>(random_() % 4096) / 4096 - 0.5); };
        for (const int node : piece)
            points[node] = given_[node].value_or(Point{origin.x + jitter(), origin.y + jitter()});
        std::vector<StressTerm> terms = termsOf(piece);
        if (terms.empty())
            return;
        constexpr int rounds = 40;
        const double firstStep = 1 / std::ranges::min(terms, {}, &StressTerm::weight).weight;
        for (int round = 0; round < rounds && !control.stopped(); ++round) {
            for (std::size_t count = terms.size(); count > 1; --count)
                std::swap(terms[count - 1], terms[random_() % count]);
            const double step = firstStep * std::pow(0.02 / firstStep, round / (rounds - 1.0));
            for (const StressTerm& term : terms)
                relax(term, step, points);
        }
    }

private:
    void relax(const StressTerm& term, double step, std::vector<Point>& points) const {
        Point& point = points[term.node];
        const double dx = (point.x - points[term.anchor].x) / spacing_;
        const double dy = (point.y - points[term.anchor].y) / spacing_;
        const double distance = std::sqrt(dx * dx + dy * dy);
        if (!(distance > 0) || !std::isfinite(distance))
            return;
        const double pull = std::min(term.weight * step, 0.9) * (distance - term.hops) / distance * spacing_;
        point = {point.x - pull * dx, point.y - pull * dy};
    }

    std::vector<StressTerm> termsOf(const std::vector<int>& piece) {
        const bool sparse = piece.size() > 150;
        const std::size_t pivots = sparse ? std::clamp<std::size_t>(40'000 / piece.size(), 6, 60) : piece.size();
        const float nodesPerPivot = static_cast<float>(piece.size()) / static_cast<float>(pivots);
        std::vector<StressTerm> terms;
        for (std::size_t count = 0; count < pivots; ++count) {
            // Each pivot is the node farthest from those before it.
            const int pivot = std::ranges::max(piece, {}, [&](int node) { return fromPivots_[node]; });
            for (const int node : spreadHops(neighbours_, pivot, hops_)) {
                const auto hops = static_cast<float>(hops_[node]);
                if (node != pivot && !given_[node])
                    terms.push_back({node, pivot, hops, std::min(nodesPerPivot, hops) / (hops * hops)});
                fromPivots_[node] = std::min(fromPivots_[node], hops_[node]);
                hops_[node] = -1;
            }
        }
        if (sparse)
            for (const int node : piece)
                addNearTerms(node, terms);
        return terms;
    }

    void addNearTerms(int node, std::vector<StressTerm>& terms) {
        if (given_[node])
            return;
        for (const int other : neighbours_[node]) {
            terms.push_back({node, other, 1, 1});
            const std::vector<int>& beyond = neighbours_[other];
            for (std::size_t count = 0; count < std::min<std::size_t>(beyond.size(), 4); ++count) {
                const int far = beyond[beyond.size() <= 4 ? count : random_() % beyond.size()];
                if (far != node && !std::ranges::binary_search(neighbours_[node], far))
                    terms.push_back({node, far, 2, 0.25F});
            }
        }
    }

    const std::vector<std::optional<Point>>& given_;
    const LayoutNeighbours& neighbours_;
    double spacing_;
    std::vector<int> hops_;
    std::vector<int> fromPivots_;
    /// Not a RandomStream: saved disaster regions are drawn over this layout, so it must stay the same in every
    /// release.
    std::mt19937 random_{1};
};

/// Turns a piece so that its long axis lies across, as screens are wider than high.
void turnToLandscape(const std::vector<int>& piece, std::vector<Point>& points) {
    Point mean;
    const auto count = static_cast<double>(piece.size());
    for (const int node : piece)
        mean = {mean.x + points[node].x / count, mean.y + points[node].y / count};
    double stretch = 0;
    double shear = 0;
    for (const int node : piece) {
        const Point from{points[node].x - mean.x, points[node].y - mean.y};
        stretch += from.x * from.x - from.y * from.y;
        shear += 2 * from.x * from.y;
    }
    const double cosine = std::cos(std::atan2(shear, stretch) / 2);
    const double sine = std::sin(std::atan2(shear, stretch) / 2);
    for (const int node : piece) {
        const Point from = points[node];
        points[node] = {from.x * cosine + from.y * sine, from.y * cosine - from.x * sine};
    }
}

void placePiecesInRows(std::vector<std::vector<int>> pieces, Extent taken, double spacing, std::vector<Point>& points) {
    std::ranges::stable_sort(pieces, std::greater{}, &std::vector<int>::size);
    std::vector<Extent> boxes(pieces.size());
    double area = 0;
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        Extent& box = boxes[index];
        for (const int node : pieces[index])
            box.add(points[node]);
        area += (box.high.x - box.low.x + spacing) * (box.high.y - box.low.y + spacing);
    }
    if (taken.empty())
        taken.add(Point{0, spacing});
    const double right = std::max(taken.high.x, taken.low.x + std::sqrt(1.4 * area));
    Point corner{taken.low.x, taken.low.y - spacing};
    double rowHeight = 0;
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        const Extent& box = boxes[index];
        if (corner.x > taken.low.x && corner.x + box.high.x - box.low.x > right) {
            corner = {taken.low.x, corner.y - rowHeight - spacing};
            rowHeight = 0;
        }
        for (const int node : pieces[index])
            points[node] = {points[node].x - box.low.x + corner.x, points[node].y - box.high.y + corner.y};
        corner.x += box.high.x - box.low.x + spacing;
        rowHeight = std::max(rowHeight, box.high.y - box.low.y);
    }
}

LayoutNeighbours neighboursForLayout(std::size_t nodes, const std::vector<std::pair<int, int>>& joins) {
    LayoutNeighbours neighbours(nodes);
    for (const auto& [a, b] : joins) {
        if (a != b) {
            neighbours[a].push_back(b);
            neighbours[b].push_back(a);
        }
    }
    for (std::vector<int>& list : neighbours)
        sortUnique(list);
    return neighbours;
}

} // namespace

std::vector<Point> layOutGraph(const std::vector<std::optional<Point>>& given,
                               const std::vector<std::pair<int, int>>& joins, double spacing,
                               const RunControl& control) {
    const LayoutNeighbours neighbours = neighboursForLayout(given.size(), joins);
    StressLayout layout(given, neighbours, spacing);
    std::vector<Point> points(given.size());
    std::vector<int> seen(given.size(), -1);
    std::vector<std::vector<int>> loose;
    Extent taken;
    for (int start = 0; start < std::ssize(given); ++start) {
        if (seen[start] >= 0)
            continue;
        std::vector<int> piece = spreadHops(neighbours, start, seen);
        const auto pinned = std::ranges::find_if(piece, [&](int node) { return given[node].has_value(); });
        layout.settle(piece, pinned == piece.end() ? Point{} : *given[*pinned], points, control);
        if (pinned == piece.end()) {
            turnToLandscape(piece, points);
            loose.push_back(std::move(piece));
        } else {
            for (const int node : piece)
                taken.add(points[node]);
        }
    }
    placePiecesInRows(std::move(loose), taken, spacing, points);
    return points;
}

} // namespace trunkline
