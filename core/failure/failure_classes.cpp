#include "core/failure/state_evaluator.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace trunkline::failure {
namespace {

/// For each component, the numbers of the things that the evaluator reads and its failure alone takes down. What a
/// state does follows from their union, so components with the same numbers are interchangeable.
class Signatures {
public:
    explicit Signatures(std::size_t components) : numbers_(components) {}

    /// One more thing, by its single causes.
    void addThing(const SortedSet& causes) {
        for (const int cause : causes)
            numbers_[cause].push_back(things_);
        ++things_;
    }

    /// A list of `count` things, by those that `cutBy(component)` gives.
    void addThings(std::size_t count, const auto& cutBy) {
        for (std::size_t row = 0; row < numbers_.size(); ++row)
            for (const int thing : cutBy(row))
                numbers_[row].push_back(things_ + thing);
        things_ += static_cast<int>(count);
    }

    void addConnections(const ProtectedNetwork& network, const SortedSet& connections) {
        std::vector<bool> isSpan(network.links.rows.size());
        for (const int connection : connections) {
            for (const SortedSet* causes : network.causesByPath(connection))
                addThing(*causes);
            if (!network.restores(connection))
                continue;
            addThing(network.fallbacks[connection].fatalCauses);
            for (const RestorationRule::Span& span : network.fallbacks[connection].rule.spans)
                isSpan[span.edge] = true;
        }
        if (const LayerSet layers = restorationLayers(network, connections); layers != 0)
            addThings(network.links.rows.size(), [&](std::size_t row) {
                SortedSet edges = network.cutsEdges[row];
                std::erase_if(edges,
                              [&](int edge) { return (network.links.layers[edge] & layers) == 0 && !isSpan[edge]; });
                return edges;
            });
    }

    /// Last of all: each support of a standby group is a thing of its own, if the loss of the group can matter.
    void addSupports(const StandbyGroups& standby) {
        SortedSet harmful;
        for (const StandbyGroup& group : standby.all())
            if (!numbers_[group.component].empty())
                harmful.push_back(group.component);
        for (const int row : standby.possibleCauses(std::move(harmful)))
            if (const StandbyGroup* group = standby.at(row))
                for (const SortedSet& causes : group->supports)
                    addThing(causes);
    }

    FailureClasses classes(const std::vector<double>& unavailabilities) && {
        FailureClasses classes;
        std::map<SortedSet, int> classOfNumbers{{SortedSet(), -1}};
        for (int row = 0; row < std::ssize(numbers_); ++row) {
            const auto [entry, isNew] =
                classOfNumbers.try_emplace(std::move(numbers_[row]), static_cast<int>(classes.members.size()));
            if (isNew)
                classes.members.emplace_back();
            classes.classOf.push_back(entry->second);
            if (entry->second >= 0)
                classes.members[entry->second].push_back(row);
        }
        for (std::vector<int>& members : classes.members) {
            std::ranges::stable_sort(members, std::greater{}, [&](int row) { return unavailabilities[row]; });
            double anyFailed = 0;
            for (const int row : members)
                anyFailed += (1 - anyFailed) * unavailabilities[row];
            classes.unavailabilities.push_back(anyFailed);
        }
        return classes;
    }

private:
    std::vector<SortedSet> numbers_;
    int things_ = 0;
};

} // namespace

std::vector<int> FailureClasses::representatives(std::span<const int> classes) const {
    std::vector<int> rows(classes.size());
    std::ranges::transform(classes, rows.begin(), [&](int index) { return members[index].front(); });
    std::ranges::sort(rows);
    return rows;
}

FailureClasses mergeComponents(const FailureModel& model) {
    Signatures signatures(model.effects.size());
    signatures.addThings(model.bundles.size(), [&](std::size_t row) { return std::span(model.effects[row].bundles); });
    signatures.addThings(model.effects.size(),
                         [&](std::size_t row) { return std::span(model.effects[row].exchanges); });
    // Bundles depend on the connections that carry them, and on those that compete with these for spares or capacity.
    signatures.addConnections(model.protection,
                              sharingGroup(model.protection, model.carryingConnections, ClaimOrder::Ignored));
    signatures.addSupports(model.protection.standby);
    return std::move(signatures).classes(model.unavailabilities);
}

FailureClasses mergeForConnections(const FailureModel& model) {
    SortedSet all(model.protection.connections.size());
    std::iota(all.begin(), all.end(), 0);
    Signatures signatures(model.effects.size());
    signatures.addConnections(model.protection, all);
    signatures.addSupports(model.protection.standby);
    return std::move(signatures).classes(model.unavailabilities);
}

} // namespace trunkline::failure
