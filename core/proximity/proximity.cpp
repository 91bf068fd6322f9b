#include "core/proximity/proximity.h"

#include "core/availability/availability.h"
#include "core/base/progress.h"
#include "core/network/diverse_paths.h"
#include "core/network/lengths.h"
#include "core/proximity/stretch_risks.h"

#include <algorithm>

namespace trunkline::proximity {
namespace {

std::vector<ConnectionEffect> effectsOf(const Project& project, const IdIndex& ids, const Proximity& result,
                                        const RunControl& control) {
    std::map<int, ConnectionEffect> byRow;
    for (const DuctPair& pair : result.pairs) {
        for (const ElementRef& element : pair.joins) {
            if (element.list != ListKind::Connections)
                continue;
            const int row = ids.find(element);
            ConnectionEffect& effect =
                byRow.try_emplace(row, ConnectionEffect{.row = row, .counted = true}).first->second;
            effect.sharedKm += pair.sharedKm;
            effect.counted = effect.counted && pair.risk >= 0;
        }
    }
    if (byRow.empty())
        return {};
    std::vector<int> rows(byRow.size());
    std::ranges::transform(byRow, rows.begin(), [](const auto& entry) { return entry.first; });
    const auto weigh = [&](const Project& network, double from, double to) {
        return availability::analyse(failure::compileRepairable(network, rows), rows, {},
                                     stageOf(control, msg("Working out availability"), from, to));
    };
    Project shared = project;
    addStretchRisks(shared, hiddenPairs(result));
    const availability::Availability apart = weigh(withStretchesApart(project), 0.8, 0.9);
    const availability::Availability together = weigh(shared, 0.9, 1);
    std::vector<ConnectionEffect> effects;
    for (auto& [row, effect] : byRow) {
        effect.unavailabilityApart = apart.connections[row].unavailability;
        effect.unavailabilityTogether = together.connections[row].unavailability;
        effects.push_back(effect);
    }
    std::ranges::stable_sort(effects, {}, [](const ConnectionEffect& effect) {
        return effect.unavailabilityApart - effect.unavailabilityTogether;
    });
    return effects;
}

} // namespace

Proximity analyse(const Project& project, const RunControl& control) {
    if (project.coordinates == Coordinates::Pixels)
        throw InputError("no-scale",
                         msg("The positions are in pixels, which have no scale, so no distance in metres can be told. "
                             "Give the sites positions in km or in degrees."),
                         {ListKind::Project, {}}, "coordinates");
    const IdIndex ids(project);
    Proximity result;
    std::vector<int> ducts;
    for (int row = 0; row < std::ssize(project.components); ++row) {
        const Component& duct = project.components[row];
        if (duct.kind != ComponentKind::Duct)
            continue;
        const bool placed = kmBetweenEnds(project, ids, duct.ends).has_value();
        (placed ? ducts : result.withoutLine).push_back(row);
        result.straightDucts += placed && duct.shape.empty() ? 1 : 0;
    }
    const SingleCauses causes(project, ids, Dependencies(project, ids));
    const DiversePaths paths(project, causes);
    for (NearDucts& pair :
         findNearDucts(project, ids, ducts, project.study.proximityMetres / 1000, stageOf(control, {}, 0, 0.8))) {
        DuctPair& found = result.pairs.emplace_back(DuctPair{std::move(pair)});
        found.joins = paths.joinedBy(found);
        found.risk = paths.sharedRiskOf(found);
    }
    try {
        if (!control.stopped())
            result.effects = effectsOf(project, ids, result, control);
    } catch (const InputError& error) {
        result.whyNoEffects = error.problems();
    }
    result.stopped = control.stopped();
    if (result.stopped)
        result.effects.clear();
    return result;
}

std::vector<NearDucts> hiddenPairs(const Proximity& result) {
    std::vector<NearDucts> hidden;
    for (const DuctPair& pair : result.pairs)
        if (pair.isHidden())
            hidden.push_back(static_cast<const NearDucts&>(pair));
    return hidden;
}

} // namespace trunkline::proximity
