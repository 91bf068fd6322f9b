#include "ui/canvas/map_tint.h"

#include "ui/document/theme.h"

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

/// The range of a layer's colours; in decades if it is logarithmic.
struct ColourScale {
    bool logarithmic = false;
    double low = HUGE_VAL;
    double high = -HUGE_VAL;

    bool holds(double value) const { return std::isfinite(value) && (!logarithmic || value > 0); }
    double along(double value) const { return logarithmic ? std::log10(value) : value; }
    double fraction(double value) const { return std::clamp((along(value) - low) / (high - low), 0.0, 1.0); }
};

ColourScale colourScaleOf(const MapScene& scene, const report::MapLayer& layer) {
    ColourScale scale{layer.measure.logarithmic && !layer.diverging};
    const auto span = [&](double value) {
        if (scale.holds(value)) {
            scale.low = std::min(scale.low, scale.along(value));
            scale.high = std::max(scale.high, scale.along(value));
        }
    };
    std::ranges::for_each(layer.sharedScale, span);
    for (const auto& [element, value] : layer.values)
        if (scene.find(element) >= 0)
            span(value);
    if (scale.low > scale.high)
        return scale;
    if (scale.logarithmic) {
        constexpr double mostDecades = 6;
        scale.high = std::ceil(scale.high);
        scale.low = std::clamp(std::floor(scale.low), scale.high - mostDecades, scale.high - 1);
    } else if (layer.diverging) {
        const double reach = std::max(-scale.low, scale.high);
        scale.high = reach > 0 ? reach : 1;
        scale.low = -scale.high;
    } else if (scale.low == scale.high) {
        scale.low = std::min(scale.low, 0.0);
        scale.high = scale.high == 0 ? 1 : std::max(scale.high, 0.0);
    } else if (scale.low > 0 && scale.low < scale.high / 2) {
        scale.low = 0;
    }
    return scale;
}

std::vector<MapTint::Tick> ticksOf(const ColourScale& scale, bool diverging) {
    if (scale.low > scale.high)
        return {};
    const int decades = scale.logarithmic ? static_cast<int>(scale.high - scale.low) : 1;
    const int steps = diverging || decades % 2 == 0 ? 2 : decades == 3 ? 3 : 1;
    std::vector<MapTint::Tick> ticks;
    for (int step = 0; step <= steps; ++step) {
        const double fraction = static_cast<double>(step) / steps;
        const double along = std::lerp(scale.low, scale.high, fraction);
        ticks.push_back({fraction, scale.logarithmic ? std::pow(10.0, std::round(along)) : along});
    }
    return ticks;
}

} // namespace

QColor scaleColour(const report::MapLayer& layer, double fraction, bool dark) {
    return layer.diverging ? divergingColour(2 * fraction - 1, dark) : rampColour(fraction, dark);
}

QColor markColour(int mark, bool dark) {
    // The first mark is what matters most, such as what has failed: it gets the warmest colour.
    constexpr std::array onLight{1, 4, 0, 2, 3, 5, 6};
    constexpr std::array onDark{5, 4, 0, 2, 3, 1, 6};
    return seriesColour((dark ? onDark : onLight)[mark % onLight.size()], dark);
}

MapTint tintFor(const MapScene& scene, const report::MapLayer& layer, bool dark) {
    MapTint tint;
    if (layer.values.empty() && layer.marks.empty())
        return tint;
    tint.entries.resize(scene.items.size());
    const ColourScale scale = colourScaleOf(scene, layer);
    tint.ticks = ticksOf(scale, layer.diverging);
    for (const auto& [element, value] : layer.values) {
        const int item = scene.find(element);
        if (item < 0)
            continue;
        MapTint::Entry& entry = tint.entries[item];
        entry.value = value;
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
                tint.entries[item] = {markColour(mark, dark), 1, tint.entries[item].value, mark};
    for (int item = 0; item < std::ssize(scene.items); ++item)
        tint.counts[scene.items[item].shape] += tint.colours(item) ? 1 : 0;
    return tint;
}

} // namespace trunkline::ui
