#include "core/planning/protection/standby.h"

#include "core/economics/prices.h"
#include "core/model/dependencies.h"
#include "core/model/edits.h"
#include "core/network/lengths.h"
#include "core/planning/protection/standby_group.h"

#include <algorithm>
#include <utility>

namespace trunkline::planning {
namespace {

/// No published figure: a generator that is out of order 1% of the time, for a day at a time.
constexpr double generatorMttfHours = 2376;
constexpr double generatorMttrHours = 24;

bool restsDirectlyOn(const Component& user, const std::string& support) {
    return std::ranges::count(user.dependsOn, support) > 0;
}

Component twinOf(const Project& project, Component component) {
    component.id = freeId(project, ListKind::Components, component.id + " standby");
    component.position.reset();
    component.spareChannels.reset();
    component.alsoKnownAs.clear();
    return component;
}

Protected withGroup(Project project, const std::string& id) {
    const Component& group = *findById(project.components, id);
    Message done = msg("%1 now needs %2 of these %3: %4.", id, group.needs.value_or(1), group.dependsOn.size(),
                       listOf(group.dependsOn));
    return {std::move(project), {ListKind::Components, id}, {{Severity::Note, "standby-added", std::move(done)}}};
}

/// The standby group that alone uses this component, or null.
const Component* groupAround(const Project& project, const std::string& id) {
    const auto uses = [&](const Component& user) { return restsDirectlyOn(user, id); };
    const auto user = std::ranges::find_if(project.components, uses);
    return std::ranges::count_if(project.components, uses) == 1 && user->needs ? &*user : nullptr;
}

/// The standby group that is all of a component's equipment, if the component never fails on its own account.
const Component* groupWithin(const Project& project, const Component& component) {
    if (component.failure)
        return nullptr;
    if (component.needs && !component.dependsOn.empty())
        return &component;
    for (const std::string& id : component.dependsOn)
        if (const Component* support = findById(project.components, id); support != nullptr &&
                                                                         support->kind == ComponentKind::Interface &&
                                                                         support->needs && !support->dependsOn.empty())
            return support;
    return nullptr;
}

Protected withAnotherMember(Project project, const std::string& group, const Component& like) {
    Component twin = twinOf(project, like);
    findById(project.components, group)->dependsOn.push_back(twin.id);
    project.components.push_back(std::move(twin));
    return withGroup(std::move(project), group);
}

/// Trunk groups and flows end at the exchange, so it stays, and the pair goes beneath it.
Protected withTwoUnits(Project project, int row) {
    FreeIds free(project);
    Component& exchange = project.components[row];
    const int site = siteOf(project, IdIndex(project), row);
    const Ids place = site < 0 ? Ids() : Ids{project.components[site].id};
    Component main = groupOf(free.take(ListKind::Components, exchange.id + " main"), ComponentKind::Interface, place);
    main.failure = std::exchange(exchange.failure, std::nullopt);
    Component standby = main;
    standby.id = free.take(ListKind::Components, exchange.id + " standby");
    const CatalogueEntry* usual = findById(project.catalogue, kindChoice(exchange.kind).key);
    standby.cost = exchange.cost == Cost() && usual != nullptr ? usual->cost : exchange.cost;
    // The standby needs as many sessions, but has no limit of its own to multiply their price by.
    if (const auto price = economics::componentPrice(project, exchange);
        price && economics::sessionPrice(project, exchange))
        standby.cost = {.capital = price->capital, .yearly = price->yearly};

    const Component pair = groupOf(free.take(ListKind::Components, exchange.id + " pair"), ComponentKind::Interface,
                                   {main.id, standby.id}, 1);
    std::vector<Component> added{main, standby, pair};
    if (exchange.needs) {
        // Beside its old supports, the pair would count as one more standby for them.
        added.push_back(groupOf(free.take(ListKind::Components, exchange.id + " supports"), ComponentKind::Risk,
                                exchange.dependsOn, std::exchange(exchange.needs, std::nullopt)));
        exchange.dependsOn = {added.back().id};
    }
    exchange.dependsOn.push_back(pair.id);
    project.components.insert(project.components.end(), added.begin(), added.end());
    return withGroup(std::move(project), pair.id);
}

Protected withTwin(Project project, int row) {
    Component& original = project.components[row];
    Component twin = twinOf(project, original);
    // A duct that only stood for two others would be struck by disasters, and weighed by duct selection.
    Component pair = groupOf(freeId(project, ListKind::Components, original.id + " pair"),
                             original.kind == ComponentKind::Duct ? ComponentKind::Carrier : original.kind,
                             {original.id, twin.id}, 1);
    pair.ends = original.ends;
    if (!pair.ends.empty())
        pair.lengthKm = linkLengthKm(project, IdIndex(project), row);
    // The pair has the channels now, and they must not be found free a second time on its members.
    pair.capacity = original.capacity;
    if (pair.capacity)
        original.capacity = twin.capacity = 0;
    const std::string id = pair.id;
    replaceByGroup(project, std::string(original.id), std::move(pair));
    project.components.push_back(std::move(twin));
    return withGroup(std::move(project), id);
}

std::string powerFeedOf(const Project& project, const Component& site) {
    Ids risks = site.dependsOn;
    std::erase_if(risks, [&](const std::string& id) {
        const Component* support = findById(project.components, id);
        return support == nullptr || support->kind != ComponentKind::Risk;
    });
    if (risks.size() > 1 && !site.needs)
        throw InputError("several-feeds",
                         msg("It rests on several shared risks: %1. Select its power feed too.", listOf(risks)),
                         {ListKind::Components, site.id});
    return risks.empty() ? std::string() : risks.front();
}

} // namespace

Protected addStandby(const Project& project, const std::string& component) {
    const ElementRef element{ListKind::Components, component};
    const IdIndex ids(project);
    const int row = requiredRow(ids, element);
    const Component& original = project.components[row];
    if (original.kind == ComponentKind::Site)
        throw InputError("no-twin", msg("A site cannot have a standby. Add a generator instead."), element);
    if (const Component* group = groupWithin(project, original))
        return withAnotherMember(project, group->id,
                                 project.components[requiredRow(ids, {element.list, group->dependsOn.back()})]);
    if (!original.failure)
        throw InputError("never-fails", msg("It has no failure data, so a standby would change nothing."), element);
    if (original.kind == ComponentKind::Exchange)
        return withTwoUnits(project, row);
    if (const Component* group = groupAround(project, component); group != nullptr && original.ends.empty())
        return withAnotherMember(project, group->id, original);
    return withTwin(project, row);
}

Protected addGenerator(const Project& project, const std::string& site, const std::string& feed) {
    const ElementRef element{ListKind::Components, site};
    const int row = requiredRow(IdIndex(project), element);
    Project edited = project;
    Component& building = edited.components[row];
    if (building.kind != ComponentKind::Site)
        throw InputError("not-a-site", msg("Only a site can have a generator."), element);
    if (!feed.empty() && !restsDirectlyOn(building, feed))
        throw InputError("not-a-feed", msg("It does not rest on “%1”.", feed), element);

    FreeIds free(project);
    std::vector<Component> added;
    std::string mains = feed.empty() ? powerFeedOf(project, building) : feed;
    const bool newFeed = mains.empty();
    if (newFeed) {
        if (building.needs)
            throw InputError("not-a-feed", msg("None of its standby supports is a power feed."), element);
        mains = free.take(ListKind::Components, site + " mains");
        added.push_back(groupOf(mains, ComponentKind::Risk, {}));
        added.back().failure = catalogueFailure(project, ComponentKind::Risk);
        building.dependsOn.push_back(mains);
    }
    const std::string generator = free.take(ListKind::Components, site + " generator");
    added.push_back({.id = generator,
                     .kind = ComponentKind::Risk,
                     .failure = Failure{.mttfHours = generatorMttfHours, .mttrHours = generatorMttrHours}});
    std::string group = site;
    if (building.needs || building.dependsOn.size() == 1) {
        building.needs = building.needs.value_or(1);
        building.dependsOn.push_back(generator);
    } else {
        group = free.take(ListKind::Components, site + " power");
        added.push_back(groupOf(group, ComponentKind::Risk, {mains, generator}, 1));
        std::ranges::replace(building.dependsOn, mains, group);
    }
    edited.components.insert(edited.components.end(), added.begin(), added.end());

    Protected result = withGroup(std::move(edited), group);
    result.notes.push_back(
        {Severity::Warning, "assumed-failure-data",
         newFeed ? msg("The site had no power feed, so it got one. Enter the failure data of the feed and of the "
                       "generator: both are guesses.")
                 : msg("The generator is taken to be out of order 1% of the time. Enter its own failure data.")});
    return result;
}

} // namespace trunkline::planning
