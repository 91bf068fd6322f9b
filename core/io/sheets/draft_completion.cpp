#include "core/io/import/imported.h"
#include "core/io/sheets/import_draft.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/route_text.h"
#include "core/model/dependencies.h"
#include "core/model/links.h"
#include "core/model/voice.h"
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

/// The ids of the components that some names mean. A number is a link's before it is a site's if `links` is set.
Ids knownComponents(const ImportDraft& draft, const Ids& names, bool links = false) {
    const auto isOfLinkKind = [](const Component& each) { return isLinkKind(each.kind); };
    const auto named = [&](const std::string& name) {
        const Component* byId = draft.component(name);
        const Component* link =
            byId == nullptr || (links && !isOfLinkKind(*byId)) ? draft.withOtherName(name, isOfLinkKind) : nullptr;
        if (link != nullptr && (links || draft.placeNamed(name, ComponentKind::Site) == nullptr))
            return link;
        if (byId == nullptr)
            byId = draft.placeNamed(name, ComponentKind::Site);
        return byId != nullptr ? byId : draft.withOtherName(name, [](const Component&) { return true; });
    };
    Ids ids = splitIntoKnown(names, [&](std::string_view name) { return named(std::string(name)) != nullptr; });
    for (std::string& id : ids)
        if (const Component* component = draft.rowOf(ListKind::Connections, id) ? nullptr : named(id))
            id = component->id;
    return ids;
}

/// The names in a row's cell of shared risks, where spaces separate numbers.
Ids risksInRow(const PlannedSheet& sheet, std::size_t row) {
    const std::optional<std::size_t> column = sheet.columnOf("risks");
    const Value value = column ? sheet.value(row, *column, *sheet.fieldOf(*column)) : Value();
    return value.index() == 0 ? Ids() : splitIntoKnown(std::get<Ids>(value), isSerialNumber);
}

/// Rests a component on the site and the shared risks that its rows name.
void addSupports(ImportDraft& draft, std::size_t row, const ImportDraft::Origin& origin) {
    const auto restOn = [&](const std::string& support, bool first) {
        Component& component = draft.project.components[row];
        if (!support.empty() && support != component.id && std::ranges::count(component.dependsOn, support) == 0)
            component.dependsOn.insert(first ? component.dependsOn.begin() : component.dependsOn.end(), support);
    };
    restOn(draft.endpoint(origin.sheet->peekText(origin.row, "site"), ComponentKind::Site), true);
    for (const std::size_t sheetRow : origin.rows())
        for (const std::string& name : risksInRow(*origin.sheet, sheetRow))
            restOn(draft.risk(name), false);
}

void assumeLengthsAndFailures(ImportDraft& draft) {
    Ids measured;
    Ids catalogued;
    Ids unfailing;
    std::set<std::pair<const PlannedSheet*, ComponentKind>> failing;
    forEachImported(draft, ListKind::Components, [&](std::size_t row, const ImportDraft::Origin& origin) {
        Component& component = draft.project.components[row];
        const bool described =
            origin.sheet->hasAny({"failure", "unavailability", "availability", "mttf_h", "fit", "fit_per_km"});
        const bool assumed =
            origin.isNew && !described &&
            (!component.failure || component.failure == Failure{.mttrHours = component.failure->mttrHours});
        std::optional<Failure> failure = assumed ? catalogueFailure(draft.project, component.kind) : component.failure;
        const bool needsLength = failure && failure->fitPerKm.value_or(0) > 0 && !component.lengthKm;
        if (needsLength && component.ends.size() == 2)
            if (const std::optional<double> km =
                    kmAlongShape(draft.project.coordinates, draft.component(component.ends[0]), component.shape,
                                 draft.component(component.ends[1])))
                component.lengthKm = toTheMetre(*km);
        if (needsLength && component.lengthKm)
            measured.push_back(component.id);
        if (described && component.failure)
            failing.emplace(origin.sheet, component.kind);
        if (!assumed || !failure)
            return;
        if (component.failure)
            failure->mttrHours = component.failure->mttrHours;
        component.failure = needsLength && !component.lengthKm ? std::nullopt : failure;
        if (component.failure)
            catalogued.push_back(component.id);
        else if (component.kind != ComponentKind::Duct) // Any duct that never fails is warned of at the end.
            unfailing.push_back(component.id);
    });
    Ids gaps;
    forEachImported(draft, ListKind::Components, [&](std::size_t row, const ImportDraft::Origin& origin) {
        const Component& component = draft.project.components[row];
        if (origin.isNew && !component.failure && component.kind != ComponentKind::Duct &&
            failing.contains({origin.sheet, component.kind}))
            gaps.push_back(component.id);
    });
    noteAbout(draft.problems, "failure-gaps", gaps,
              msg("Unlike others of their kind in the table, these have no failure data, and never fail: %1."),
              Severity::Warning);
    noteAbout(draft.problems, "straight-length", measured,
              msg("These got the distance between their ends for a length: %1."), Severity::Warning);
    noteAbout(draft.problems, "catalogue", catalogued,
              msg("Their table has no failure data, so these got the catalogue's: %1."), Severity::Warning);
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

    /// The path between two places, with each step between two sites replaced by the one link of the highest layer
    /// that joins them.
    Ids links(const Ids& typed, const Ids& ends, const PlannedSheet& sheet, std::size_t row,
              std::string_view key) const {
        const std::optional<std::size_t> column = sheet.columnOf(key);
        Ids path = knownComponents(draft_, typed);
        // Where sites and links are numbered alike, the numbers are sites if they run from one end to the other.
        if (Ids asLinks = knownComponents(draft_, typed, true); column && asLinks != path && !runsBetween(path, ends))
            return asLinks;
        const auto isSite = [&](const std::string& id) {
            const auto row = draft_.rowOf(ListKind::Components, id);
            return row && draft_.project.components[*row].kind == ComponentKind::Site;
        };
        if (!column || path.size() < 2 || linksBetween_.empty() || !std::ranges::all_of(path, isSite))
            return path;
        Ids result;
        for (std::size_t step = 1; step < path.size(); ++step) {
            const auto found = linksBetween_.find(std::minmax(path[step - 1], path[step]));
            const Component* top =
                found == linksBetween_.end() ? nullptr : *std::ranges::min_element(found->second, {}, &Component::kind);
            if (top == nullptr || std::ranges::count(found->second, top->kind, &Component::kind) > 1) {
                sheet.report(
                    row, *column, "bad-path",
                    msg("No one link joins “%1” and “%2”. Give the path by its links.", path[step - 1], path[step]));
                return path;
            }
            result.push_back(top->id);
        }
        return result;
    }

private:
    bool runsBetween(const Ids& path, const Ids& ends) const {
        const auto isAt = [&](const std::string& end, const std::string& site) {
            const Component* place = draft_.component(end);
            return end == site || (place != nullptr && std::ranges::count(place->dependsOn, site) > 0);
        };
        return path.size() > 1 && ((isAt(ends[0], path.front()) && isAt(ends[1], path.back())) ||
                                   (isAt(ends[1], path.front()) && isAt(ends[0], path.back())));
    }

    const ImportDraft& draft_;
    std::map<std::pair<std::string, std::string>, std::vector<const Component*>> linksBetween_;
};

