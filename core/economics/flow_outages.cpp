#include "core/economics/flow_outages.h"

#include "core/failure/state_walk.h"
#include "core/model/year.h"

#include <limits>

namespace trunkline::economics {
namespace {

/// Repairs an hour of each class while it is failed. Its members are in series, so it is repaired as often as any of
/// them fails while all are up. Infinite if one has no repair time.
std::vector<double> repairRates(const Project& project, const failure::FailureClasses& classes) {
    std::vector<double> rates;
    for (std::size_t index = 0; index < classes.members.size(); ++index) {
        double failures = 0;
        for (const int row : classes.members[index])
            failures += failuresPerHour(project.components[row]).value_or(std::numeric_limits<double>::infinity());
        const double down = classes.unavailabilities[index];
        rates.push_back(down > 0 && down < 1 ? failures * (1 - down) / down : 0);
    }
    return rates;
}

/// In the long run outages begin as often as they end, and one ends at each repair that gives the flow a route again.
class OutageCounter {
public:
    struct Sum {
        double probability = 0;
        double perHour = 0;
    };

    explicit OutageCounter(const blocking::CompiledProject& compiled)
        : compiled_(compiled), classes_(failure::mergeComponents(compiled.failures)),
          repairRates_(repairRates(compiled.project, classes_)), flowsOfTrunk_(compiled.traffic.groupCount) {
        for (int row = 0; row < std::ssize(compiled.traffic.flows); ++row)
            if (!isOut(row, compiled.failures.nominalCircuits))
                for (const int trunk : compiled.traffic.flows[row].plan.groups)
                    flowsOfTrunk_[trunk].push_back(row);
    }

    const std::vector<double>& unavailabilities() const { return classes_.unavailabilities; }

    bool isOut(int flow, std::span<const int> circuits) const {
        return traffic::isDisconnected(compiled_.traffic.flows[flow].plan, circuits);
    }

    std::vector<Sum> sumOver(std::span<const failure::FailureState> states) const {
        std::vector<Sum> sums(compiled_.traffic.flows.size());
        failure::StateEvaluator evaluator(compiled_.failures);
        for (const failure::FailureState& state : states) {
            const SortedSet out = flowsOut(evaluator.setFailed(classes_.representatives(state.failed)));
            for (const int flow : out)
                sums[flow].probability += state.probability;
            for (std::size_t repaired = 0; repaired < state.failed.size() && !out.empty(); ++repaired) {
                std::vector<int> others = state.failed;
                others.erase(others.begin() + static_cast<std::ptrdiff_t>(repaired));
                const std::vector<int>& circuits =
                    evaluator.setFailed(classes_.representatives(others)).network().circuits;
                for (const int flow : out)
                    if (!isOut(flow, circuits))
                        sums[flow].perHour += state.probability * repairRates_[state.failed[repaired]];
            }
        }
        return sums;
    }

private:
    SortedSet flowsOut(failure::StateEvaluator& evaluator) const {
        const std::vector<int>& circuits = evaluator.network().circuits;
        SortedSet out;
        for (const int trunk : evaluator.damagedTrunks())
            if (circuits[trunk] == 0)
                std::ranges::copy_if(flowsOfTrunk_[trunk], std::back_inserter(out),
                                     [&](int flow) { return isOut(flow, circuits); });
        sortUnique(out);
        return out;
    }

    const blocking::CompiledProject& compiled_;
    failure::FailureClasses classes_;
    std::vector<double> repairRates_;
    std::vector<std::vector<int>> flowsOfTrunk_;
};

} // namespace

std::vector<FlowOutages> flowOutages(const blocking::CompiledProject& compiled, const RunControl& control) {
    const OutageCounter counter(compiled);
    const std::size_t flows = compiled.traffic.flows.size();
    std::vector<OutageCounter::Sum> taken(flows);
    std::vector<OutageCounter::Sum> drawn(flows);
    const auto weigherInto = [&counter](std::vector<OutageCounter::Sum>& totals) {
        return [&counter, &totals](std::span<const failure::FailureState> states, RandomStream& /*random*/) {
            return [&totals, sums = counter.sumOver(states)] {
                for (std::size_t row = 0; row < sums.size(); ++row) {
                    totals[row].probability += sums[row].probability;
                    totals[row].perHour += sums[row].perHour;
                }
            };
        };
    };
    const auto states = static_cast<std::int64_t>(std::clamp(5e7 / static_cast<double>(flows + 1), 4000.0, 100'000.0));
    const failure::WalkOutcome outcome =
        failure::walkStates(counter.unavailabilities(),
                            {.goal = {.coverage = 1, .maxStates = states, .allSingleFailures = true},
                             .tailSamples = states / 4,
                             .weighStates = weigherInto(taken),
                             .weighDraws = weigherInto(drawn)},
                            control);
    std::vector<FlowOutages> outages;
    for (int row = 0; row < std::ssize(taken); ++row) {
        const double probability = taken[row].probability + outcome.sampleWeight() * drawn[row].probability;
        const double perHour = taken[row].perHour + outcome.sampleWeight() * drawn[row].perHour;
        outages.push_back({minutesInYear * (counter.isOut(row, compiled.failures.nominalCircuits) ? 1 : probability),
                           std::isfinite(perHour) ? std::optional(hoursInYear * perHour) : std::nullopt});
    }
    return outages;
}

} // namespace trunkline::economics
