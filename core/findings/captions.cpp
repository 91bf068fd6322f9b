#include "core/findings/captions.h"

#include "core/findings/element_namer.h"

#include <algorithm>

namespace trunkline {

Message highestOnMap(const Project& project, const MapLayer& layer) {
    using Entry = std::pair<ElementRef, double>;
    std::vector<Entry> top(std::min<std::size_t>(layer.values.size(), 3));
    std::ranges::partial_sort_copy(layer.values, top, std::greater<>(), &Entry::second, &Entry::second);
    std::erase_if(top, [](const Entry& entry) { return entry.second <= 0; });
    if (top.empty())
        return msg("%1 is nowhere above zero.", layer.measure.title);
    const auto error = layer.errors.find(top.front().first);
    const Number highest{top.front().second, layer.measure.format,
                         error != layer.errors.end() ? error->second.halfWidth() : 0};
    const ElementNamer namer(project);
    const Message first = namer.name(top.front().first);
    std::vector<ElementRef> next;
    for (std::size_t place = 1; place < top.size(); ++place)
        next.push_back(top[place].first);
    if (next.empty())
        return msg("%1 is highest for %2: %3.", layer.measure.title, first, highest);
    return msg("%1 is highest for %2: %3. Next: %4.", layer.measure.title, first, highest, namer.list(next));
}

Message longestBar(const Chart& chart) {
    if (chart.series.empty() || chart.series.front().points.empty())
        return {};
    const std::vector<ChartPoint>& bars = chart.series.front().points;
    const auto length = [&](const ChartPoint& bar) { return Number{bar.y, chart.y.format, (bar.high - bar.low) / 2}; };
    if (bars.size() == 1)
        return msg("%1 is highest for %2: %3.", chart.y.title, bars[0].label, length(bars[0]));
    return msg("%1 is highest for %2: %3, against %4 for %5.", chart.y.title, bars[0].label, length(bars[0]),
               length(bars[1]), bars[1].label);
}

} // namespace trunkline