void resolveRoutes(ImportDraft& draft) {
    const RouteReader reader(draft.project);
    for (const ImportDraft::TypedRoutes& typed : draft.typedRoutes) {
        Flow& flow = draft.project.flows[typed.flow];
        const PlannedSheet& sheet = *typed.origin.sheet;
        IdLists routes;
        for (std::size_t column = 0; column < sheet.columns().size(); ++column) {
            const std::string& text = sheet.sheet().at(typed.origin.row, column).text;
            if (sheet.columns()[column] != "routes" || sheet.isBlank(typed.origin.row, column) || text == emptyListText)
                continue;
            try {
                std::ranges::move(reader.routes(text, flow), std::back_inserter(routes));
            } catch (const BadText& error) {
                sheet.report(typed.origin.row, column, "bad-route", error.cause);
            }
        }
        if (const auto shares = sheet.columnOf("shares"); shares && !sheet.isBlank(typed.origin.row, *shares))
            flow.routes = std::move(routes);
        else
            setRoutes(flow, std::move(routes));
    }
}

} // namespace

void completeComponents(ImportDraft& draft) {
    draft.closeComponents();
    // endpoint() and risk() may add components, so none is held by reference.
    forEachImported(draft, ListKind::Components, [&](std::size_t row, const ImportDraft::Origin&) {
        if (draft.exact)
            return;
        Ids ends = draft.project.components[row].ends;
        if (ends.size() == 1)
            ends = knownComponents(draft, ends);
        for (std::string& end : ends)
            end = ends.size() == 2 ? draft.endpoint(end, ComponentKind::Site) : end;
        draft.project.components[row].ends = std::move(ends);
    });
    forEachImported(draft, ListKind::Components, [&](std::size_t row, const ImportDraft::Origin& origin) {
        Component& component = draft.project.components[row];
        if (!draft.exact && origin.sheet->columnOf("depends_on"))
            component.dependsOn = knownComponents(draft, component.dependsOn, isLinkKind(component.kind));
        addSupports(draft, row, origin);
    });
    if (!draft.exact)
        assumeLengthsAndFailures(draft);
}

void completePaths(ImportDraft& draft) {
    resolveRoutes(draft);
    if (draft.exact)
        return;
    const SitePaths paths(draft);
    forEachImported(draft, ListKind::Connections, [&](std::size_t row, const ImportDraft::Origin& origin) {
        Connection& connection = draft.project.connections[row];
        const Ids ends{connection.from, connection.to};
        connection.working = paths.links(connection.working, ends, *origin.sheet, origin.row, "working");
        connection.backup = paths.links(connection.backup, ends, *origin.sheet, origin.row, "backup");
    });
    Ids pathless;
    forEachImported(draft, ListKind::Trunks, [&](std::size_t row, const ImportDraft::Origin& origin) {
        TrunkGroup& trunk = draft.project.trunks[row];
        const auto isConnection = [&](const std::string& id) {
            return draft.rowOf(ListKind::Connections, id).has_value();
        };
        const std::vector<std::size_t> rows = origin.rows();
        for (std::size_t bundle = 0; bundle < trunk.bundles.size(); ++bundle)
            if (Ids& via = trunk.bundles[bundle].via; std::ranges::none_of(via, isConnection))
                via = paths.links(via, {trunk.from, trunk.to}, *origin.sheet, rows[std::min(bundle, rows.size() - 1)],
                                  "via");
        if (origin.isNew && !origin.sheet->hasAny({"via", "bundles"}))
            pathless.push_back(trunk.id);
    });
    noteAbout(draft.problems, "no-bundle-path", pathless,
              msg("These trunk groups have no physical path yet, so only their exchanges can cut them: %1."),
              Severity::Warning);
}

} // namespace trunkline::io
