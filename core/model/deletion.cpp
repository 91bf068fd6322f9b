#include "core/model/edits.h"
#include "core/model/references.h"
#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

/// Works out all that goes with some elements, then takes it out of the project.
class Deleter {
public:
    Deleter(Project& project, const std::vector<ElementRef>& elements)
        : project_(project), reader_(project), gone_(elements.begin(), elements.end()) {}

    Deletion run() {
        addEquipmentOfSites();
        while (addThoseThatLoseAnEnd()) {
        }
        for (const Component& component : project_.components)
            if (!component.ends.empty())
                links_.insert(component.id);
        for (const Connection& connection : project_.connections)
            links_.insert(connection.id);

        Deletion deletion;
        for (const ListKind list : elementLists()) {
            const ListSchema& schema = schemaOf(list);
            for (std::size_t row = 0; row < schema.size(project_); ++row)
                if (ElementRef element{list, schema.id(project_, row)}; gone_.contains(element))
                    deletion.removed.push_back(std::move(element));
            schema.eraseIf(project_, [&](const std::string& id) { return gone_.contains({list, id}); });
        }
        for (const ListKind list : referringLists())
            dropReferences(schemaOf(list), deletion);
        return deletion;
    }

private:
    bool isGone(const Field& field, const std::string& id) const { return gone_.contains(reader_.target(field, id)); }

    bool namesAnyGone(const Field& field, Value& value) const {
        bool found = false;
        forEachId(value, [&](const std::string& id) { found = found || isGone(field, id); });
        return found;
    }

    void addEquipmentOfSites() {
        std::set<std::string> sites;
        for (const Component& component : project_.components)
            if (component.kind == ComponentKind::Site && gone_.contains({ListKind::Components, component.id}))
                sites.insert(component.id);
        for (const Component& component : project_.components)
            if ((component.kind == ComponentKind::Exchange || component.kind == ComponentKind::Interface) &&
                std::ranges::any_of(component.dependsOn, [&](const std::string& id) { return sites.contains(id); }))
                gone_.insert({ListKind::Components, component.id});
    }

    bool addThoseThatLoseAnEnd() {
        const std::size_t before = gone_.size();
        for (const ListKind list : elementLists()) {
            const ListSchema& schema = schemaOf(list);
            for (const Field& field : schema.fields) {
                if (!field.refersTo || !((field.type == FieldType::Id && field.required) || field.key == "ends"))
                    continue;
                for (std::size_t row = 0; row < schema.size(project_); ++row)
                    if (Value value = field.get(project_, row); namesAnyGone(field, value))
                        gone_.insert({list, schema.id(project_, row)});
            }
        }
        return gone_.size() > before;
    }

    Value without(ListKind list, const Field& field, Value value) const {
        const auto gone = [&](const std::string& id) { return isGone(field, id); };
        const auto broken = [&](const Ids& path) {
            return std::ranges::any_of(path, [&](const std::string& id) { return links_.contains(id) && gone(id); });
        };
        if (auto* ids = std::get_if<Ids>(&value)) {
            if (list == ListKind::Connections && broken(*ids))
                ids->clear();
            std::erase_if(*ids, gone);
        } else if (auto* lists = std::get_if<IdLists>(&value)) {
            std::erase_if(*lists, [&](const Ids& each) { return std::ranges::any_of(each, gone); });
        } else if (auto* shares = std::get_if<Shares>(&value)) {
            std::erase_if(*shares, [&](const auto& share) { return gone(share.first); });
        } else if (auto* bundles = std::get_if<Bundles>(&value)) {
            std::erase_if(*bundles, [&](const Bundle& bundle) { return broken(bundle.via); });
            for (Bundle& bundle : *bundles)
                std::erase_if(bundle.via, gone);
        } else {
            return {};
        }
        return value;
    }

    void dropReferences(const ListSchema& schema, Deletion& deletion) {
        for (std::size_t row = 0; row < schema.size(project_); ++row) {
            for (const Field& field : schema.fields) {
                if (!holdsReferences(field))
                    continue;
                if (Value value = field.get(project_, row); namesAnyGone(field, value)) {
                    field.set(project_, row, without(schema.kind, field, std::move(value)));
                    deletion.changed.emplace_back(ElementRef{schema.kind, schema.id(project_, row)}, &field);
                }
            }
        }
    }

    Project& project_;
    ReferenceReader reader_;
    std::set<ElementRef> gone_;
    std::set<std::string> links_;
};

} // namespace

Deletion deleteElements(Project& project, const std::vector<ElementRef>& elements) {
    return Deleter(project, elements).run();
}

Deletion deleteFromBase(Project& base, const std::vector<ElementRef>& elements) {
    if (base.scenarios.empty())
        return deleteElements(base, elements);
    std::vector<Scenario> scenarios = std::exchange(base.scenarios, {});
    const Project before = base;
    Deletion deletion = deleteElements(base, elements);
    for (Scenario& scenario : scenarios) {
        Project network = patched(before, scenario);
        deleteElements(network, elements);
        describeNetwork(scenario, base, network);
    }
    base.scenarios = std::move(scenarios);
    return deletion;
}

} // namespace trunkline
