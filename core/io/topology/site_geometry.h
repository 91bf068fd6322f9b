#pragma once

#include "core/io/import/imported.h"

namespace trunkline::io {

/// A duct between two sites, by their rows.
struct DuctSpan {
    int from = 0;
    int to = 0;
    std::optional<double> lengthKm; ///< The file's own.
    bool unitStated = true;
};

using Places = std::vector<std::optional<Point>>;

/// In km for degrees, and otherwise in the drawing's unit.
std::optional<double> spanDistance(const Places& places, const DuctSpan& span, bool degrees);

/// How many times longer than the straight line the file's lengths typically are.
std::optional<double> lengthRatio(const Places& places, const std::vector<DuctSpan>& spans, bool degrees);

/// A length for every duct: the file's, the distance between its sites, or else an estimate, which is noted.
std::vector<double> ductLengths(const std::vector<DuctSpan>& spans, const Ids& ductIds, Imported& result);

} // namespace trunkline::io
