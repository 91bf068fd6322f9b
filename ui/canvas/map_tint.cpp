#include "ui/canvas/map_tint.h"

#include "core/findings/layer_colours.h"
#include "ui/canvas/viewport.h"

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

std::vector<MapTint::Tick> ticksOf(const ColourScale& scale) {
    if (scale.low > scale.high)
        return {};
    const auto tickAt = [&](double along) {
        return MapTint::Tick{(along - scale.low) / (scale.high - scale.low),
                             scale.logarithmic ? std::pow(10.0, along) : along};
    };
    std::vector ticks{tickAt(scale.low), tickAt(scale.high)};
    const double middle = (scale.low + scale.high) / 2;
    const double step = scale.logarithmic ? 1 : roundStep((scale.high - scale.low) / 4);
    if (const MapTint::Tick tick = tickAt(std::round(middle / step) * step); std::abs(tick.fraction - 0.5) < 0.13)
        ticks.push_back(tick);
    return ticks;
}

void rankEntries(const MapScene& scene, MapTint& tint) {
    ByShape<std::vector<double>> strengths;
    const auto strengthOf = [&](int item) {
        return tint.entries[item].mark >= 0 ? 100.0 - tint.entries[item].mark : tint.entries[item].strength;
    };
    for (int item = 0; item < std::ssize(scene.items); ++item)
        if (tint.colours(item))
            strengths[scene.items[item].shape].push_back(strengthOf(item));
    for (std::size_t shape = 0; shape < strengths.values.size(); ++shape) {
        std::ranges::sort(strengths.values[shape]);
        tint.counts.values[shape] = static_cast<int>(strengths.values[shape].size());
    }
    for (int item = 0; item < std::ssize(scene.items); ++item) {
        const std::vector<double>& peers = strengths[scene.items[item].shape];
        tint.entries[item].rank = static_cast<int>(peers.end() - std::ranges::lower_bound(peers, strengthOf(item)));
    }
}

} // namespace

QColor scaleColour(const MapLayer& layer, double fraction, bool dark) {
    return {scaleRgb(layer, fraction, dark)};
}

QColor markColour(const MapLayer& layer, int mark, bool dark) {
    // What has failed is red on every map, whatever else colours it.
    if (layer.marks[mark].label.render() == msg("Failed").render())
        return {dark ? 0xFF4D3DU : 0xD7191CU};
    return {markRgb(layer, mark, dark)};
}

MapTint tintFor(const MapScene& scene, const MapLayer& layer, bool dark) {
    MapTint tint;
    if (layer.values.empty() && layer.marks.empty())
        return tint;
    tint.entries.resize(scene.items.size());
    const ColourScale scale = colourScaleOf(layer, [&](const ElementRef& element) { return scene.find(element) >= 0; });
    tint.ticks = ticksOf(scale);
    for (const auto& [element, value] : layer.values) {
        const int item = scene.find(element);
        if (item < 0)
            continue;
        MapTint::Entry& entry = tint.entries[item];
        const auto error = layer.errors.find(element);
        entry.value = Number{value, layer.measure.format, error == layer.errors.end() ? 0 : error->second.halfWidth()};
        if (!scale.holds(value)) {
            tint.hasUncoloured = true;
            continue;
        }
        const double fraction = scale.fraction(value);
        entry.colour = scaleColour(layer, fraction, dark);
        entry.strength = layer.diverging ? std::abs(2 * fraction - 1) : fraction;
    }
    // Where marks overlap, the first wins.
    for (int mark = static_cast<int>(layer.marks.size()) - 1; mark >= 0; --mark)
        for (const ElementRef& element : layer.marks[mark].elements)
            if (const int item = scene.find(element); item >= 0)
                tint.entries[item] = {markColour(layer, mark, dark), 1, tint.entries[item].value, mark};
    rankEntries(scene, tint);
    return tint;
}

} // namespace trunkline::ui
