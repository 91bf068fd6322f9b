#include "core/sla/exact_risk.h"

#include "core/sla/poisson_window.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

namespace trunkline::sla {
namespace {

constexpr std::size_t visitBlock = 8;
constexpr double stepCutoff = 1e-15;
/// Covers rounding, and the Poisson terms under the cutoff.
constexpr double relativeRounding = 1e-9;

/// The counts of down visits told apart, in whole blocks.
double visitsToCount(double stepsPerHour, double reachHours) {
    const double mean = stepsPerHour * reachHours;
    return std::ceil((mean + 5 * std::sqrt(mean) + 8) / visitBlock) * visitBlock;
}

/// The chance of each state and count of down visits, step after step of the uniformised chain.
class VisitCounter {
public:
    VisitCounter(const FailureChain& chain, double stepsPerHour, std::size_t counts)
        : chain_(chain), hoursPerStep_(1 / stepsPerHour), counts_(counts), now_(chain.states.size() * (counts + 1)),
          next_(now_.size()) {
        now_[chain.states[0].down ? 1 : 0] = 1;
    }

    void step() {
        for (std::size_t state = 0; state < chain_.states.size(); ++state) {
            const bool down = chain_.states[state].down;
            double* row = &next_[state * (counts_ + 1)];
            for (std::size_t first = 0; first < counts_; first += visitBlock)
                std::ranges::copy(arriving(state, first), row + first + (down ? 1 : 0));
            if (down) {
                row[0] = 0;
                beyond_ += row[counts_];
            }
        }
        now_.swap(next_);
    }

    /// Appends, for each count, the chance of more down visits than that so far.
    void appendTail(std::vector<double>& tails) const {
        std::vector<double> exactly(counts_);
        for (std::size_t state = 0; state < chain_.states.size(); ++state)
            for (std::size_t count = 0; count < counts_; ++count)
                exactly[count] += now_[state * (counts_ + 1) + count];
        tails.resize(tails.size() + counts_);
        double more = beyond_;
        for (std::size_t back = 1; back <= counts_; ++back) {
            tails[tails.size() - back] = more < 1e-100 ? 0 : more;
            more += exactly[counts_ - back];
        }
    }

private:
    std::array<double, visitBlock> arriving(std::size_t state, std::size_t first) const {
        // Far below any risk, but it keeps the sums out of the subnormal range, where arithmetic is slow.
        constexpr double floor = 1e-150;
        std::array<double, visitBlock> sum{};
        const double stay = std::max(0.0, 1 - chain_.states[state].exitsPerHour * hoursPerStep_);
        const double* own = &now_[state * (counts_ + 1) + first];
        for (std::size_t lane = 0; lane < visitBlock; ++lane)
            sum[lane] = floor + stay * own[lane];
        for (const FailureChain::Move& move : chain_.states[state].arrivals) {
            const double chance = move.perHour * hoursPerStep_;
            const double* source = &now_[static_cast<std::size_t>(move.from) * (counts_ + 1) + first];
#pragma GCC unroll 8
            for (std::size_t lane = 0; lane < visitBlock; ++lane)
                sum[lane] += chance * source[lane];
        }
        return sum;
    }

    const FailureChain& chain_;
    double hoursPerStep_;
    std::size_t counts_;
    std::vector<double> now_; ///< A row for each state, with one place more for a count that has just run over.
    std::vector<double> next_;
    double beyond_ = 0;
};

/// For each likely number of steps in the period, the chance of more than each count of down visits.
struct VisitTails {
    double stepsPerHour = 0;
    double periodHours = 0;
    double escape = 0;
    std::int64_t firstStep = 0;
    std::int64_t lastStep = 0;
    std::int64_t counts = 0;
    std::vector<double> tails;

    /// Stays in down states outlast `hours` if there are more of them than steps fall in that time.
    RiskEstimate moreThan(double hours) const {
        if (hours >= periodHours)
            return {};
        const PoissonWindow within(stepsPerHour * hours, stepCutoff);
        const PoissonWindow after(stepsPerHour * (periodHours - hours), stepCutoff);
        double risk = 0;
        for (std::int64_t count = within.first(); count <= std::min(within.last(), counts - 1); ++count) {
            double sum = 0;
            for (std::int64_t step = std::max(firstStep, count + after.first());
                 step <= std::min(lastStep, count + after.last()); ++step)
                sum += after.term(step - count) * tails[static_cast<std::size_t>((step - firstStep) * counts + count)];
            risk += within.term(count) * sum;
        }
        risk = std::min(risk, 1.0);
        const double either = escape + risk * relativeRounding;
        const double uncounted = within.moreThan(counts - 1) * tails.back();
        return {risk, std::max(0.0, risk - either), std::min(1.0, risk + either + uncounted)};
    }
};

} // namespace

double uniformisationWork(std::size_t moves, double fastestExitsPerHour, double periodHours, double reachHours) {
    const double steps = fastestExitsPerHour * periodHours;
    // Each state's own row, and reading off the result, weigh about as much as the moves.
    return (steps + 9 * std::sqrt(steps) + 20) * visitsToCount(fastestExitsPerHour, reachHours) *
           (1.5 * static_cast<double>(moves) + 20);
}

std::optional<RiskLaw> exactRisk(const FailureChain& chain, double periodHours, double reachHours,
                                 const RunControl& control) {
    const double stepsPerHour = std::max(chain.fastestExitsPerHour, 1 / periodHours);
    const PoissonWindow steps(stepsPerHour * periodHours, stepCutoff);
    const auto counts = static_cast<std::int64_t>(visitsToCount(stepsPerHour, reachHours));
    const auto result = std::make_shared<VisitTails>(VisitTails{stepsPerHour, periodHours,
                                                                std::min(1.0, chain.escapesPerHour * periodHours),
                                                                steps.first(), steps.last(), counts});
    VisitCounter counter(chain, stepsPerHour, static_cast<std::size_t>(counts));
    for (std::int64_t step = 0; step <= steps.last(); ++step) {
        if (control.stopped())
            return std::nullopt;
        if (step % (steps.last() / 20 + 1) == 0)
            control.report(
                {msg("Solving the chain of failures"), static_cast<double>(step) / static_cast<double>(steps.last())});
        if (step >= steps.first())
            counter.appendTail(result->tails);
        counter.step();
    }
    return RiskLaw{SlaMethod::Exact, [result](double hours) { return result->moreThan(hours); },
                   static_cast<std::int64_t>(chain.states.size())};
}

} // namespace trunkline::sla
