#include "core/planning/protection/detours.h"

#include "core/model/edits.h"
#include "core/network/link_loads.h"
#include "core/planning/protection/standby_group.h"
#include "core/planning/repair/path_finder.h"

#include <algorithm>
#include <limits>
#include <set>

namespace trunkline::planning {
namespace {

/// Finds paths between two sites, in the layer of a given path.
class DetourFinder {
public:
    DetourFinder(const Project& project, const std::string& from, const std::string& to, const Ids& path)
        : project_(project), ids_(project), open_(project, ids_), request_{from, to} {
        if (const std::optional<ComponentKind> layer = open_.lowestLayer(path))
            request_.top = request_.bottom = *layer;
    }

    /// Keeps off the links that lack these channels, apart from those of `booked`.
    void needRoom(std::int64_t channels, const Ids& booked = {}) {
        const std::vector<LinkLoad> loads = linkLoads(project_);
        for (std::size_t row = 0; row < loads.size(); ++row)
            if (const std::string& id = project_.components[row].id;
                loads[row].capacity && *loads[row].capacity - loads[row].reserved() < channels &&
                std::ranges::count(booked, id) == 0)
                full_.insert({ListKind::Components, id});
    }

    std::optional<Ids> apartFrom(const Ids& links) const {
        const SortedSet taken = open_.linksUnder(links);
        std::set<std::string> onTheWay;
        for (const int row : taken)
            onTheWay.insert(project_.components[row].ends.begin(), project_.components[row].ends.end());
        onTheWay.erase(siteNameOf(project_, ids_, request_.from));
        onTheWay.erase(siteNameOf(project_, ids_, request_.to));

        std::set<ElementRef> closed = full_;
        std::set<ElementRef> alsoAtSites;
        for (const Component& link : project_.components) {
            if (!isLink(link))
                continue;
            if (!intersectionOf(open_.linksUnder({link.id}), taken).empty())
                closed.insert({ListKind::Components, link.id});
            else if (onTheWay.contains(link.ends[0]) || onTheWay.contains(link.ends[1]))
                alsoAtSites.insert({ListKind::Components, link.id});
        }
        alsoAtSites.insert(closed.begin(), closed.end());
        const std::optional<Ids> path = find(alsoAtSites, request_);
        return path ? path : find(closed, request_);
    }

    /// The shorter of two paths that share no link.
    std::optional<Ids> firstOfPair() const {
        PathFinder::Request request = request_;
        request.needsPartner = true;
        return find(full_, request);
    }

    Ids withEquipment(const Ids& links, const Ids& old) const { return open_.withEquipment(links, old, request_); }
    double lengthKm(const Ids& links) const { return open_.lengthKm(links); }

    InputError noDetour(const ElementRef& element) const {
        return {"no-detour",
                full_.empty()
                    ? msg("No other path from %1 to %2 keeps clear of it.", request_.from, request_.to)
                    : msg("No other path from %1 to %2 keeps clear of it and has room.", request_.from, request_.to),
                element};
    }

private:
    std::optional<Ids> find(const std::set<ElementRef>& closed, const PathFinder::Request& request) const {
        const std::optional<Ids> path = PathFinder(project_, ids_, closed).find(request);
        return path && !path->empty() ? path : std::nullopt;
    }

