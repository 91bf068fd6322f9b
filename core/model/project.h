#pragma once

#include "core/model/element_ref.h"
#include "core/model/elements.h"
#include "core/model/study.h"

namespace trunkline {

enum class Coordinates { Km, Degrees, Pixels };

/// The keys that a scenario gives for one element. An id that the base lacks adds an element.
struct Patch {
    ElementRef element;
    std::vector<std::pair<std::string, Value>> values; ///< An empty value puts the field back to its default.
    UnknownKeys unknown;
    bool operator==(const Patch&) const = default;
};

/// A named difference from the base network.
struct Scenario {
    std::string name;
    double trafficScale = 1;
    std::vector<Patch> set;
    std::vector<ElementRef> remove;
    UnknownKeys unknown;
    std::string description; ///< If empty, one is written from its changes.
    bool operator==(const Scenario&) const = default;
};

/// A warning that the planner has seen and no longer wants listed. The members are those of its Problem.
struct AcceptedWarning {
    std::string code;
    ElementRef element;
    Ids causes;
    auto operator<=>(const AcceptedWarning&) const = default;
};

/// Everything in a project file, as a value. It may be inconsistent: validate() tells.
struct Project {
    std::string name;
    std::string description;
    std::string currency;
    Coordinates coordinates = Coordinates::Km;
    Study study;
    std::vector<Component> components;
    std::vector<TrunkGroup> trunks;
    std::vector<Flow> flows;
    std::vector<Connection> connections;
    std::vector<Service> services;
    std::vector<MultipartyCall> multipartyCalls;
    std::vector<SubscriberGroup> subscribers;
    std::vector<CatalogueEntry> catalogue;
    std::vector<Scenario> scenarios;
    UnknownKeys unknown;
    std::vector<AcceptedWarning> acceptedWarnings; ///< They hold in the base and in every scenario.
    std::vector<LoadPeriod> loadPeriods;
    std::string author;         ///< Of its reports.
    std::string recommendation; ///< The planner's own words, with which a report opens.
    Underlay underlay;

    // Out of line: copying a project takes much code, and nearly every file does it.
    Project();
    Project(const Project&);
    Project(Project&&) noexcept;
    Project& operator=(const Project&);
    Project& operator=(Project&&) noexcept;
    ~Project();
    bool operator==(const Project&) const;
};

/// Calls `visit(kind, &Project::list)` for each list of elements with ids, in file order.
template <typename Visit>
void forEachList(const Visit& visit) {
    visit(ListKind::Components, &Project::components);
    visit(ListKind::Trunks, &Project::trunks);
    visit(ListKind::Flows, &Project::flows);
    visit(ListKind::Connections, &Project::connections);
    visit(ListKind::Services, &Project::services);
    visit(ListKind::MultipartyCalls, &Project::multipartyCalls);
    visit(ListKind::Subscribers, &Project::subscribers);
    visit(ListKind::Catalogue, &Project::catalogue);
    visit(ListKind::LoadPeriods, &Project::loadPeriods);
}

/// The element with that id, or null. It searches the list: for many look-ups use IdIndex.
template <typename List>
auto* findById(List& list, std::string_view id) {
    for (auto& element : list)
        if (element.id == id)
            return &element;
    return static_cast<decltype(list.data())>(nullptr);
}

} // namespace trunkline
