#pragma once

#include "core/base/statistics.h"
#include "core/model/element_ref.h"
#include "core/model/message.h"
#include "core/model/value.h"

#include <map>
#include <memory>
#include <optional>

namespace trunkline {
struct Project;
}

namespace trunkline {

struct Axis {
    Message title; ///< With its unit.
    NumberFormat format = NumberFormat::Significant;
    bool logarithmic = false; ///< Points at or below zero are left out, and the chart says how many.
};

struct ChartPoint {
    double x = 0;
    double y = 0;
    double low = 0; ///< With `high`, the interval of y in a band or an error bar; unused where they are equal.
    double high = 0;
    Message label;                    ///< Names a bar, or a point in its tooltip.
    std::vector<ElementRef> elements; ///< What a click selects.
};

enum class SeriesStyle {
    Line,
    Steps,  ///< y holds until the next x.
    Points, ///< With error bars where a point has an interval.
    Band,   ///< The area from `low` to `high`.
    Guide,  ///< A dashed grey reference line.
    Bars    ///< Horizontal, one for each label, of length y, from the top down. Not mixed with other styles.
};

struct Series {
    Message name;
    SeriesStyle style = SeriesStyle::Line;
    std::vector<ChartPoint> points;
    bool labelled = false; ///< Each point has its label written beside it. For a few points only.
};

struct Chart {
    std::string key;
    Message title;
    Axis x;
    Axis y;
    std::vector<Series> series;
    Message caption; ///< One line on what to see in it.
};

/// A value for each pair of a row and a column, such as origin and destination.
struct HeatMap {
    struct Entry {
        std::size_t row = 0;
        std::size_t column = 0;
        double value = 0;
        std::vector<ElementRef> elements;
    };
    std::string key;
    Message title;
    Message rowTitle;
    Message columnTitle;
    Axis measure;
    std::vector<std::string> rows;
    std::vector<std::string> columns;
    std::vector<Entry> entries;
    Message caption;        ///< One line on what to see in it.
    bool diverging = false; ///< Values are differences, coloured either way from zero.
};

enum class Plane { Physical, Functional, Both };

/// The map coloured by a measure, or with sets of elements marked, and its legend.
struct MapLayer {
    struct Mark {
        Message label;
        std::vector<ElementRef> elements;
        std::vector<std::vector<Point>> stretches; ///< Parts of links' lines, each with its longitudes unwrapped.
    };
    std::string key;
    Message title;
    Plane plane = Plane::Physical;
    Axis measure;
    bool diverging = false; ///< Values are differences, coloured either way from zero.
    std::vector<std::pair<ElementRef, double>> values;
    std::vector<Mark> marks;
    std::shared_ptr<const Project> project;   ///< The network to draw, if not the one that was analysed.
    std::vector<double> sharedScale;          ///< Values that the colour scale must also span, to match another map's.
    std::map<ElementRef, Uncertainty> errors; ///< Of the values that have one.
    Message caption;                          ///< One line on what to see in it.
};

} // namespace trunkline
