#include "core/survivability/worst_failures.h"

#include <algorithm>
#include <set>

namespace trunkline::survivability {
namespace {

/// Extends the worst smaller sets first, which leaves a good answer if the budget runs out and lets the
/// branch and bound that follows rule more out.
class WorstSetSearch {
public:
    WorstSetSearch(const DamageModel& model, std::vector<int> rows, const RunControl& control)
        : meter_(model), rows_(std::move(rows)), control_(control), mostLoss_(model.failures.protection.spares.size()),
          budget_(5e8 / model.work(rows_, 3)) {
        for (const int row : rows_)
            mostLoss_[row] = model.mostLoss(row);
        std::ranges::stable_sort(rows_, std::greater(), [&](int row) { return mostLoss_[row]; });
    }

    WorstFailures run() {
        WorstFailures result{{{}}};
        worst_ = {{1, {}}};
        for (std::size_t count = 1; count <= std::min<std::size_t>(3, rows_.size()); ++count) {
            tried_ = 0;
            for (const Found& smaller : std::exchange(worst_, {}))
                if (tried_ == 0 || !spent())
                    extend(smaller.second);
            if (count > 1) {
                std::vector<int> chosen;
                result.certain = branch(chosen, 0, 0, count) && result.certain;
            }
            result.sets.push_back(worst_.begin()->second);
        }
        return result;
    }

private:
    using Found = std::pair<double, std::vector<int>>;
    static constexpr std::size_t beamWidth = 20;

    bool spent() const { return tried_ > budget_ || control_.stopped(); }

    void consider(const std::vector<int>& set) {
        ++tried_;
        const double left = meter_.measure(set).survivability;
        if (worst_.size() == beamWidth && left >= worst_.rbegin()->first)
            return;
        Found found{left, set};
        std::ranges::sort(found.second);
        worst_.insert(std::move(found));
        if (worst_.size() > beamWidth)
            worst_.erase(std::prev(worst_.end()));
    }

    void extend(const std::vector<int>& smaller) {
        std::vector<int> set = smaller;
        set.push_back(0);
        for (const int row : rows_) {
            set.back() = row;
            if (std::ranges::count(smaller, row) == 0)
                consider(set);
        }
    }

    /// False if the budget ran out.
    bool branch(std::vector<int>& chosen, std::size_t first, double mostLossSoFar, std::size_t count) {
        if (chosen.size() == count) {
            consider(chosen);
            return !spent();
        }
        const auto stillToChoose = static_cast<double>(count - chosen.size());
        for (std::size_t place = first; place < rows_.size(); ++place) {
            const double loss = mostLoss_[rows_[place]];
            if (std::min(1.0, mostLossSoFar + stillToChoose * loss) <= 1 - worst_.begin()->first)
                break;
            chosen.push_back(rows_[place]);
            if (!branch(chosen, place + 1, mostLossSoFar + loss, count))
                return false;
            chosen.pop_back();
        }
        return true;
    }

    DamageMeter meter_;
    std::vector<int> rows_; ///< By falling `mostLoss_`.
    const RunControl& control_;
    std::vector<double> mostLoss_; ///< By component row.
    double budget_;                ///< Sets to try of each size.
    double tried_ = 0;
    std::set<Found> worst_;
};

} // namespace

WorstFailures worstFailures(const DamageModel& model, const std::vector<int>& rows, const RunControl& control) {
    return WorstSetSearch(model, rows, control).run();
}

} // namespace trunkline::survivability
