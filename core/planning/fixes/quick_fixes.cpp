#include "core/planning/fixes/quick_fixes.h"

#include "core/model/references.h"
#include "core/model/validation.h"
#include "core/model/voice.h"
#include "core/network/diverse_paths.h"
#include "core/network/diversity_checks.h"
#include "core/network/layer_checks.h"
#include "core/network/lengths.h"
#include "core/network/physical_paths.h"
#include "core/planning/repair/relaying.h"
#include "core/planning/repair/rerouting.h"
#include "core/planning/routing/flow_alternatives.h"
#include "core/proximity/stretch_risks.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace trunkline::planning {
namespace {

/// In the order in which they are applied: what lies under something comes before it.
enum class Fix { DropName, Measure, Rest, Lift, Lay, LayApart, Reroute, DropRepeats, RouteApart, ShareRisk };

std::optional<Fix> fixFor(const Problem& problem) {
    static const std::map<std::string, Fix> byCode{{"missing-length", Fix::Measure},
                                                   {"rests-on-nothing", Fix::Rest},
                                                   {"bare-duct", Fix::Lift},
                                                   {"no-working-path", Fix::Lay},
                                                   {"no-backup", Fix::LayApart},
                                                   {"backup-not-diverse", Fix::LayApart},
                                                   {"bundles-not-diverse", Fix::LayApart},
                                                   {"paths-run-together", Fix::ShareRisk},
                                                   {"bad-route", Fix::Reroute},
                                                   {"no-routes", Fix::Reroute},
                                                   {"repeated-route", Fix::DropRepeats},
                                                   {"routes-not-diverse", Fix::RouteApart}};
    if (const auto fix = byCode.find(problem.code); fix != byCode.end())
        return fix->second;
    // What has lost an end needs another, and only the planner knows which.
    const Field* field = schemaOf(problem.element.list).field(problem.field);
    if (problem.code != "unknown-id" || problem.causes.empty() || field == nullptr || field->key == "ends" ||
        (field->type == FieldType::Id && field->required))
        return std::nullopt;
    return field->key == "routes" ? Fix::Reroute : Fix::DropName;
}

Value withoutName(Value value, const std::string& name) {
    if (auto* ids = std::get_if<Ids>(&value))
        std::erase(*ids, name);
    else if (auto* states = std::get_if<IdLists>(&value))
        std::erase_if(*states, [&](const Ids& state) { return std::ranges::count(state, name) > 0; });
    else if (auto* shares = std::get_if<Shares>(&value))
        std::erase_if(*shares, [&](const auto& share) { return share.first == name; });
    else if (auto* bundles = std::get_if<Bundles>(&value))
        std::ranges::for_each(*bundles, [&](Bundle& bundle) { std::erase(bundle.via, name); });
    else
        return {};
    return value;
}

/// Applies one kind of fix. It changes no id, and adds and removes no element.
class Fixer {
public:
    Fixer(Project& project, const Problems& problems) : project_(project), ids_(project) {
        for (const Problem& problem : problems)
            if (problem.element.list == ListKind::Study || ids_.find(problem.element) >= 0)
                problems_.push_back(&problem);
    }

    void dropNames() {
        for (const Problem* problem : problems_) {
            const Field& field = *schemaOf(problem->element.list).field(problem->field);
            const int row = std::max(0, ids_.find(problem->element));
            field.set(project_, row, withoutName(field.get(project_, row), problem->causes.front()));
        }
        // What is left of a path that has lost a link would overstate its availability.
        layBrokenPaths();
    }

    void measure() {
        for (const int row : rows())
            if (const std::optional<double> km = linkLengthKm(project_, ids_, row))
                project_.components[row].lengthKm = toTheMetre(*km);
    }

    void lift() {
        const DuctContents contents(project_, ids_, Dependencies(project_, ids_));
        const auto liftPath = [&](Ids& path) { path = contents.lifted(path).value_or(path); };
        for (const Problem* problem : problems_) {
            const int row = ids_.find(problem->element);
            if (problem->element.list == ListKind::Trunks) {
                std::ranges::for_each(project_.trunks[row].bundles, liftPath, &Bundle::via);
            } else {
                liftPath(project_.connections[row].working);
                liftPath(project_.connections[row].backup);
            }
        }
    }

    void layBrokenPaths() {
        const PathFinder finder(project_, ids_);
        Repairs repairs;
        for (const Problem* problem : problems_) {
            const int row = ids_.find(problem->element);
            const ElementPaths element =
                row < 0 ? ElementPaths() : elementPathsOf(project_, problem->element.list, row);
            const auto isBroken = [&](const Ids& path) {
                return !joinsEnds(project_, ids_, path, element.from, element.to);
            };
            if (!element.paths.empty())
                relayPaths(project_, finder, problem->element.list, row, {isBroken}, repairs);
        }
    }

    /// Two paths get a pair that shares no cause. More than two share as few ducts as they can.
    void layApart() {
        const Project before = project_;
        const PhysicalPaths paths(before);
        const PathFinder finder(project_, ids_);
        const auto layPair = [&](const auto& element, Ids& first, Ids& second) {
            if (const auto pair = paths.disjointPair(element.from, element.to, Diversity::Causes)) {
                first = finder.withEquipment(pair->working.links, first, {element.from, element.to});
                second = finder.withEquipment(pair->backup.links, second, {element.from, element.to});
            }
        };
        std::vector<ElementRef> others;
        for (const Problem* problem : problems_) {
            const int row = ids_.find(problem->element);
            if (problem->element.list == ListKind::Connections)
                layPair(project_.connections[row], project_.connections[row].working, project_.connections[row].backup);
            else if (TrunkGroup& trunk = project_.trunks[row]; trunk.bundles.size() == 2)
                layPair(trunk, trunk.bundles[0].via, trunk.bundles[1].via);
            else
                others.push_back(problem->element);
        }
        relay(project_, others);
    }

