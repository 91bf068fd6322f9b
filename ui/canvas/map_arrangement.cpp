#include "ui/canvas/map_scene.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace trunkline::ui {
namespace {

QPointF onCircle(double radius, double angle) {
    return {radius * std::cos(angle), radius * std::sin(angle)};
}

/// Exchanges stand inside their site's ring; equipment and risks around it.
void arrangePlace(MapScene& scene, int owner, const std::vector<int>& guests) {
    std::vector<int> exchanges;
    std::vector<int> equipment;
    for (const int guest : guests)
        (isExchange(scene.items[guest].shape) ? exchanges : equipment).push_back(guest);
    const auto count = static_cast<double>(exchanges.size());
    const double ring = count > 1 ? std::max(8.0, 7.5 / std::sin(std::numbers::pi / count)) : 0;
    for (int index = 0; index < std::ssize(exchanges); ++index)
        scene.items[exchanges[index]].offset = onCircle(ring, std::numbers::pi * (1 + 2 * index / count));
    if (!exchanges.empty())
        scene.items[owner].size = ring + 11.5;

    double radius = owner >= 0 ? scene.items[owner].size + 7 : 14;
    double swept = 0;
    for (const int guest : equipment) {
        const double step = (2 * scene.items[guest].size + 2.5) / radius;
        if (swept + step > 2 * std::numbers::pi) {
            radius += 9;
            swept = 0;
        }
        if (owner >= 0 || equipment.size() > 1)
            scene.items[guest].offset = onCircle(radius, 0.7 * std::numbers::pi + swept + step / 2);
        swept += step;
    }
}

void arrangeNodes(MapScene& scene) {
    std::vector<std::vector<int>> guests(scene.places.size());
    for (int row = 0; row < std::ssize(scene.project().components); ++row) {
        MapItem& node = scene.items[row];
        if (node.place < 0)
            continue;
        if (node.shape == MapShape::Site)
            node.size = scene.project().components[row].connectivity == 0 ? 3 : 6;
        else
            node.size = node.shape == MapShape::Interface ? 3 : isExchange(node.shape) ? 6 : 5.5;
        if (scene.owners[node.place] != row)
            guests[node.place].push_back(row);
    }
    for (std::size_t place = 0; place < guests.size(); ++place)
        if (!guests[place].empty())
            arrangePlace(scene, scene.owners[place], guests[place]);
}

void setLinkWidths(MapScene& scene) {
    const int cables = scene.counts[MapShape::Cable];
    double mostCircuits = 1;
    for (const TrunkGroup& trunk : scene.project().trunks)
        mostCircuits = std::max<double>(mostCircuits, totalCircuits(trunk));
    for (MapItem& link : scene.items) {
        if (link.shape == MapShape::Trunk)
            link.size = 1 + 2 * std::sqrt(std::max(0, totalCircuits(scene.project().trunks[link.row])) / mostCircuits);
        else if (isLink(link.shape))
            link.size = 1.5;
        if (link.shape == MapShape::Duct)
            link.size = cables > 0 ? 10 : scene.shapePoints > 0 ? 4.5 : 6.5;
        else if (link.shape == MapShape::Cable)
            link.size = cables > 60 ? 1.7 : 2.2;
        link.forbidden =
            link.shape == MapShape::Duct && scene.project().components[link.row].selection == DuctSelection::Forbidden;
    }
}

/// Cables lie side by side in their ducts, which widen for them, and carriers to the left of their way. Beyond a few
/// lanes they share them.
void arrangeLegs(MapScene& scene) {
    constexpr double lane = 3.5;
    constexpr int cableLanes = 8;
    constexpr int carrierLanes = 3;
    std::vector<int> cables(scene.items.size());
    std::vector<int> carriers(scene.items.size());
    for (MapItem& link : scene.items)
        for (MapLeg& leg : link.legs)
            leg.shift = lane * (link.shape == MapShape::Cable ? cables[leg.item]++ % cableLanes
                                                              : carriers[leg.item]++ % carrierLanes);
    const auto widening = [&](std::size_t duct) { return lane * std::clamp(cables[duct] - 1, 0, cableLanes - 1); };
    for (std::size_t item = 0; item < scene.items.size(); ++item)
        if (scene.items[item].shape == MapShape::Duct)
            scene.items[item].size += widening(item);
    for (MapItem& link : scene.items)
        for (MapLeg& leg : link.legs)
            leg.shift = link.shape == MapShape::Cable
                            ? leg.shift - widening(leg.item) / 2
                            : (leg.forward ? -1 : 1) * (scene.items[leg.item].size / 2 + 2.5 + leg.shift);
}

/// The links between one pair of places. Lanes are first counted looking from the lower place.
class Corridor {
public:
    Corridor(MapScene& scene, std::span<const int> links) : scene_(scene), links_(links) {
        for (const int link : links)
            sort(link);
    }

