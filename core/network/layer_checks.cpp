#include "core/network/layer_checks.h"

#include "core/base/sorted_set.h"
#include "core/model/dependencies.h"
#include "core/model/element_names.h"
#include "core/network/physical_graph.h"

#include <algorithm>
#include <set>

namespace trunkline {
namespace {

/// Whether these links lead from one end of `link` to the other.
bool spanEnds(const Component& link, const std::vector<const Component*>& under) {
    std::set<std::string_view> reached{link.ends[0]};
    for (std::size_t known = 0; known != reached.size();) {
        known = reached.size();
        for (const Component* part : under)
            if (reached.contains(part->ends[0]) || reached.contains(part->ends[1]))
                reached.insert(part->ends.begin(), part->ends.end());
    }
    return reached.contains(link.ends[1]);
}

std::optional<Message> whyUnsupported(const Project& project, const Dependencies& dependencies, int row) {
    constexpr std::size_t mostFollowed = 200; // The search takes the square of this.
    const Component& link = project.components[row];
    std::vector<const Component*> under;
    for (const int support : dependencies.supports(row))
        if (isLinkKind(project.components[support].kind))
            under.push_back(&project.components[support]);
    if (under.empty())
        return link.kind == ComponentKind::Cable ? msg("It lies in no duct, so no duct cut can take it down.")
                                                 : msg("It rests on no cable or duct, so no cut can take it down.");
    // Without their ends there is no telling where the links under it lead.
    const auto hasEnds = [](const Component* part) { return part->ends.size() == 2; };
    if (under.size() <= mostFollowed && std::ranges::all_of(under, hasEnds) && !spanEnds(link, under))
        return msg("What it rests on does not lead from %1 to %2, so part of it can never be cut.", link.ends[0],
                   link.ends[1]);
    return std::nullopt;
}

void checkSupports(const Project& project, const Dependencies& dependencies, Problems& problems) {
    const auto has = [&](ComponentKind kind) {
        return std::ranges::any_of(project.components,
                                   [&](const Component& each) { return each.kind == kind && isLink(each); });
    };
    const bool ducts = has(ComponentKind::Duct);
    const bool ground = ducts || has(ComponentKind::Cable);
    for (int row = 0; row < std::ssize(project.components); ++row) {
        const Component& link = project.components[row];
        const bool needsSupport =
            (link.kind == ComponentKind::Cable && ducts) || (link.kind == ComponentKind::Carrier && ground);
        if (!needsSupport || !isLink(link) || link.ends[0] == link.ends[1])
            continue;
        if (std::optional<Message> why = whyUnsupported(project, dependencies, row))
            problems.push_back({Severity::Warning,
                                "rests-on-nothing",
                                std::move(*why),
                                {ListKind::Components, link.id},
                                "depends_on"});
    }
}

/// The first link that the path would gain, if it lay on the cables in its bare ducts.
std::optional<Message> bypassedLink(const Project& project, const IdIndex& ids, const DuctContents& contents,
                                    const Ids& path) {
    if (const std::optional<Ids> lifted = contents.lifted(path))
        for (const std::string& id : *lifted)
            if (std::ranges::count(path, id) == 0)
                return nameOf(project, ids, {ListKind::Components, id});
    return std::nullopt;
}

void checkBareDucts(const Project& project, const IdIndex& ids, const DuctContents& contents, Problems& problems) {
    const auto warn = [&](ElementRef element, const char* field, Message message) {
        problems.push_back({Severity::Warning, "bare-duct", std::move(message), std::move(element), field});
    };
    for (const TrunkGroup& trunk : project.trunks) {
        for (std::size_t number = 0; number < trunk.bundles.size(); ++number) {
            if (const auto link = bypassedLink(project, ids, contents, trunk.bundles[number].via)) {
                warn({ListKind::Trunks, trunk.id}, "bundles",
                     msg("Bundle %1 lies on a bare duct, so it escapes the failures of %2.", number + 1, *link));
                break;
            }
        }
    }
    for (const Connection& connection : project.connections) {
        const auto working = bypassedLink(project, ids, contents, connection.working);
        if (const auto link = working ? working : bypassedLink(project, ids, contents, connection.backup))
            warn({ListKind::Connections, connection.id}, working ? "working" : "backup",
                 msg("Its path lies on a bare duct, so it escapes the failures of %1.", *link));
    }
}

/// A project may leave the physical plane out, but where other groups are laid, one that is not looks too safe.
void checkUnlaid(const Project& project, const IdIndex& ids, Problems& problems) {
    const auto isLaid = [](const TrunkGroup& trunk) {
        return std::ranges::any_of(trunk.bundles, [](const Bundle& bundle) { return !bundle.via.empty(); });
    };
    if (std::ranges::none_of(project.components, isLink) || std::ranges::none_of(project.trunks, isLaid))
        return;
    const auto siteOfEnd = [&](const std::string& exchange) {
        return ids.component(exchange) < 0 ? -1 : siteOf(project, ids, ids.component(exchange));
    };
    for (const TrunkGroup& trunk : project.trunks)
        if (!isLaid(trunk) && totalCircuits(trunk) > 0 &&
            (siteOfEnd(trunk.from) < 0 || siteOfEnd(trunk.from) != siteOfEnd(trunk.to)))
            problems.push_back({Severity::Warning,
                                "unlaid",
                                msg("It is laid on nothing, so no cut can touch it."),
                                {ListKind::Trunks, trunk.id},
                                "bundles"});
}

} // namespace

DuctContents::DuctContents(const Project& project, const IdIndex& ids, const Dependencies& dependencies)
    : project_(project), ids_(ids), ductsUnder_(project.components.size()), contents_(project.components.size()) {
    // A path does not escape anything by passing over a protected span, or over a detour that never fails itself.
    std::set<std::string_view> switched;
    for (const Component& each : project.components) {
        if (each.needs && !each.ends.empty()) {
            switched.insert(each.id);
            switched.insert(each.dependsOn.begin(), each.dependsOn.end());
        }
    }
    for (int row = 0; row < std::ssize(project.components); ++row) {
        if (const Component& link = project.components[row];
            !isLinkKind(link.kind) || link.kind == ComponentKind::Duct || (!link.failure && switched.contains(link.id)))
            continue;
        for (const int cause : dependencies.causes(row)) {
            if (project.components[cause].kind == ComponentKind::Duct) {
                ductsUnder_[row].push_back(cause);
                contents_[cause].push_back(row);
                anyContents_ = true;
            }
        }
    }
}

std::optional<Ids> DuctContents::lifted(const Ids& path) const {
    if (!anyContents_)
        return std::nullopt;
    SortedSet bare;
    for (const std::string& id : path)
        if (const int row = ids_.component(id); row >= 0 && !contents_[row].empty())
            bare.push_back(row);
    if (bare.empty())
        return std::nullopt;
    sortUnique(bare);
    // A duct that is named beside the cable in it is not bare.
    for (const std::string& id : path)
        if (const int row = ids_.component(id); row >= 0)
            subtract(bare, ductsUnder_[row]);
    std::vector<int> candidates;
    for (const int duct : bare)
        candidates.insert(candidates.end(), contents_[duct].begin(), contents_[duct].end());
    sortUnique(candidates);
    std::ranges::stable_sort(candidates, std::greater{}, [&](int row) {
        return std::pair(project_.components[row].kind == ComponentKind::Carrier, ductsUnder_[row].size());
    });
    Ids result = path;
    for (const int link : candidates) {
        if (!std::ranges::includes(bare, ductsUnder_[link]))
            continue;
        subtract(bare, ductsUnder_[link]);
        const auto isUnder = [&](const std::string& id) {
            return std::ranges::binary_search(ductsUnder_[link], ids_.component(id));
        };
        *std::ranges::find_if(result, isUnder) = project_.components[link].id;
        std::erase_if(result, isUnder);
    }
    return result == path ? std::nullopt : std::optional(result);
}

void checkLayers(const Project& project, const IdIndex& ids, const Dependencies& dependencies, Problems& problems) {
    checkSupports(project, dependencies, problems);
    checkUnlaid(project, ids, problems);
    checkBareDucts(project, ids, DuctContents(project, ids, dependencies), problems);
}

} // namespace trunkline
