#include "ui/canvas/map_scene.h"

#include "core/base/sorted_set.h"
#include "ui/canvas/lines/scene_lines.h"
#include "ui/canvas/map_placement.h"

#include <algorithm>
#include <map>

namespace trunkline::ui {
namespace {

MapShape nodeShapeOf(const Component& component) {
    if (component.kind == ComponentKind::Site)
        return MapShape::Site;
    if (component.kind == ComponentKind::Exchange)
        return component.role == ExchangeRole::Transit ? MapShape::Transit : MapShape::Exchange;
    return component.kind == ComponentKind::Risk ? MapShape::Risk : MapShape::Interface;
}

MapShape linkShapeOf(const Component& component) {
    if (component.kind == ComponentKind::Duct)
        return MapShape::Duct;
    if (component.kind == ComponentKind::Cable)
        return MapShape::Cable;
    return component.kind == ComponentKind::Carrier ? MapShape::Carrier : MapShape::Nothing;
}

int addPlace(MapScene& scene, Point point, int owner) {
    scene.places.push_back(point);
    scene.owners.push_back(owner);
    return static_cast<int>(scene.places.size()) - 1;
}

void standAt(MapScene& scene, int row, int place) {
    scene.items[row].shape = nodeShapeOf(scene.project().components[row]);
    scene.items[row].place = place;
}

void addNodes(MapScene& scene, const Placement& placement) {
    const int count = static_cast<int>(placement.home.size());
    int given = 0;
    for (int row = 0; row < count; ++row) {
        scene.items.push_back({.row = row});
        if (placement.home[row] == row) {
            standAt(scene, row, addPlace(scene, placement.points[row], row));
            given += scene.project().components[row].position ? 1 : 0;
        }
    }
    for (int row = 0; row < count; ++row)
        if (placement.home[row] >= 0)
            standAt(scene, row, scene.items[placement.home[row]].place);
    scene.toScale = 2 * given >= std::ssize(scene.places);
}

void joinEnds(MapScene& scene, int item, MapShape shape, const std::string& from, const std::string& to) {
    const int a = scene.ids().component(from);
    const int b = scene.ids().component(to);
    if (a >= 0 && b >= 0 && scene.items[a].place >= 0 && scene.items[b].place >= 0) {
        scene.items[item].shape = shape;
        scene.items[item].from = a;
        scene.items[item].to = b;
    }
}

void addLinks(MapScene& scene) {
    const Project& project = scene.project();
    for (int row = 0; row < std::ssize(project.components); ++row)
        if (const Component& link = project.components[row]; link.ends.size() == 2 && scene.items[row].place < 0)
            joinEnds(scene, row, linkShapeOf(link), link.ends[0], link.ends[1]);
    const auto addList = [&](const auto& elements, ListKind list, MapShape shape, const auto& isDirected) {
        for (int row = 0; row < std::ssize(elements); ++row) {
            scene.items.push_back({.list = list, .row = row, .directed = isDirected(elements[row])});
            joinEnds(scene, static_cast<int>(scene.items.size()) - 1, shape, elements[row].from, elements[row].to);
        }
    };
    addList(project.trunks, ListKind::Trunks, MapShape::Trunk, [](const TrunkGroup& trunk) { return !trunk.twoWay; });
    addList(project.connections, ListKind::Connections, MapShape::Connection, [](const Connection&) { return false; });
    addList(project.flows, ListKind::Flows, MapShape::Flow, [](const Flow&) { return true; });
}

/// The components that an item names as lying under it.
std::vector<int> componentsUnder(const MapScene& scene, const MapItem& item) {
    if (item.list == ListKind::Components)
        return scene.dependencies().supports(item.row);
    std::vector<int> rows;
    const auto add = [&](const Ids& ids) {
        for (const std::string& id : ids)
            if (const int row = scene.ids().component(id); row >= 0)
                rows.push_back(row);
    };
    if (item.list == ListKind::Trunks) {
        for (const Bundle& bundle : scene.project().trunks[item.row].bundles)
            add(bundle.via);
    } else if (item.list == ListKind::Connections) {
        add(scene.project().connections[item.row].working);
        add(scene.project().connections[item.row].backup);
    }
    return rows;
}

/// A place amid others, shared by all the components that lie amid the same ones.
int placeAmid(MapScene& scene, std::vector<int> places, std::map<std::vector<int>, int>& known) {
    sortUnique(places);
    if (places.size() == 1)
        return places.front();
    const auto [entry, isNew] = known.try_emplace(places, 0);
    if (isNew) {
        Point mean;
        const auto count = static_cast<double>(places.size());
        for (const int place : places)
            mean = {mean.x + scene.places[place].x / count, mean.y + scene.places[place].y / count};
        entry->second = addPlace(scene, mean, -1);
    }
    return entry->second;
}

/// Draws a cable without ends along what uses it, and equipment or a risk without a site amid what uses it.
void placeByUse(MapScene& scene) {
    std::vector<int> users;
    std::map<int, std::vector<int>> amid;
    for (int index = 0; index < std::ssize(scene.items); ++index) {
        const MapItem& item = scene.items[index];
        if (item.shape != MapShape::Nothing)
            users.push_back(index);
        else if (item.from >= 0)
            amid[index] = {scene.items[item.from].place, scene.items[item.to].place};
    }
    std::map<std::vector<int>, int> known;
    while (!users.empty()) {
        for (const int index : std::exchange(users, {})) {
            const MapItem& user = scene.items[index];
            for (const int row : componentsUnder(scene, user)) {
                MapItem& item = scene.items[row];
                const MapShape asLink = linkShapeOf(scene.project().components[row]);
                if (item.shape != MapShape::Nothing || item.from >= 0)
                    continue;
                if (!isLink(user.shape)) {
                    amid[row].push_back(user.place);
                } else if (asLink == MapShape::Nothing) {
                    amid[row].insert(amid[row].end(), {scene.items[user.from].place, scene.items[user.to].place});
                } else {
                    item = {.shape = asLink, .row = row, .from = user.from, .to = user.to};
                    amid.erase(row);
                    users.push_back(row);
                }
            }
        }
        for (const auto& [row, places] : std::exchange(amid, {})) {
            standAt(scene, row, placeAmid(scene, places, known));
            users.push_back(row);
        }
    }
}

/// Components that still have no place are set out in rows below the network.
void placeLeftovers(MapScene& scene) {
    const Coordinates coordinates = scene.project().coordinates;
    const double down = coordinates == Coordinates::Pixels ? 1 : -1;
    const double step = scene.spacing > 0 ? scene.spacing / 2 : coordinates == Coordinates::Degrees ? 0.02 : 2;
    Point corner = scene.places.empty() ? Point{} : scene.places.front();
    for (const Point& place : scene.places)
        corner = {std::min(corner.x, place.x), down * std::max(down * corner.y, down * place.y)};
    int placed = 0;
    for (int row = 0; row < std::ssize(scene.project().components); ++row) {
        if (scene.items[row].shape != MapShape::Nothing)
            continue;
        const auto [line, column] = std::div(placed++, 12);
        standAt(scene, row, addPlace(scene, {corner.x + column * step, corner.y + down * (line + 1) * step}, -1));
        scene.toScale = scene.toScale && scene.spacing > 0;
    }
}

void addRiskLines(MapScene& scene) {
    for (int item = 0; item < std::ssize(scene.items); ++item) {
        if (scene.items[item].shape == MapShape::Nothing)
            continue;
        std::vector<int> risks = componentsUnder(scene, scene.items[item]);
        std::erase_if(risks, [&](int row) { return scene.items[row].shape != MapShape::Risk; });
        sortUnique(risks);
        for (const int risk : risks)
            scene.riskLines.push_back({risk, item});
    }
}

} // namespace

ComponentKind kindOfShape(MapShape shape) {
    using enum ComponentKind;
    constexpr std::array kinds{Duct, Cable, Carrier, Site, Interface, Risk, Exchange, Exchange};
    return kinds.at(static_cast<std::size_t>(shape) - static_cast<std::size_t>(MapShape::Duct));
}

MapScene::MapScene(Snapshot project, const RunControl& control)
    : MapScene(std::move(project),
               [&control](const LayoutProblem& problem) { return placementFor(problem, control); }) {}

MapScene::MapScene(Snapshot project, const std::function<Placement(const LayoutProblem&)>& place)
    : project_(project ? std::move(project) : std::make_shared<const Project>()),
      ids_(std::make_shared<const IdIndex>(*project_)),
      dependencies_(std::make_shared<const Dependencies>(*project_, *ids_)) {
    addNodes(*this, place(layoutProblem(*project_, *ids_)));
    addLinks(*this);
    addShapes(*this);
    joinAtDateLine(*this);
    spacing = typicalSpacing(places);
    const auto components = std::span(items).first(project_->components.size());
    if (std::ranges::find(components, MapShape::Nothing, &MapItem::shape) != components.end()) {
        placeByUse(*this);
        placeLeftovers(*this);
    }
    for (const MapItem& item : items)
        ++counts[item.shape];
    if (counts[MapShape::Risk] > 0)
        addRiskLines(*this);
    nameFibreRoutes(*this);
    addLegs(*this);
    arrangeItems(*this);
}

int MapScene::itemOfRow(ListKind list, int row) const {
    for (const auto& [kind, size] : {std::pair{ListKind::Components, project_->components.size()},
                                     {ListKind::Trunks, project_->trunks.size()},
                                     {ListKind::Connections, project_->connections.size()},
                                     {ListKind::Flows, project_->flows.size()}}) {
        if (kind == list || row < 0)
            return row;
        row += static_cast<int>(size);
    }
    return -1;
}

int MapScene::find(ListKind list, const std::string& id) const {
    return itemOfRow(list, ids_->find(list, id));
}

int MapScene::findVia(const std::string& id) const {
    const int component = ids_->component(id);
    return component >= 0 ? component : find(ListKind::Connections, id);
}

const std::string& MapScene::idOf(int item) const {
    const int row = items[item].row;
    switch (items[item].list) {
    case ListKind::Trunks:
        return project_->trunks[row].id;
    case ListKind::Connections:
        return project_->connections[row].id;
    case ListKind::Flows:
        return project_->flows[row].id;
    default:
        return project_->components[row].id;
    }
}

} // namespace trunkline::ui
