#include "ui/document/step_inputs.h"

#include "core/network/lengths.h"
#include "core/network/restoration_rules.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

/// A trunk group is measured along its first bundle, or else between the positions of its ends.
bool isMeasuredBetweenEnds(const TrunkGroup& trunk, const Project& project, const IdIndex& ids) {
    return trunk.bundles.empty() || std::ranges::none_of(trunk.bundles.front().via, [&](const std::string& id) {
               return ids.component(id) >= 0 && linkLengthKm(project, ids, ids.component(id)).value_or(0) > 0;
           });
}

/// Replaces the positions in `read`, a copy of `project`, by as much as is read of them.
void keepGeography(Project& read, const Project& project, StepInputs::Geography geography) {
    using enum StepInputs::Geography;
    const IdIndex ids(project);
    const auto needsPositions = [&](const TrunkGroup& trunk) { return isMeasuredBetweenEnds(trunk, project, ids); };
    if (geography == Positions || (geography == TrunkLengths && std::ranges::any_of(project.trunks, needsPositions)))
        return;
    read.coordinates = {};
    // Restored connections take the shortest path, so the links' lengths decide what a failure does.
    const bool readsLengths = geography != None || usesRestoration(project);
    for (int row = 0; row < std::ssize(project.components); ++row) {
        read.components[row].position.reset();
        read.components[row].shape = {};
        if (readsLengths)
            read.components[row].lengthKm = linkLengthKm(project, ids, row);
    }
}

void clearTariffs(Project& project) {
    project.currency.clear();
    forEachList([&](ListKind, auto member) {
        if constexpr (requires { (project.*member).front().tariff; })
            for (auto& element : project.*member)
                element.tariff = {};
    });
}

void clearMoney(Project& project) {
    project.loadPeriods.clear();
    project.study.economics = {};
    project.study.errorFactors.clear();
    for (Flow& flow : project.flows)
        flow.periodErlangs.clear();
    for (Component& component : project.components)
        component.cost = {};
    for (TrunkGroup& trunk : project.trunks)
        trunk.cost = {};
}

void clearTraffic(Project& project) {
    project.study = {};
    for (Flow& flow : project.flows)
        flow.erlangs = 0;
    for (Component& component : project.components)
        component.internalErlangs = 0;
}

/// The project with all that is not read cleared.
Project partThatIsRead(const Project& project, const StepInputs& inputs) {
    Project read = project;
    read.name.clear();
    read.description.clear();
    read.author.clear();
    read.recommendation.clear();
    read.underlay = {};
    read.scenarios.clear();
    read.acceptedWarnings.clear();
    keepGeography(read, project, inputs.geography);
    if (!inputs.physicalNetwork) {
        read.components.clear();
        read.connections.clear();
    }
    if (!inputs.switchedNetwork) {
        read.trunks.clear();
        read.flows.clear();
        read.services.clear();
        read.multipartyCalls.clear();
        read.subscribers.clear();
    }
    if (!inputs.failureData)
        for (Component& component : read.components)
            component.failure.reset();
    if (!inputs.traffic)
        clearTraffic(read);
    if (!inputs.revenue)
        clearTariffs(read);
    if (!inputs.money)
        clearMoney(read);
    if (!inputs.catalogue)
        read.catalogue.clear();
    return read;
}

} // namespace

bool sameInputs(const Project& a, const Project& b, const StepInputs& inputs) {
    return &a == &b || partThatIsRead(a, inputs) == partThatIsRead(b, inputs);
}

} // namespace trunkline::ui
