#pragma once

#include "core/failure/state_evaluator.h"

#include <functional>
#include <map>

namespace trunkline::failure {

/// Components whose failure together takes something down, although no fewer of them do.
struct CutSet {
    SortedSet components;
    double probability = 0; ///< That they are all failed, whatever the others do.
};

/// Lists minimal cut sets, likeliest first. The order of failures is not modelled.
///
/// A set of failures that leaves something up grows only by the components that are keeping it up, so few sets are
/// tried. A list ends early at a millionth of its first probability, or after a fixed amount of work: it may then be
/// short, but skips nothing. Use one finder for each thread. The model must outlive it.
class CutSetFinder {
public:
    /// Only components with an unavailability above 0 fail.
    CutSetFinder(const FailureModel& model, std::vector<double> unavailabilities);

    std::vector<CutSet> ofConnection(int connection, std::size_t most);
    /// Those that leave each of these routes, of trunk rows, some group without circuits.
    std::vector<CutSet> ofRoutes(const std::vector<std::vector<int>>& routes, std::size_t most);

private:
    /// Each of these tests says whether a thing is up in the state in hand. If so, it adds to `support_` components
    /// without whose failure the thing stays up.
    std::vector<CutSet> search(const std::function<bool()>& isUp, std::size_t most);
    bool pathIsUp(const SortedSet& causes);
    bool connectionIsUp(int connection);
    bool trunkIsUp(int trunk);
    bool isCut(const SortedSet& causes) const;
    /// If the test fails, takes back what it has added.
    bool attempt(const std::function<bool()>& isUp);

    struct BundleParts {
        SortedSet causes;
        std::vector<int> connections;
    };
    const FailureModel& model_;
    std::vector<double> unavailabilities_;
    std::vector<BundleParts> bundles_;
    std::vector<std::vector<int>> bundlesOfTrunk_;
    StandbyTracker standby_;
    StateEvaluator evaluator_;
    std::map<SortedSet, SortedSet> lostIn_; ///< The connections lost in states that needed the evaluator.
    std::map<int, SortedSet> relevantTo_;   ///< By connection.

    SortedSet failed_;
    std::vector<int> withExhausted_;
    std::vector<int> support_;
    std::size_t work_ = 0;
};

} // namespace trunkline::failure
