#include "ui/canvas/tools/line_handles.h"

#include "core/network/layout.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

constexpr double handleSpacing = 14; ///< In pixels.
constexpr double handleReach = 6;
constexpr double finestStep = 2e-7; ///< A centimetre, in degrees.

} // namespace

LineHandles::LineHandles(Line line, const Viewport& viewport) : line_(std::move(line)), viewport_(viewport) {
    const QPointF end = viewport.pixelOf(line_.back());
    QPointF previous = viewport.pixelOf(line_.front());
    for (int point = 1; point + 1 < std::ssize(line_); ++point) {
        const QPointF pixel = viewport.pixelOf(line_[point]);
        if (QLineF(previous, pixel).length() >= handleSpacing && QLineF(pixel, end).length() >= handleSpacing) {
            handles_.push_back(point);
            previous = pixel;
        }
    }
}

int LineHandles::at(QPointF pixel) const {
    const auto distance = [&](int point) { return QLineF(viewport_.pixelOf(line_[point]), pixel).length(); };
    const auto nearest = std::ranges::min_element(handles_, {}, distance);
    return nearest != handles_.end() && distance(*nearest) <= handleReach ? *nearest : -1;
}

std::pair<int, int> LineHandles::neighbours(int point) const {
    const auto [first, last] = std::ranges::equal_range(handles_, point);
    return {first == handles_.begin() ? 0 : *std::prev(first),
            last == handles_.end() ? static_cast<int>(line_.size()) - 1 : *last};
}

int LineHandles::insertNear(QPointF pixel) {
    const auto onScreen = [&](int point) {
        const QPointF at = viewport_.pixelOf(line_[point]);
        return Point{at.x(), at.y()};
    };
    NearestPoint best{.distance = HUGE_VAL};
    int added = 1;
    for (int point = 1; point < std::ssize(line_); ++point) {
        const NearestPoint nearest = nearestOnSegment({pixel.x(), pixel.y()}, onScreen(point - 1), onScreen(point));
        if (nearest.distance < best.distance) {
            best = nearest;
            added = point;
        }
    }
    line_.insert(line_.begin() + added, roundedPosition(viewport_.pointAt({best.point.x, best.point.y}), finestStep));
    for (int& handle : handles_)
        handle += handle >= added ? 1 : 0;
    handles_.insert(std::ranges::lower_bound(handles_, added), added);
    return added;
}

void LineHandles::move(int handle, Point to) {
    const auto [before, after] = neighbours(handle);
    const Point step{to.x - line_[handle].x, to.y - line_[handle].y};
    for (const int end : {before, after}) {
        const int way = end < handle ? -1 : 1;
        const Line old(line_.begin() + std::min(end, handle), line_.begin() + std::max(end, handle) + 1);
        const auto was = [&](int point) { return old[point - std::min(end, handle)]; };
        const double whole = lineKm(old, false);
        double gone = 0;
        for (int point = handle + way; point != end; point += way) {
            gone += segmentKm(was(point - way), was(point), false);
            const double share = whole > 0 ? 1 - gone / whole : 0;
            line_[point] = roundedPosition({was(point).x + share * step.x, was(point).y + share * step.y}, finestStep);
        }
    }
    line_[handle] = to;
}

void LineHandles::remove(int handle) {
    const auto [before, after] = neighbours(handle);
    line_.erase(line_.begin() + before + 1, line_.begin() + after);
    std::erase(handles_, handle);
    for (int& later : handles_)
        later -= later > handle ? after - before - 1 : 0;
}

} // namespace trunkline::ui
