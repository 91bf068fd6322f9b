#include "core/network/diversity_checks.h"

#include "core/model/element_names.h"
#include "core/model/redundancy.h"
#include "core/model/validation.h"
#include "core/network/diverse_paths.h"
#include "core/network/layer_checks.h"
#include "core/network/link_loads.h"

#include <algorithm>
#include <map>

namespace trunkline {
namespace {

/// A site that never fails is only a place where paths cross. Anything else can be cut, with failure data or without.
bool isHarmless(const Component& component) {
    return component.kind == ComponentKind::Site && unavailability(component) == 0;
}

/// Warns of a single cause that paths share although they look diverse. Their ends are unavoidable, and what bundles or
/// routes name in common is plain to see, so neither counts.
class DiversityChecker {
public:
    DiversityChecker(const Project& project, const IdIndex& ids, const SingleCauses& causes, Problems& problems)
        : project_(project), ids_(ids), causes_(causes), problems_(problems), marks_(project.components.size()) {}

    void run() {
        for (int row = 0; row < std::ssize(project_.components); ++row)
            if (toleratedLosses(project_.components[row]) > 0)
                checkStandby(row);
        for (const Connection& connection : project_.connections)
            check(connection);
        for (const TrunkGroup& trunk : project_.trunks) {
            trunkCauses_.push_back(harmful(causes_.ofTrunk(trunk)));
            check(trunk);
        }
        for (const Flow& flow : project_.flows)
            check(flow);
    }

private:
    SortedSet harmful(SortedSet causes) const {
        std::erase_if(causes, [&](int cause) { return isHarmless(project_.components[cause]); });
        return causes;
    }

    void warn(const char* code, ElementRef element, const char* field, Message message, const SortedSet& shared) {
        problems_.push_back(
            {Severity::Warning, code, std::move(message), std::move(element), field, {}, {}, mostTelling(shared)});
    }

    /// Only those of the most telling kind: sharing a duct also means sharing the sites at its ends.
    Ids mostTelling(const SortedSet& causes) const {
        using enum ComponentKind;
        Ids found;
        for (const ComponentKind kind : {Duct, Risk, Cable, Carrier, Interface, Site, Exchange}) {
            for (const int cause : causes)
                if (project_.components[cause].kind == kind)
                    found.push_back(project_.components[cause].id);
            if (!found.empty())
                break;
        }
        return found;
    }

    Message named(const SortedSet& causes) const {
        return namesOf(project_, ids_, refsTo(ListKind::Components, mostTelling(causes)), 3);
    }

    /// The site at which a group stands is as unavoidable as its ends.
    void checkStandby(int row) {
        const Component& group = project_.components[row];
        SortedSet shared = harmful(causes_.ofComponent(row));
        std::erase(shared, row);
        subtract(shared, causes_.ofPath(group.ends));
        if (const int site = siteOf(project_, ids_, row); site >= 0 && site != row)
            subtract(shared, causes_.ofComponent(site));
        if (!shared.empty())
            warn("standby-shares-cause", {ListKind::Components, group.id}, "needs",
                 msg("It has a standby, but one failure of %1 still takes it down.", named(shared)), shared);
    }

    void check(const Connection& connection) {
        if (protectionOf(connection) == Protection::None && furtherBackups(connection).empty())
            return;
        SortedSet shared = harmful(causes_.ofAllPaths(connection));
        subtract(shared, causes_.ofEnds(connection));
        if (!shared.empty())
            warn("backup-not-diverse", {ListKind::Connections, connection.id}, "backup",
                 msg("The working and backup paths both rest on %1.", named(shared)), shared);
    }

    void check(const TrunkGroup& trunk) {
        if (trunk.bundles.size() < 2)
            return;
        const SortedSet ends = causes_.ofEnds(trunk);
        std::vector<SortedSet> causes;
        for (const Bundle& bundle : trunk.bundles) {
            causes.push_back(bundle.circuits > 0 ? harmful(causes_.ofPath(bundle.via)) : SortedSet());
            subtract(causes.back(), ends);
        }
        warnOfFirstPair(trunk, causes);
    }

