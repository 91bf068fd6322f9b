#include "core/compare/change_figures.h"

#include "core/findings/element_namer.h"
#include "core/model/changes.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::compare {
namespace {

Axis changeAxis(const MapLayer& score) {
    return {msg("%1, change", scoreTitle(score)), score.measure.format};
}

/// Marks what is added and removed, and puts what is removed back into the layer's network so that it is drawn.
void markAddedAndRemoved(MapLayer& layer, const ScoreChanges& changes) {
    const Project& before = *changes.from.project;
    const Project& after = *changes.to.project;
    MapLayer::Mark added{msg("Added")};
    MapLayer::Mark removed{msg("Removed")};
    auto both = std::make_shared<Project>(after);
    for (const ChangedRow& row : changedRows(before, after)) {
        const bool drawn = row.list == ListKind::Components || row.list == ListKind::Trunks ||
                           row.list == ListKind::Connections || row.list == scoredList(changes.score);
        if (drawn && row.before < 0)
            added.elements.push_back({row.list, schemaOf(row.list).id(after, row.after)});
        if (!drawn || row.after >= 0)
            continue;
        removed.elements.push_back({row.list, schemaOf(row.list).id(before, row.before)});
        forEachList([&](ListKind list, auto member) {
            if (list == row.list)
                ((*both).*member).push_back((before.*member)[row.before]);
        });
    }
    if (!removed.elements.empty())
        layer.project = std::move(both);
    // The first two colours of marks are blues, which here mean better. Marks without elements have no legend entry.
    if (!added.elements.empty() || !removed.elements.empty())
        layer.marks = {{}, {}, std::move(added), std::move(removed)};
}

/// The origin and destination of each element of a list that has them.
std::map<std::string, std::pair<std::string, std::string>> endsById(const Project& project, ListKind list) {
    std::map<std::string, std::pair<std::string, std::string>> ends;
    forEachList([&](ListKind kind, auto member) {
        if constexpr (requires { (project.*member).front().to; })
            if (kind == list)
                for (const auto& element : project.*member)
                    ends[element.id] = {element.from, element.to};
    });
    return ends;
}

/// Numbers the names in their order, and lists them.
Ids numberNames(std::map<std::string, std::size_t>& places) {
    Ids names;
    for (auto& [name, place] : places) {
        place = names.size();
        names.push_back(name);
    }
    return names;
}

} // namespace

MapLayer scoreMap(const std::vector<Alternative>& alternatives, const MapLayer& score, std::size_t index) {
    MapLayer layer{"comparison_" + score.key + "_" + std::to_string(index + 1),
                   msg("%1: %2", alternativeTitle(alternatives[index].scenario), score.title), score.plane,
                   score.measure, score.diverging};
    layer.project = alternatives[index].project;
    layer.caption = msg("Every alternative is coloured on the same scale.");
    if (const MapLayer* own = findScore(alternatives[index], score.key)) {
        layer.values = own->values;
        layer.errors = own->errors;
    }
    for (const Alternative& alternative : alternatives)
        if (const MapLayer* other = findScore(alternative, score.key))
            for (const auto& entry : other->values)
                layer.sharedScale.push_back(entry.second);
    return layer;
}

MapLayer differenceMap(const ScoreChanges& changes) {
    const MapLayer& score = changes.score;
    const Message title = alternativeTitle(changes.to.scenario);
    MapLayer layer{"difference_" + score.key + "_" + changes.to.scenario,
                   msg("Change from “%2” to “%1”", title, alternativeTitle(changes.from.scenario)), score.plane,
                   changeAxis(score), true};
    layer.project = changes.to.project;
    for (const ScoreChange& each : changes.elements) {
        if (each.change.value != 0) {
            layer.values.emplace_back(each.element, each.change.value);
            layer.errors[each.element] = {each.change.halfWidth};
        }
    }
    layer.caption = layer.values.empty() ? msg("Nothing surely changes in this measure.")
                                         : msg("Blue is better in “%1”, and orange is worse.", title);
    if (changes.from.project && changes.to.project)
        markAddedAndRemoved(layer, changes);
    return layer;
}

Chart beforeAgainstAfterChart(const ScoreChanges& changes) {
    const MapLayer& score = changes.score;
    const ElementNamer namer(*changes.to.project);
    std::vector<Series> series{{msg("Better"), SeriesStyle::Points},
                               {msg("Worse"), SeriesStyle::Points},
                               {msg("Not surely different"), SeriesStyle::Points}};
    const bool logarithmic = score.measure.format == NumberFormat::Percent &&
                             std::ranges::any_of(changes.elements, [](const ScoreChange& each) {
                                 return each.before && each.after && each.before->value > 0 && each.after->value > 0;
                             });
    double least = HUGE_VAL;
    double most = -HUGE_VAL;
    for (const ScoreChange& each : changes.elements) {
        if (!each.before || !each.after)
            continue;
        const double before = each.before->value;
        const double after = each.after->value;
        series[each.change.value < 0   ? 0
               : each.change.value > 0 ? 1
                                       : 2]
            .points.push_back({before, after, 0, 0, namer.name(each.element, NameForm::Short), {each.element}});
        if (!logarithmic || (before > 0 && after > 0)) {
            least = std::min({least, before, after});
            most = std::max({most, before, after});
        }
    }
    if (least < most)
        series.push_back({{}, SeriesStyle::Guide, {{least, least}, {most, most}}});
    const auto axisOf = [&](const Alternative& each) {
        return Axis{alternativeTitle(each.scenario), score.measure.format, logarithmic};
    };
    return {"before_after_" + score.key + "_" + changes.to.scenario,
            msg("%1, before and after", scoreTitle(score)),
            axisOf(changes.from),
            axisOf(changes.to),
            std::move(series),
            msg("Points above the dashed line get worse in “%1”.", alternativeTitle(changes.to.scenario))};
}

HeatMap changeMatrix(const ScoreChanges& changes) {
    const MapLayer& score = changes.score;
    const Message title = alternativeTitle(changes.to.scenario);
    HeatMap map{"change_matrix_" + score.key + "_" + changes.to.scenario,
                msg("Changes by origin and destination in “%1”", title), msg("Origin"), msg("Destination"),
                changeAxis(score)};
    map.diverging = true;
    map.caption = msg("Blue is better and orange is worse. A whole row or column of one colour points to that place.");
    const auto ends = endsById(*changes.to.project, scoredList(score));
    std::map<std::string, std::size_t> origins;
    std::map<std::string, std::size_t> destinations;
    std::map<std::pair<std::string, std::string>, const ScoreChange*> largest;
    for (const ScoreChange& each : changes.elements) {
        if (const auto found = ends.find(each.element.id); found != ends.end() && each.before && each.after) {
            origins.try_emplace(found->second.first);
            destinations.try_emplace(found->second.second);
            largest.try_emplace(found->second, &each);
        }
    }
    map.rows = numberNames(origins);
    map.columns = numberNames(destinations);
    for (const auto& [pair, each] : largest)
        map.entries.push_back({origins[pair.first], destinations[pair.second], each->change.value, {each->element}});
    return map;
}

} // namespace trunkline::compare
