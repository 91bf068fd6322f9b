#include "ui/report/page_breaks.h"

#include <algorithm>
#include <limits>

namespace trunkline::ui {
namespace {

/// The heights of the strips on one page, summed.
struct PageFill {
    double height = 0;
    double shrink = 0;
    double stretch = 0;

    PageFill(const std::vector<Strip>& strips, std::size_t first) {
        const Strip& top = strips[first];
        height = (top.header ? strips[*top.header].height : 0) - top.spaceAbove;
    }

    void add(const Strip& strip) {
        height += strip.spaceAbove + strip.height;
        shrink += strip.shrink;
        stretch += strip.stretch;
    }

    /// From -1, with every figure at its smallest, to 1 at its largest. The last page is not stretched.
    double strain(double room, bool last) const {
        if (height > room)
            return shrink > 0 ? std::max(-1.0, (room - height) / shrink) : 0;
        return stretch > 0 && !last ? std::min(1.0, (room - height) / stretch) : 0;
    }

    double cost(double room, bool last) const {
        constexpr double eachPage = 0.15;
        const double empty = std::max(0.0, 1 - (height + stretch) / room);
        const double strained = strain(room, last);
        // The last page may be short, but not a few stray lines.
        const double waste = last ? 2 * std::max(0.0, empty - 0.7) : empty;
        return eachPage + 6 * waste * waste + (strained < 0 ? 0.12 : 0.04) * strained * strained;
    }
};

/// For each strip, where the page ends that begins with it, if all that follows is to cost least; and the whole cost.
std::pair<std::vector<std::size_t>, double> bestPageEnds(const std::vector<Strip>& strips, double room) {
    const std::size_t count = strips.size();
    std::vector<std::size_t> ends(count);
    std::vector<double> costs(count + 1, std::numeric_limits<double>::infinity());
    costs[count] = 0;
    for (std::size_t first = count; first-- > 0;) {
        PageFill fill(strips, first);
        for (std::size_t end = first + 1; end <= count; ++end) {
            fill.add(strips[end - 1]);
            if (fill.height - fill.shrink > room && end > first + 1)
                break;
            const double cost = fill.cost(room, end == count) + (end < count ? strips[end].breakCost : 0) + costs[end];
            if (cost <= costs[first]) {
                costs[first] = cost;
                ends[first] = end;
            }
        }
    }
    return {ends, costs.front()};
}

void appendPage(ReportPages& report, const std::vector<Strip>& strips, std::size_t first, std::size_t end) {
    const QRectF column = report.column();
    PageFill fill(strips, first);
    for (std::size_t index = first; index < end; ++index)
        fill.add(strips[index]);
    const double strain = fill.strain(column.height(), end == strips.size());
    std::vector<PageItem>& page = report.pages.emplace_back();
    double top = column.top();
    const auto place = [&](const Strip& strip) {
        const double height = strip.height + strain * (strain < 0 ? strip.shrink : strip.stretch);
        if (strip.bookmark)
            report.bookmarks.push_back({strip.bookmark->title, strip.bookmark->nested, report.pages.size() - 1, top});
        page.emplace_back(strip.item).box = {column.left(), top, column.width(), height};
        top += height;
    };
    if (const std::optional<std::size_t> header = strips[first].header)
        place(strips[*header]);
    for (std::size_t index = first; index < end; ++index) {
        top += index > first ? strips[index].spaceAbove : 0;
        place(strips[index]);
    }
}

} // namespace

double appendPages(ReportPages& report, const PageFlow& flow) {
    const auto [ends, cost] = bestPageEnds(flow.strips(), flow.pageHeight());
    for (std::size_t first = 0; first < ends.size(); first = ends[first])
        appendPage(report, flow.strips(), first, ends[first]);
    return cost;
}

} // namespace trunkline::ui
