#include "core/io/import/imported.h"
#include "core/io/sheets/import_draft.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/route_text.h"
#include "core/model/dependencies.h"
#include "core/network/lengths.h"

#include <algorithm>
#include <cmath>

namespace trunkline::io {
namespace {

/// Calls `visit(row, origin)` for each element of a list that a sheet gave.
template <typename Visit>
void forEachImported(const ImportDraft& draft, ListKind list, const Visit& visit) {
    for (std::size_t row = 0, size = schemaOf(list).size(draft.project); row < size; ++row)
        if (const auto origin = draft.origins.find({list, schemaOf(list).id(draft.project, row)});
            origin != draft.origins.end())
            visit(row, origin->second);
}

Ids knownComponents(const ImportDraft& draft, const Ids& names) {
    return splitIntoKnown(names, [&](std::string_view id) { return draft.hasComponent(std::string(id)); });
}

std::optional<double> straightLength(const ImportDraft& draft, const Component& link) {
    std::vector<Point> points;
    for (const std::string& end : link.ends)
        if (const auto row = draft.rowOf(ListKind::Components, end); row && draft.project.components[*row].position)
            points.push_back(*draft.project.components[*row].position);
    const auto distance =
        points.size() == 2 ? distanceKm(draft.project.coordinates, points[0], points[1]) : std::nullopt;
    return distance ? std::optional(std::round(*distance * 1000) / 1000) : std::nullopt;
}

void assumeLengthsAndFailures(ImportDraft& draft) {
    Ids measured;
    Ids catalogued;
    Ids unfailing;
    forEachImported(draft, ListKind::Components, [&](std::size_t row, const ImportDraft::Origin& origin) {
        Component& component = draft.project.components[row];
        const bool described =
            origin.sheet->hasAny({"failure", "unavailability", "availability", "mttf_h", "fit", "fit_per_km"});
        const bool assumed =
            origin.isNew && !described &&
            (!component.failure || component.failure == Failure{.mttrHours = component.failure->mttrHours});
        std::optional<Failure> failure = assumed ? catalogueFailure(draft.project, component.kind) : component.failure;
        const bool needsLength = failure && failure->fitPerKm.value_or(0) > 0 && !component.lengthKm;
        if (needsLength)
            component.lengthKm = straightLength(draft, component);
        if (needsLength && component.lengthKm)
            measured.push_back(component.id);
        if (!assumed || !failure)
            return;
        if (component.failure)
            failure->mttrHours = component.failure->mttrHours;
        component.failure = needsLength && !component.lengthKm ? std::nullopt : failure;
        (component.failure ? catalogued : unfailing).push_back(component.id);
    });
    noteAbout(draft.problems, "straight-length", measured,
              msg("These got the distance between their ends for a length: %1."));
    noteAbout(draft.problems, "catalogue", catalogued,
              msg("Their table has no failure data, so these got the catalogue's: %1."));
    noteAbout(draft.problems, "never-fails", unfailing,
              msg("With neither a length nor failure data, these never fail: %1."), Severity::Warning);
}

/// Reads paths typed as the sites that they pass.
class SitePaths {
public:
    explicit SitePaths(const ImportDraft& draft) : draft_(draft) {
        for (const Component& link : draft.project.components)
            if (link.ends.size() == 2)
                linksBetween_[std::minmax(link.ends[0], link.ends[1])].push_back(&link);
    }

    /// The path, with each step between two sites replaced by the one link of the highest layer that joins them.
    Ids links(const Ids& typed, const ImportDraft::Origin& origin, std::string_view key) const {
        Ids path = knownComponents(draft_, typed);
        const auto isSite = [&](const std::string& id) {
            const auto row = draft_.rowOf(ListKind::Components, id);
            return row && draft_.project.components[*row].kind == ComponentKind::Site;
        };
        const std::optional<std::size_t> column = origin.sheet->columnOf(key);
        if (!column || path.size() < 2 || linksBetween_.empty() || !std::ranges::all_of(path, isSite))
            return path;
        Ids result;
        for (std::size_t step = 1; step < path.size(); ++step) {
            const auto found = linksBetween_.find(std::minmax(path[step - 1], path[step]));
            const Component* top =
                found == linksBetween_.end() ? nullptr : *std::ranges::min_element(found->second, {}, &Component::kind);
            if (top == nullptr || std::ranges::count(found->second, top->kind, &Component::kind) > 1) {
                origin.sheet->report(
                    origin.row, *column, "bad-path",
                    msg("No one link joins “%1” and “%2”. Give the path by its links.", path[step - 1], path[step]));
                return path;
            }
            result.push_back(top->id);
        }
        return result;
    }

private:
    const ImportDraft& draft_;
    std::map<std::pair<std::string, std::string>, std::vector<const Component*>> linksBetween_;
};

void resolveRoutes(ImportDraft& draft) {
    const RouteReader reader(draft.project);
    for (const ImportDraft::TypedRoutes& typed : draft.typedRoutes) {
        Flow& flow = draft.project.flows[typed.flow];
        try {
            flow.routes = reader.routes(typed.text, flow.from, flow.to);
        } catch (const BadText& error) {
            typed.origin.sheet->report(typed.origin.row, typed.column, "bad-route", error.cause);
        }
    }
}

} // namespace

void completeComponents(ImportDraft& draft) {
    draft.closeComponents();
    if (draft.exact)
        return;
    // endpoint() may add components, so none is held by reference.
    forEachImported(draft, ListKind::Components, [&](std::size_t row, const ImportDraft::Origin& origin) {
        Ids ends = draft.project.components[row].ends;
        if (ends.size() == 1)
            ends = knownComponents(draft, ends);
        for (std::string& end : ends)
            end = ends.size() == 2 ? draft.endpoint(end, ComponentKind::Site) : end;
        draft.project.components[row].ends = std::move(ends);
        draft.endpoint(origin.sheet->text(origin.row, "site"), ComponentKind::Site);
        draft.project.components[row].dependsOn = knownComponents(draft, draft.project.components[row].dependsOn);
    });
    assumeLengthsAndFailures(draft);
}

void completePaths(ImportDraft& draft) {
    resolveRoutes(draft);
    if (draft.exact)
        return;
    const SitePaths paths(draft);
    forEachImported(draft, ListKind::Connections, [&](std::size_t row, const ImportDraft::Origin& origin) {
        Connection& connection = draft.project.connections[row];
        connection.working = paths.links(connection.working, origin, "working");
        connection.backup = paths.links(connection.backup, origin, "backup");
    });
    Ids pathless;
    forEachImported(draft, ListKind::Trunks, [&](std::size_t row, const ImportDraft::Origin& origin) {
        TrunkGroup& trunk = draft.project.trunks[row];
        const auto isConnection = [&](const std::string& id) {
            return draft.rowOf(ListKind::Connections, id).has_value();
        };
        for (Bundle& bundle : trunk.bundles)
            if (std::ranges::none_of(bundle.via, isConnection))
                bundle.via = paths.links(bundle.via, origin, "via");
        if (origin.isNew && !origin.sheet->hasAny({"via", "bundles"}))
            pathless.push_back(trunk.id);
    });
    noteAbout(draft.problems, "no-bundle-path", pathless,
              msg("These trunk groups have no physical path yet, so only their exchanges can cut them: %1."));
}

} // namespace trunkline::io