    void arrange() {
        // Only ducts and cables run straight, if there are any: a straight carrier would be mistaken for one.
        const bool anyDuctOrCable = scene_.counts[MapShape::Duct] + scene_.counts[MapShape::Cable] > 0;
        std::vector<int>& middle = !ductsAndCables_.empty() || (anyDuctOrCable && !carriers_.empty()) ? ductsAndCables_
                                   : !carriers_.empty()                                               ? carriers_
                                                                                                      : logical_;
        double width = 0;
        for (const int link : middle) {
            MapItem& item = scene_.items[link];
            item.lane = width + (item.size + gap) / 2;
            width += item.size + gap;
        }
        for (const int link : std::exchange(middle, {}))
            scene_.items[link].lane -= width / 2;
        width = std::max(width, carriers_.empty() ? 0 : 2 * gap);
        const double left = stack(carriers_, width / 2, -1);
        const double right = stack(logical_, width / 2, 1);
        // Each flow bows to the right of its direction, so that opposite flows do not overlap.
        const auto backward = std::ranges::partition(flows_, [&](int link) { return isForward(link); });
        stack({flows_.begin(), backward.begin()}, right + gap, 1);
        stack(backward, left + gap, -1);
        for (const int link : links_)
            if (!isForward(link))
                scene_.items[link].lane = -scene_.items[link].lane;
    }

private:
    static constexpr double gap = 6;

    bool isForward(int link) const {
        return scene_.items[scene_.items[link].from].place < scene_.items[scene_.items[link].to].place;
    }

    void sort(int link) {
        const MapShape shape = scene_.items[link].shape;
        if (isFunctionalLink(shape))
            (shape == MapShape::Flow ? flows_ : logical_).push_back(link);
        else
            (shape == MapShape::Carrier ? carriers_ : ductsAndCables_).push_back(link);
    }

    double stack(std::span<const int> links, double edge, double side) {
        for (const int link : links) {
            scene_.items[link].lane = side * (edge + gap / 2);
            edge += gap + 1;
        }
        return edge;
    }

    MapScene& scene_;
    std::span<const int> links_;
    std::vector<int> ductsAndCables_; ///< Cables inside ducts are not among them.
    std::vector<int> carriers_;
    std::vector<int> logical_;
    std::vector<int> flows_;
};

/// Links within one site bow out of its ring.
void arrangeLoops(MapScene& scene, const std::vector<int>& links, int owner) {
    double reach = owner >= 0 ? scene.items[owner].size + 8 : 22;
    for (const int link : links) {
        MapItem& item = scene.items[link];
        const QPointF from = scene.items[item.from].offset;
        const QPointF to = scene.items[item.to].offset;
        item.lane = to.x() * from.y() - to.y() * from.x() < -0.01 ? -reach : reach;
        reach += 7;
    }
}

} // namespace

void arrangeItems(MapScene& scene) {
    arrangeNodes(scene);
    setLinkWidths(scene);
    arrangeLegs(scene);
    std::vector<std::array<int, 3>> keyed;
    for (int link = 0; link < std::ssize(scene.items); ++link) {
        if (const MapItem& item = scene.items[link]; isLink(item.shape) && !item.line && item.legs.empty()) {
            const auto [low, high] = std::minmax(scene.items[item.from].place, scene.items[item.to].place);
            keyed.push_back({low, high, link});
        }
    }
    std::ranges::sort(keyed);
    std::vector<int> links;
    for (std::size_t index = 0; index < keyed.size(); ++index) {
        const auto [low, high, last] = keyed[index];
        links.push_back(last);
        if (index + 1 < keyed.size() && keyed[index + 1][0] == low && keyed[index + 1][1] == high)
            continue;
        if (low == high)
            arrangeLoops(scene, links, scene.owners[low]);
        else
            Corridor(scene, links).arrange();
        links.clear();
    }
}

} // namespace trunkline::ui
