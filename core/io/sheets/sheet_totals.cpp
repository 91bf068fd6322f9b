#include "core/io/sheets/sheet_totals.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace trunkline::io {
namespace {

using Suspicion = TableLine::Suspicion;

class TotalsSearch {
public:
    using NumberAt = std::function<std::optional<double>(std::size_t, std::size_t)>;

    TotalsSearch(const std::vector<TableLine>& lines, std::size_t cells, const NumberAt& number)
        : lines_(lines), cells_(cells), number_(number) {
        for (std::size_t line = 0; line < lines.size(); ++line) {
            byFrom_[lines[line].from].push_back(line);
            byTo_[lines[line].to].push_back(line);
        }
    }

    std::vector<bool> run() {
        while (const std::optional<std::string> label = labelOfData())
            dataLabels_.insert(*label);
        return totals_;
    }

private:
    /// Marks the totals, unless it meets a label that turns out to be a name. The sums must then be taken again.
    std::optional<std::string> labelOfData() {
        totals_.assign(lines_.size(), false);
        std::map<std::string, std::size_t> evidence;
        std::size_t start = 0;
        for (std::size_t line = 0; line < lines_.size() && misses_ < mostMisses; ++line) {
            if (!isSuspect(line))
                continue;
            const TableLine& suspect = lines_[line];
            const std::size_t added = numbersAddedUp(line, start);
            const bool labelled = suspect.suspicion == Suspicion::Labelled;
            totals_[line] = added > (labelled ? 0 : 1) || (labelled && suspect.sumsByFormula);
            misses_ += totals_[line] ? 0 : 1;
            if (!totals_[line] && suspect.couldBeData)
                return suspect.label;
            if (suspect.couldBeData && !suspect.sumsByFormula)
                evidence[suspect.label] += added;
            start = line + 1;
        }
        // One number that equals one other proves nothing.
        const auto weak = std::ranges::find_if(evidence, [](const auto& entry) { return entry.second < 2; });
        return weak == evidence.end() || ++misses_ > mostMisses ? std::nullopt : std::optional(weak->first);
    }

    bool isSuspect(std::size_t line) const {
        return lines_[line].suspicion != Suspicion::None &&
               !(lines_[line].couldBeData && dataLabels_.contains(lines_[line].label));
    }

    /// How many numbers add up to those of the line, or 0. The lines since the last total begin at `start`.
    std::size_t numbersAddedUp(std::size_t line, std::size_t start) const {
        const auto range = [&](std::size_t first, std::size_t end) {
            std::vector<std::size_t> all;
            for (; first < end; ++first)
                all.push_back(first);
            return all;
        };
        const TableLine& total = lines_[line];
        std::size_t added = addsUp(line, range(start, line));
        if (added == 0 && total.from.empty() != total.to.empty())
            added = addsUp(line, total.to.empty() ? byFrom_.at(total.from) : byTo_.at(total.to));
        if (added == 0 && (start > 0 || total.suspicion == Suspicion::Labelled || line == 0))
            added = addsUp(line, range(0, lines_.size()));
        if (added == 0 && start > 0)
            added = addsUp(line, range(0, line));
        return added;
    }

    std::size_t addsUp(std::size_t line, std::vector<std::size_t> parts) const {
        std::erase_if(parts, [&](std::size_t part) {
            const bool onlyPlaced = lines_[part].suspicion == Suspicion::Placed && lines_[part].couldBeData;
            return part == line || (isSuspect(part) && !onlyPlaced);
        });
        // Exported numbers are rounded as they were shown, and a label makes up for some that no longer agree.
        const bool labelled = lines_[line].suspicion == Suspicion::Labelled;
        const double tolerance = labelled ? 0.02 : 0.001;
        std::size_t added = 0;
        std::size_t agreeing = 0;
        std::size_t differing = 0;
        for (std::size_t cell = 0; cell < cells_; ++cell) {
            const std::optional<double> total = number_(line, cell);
            if (!total)
                continue;
            double sum = 0;
            std::size_t terms = 0;
            for (const std::size_t part : parts) {
                const double term = number_(part, cell).value_or(0);
                sum += term;
                terms += term != 0 ? 1 : 0;
            }
            if (std::abs(sum - *total) <= tolerance * std::abs(sum)) {
                added += terms;
                agreeing += terms > 0 ? 1 : 0;
            } else if (!labelled || 3 * ++differing > cells_) {
                return 0;
            }
        }
        // Without a label, a copy of one line is no total.
        return agreeing >= 2 * differing && (labelled || added > agreeing) ? added : 0;
    }

    /// A line that does not add up costs a pass over the table.
    static constexpr int mostMisses = 30;
    const std::vector<TableLine>& lines_;
    std::size_t cells_;
    const NumberAt& number_;
    std::map<std::string, std::vector<std::size_t>> byFrom_;
    std::map<std::string, std::vector<std::size_t>> byTo_;
    std::set<std::string> dataLabels_;
    std::vector<bool> totals_;
    int misses_ = 0;
};

} // namespace

std::vector<bool> findTotals(const std::vector<TableLine>& lines, std::size_t cells,
                             const std::function<std::optional<double>(std::size_t, std::size_t)>& number) {
    if (std::ranges::all_of(lines, [](const TableLine& line) { return line.suspicion == Suspicion::None; }))
        return std::vector<bool>(lines.size());
    return TotalsSearch(lines, cells, number).run();
}

} // namespace trunkline::io