    const Project& project_;
    IdIndex ids_;
    PathFinder open_;
    PathFinder::Request request_;
    std::set<ElementRef> full_;
};

/// Links between two sites, and the channels on them that are to be protected.
struct Stretch {
    Ids ends;
    Ids links;
    std::int64_t channels = 0;
};

/// Adds carriers over the stretch and over a detour, and returns the one that needs either, not yet added.
Component carrierWithDetour(Protected& result, const Project& before, const Stretch& stretch, const std::string& name) {
    DetourFinder finder(before, stretch.ends[0], stretch.ends[1], stretch.links);
    finder.needRoom(std::max<std::int64_t>(stretch.channels, 1));
    const std::optional<Ids> detour = finder.apartFrom(stretch.links);
    if (!detour)
        throw finder.noDetour(result.element);

    FreeIds free(before);
    Component carrier = groupOf(free.take(ListKind::Components, name + " protected"), ComponentKind::Carrier, {}, 1);
    carrier.ends = stretch.ends;
    carrier.lengthKm = finder.lengthKm(stretch.links);
    const auto channels = static_cast<int>(std::min<std::int64_t>(stretch.channels, std::numeric_limits<int>::max()));
    Ids reduced;
    for (const Ids* path : {&stretch.links, &*detour}) {
        // Channels are booked only on the links that a path lists, and these would otherwise seem free.
        for (const std::string& id : *path) {
            if (std::optional<int>& capacity = findById(result.project.components, id)->capacity;
                capacity && channels > 0) {
                capacity = std::max(0, *capacity - channels);
                reduced.push_back(id);
            }
        }
        if (path->size() == 1) {
            carrier.dependsOn.push_back(path->front());
            continue;
        }
        Component way = groupOf(free.take(ListKind::Components, name + (path == &*detour ? " detour" : " main")),
                                ComponentKind::Carrier, *path);
        way.ends = stretch.ends;
        way.lengthKm = finder.lengthKm(*path);
        carrier.dependsOn.push_back(way.id);
        result.project.components.push_back(std::move(way));
    }
    result.element = {ListKind::Components, carrier.id};
    result.notes.push_back(
        {Severity::Note, "detour-added",
         msg("%1 now has a detour of %2 km: %3.", carrier.id, finder.lengthKm(*detour), listOf(*detour))});
    if (!reduced.empty()) {
        carrier.capacity = channels;
        for (const std::string& id : carrier.dependsOn)
            if (findById(before.components, id) == nullptr)
                findById(result.project.components, id)->capacity = 0;
        result.notes.push_back(
            {Severity::Note, "capacity-taken",
             msg("Its channels (%1) were taken out of the capacity of %2.", channels, listOf(reduced))});
    }
    return carrier;
}

/// The links of the working path in order, with the sites between them.
std::pair<Ids, Ids> walkWorking(const Project& project, const Connection& connection) {
    const IdIndex ids(project);
    std::vector<const Component*> left;
    for (const std::string& id : connection.working)
        if (const int row = ids.component(id); row >= 0 && isLink(project.components[row]))
            left.push_back(&project.components[row]);
    Ids links;
    Ids sites{siteNameOf(project, ids, connection.from)};
    while (!left.empty()) {
        const auto next = std::ranges::find_if(
            left, [&](const Component* link) { return std::ranges::count(link->ends, sites.back()) > 0; });
        if (next == left.end())
            return {};
        links.push_back((*next)->id);
        sites.push_back((*next)->ends[(*next)->ends[0] == sites.back() ? 1 : 0]);
        left.erase(next);
    }
    if (links.empty() || sites.back() != siteNameOf(project, ids, connection.to))
        return {};
    return {links, sites};
}

} // namespace

Protected protectSpan(const Project& project, const std::string& link) {
    Protected result{project, {ListKind::Components, link}};
    const int row = requiredRow(IdIndex(project), result.element);
    const Component& span = project.components[row];
    if (!isLink(span))
        throw InputError("not-a-link", msg("Only a duct, cable or carrier between two sites is a span."),
                         result.element);
    const auto protects = [&](const Component& each) {
        return each.needs && isLink(each) &&
               (each.id == link || (!each.dependsOn.empty() && each.dependsOn.front() == link));
    };
    if (std::ranges::any_of(project.components, protects))
        throw InputError("protected-already", msg("It is protected already."), result.element);
    Component carrier =
        carrierWithDetour(result, project, {span.ends, {link}, linkLoads(project)[row].reserved()}, link);
    replaceByGroup(result.project, link, std::move(carrier));
    return result;
}

Ids sitesAlongWorking(const Project& project, const Connection& connection) {
    return walkWorking(project, connection).second;
}

Protected protectSegment(const Project& project, const std::string& connection, const std::string& from,
                         const std::string& to) {
    Protected result{project, {ListKind::Connections, connection}};
    Connection& edited = result.project.connections[requiredRow(IdIndex(project), result.element)];
    const auto [links, sites] = walkWorking(project, edited);
    const auto [first, last] =
        std::minmax({std::ranges::find(sites, from) - sites.begin(), std::ranges::find(sites, to) - sites.begin()});
    if (first == last || last == std::ssize(sites))
        throw InputError("bad-segment", msg("Choose two different sites on its working path."), result.element);

    const Stretch stretch{{sites[first], sites[last]}, {links.begin() + first, links.begin() + last}, edited.channels};
    Component carrier =
        carrierWithDetour(result, project, stretch, connection + " " + sites[first] + "–" + sites[last]);
    std::ranges::replace(edited.working, stretch.links.front(), carrier.id);
    std::erase_if(edited.working, [&](const std::string& id) { return std::ranges::count(stretch.links, id) > 0; });
    result.project.components.push_back(std::move(carrier));
    return result;
}

Protected giveBackup(const Project& project, const std::string& connection) {
    Protected result{project, {ListKind::Connections, connection}};
    Connection& edited = result.project.connections[requiredRow(IdIndex(project), result.element)];
    if (edited.working.empty())
        throw InputError("no-working-path", msg("Lay its working path first."), result.element);
    const bool further = protectionOf(edited) != Protection::None && !edited.backup.empty();
    Ids taken = edited.working;
    if (further)
        taken.insert(taken.end(), edited.backup.begin(), edited.backup.end());
    for (const Ids& path : edited.moreBackups)
        taken.insert(taken.end(), path.begin(), path.end());

    DetourFinder finder(project, edited.from, edited.to, edited.working);
    finder.needRoom(edited.channels, edited.working);
    std::optional<Ids> backup = finder.apartFrom(taken);
    const std::optional<Ids> moved = backup || further ? std::nullopt : finder.firstOfPair();
    if (moved)
        backup = finder.apartFrom(*moved);
    if (!backup)
        throw finder.noDetour(result.element);

    result.notes.push_back(
        {Severity::Note, "backup-added",
         msg("%1 now has a backup of %2 km: %3.", connection, finder.lengthKm(*backup), listOf(*backup))});
    if (moved) {
        edited.working = finder.withEquipment(*moved, edited.working);
        result.notes.push_back({Severity::Warning, "working-path-moved",
                                msg("Its working path left no way for a backup, and moved to %1.", listOf(*moved))});
    }
    // The equipment at its ends serves both paths, or the backup would escape its failures.
    Ids path = finder.withEquipment(*backup, edited.working);
    if (further) {
        edited.moreBackups.push_back(std::move(path));
    } else {
        edited.backup = std::move(path);
        edited.protection = Protection::Dedicated;
    }
    return result;
}

Protected giveRestoration(const Project& project, const std::string& connection, Restoration restoration) {
    Protected result{project, {ListKind::Connections, connection}};
    Connection& edited = result.project.connections[requiredRow(IdIndex(project), result.element)];
    if (edited.restoration == restoration)
        throw InputError("protected-already", msg("It has that restoration already."), result.element);
    edited.restoration = restoration;
    if (restoration != Restoration::None)
        result.notes.push_back({Severity::Note, "restoration-added",
                                msg("When %1 is cut, it now seeks a new path over free capacity.", connection)});
    return result;
}

} // namespace trunkline::planning
