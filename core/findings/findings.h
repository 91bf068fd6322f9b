#pragma once

#include "core/findings/figures.h"
#include "core/findings/table.h"

#include <any>

namespace trunkline {

struct Paragraph {
    Message text;
    bool warning = false;
};

/// One paragraph of the sentences that are not empty.
Paragraph sentencesTogether(const std::vector<Message>& sentences);

/// A figure that answers one of the planner's questions.
struct Headline {
    Column measure;
    double value = 0;
    std::optional<double> lower; ///< With `upper`, its bounds or confidence interval.
    std::optional<double> upper;
    std::optional<bool> lowerIsBetter = true; ///< Empty for a figure that does not rank alternatives.
    std::optional<Uncertainty> error;         ///< Set where the range is a confidence interval that Compare can use.
};

Headline rangedHeadline(Column measure, const Ranged& figure);

/// With only the digits that its range supports.
Number shownValue(const Headline& headline);

using Headlines = std::vector<Headline>;
using Block = std::variant<Paragraph, Headlines, Table, Chart, HeatMap, MapLayer>;

/// A tab in the window, and a heading in the PDF.
struct Section {
    std::string key;
    Message title;
    std::vector<Block> blocks;
};

/// All that one analysis has to say, for any medium.
struct Findings {
    std::vector<Section> sections; ///< The first is the summary.
    std::vector<Paragraph> method; ///< The assumptions and method, for the PDF.

    // What Compare sets side by side.
    Headlines headlines;
    std::vector<Chart> curves;    ///< The first series of each is overlaid.
    std::vector<MapLayer> scores; ///< Measures by element, lower being better: winners, losers and difference maps.
    std::any source;              ///< The result behind them, from which Compare explains a change. It may be empty.
};

/// Every table of the findings, in order.
std::vector<const Table*> tablesOf(const Findings& findings);

/// The paragraphs, headlines and tables as text for a terminal. `maxRows` 0 shows every row.
std::string plainText(const Findings& findings, const Language& language, std::size_t maxRows);

/// "15.57 E".
Message valueWithUnit(const Headline& headline);

/// "0.3856% to 0.3906%", or nothing for a headline whose bounds read the same.
Message interval(const Headline& headline);

} // namespace trunkline
