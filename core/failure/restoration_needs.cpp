#include "core/failure/restoration_needs.h"

#include "core/base/threads.h"
#include "core/failure/state_evaluator.h"

#include <mutex>
#include <numeric>

namespace trunkline::failure {
namespace {

/// A total order of states, so that the one named does not depend on threads.
bool isSimpler(const SortedSet& a, const SortedSet& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
}

void raiseNeed(RestorationNeed& need, std::int64_t channels, const SortedSet& failed) {
    if (channels > need.channels || (channels == need.channels && isSimpler(failed, need.failed)))
        need = {need.row, channels, failed};
}

void noteStranding(SortedSet& known, const SortedSet& failed) {
    if (!failed.empty() && (known.empty() || isSimpler(failed, known)))
        known = failed;
}

/// Here the links go by edge.
void addNeedsOfState(RestorationNeeds& needs, StateEvaluator& evaluator, const SortedSet& failed) {
    ProtectionSwitching& switching = evaluator.setFailed(failed).connections();
    for (const Diversion& diversion : switching.diversions())
        if (diversion.noRestorationPath)
            noteStranding(needs.strandedBy[diversion.connection], failed);
    for (int edge = 0; edge < std::ssize(needs.links); ++edge)
        raiseNeed(needs.links[edge], switching.recovery().channelsTaken(edge), failed);
    ++needs.states;
}

} // namespace

RestorationNeeds restorationNeeds(FailureModel model, int failures, const RunControl& control) {
    assert(failures == 1 || failures == 2);
    RestorationLinks& links = model.protection.links;
    RestorationNeeds none{{}, std::vector<SortedSet>(model.protection.connections.size())};
    if (!links.graph)
        return none;
    std::ranges::fill(links.freeChannels, RestorationLinks::unlimited);
    for (const int row : links.rows)
        none.links.push_back({row});

    const FailureClasses classes = mergeForConnections(model);
    RestorationNeeds needs = none;
    std::mutex adding;
    forEachPiece(classes.members.size(), control, msg("Restoring connections"), [&](std::size_t piece) {
        RestorationNeeds found = none;
        StateEvaluator evaluator(model);
        const int first = static_cast<int>(piece);
        addNeedsOfState(found, evaluator, classes.representatives({&first, 1}));
        for (int second = 0; failures == 2 && second < first && !control.stopped(); ++second)
            addNeedsOfState(found, evaluator, classes.representatives(std::vector{first, second}));
        const std::lock_guard lock(adding);
        for (std::size_t edge = 0; edge < needs.links.size(); ++edge)
            raiseNeed(needs.links[edge], found.links[edge].channels, found.links[edge].failed);
        for (std::size_t row = 0; row < needs.strandedBy.size(); ++row)
            noteStranding(needs.strandedBy[row], found.strandedBy[row]);
        needs.states += found.states;
    });

    std::vector<int> all(needs.strandedBy.size());
    std::iota(all.begin(), all.end(), 0);
    const LayerSet layers = restorationLayers(model.protection, all);
    std::erase_if(needs.links, [&](const RestorationNeed& need) {
        return (links.layers[placeIn(links.rows, need.row)] & layers) == 0;
    });
    return needs;
}

} // namespace trunkline::failure
