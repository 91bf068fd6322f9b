#include "ui/canvas/map_picking.h"

#include "ui/canvas/link_strokes.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

/// How likely it is that a click at the pixel means this node: lower is likelier. Empty for a miss.
std::optional<double> nodeHitRank(const MapPicture& picture, int node, QPointF pixel, double reach) {
    const double outside = QLineF(pixel, picture.nodePixel(node)).length() - picture.nodeRadius(node);
    if (outside > reach - 1)
        return std::nullopt;
    return (picture.scene.items[node].shape == MapShape::Site ? 1 + std::max(outside, 0.0) : outside) - 100;
}

/// The same for a link: its distance in pixels, and more for one that is harder to see.
std::optional<double> linkHitRank(const MapPicture& picture, const LinkStrokes& strokes, const LinkStrokes::Link& link,
                                  QPointF pixel, double reach) {
    const MapItem& item = picture.scene.items[link.item];
    const double margin = reach + item.size;
    if (!link.curve.bounds().adjusted(-margin, -margin, margin, margin).contains(pixel))
        return std::nullopt;
    const double distance = link.curve.distanceTo(pixel);
    const LinkStroke stroke = strokes.strokeOf(link.item);
    const double outside = std::max(0.0, distance - stroke.width / 2);
    if (outside > reach)
        return std::nullopt;
    const MapTint& tint = picture.tint;
    const double dimness = !strokes.standsOut(link.item) ? 10 : picture.isFaded(link.item) ? 2 : 0;
    const double plainness = !tint.active()            ? 0
                             : tint.colours(link.item) ? 3 * (1 - tint.entries[link.item].strength)
                                                       : 3.5;
    // A click on the middle of a duct picks the cable drawn there, unless the duct is what a layer marks.
    const double width = item.shape != MapShape::Duct   ? distance
                         : picture.isFlagged(link.item) ? outside
                                                        : outside + 1.8;
    return width + dimness + plainness - (picture.isFlagged(link.item) ? 1 : 0);
}

} // namespace

std::vector<int> MapPicture::itemsAt(QPointF pixel, double reach) const {
    std::vector<std::pair<double, int>> hits;
    for (int item = 0; item < std::ssize(scene.project().components); ++item)
        if (!isLink(scene.items[item].shape) && shows(item))
            if (const auto rank = nodeHitRank(*this, item, pixel, reach))
                hits.emplace_back(*rank, item);
    const LinkStrokes strokes(*this);
    for (const LinkStrokes::Link& link : strokes.links())
        if (const auto rank = linkHitRank(*this, strokes, link, pixel, reach))
            hits.emplace_back(*rank, link.item);
    std::ranges::sort(hits);
    std::vector<int> items;
    items.reserve(hits.size());
    for (const auto& [rank, item] : hits)
        items.push_back(item);
    return items;
}

std::vector<int> itemsOrLabelsAt(const MapPicture& picture, const std::vector<MapLabel>& labels, QPointF pixel) {
    std::vector<int> items = picture.itemsAt(pixel);
    const auto label = std::ranges::find_if(labels, [&](const MapLabel& each) { return each.box.contains(pixel); });
    if (label == labels.end())
        return items;
    std::erase(items, label->item);
    const auto isUnderLabel = [&](int item) {
        return isLink(picture.scene.items[item].shape) ||
               QLineF(pixel, picture.nodePixel(item)).length() > picture.nodeRadius(item) + 1;
    };
    items.insert(std::ranges::find_if(items, isUnderLabel), label->item);
    return items;
}

} // namespace trunkline::ui
