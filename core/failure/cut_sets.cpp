#include "core/failure/cut_sets.h"

#include <algorithm>
#include <queue>
#include <set>
#include <tuple>

namespace trunkline::failure {
namespace {

/// Sets of failures still to be tried, likeliest first.
class CutSetQueue {
public:
    explicit CutSetQueue(const std::vector<double>& unavailabilities) : unavailabilities_(unavailabilities) {}

    /// Offers this set with each of `further` added to it.
    void extend(CutSet set, std::vector<int> further) {
        double likeliest = 0;
        for (const int row : further)
            likeliest = std::max(likeliest, unavailabilities_[row]);
        // Most are never reached, so they are put in order only when the best that they could give is due.
        if (likeliest > 0)
            offers_.push({set.probability * likeliest, set.components.size(), parents_.size(), unordered});
        parents_.push_back({std::move(set), std::move(further)});
    }

    /// Each set is given once.
    std::optional<CutSet> next() {
        while (!offers_.empty()) {
            const Offer taken = offers_.top();
            offers_.pop();
            if (taken.place == unordered) {
                putInOrder(parents_[taken.parent]);
                offer(taken.parent, 0);
                continue;
            }
            offer(taken.parent, taken.place + 1);
            const Parent& parent = parents_[taken.parent];
            SortedSet components = unionOf(parent.set.components, {&parent.further[taken.place], 1});
            if (given_.insert(components).second)
                return CutSet{std::move(components), taken.probability};
        }
        return std::nullopt;
    }

private:
    struct Parent {
        CutSet set;
        std::vector<int> further; ///< Likeliest first, so that only one needs to be on offer.
    };
    struct Offer {
        double probability;
        std::size_t size;
        std::size_t parent;
        std::size_t place;
        bool operator<(const Offer& other) const {
            return std::tie(probability, other.size, other.parent) < std::tie(other.probability, size, parent);
        }
    };

    static constexpr std::size_t unordered = SIZE_MAX;

    void putInOrder(Parent& parent) const {
        std::vector<int>& further = parent.further;
        std::erase_if(further,
                      [&](int row) { return unavailabilities_[row] <= 0 || contains(parent.set.components, row); });
        std::ranges::sort(further, {}, [&](int row) { return std::pair(-unavailabilities_[row], row); });
        further.erase(std::unique(further.begin(), further.end()), further.end());
    }

    void offer(std::size_t parent, std::size_t place) {
        if (const auto& [set, further] = parents_[parent]; place < further.size())
            offers_.push({set.probability * unavailabilities_[further[place]], set.components.size(), parent, place});
    }

    const std::vector<double>& unavailabilities_;
    std::vector<Parent> parents_;
    std::priority_queue<Offer> offers_;
    std::set<SortedSet> given_;
};

} // namespace

CutSetFinder::CutSetFinder(const FailureModel& model, std::vector<double> unavailabilities)
    : model_(model), unavailabilities_(std::move(unavailabilities)), bundles_(model.bundles.size()),
      bundlesOfTrunk_(model.nominalCircuits.size()), standby_(model.protection.standby), evaluator_(model) {
    for (int bundle = 0; bundle < std::ssize(model.bundles); ++bundle)
        bundlesOfTrunk_[model.bundles[bundle].trunk].push_back(bundle);
    for (int row = 0; row < std::ssize(model.effects); ++row)
        for (const int bundle : model.effects[row].bundles)
            bundles_[bundle].causes.push_back(row);
    for (const int connection : model.carryingConnections)
        for (const int bundle : model.bundlesOfConnection[connection])
            bundles_[bundle].connections.push_back(connection);
}

bool CutSetFinder::isCut(const SortedSet& causes) const {
    return std::ranges::any_of(withExhausted_, [&](int row) { return contains(causes, row); });
}

bool CutSetFinder::attempt(const std::function<bool()>& isUp) {
    const std::size_t before = support_.size();
    if (isUp())
        return true;
    support_.resize(before);
    return false;
}

bool CutSetFinder::pathIsUp(const SortedSet& causes) {
    if (isCut(causes))
        return false;
    support_.insert(support_.end(), causes.begin(), causes.end());
    for (const int cause : causes) {
        if (const StandbyGroup* group = model_.protection.standby.at(cause)) {
            std::ptrdiff_t needed = std::ssize(group->supports) - group->tolerated;
            for (auto support = group->supports.begin(); needed > 0 && support != group->supports.end(); ++support)
                needed -= pathIsUp(*support) ? 1 : 0;
        }
    }
    return true;
}

bool CutSetFinder::connectionIsUp(int connection) {
    const ProtectedNetwork& network = model_.protection;
    const ProtectedConnection& own = network.connections[connection];
    bool mayBeUp = network.restores(connection);
    for (const SortedSet* causes : network.causesByPath(connection)) {
        if (causes == &own.backupCauses && !own.scarceSpares.empty())
            mayBeUp = mayBeUp || !isCut(*causes);
        else if (pathIsUp(*causes))
            return true;
    }
    if (!mayBeUp)
        return false;
    work_ += 4;
    const auto [lost, isNewState] = lostIn_.try_emplace(failed_);
    if (isNewState)
        lost->second = sortedSetOf(evaluator_.setFailed(failed_).connections().lost());
    if (contains(lost->second, connection))
        return false;
    const auto [relevant, isNew] = relevantTo_.try_emplace(connection);
    if (isNew)
        relevant->second = relevantComponents(network, {&connection, 1}, ClaimOrder::Ignored);
    support_.insert(support_.end(), relevant->second.begin(), relevant->second.end());
    return true;
}

bool CutSetFinder::trunkIsUp(int trunk) {
    return std::ranges::any_of(bundlesOfTrunk_[trunk], [&](int bundle) {
        return attempt([&] {
            return pathIsUp(bundles_[bundle].causes) &&
                   std::ranges::all_of(bundles_[bundle].connections, [&](int row) { return connectionIsUp(row); });
        });
    });
}

std::vector<CutSet> CutSetFinder::search(const std::function<bool()>& isUp, std::size_t most) {
    constexpr std::size_t mostWork = 20'000; // In sets tried; one that needs the evaluator counts as several.
    std::vector<CutSet> found;
    CutSetQueue queue(unavailabilities_);
    work_ = 0;
    for (std::optional<CutSet> set = CutSet{{}, 1}; set && found.size() < most && ++work_ < mostWork;
         set = queue.next()) {
        if (!found.empty() && set->probability < 1e-6 * found.front().probability)
            break;
        const auto isWithin = [&](const CutSet& cut) { return std::ranges::includes(set->components, cut.components); };
        if (std::ranges::any_of(found, isWithin))
            continue;
        withExhausted_ = failed_ = set->components;
        standby_.addExhausted(withExhausted_);
        support_.clear();
        if (isUp())
            queue.extend(std::move(*set), support_);
        else if (!failed_.empty())
            found.push_back(std::move(*set));
    }
    return found;
}

std::vector<CutSet> CutSetFinder::ofConnection(int connection, std::size_t most) {
    return search([&] { return connectionIsUp(connection); }, most);
}

std::vector<CutSet> CutSetFinder::ofRoutes(const std::vector<std::vector<int>>& routes, std::size_t most) {
    const auto routeIsUp = [&](const std::vector<int>& route) {
        return attempt([&] { return std::ranges::all_of(route, [&](int trunk) { return trunkIsUp(trunk); }); });
    };
    return search([&] { return std::ranges::any_of(routes, routeIsUp); }, most);
}

} // namespace trunkline::failure
