#include "core/failure/path_choice.h"

#include "core/failure/decision_diagram.h"

namespace trunkline::failure {
namespace {

/// Components become variables as they are first met, which keeps each standby group together and the diagram small.
class CutDiagram {
public:
    using Node = DecisionDiagram::Node;

    CutDiagram(const StandbyGroups& standby, const std::vector<FailureRates>& rates)
        : standby_(standby), rates_(rates) {}

    DecisionDiagram& diagram() { return diagram_; }

    Node anyOf(const SortedSet& causes) {
        Node cut = diagram_.constant(0);
        for (const int cause : causes)
            cut = diagram_.either(cut, failedOrExhausted(cause));
        return cut;
    }

private:
    Node failedOrExhausted(int component) {
        if (const auto known = known_.find(component); known != known_.end())
            return known->second;
        Node down = known_[component] = diagram_.newVariable(rates_[component]);
        if (const StandbyGroup* group = standby_.at(component)) {
            const int tooMany = group->tolerated + 1;
            Node lost = diagram_.constant(0);
            for (const SortedSet& support : group->supports)
                lost = diagram_.combine(lost, anyOf(support), [=](int a, int b) { return std::min(a + b, tooMany); });
            down = diagram_.combine(lost, down, [=](int count, int failed) { return count == tooMany ? 1 : failed; });
        }
        return known_[component] = down;
    }

    const StandbyGroups& standby_;
    const std::vector<FailureRates>& rates_;
    DecisionDiagram diagram_;
    std::unordered_map<int, Node> known_;
};

} // namespace

std::optional<PathChoice> pathChoice(const StandbyGroups& standby, const std::vector<const SortedSet*>& paths,
                                     const std::vector<FailureRates>& rates) {
    static constexpr int none = -1;
    CutDiagram cuts(standby, rates);
    DecisionDiagram& diagram = cuts.diagram();
    DecisionDiagram::Node chosen = diagram.constant(none);
    for (int place = 0; place < std::ssize(paths); ++place)
        chosen = diagram.combine(chosen, cuts.anyOf(*paths[place]),
                                 [=](int earlier, int cut) { return earlier == none && cut == 0 ? place : earlier; });
    if (diagram.overflowed())
        return std::nullopt;
    const auto isCut = [](int before, int after) { return before != none && after == none; };
    const auto isSwitch = [](int before, int after) { return before != after && after != none; };
    // In balance, repairs undo each switch as often as failures make it.
    return PathChoice{diagram.chanceOf(chosen, none), diagram.changesPerHour(chosen, isCut),
                      2 * diagram.changesPerHour(chosen, isSwitch)};
}

std::vector<FailureRates> withoutRepairTimes(std::span<const double> unavailabilities) {
    std::vector<FailureRates> rates;
    rates.reserve(unavailabilities.size());
    for (const double unavailability : unavailabilities)
        rates.push_back({.unavailability = unavailability});
    return rates;
}

} // namespace trunkline::failure
