#pragma once

#include "core/findings/figures.h"

#include <cmath>
#include <cstdint>

/// The colours of results, on a light or a dark ground, for the window, the PDF and exported maps alike.
namespace trunkline {

using Rgb = std::uint32_t; ///< 0xRRGGBB

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
Rgb seriesRgb(int index, bool dark);
Rgb rampRgb(double fraction, bool dark);
/// From -1 to 1.
Rgb divergingRgb(double signedFraction, bool dark);

/// The range of a layer's colours; in decades if it is logarithmic.
struct ColourScale {
    bool logarithmic = false;
    double low = HUGE_VAL;
    double high = -HUGE_VAL;

    bool holds(double value) const { return std::isfinite(value) && (!logarithmic || value > 0); }
    double along(double value) const { return logarithmic ? std::log10(value) : value; }
    double fraction(double value) const;
};

/// It spans the values of the elements that are drawn.
ColourScale colourScaleOf(const MapLayer& layer, const std::function<bool(const ElementRef&)>& isDrawn);

/// The colour at a fraction of the layer's scale.
Rgb scaleRgb(const MapLayer& layer, double fraction, bool dark);
Rgb markRgb(const MapLayer& layer, int mark, bool dark);

} // namespace trunkline