    /// The first of equal routes takes the shares of them all.
    void dropRepeats() {
        for (const int row : rows()) {
            Flow& flow = project_.flows[row];
            for (std::size_t place = 0; place < std::min(flow.shares.size(), flow.routes.size()); ++place)
                flow.shares[std::ranges::find(flow.routes, flow.routes[place]) - flow.routes.begin()] +=
                    std::exchange(flow.shares[place], 0);
            std::set<Ids> seen;
            eraseRoutesIf(flow, [&](const Ids& route) { return !seen.insert(route).second; });
        }
    }

    Ids elementIds() const {
        std::set<std::string> ids;
        for (const Problem* problem : problems_)
            ids.insert(problem->element.id);
        return {ids.begin(), ids.end()};
    }

private:
    std::vector<int> rows() const {
        std::vector<int> found(problems_.size());
        std::ranges::transform(problems_, found.begin(), [&](const Problem* each) { return ids_.find(each->element); });
        return found;
    }

    Project& project_;
    IdIndex ids_;
    std::vector<const Problem*> problems_;
};

void shareRisks(Project& project, const Problems& problems) {
    const IdIndex ids(project);
    const SingleCauses causes(project, ids, Dependencies(project, ids));
    const DiversePaths paths(project, causes);
    std::vector<NearDucts> pairs = hiddenSharedStretches(project, ids, paths);
    const auto isWarnedOf = [&](const ElementRef& each) {
        return std::ranges::count(problems, each, &Problem::element) > 0;
    };
    std::erase_if(pairs, [&](const NearDucts& pair) { return std::ranges::none_of(paths.joinedBy(pair), isWarnedOf); });
    proximity::addStretchRisks(project, pairs);
}

void applyFix(Fix fix, Project& project, const Problems& problems, const RunControl& control) {
    Fixer fixer(project, problems);
    switch (fix) {
    case Fix::DropName:
        return fixer.dropNames();
    case Fix::Measure:
        return fixer.measure();
    case Fix::Rest:
    case Fix::Lay:
        return fixer.layBrokenPaths();
    case Fix::Lift:
        return fixer.lift();
    case Fix::LayApart:
        return fixer.layApart();
    case Fix::Reroute:
        rerouteFlows(project, fixer.elementIds());
        return;
    case Fix::DropRepeats:
        return fixer.dropRepeats();
    case Fix::ShareRisk:
        return shareRisks(project, problems);
    case Fix::RouteApart:
        if (const Ids flows = fixer.elementIds(); !flows.empty() && !hasErrors(validate(project)))
            project = alterFlows(project, {.step = FlowStep::DiverseRoutes, .flows = flows}, control).project;
    }
}

Project withFixes(Project project, const Problems& problems, const RunControl& control) {
    std::map<Fix, Problems> byFix;
    for (const Problem& problem : problems)
        if (const std::optional<Fix> fix = fixFor(problem))
            byFix[*fix].push_back(problem);
    for (const auto& [fix, its] : byFix)
        applyFix(fix, project, its, control);
    return project;
}

/// Moves to `left` each of `problems` whose element still has one that the same fix is for. Trading one shared duct
/// for another, or a broken route for none, is no cure.
void setAsideUncured(const Project& fixed, Problems& problems, Problems& left) {
    const auto identity = [](const Problem& problem) {
        const std::optional<Fix> fix = fixFor(problem);
        return std::tuple(problem.element, fix, fix == Fix::DropName ? problem.causes : Ids());
    };
    std::set<decltype(identity({}))> remaining;
    for (const Problem& problem : validateWithDiversity(fixed))
        remaining.insert(identity(problem));
    const auto uncured = std::ranges::stable_partition(
        problems, [&](const Problem& each) { return !remaining.contains(identity(each)); });
    left.insert(left.end(), uncured.begin(), uncured.end());
    problems.erase(uncured.begin(), uncured.end());
}

} // namespace

Message quickFixTitle(const Problem& problem) {
    const std::optional<Fix> fix = fixFor(problem);
    if (!fix)
        return {};
    return std::array{msg("Remove the name"),
                      msg("Use the map's length"),
                      msg("Lay on the shortest path"),
                      msg("Move onto the cable"),
                      msg("Lay on the shortest path"),
                      msg("Lay on diverse paths"),
                      msg("Reroute"),
                      msg("Remove the repeat"),
                      msg("Take two diverse routes"),
                      msg("Make shared risks")}[static_cast<std::size_t>(*fix)];
}

Fixed applyQuickFixes(const Project& project, const Problems& problems, const RunControl& control) {
    Problems wanted = problems;
    std::erase_if(wanted, [](const Problem& problem) { return !fixFor(problem); });
    Fixed fixed;
    // Each round starts afresh without those that the last did not cure.
    for (std::size_t tried = 0; tried != wanted.size() && !wanted.empty() && !control.stopped();) {
        tried = wanted.size();
        fixed.project = withFixes(project, wanted, control);
        setAsideUncured(fixed.project, wanted, fixed.left);
    }
    if (wanted.empty() || control.stopped())
        fixed.project = project;
    else
        fixed.mended = wanted.size();
    return fixed;
}

} // namespace trunkline::planning
