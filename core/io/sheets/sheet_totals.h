#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace trunkline::io {

/// A row or column of a table, as a possible total.
struct TableLine {
    enum class Suspicion {
        None,
        Placed,  ///< It stands where totals do, or lacks a name. It must add up closely.
        Labelled ///< It has a word such as "Total".
    };
    Suspicion suspicion = Suspicion::None;
    std::string label;
    bool couldBeData = true;
    bool sumsByFormula = false; ///< Its numbers are formulas that were never calculated.
    std::string from;           ///< Its ends. A total that has only one may be that of the lines that share it.
    std::string to;
};

/// Which lines add up: to the lines since the last total, to those that share an end, or to all above or below.
/// A label is a total's only if every line that has it adds up. `number` reads one of a line's `cells`.
std::vector<bool> findTotals(const std::vector<TableLine>& lines, std::size_t cells,
                             const std::function<std::optional<double>(std::size_t line, std::size_t cell)>& number);

} // namespace trunkline::io