    /// Each bundle is set against the first that rests on each of its causes, so thousands of bundles stay cheap.
    void warnOfFirstPair(const TrunkGroup& trunk, const std::vector<SortedSet>& causes) {
        std::map<int, std::size_t> firstUser;
        for (std::size_t second = 0; second < causes.size(); ++second) {
            std::size_t compared = second;
            for (const int cause : causes[second]) {
                const std::size_t first = firstUser.try_emplace(cause, second).first->second;
                if (first == second || first == compared)
                    continue;
                compared = first;
                SortedSet shared = intersectionOf(causes[first], causes[second]);
                for (const std::string& id : trunk.bundles[first].via)
                    if (std::ranges::count(trunk.bundles[second].via, id) > 0)
                        subtract(shared, causes_.of(id));
                if (!shared.empty())
                    return warn("bundles-not-diverse", {ListKind::Trunks, trunk.id}, "bundles",
                                msg("Bundles %1 and %2 look diverse, but both rest on %3.", first + 1, second + 1,
                                    named(shared)),
                                shared);
            }
        }
    }

    const SortedSet& causesOfTrunk(const std::string& id) const {
        const int row = ids_.trunk(id);
        return row < 0 ? none_ : trunkCauses_[row];
    }

    /// The causes that cut every route. Marks stand in for sets, as this runs for each flow after each edit.
    SortedSet causesOfAll(const IdLists& routes) {
        SortedSet shared;
        for (std::size_t number = 0; number < routes.size(); ++number) {
            ++mark_;
            for (const std::string& id : routes[number]) {
                for (const int cause : causesOfTrunk(id)) {
                    if (number == 0 && marks_[cause] != mark_)
                        shared.push_back(cause);
                    marks_[cause] = mark_;
                }
            }
            std::erase_if(shared, [&](int cause) { return marks_[cause] != mark_; });
        }
        std::ranges::sort(shared);
        return shared;
    }

    void check(const Flow& flow) {
        if (flow.routes.size() < 2)
            return;
        SortedSet shared = causesOfAll(flow.routes);
        subtract(shared, causes_.of(flow.from));
        if (flow.alsoTo.empty())
            subtract(shared, causes_.of(flow.to));
        // An exchange is a cause of its own groups, so one that is left here is a tandem or end of every route.
        for (const int cause : SortedSet(shared))
            if (const Component& each = project_.components[cause]; each.kind == ComponentKind::Exchange)
                subtract(shared, causes_.of(each.id));
        for (const std::string& id : flow.routes.front()) {
            const auto uses = [&](const Ids& route) { return std::ranges::find(route, id) != route.end(); };
            if (!shared.empty() && std::ranges::all_of(flow.routes, uses))
                subtract(shared, causesOfTrunk(id));
        }
        if (!shared.empty())
            warn("routes-not-diverse", {ListKind::Flows, flow.id}, "routes",
                 msg("Its routes look diverse, but all rest on %1.", named(shared)), shared);
    }

    const Project& project_;
    const IdIndex& ids_;
    const SingleCauses& causes_;
    Problems& problems_;
    const SortedSet none_;
    std::vector<SortedSet> trunkCauses_;
    std::vector<std::size_t> marks_;
    std::size_t mark_ = 0;
};

} // namespace

Problems validateWithDiversity(const Project& project) {
    Problems problems = validate(project);
    const IdIndex ids(project);
    const Dependencies dependencies(project, ids);
    checkLayers(project, ids, dependencies, problems);
    const SingleCauses causes(project, ids, dependencies);
    checkCapacity(project, ids, causes, problems);
    DiversityChecker(project, ids, causes, problems).run();
    checkSharedStretches(project, ids, causes, problems);
    std::ranges::stable_sort(problems, {}, &Problem::severity);
    return problems;
}

} // namespace trunkline
