#include "core/findings/layer_colours.h"

#include <algorithm>
#include <array>
#include <span>

namespace trunkline {
namespace {

Rgb alongStops(std::span<const Rgb> stops, double fraction) {
    const double place = (fraction > 0 ? std::min(fraction, 1.0) : 0) * static_cast<double>(stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    const double share = place - static_cast<double>(below);
    Rgb colour = 0;
    for (const int shift : {0, 8, 16}) {
        const double part = share * (stops[below + 1] >> shift & 0xFF) + (1 - share) * (stops[below] >> shift & 0xFF);
        colour |= static_cast<Rgb>(std::lround(part)) << shift;
    }
    return colour;
}

} // namespace

Rgb seriesRgb(int index, bool dark) {
    static constexpr std::array<Rgb, 7> onLight{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x444444};
    static constexpr std::array<Rgb, 7> onDark{0x56B4E9, 0xE69F00, 0x1FBF92, 0xCC79A7, 0xF0E442, 0xE5702A, 0xCCCCCC};
    return (dark ? onDark : onLight)[static_cast<std::size_t>(index) % onLight.size()];
}

Rgb rampRgb(double fraction, bool dark) {
    static constexpr std::array<Rgb, 5> onLight{0xF3D98B, 0xF2A444, 0xE0612F, 0xA82653, 0x470F5C};
    static constexpr std::array<Rgb, 5> onDark{0x4B4684, 0x8F3F8E, 0xD6526A, 0xF8964A, 0xFCEE8F};
    return alongStops(dark ? onDark : onLight, fraction);
}

Rgb divergingRgb(double signedFraction, bool dark) {
    static constexpr std::array<Rgb, 3> onLight{0x0060A0, 0xD4D4D4, 0xC84B00};
    static constexpr std::array<Rgb, 3> onDark{0x56B4E9, 0x595959, 0xFF8A3D};
    return alongStops(dark ? onDark : onLight, (signedFraction + 1) / 2);
}

double ColourScale::fraction(double value) const {
    return std::clamp((along(value) - low) / (high - low), 0.0, 1.0);
}

ColourScale colourScaleOf(const MapLayer& layer, const std::function<bool(const ElementRef&)>& isDrawn) {
    ColourScale scale{layer.measure.logarithmic && !layer.diverging};
    const auto span = [&](double value) {
        if (scale.holds(value)) {
            scale.low = std::min(scale.low, scale.along(value));
            scale.high = std::max(scale.high, scale.along(value));
        }
    };
    std::ranges::for_each(layer.sharedScale, span);
    for (const auto& [element, value] : layer.values)
        if (isDrawn(element))
            span(value);
    if (scale.low > scale.high)
        return scale;
    if (scale.logarithmic) {
        constexpr double mostDecades = 5;
        scale.low = std::clamp(scale.low, scale.high - mostDecades, scale.high - 0.3);
    } else if (layer.diverging) {
        const double reach = std::max(-scale.low, scale.high);
        scale.high = reach > 0 ? reach : 1;
        scale.low = -scale.high;
    } else if (scale.high - scale.low <= 1e-13 * std::abs(scale.high)) {
        scale.low = std::min(scale.low, 0.0);
        scale.high = scale.high == 0 ? 1 : std::max(scale.high, 0.0);
    } else if (scale.low > 0 && scale.low < 0.75 * scale.high) {
        scale.low = 0;
    }
    return scale;
}

Rgb scaleRgb(const MapLayer& layer, double fraction, bool dark) {
    return layer.diverging ? divergingRgb(2 * fraction - 1, dark) : rampRgb(fraction, dark);
}

Rgb markRgb(const MapLayer& layer, int mark, bool dark) {
    // The first mark matters most, and gets the warmest colour; but beside a warm scale, marks must be cool.
    using Series = std::array<int, 7>;
    const Series warm = dark ? Series{5, 4, 0, 2, 3, 1, 6} : Series{1, 4, 0, 2, 3, 5, 6};
    const Series cool = dark ? Series{0, 2, 6, 3, 5, 1, 4} : Series{0, 5, 2, 6, 3, 1, 4};
    return seriesRgb((layer.values.empty() ? warm : cool)[mark % warm.size()], dark);
}

} // namespace trunkline
