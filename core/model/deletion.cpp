#include "core/model/edits.h"
#include "core/model/references.h"
#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

/// Finds all that must be deleted with some elements, then removes it and every reference to it.
class Deleter {
public:
    Deleter(Project& project, const std::vector<ElementRef>& elements)
        : project_(project), reader_(project), deleted_(elements.begin(), elements.end()) {}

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
                if (ElementRef element{list, schema.id(project_, row)}; deleted_.contains(element))
                    deletion.removed.push_back(std::move(element));
            schema.eraseIf(project_, [&](const std::string& id) { return deleted_.contains({list, id}); });
        }
        for (const ListKind list : referringLists())
            dropReferences(schemaOf(list), deletion);
        return deletion;
    }

private:
    bool isDeleted(const Field& field, const std::string& id) const {
        return deleted_.contains(reader_.target(field, id));
    }

    bool namesAnyDeleted(const Field& field, Value& value) const {
        bool found = false;
        forEachId(value, [&](const std::string& id) { found = found || isDeleted(field, id); });
        return found;
    }

    void addEquipmentOfSites() {
        std::set<std::string> sites;
        for (const Component& component : project_.components)
            if (component.kind == ComponentKind::Site && deleted_.contains({ListKind::Components, component.id}))
                sites.insert(component.id);
        for (const Component& component : project_.components)
            if ((component.kind == ComponentKind::Exchange || component.kind == ComponentKind::Interface) &&
                std::ranges::any_of(component.dependsOn, [&](const std::string& id) { return sites.contains(id); }))
                deleted_.insert({ListKind::Components, component.id});
    }

    /// True if it added any, whose loss may in turn take others.
    bool addThoseThatLoseAnEnd() {
        const std::size_t before = deleted_.size();
        for (const ListKind list : elementLists()) {
            const ListSchema& schema = schemaOf(list);
            for (const Field& field : schema.fields) {
                if (!field.refersTo || !((field.type == FieldType::Id && field.required) || field.key == "ends"))
                    continue;
                for (std::size_t row = 0; row < schema.size(project_); ++row)
                    if (Value value = field.get(project_, row); namesAnyDeleted(field, value))
                        deleted_.insert({list, schema.id(project_, row)});
            }
        }
        return deleted_.size() > before;
    }

    Value without(ListKind list, const Field& field, Value value) const {
        const auto deleted = [&](const std::string& id) { return isDeleted(field, id); };
        const auto broken = [&](const Ids& path) {
            return std::ranges::any_of(path, [&](const std::string& id) { return links_.contains(id) && deleted(id); });
        };
        if (auto* ids = std::get_if<Ids>(&value)) {
            if (list == ListKind::Connections && broken(*ids))
                ids->clear();
            std::erase_if(*ids, deleted);
        } else if (auto* lists = std::get_if<IdLists>(&value)) {
            std::erase_if(*lists, [&](const Ids& each) { return std::ranges::any_of(each, deleted); });
        } else if (auto* shares = std::get_if<Shares>(&value)) {
            std::erase_if(*shares, [&](const auto& share) { return deleted(share.first); });
        } else if (auto* bundles = std::get_if<Bundles>(&value)) {
            std::erase_if(*bundles, [&](const Bundle& bundle) { return broken(bundle.via); });
            for (Bundle& bundle : *bundles)
                std::erase_if(bundle.via, deleted);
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
                if (Value value = field.get(project_, row); namesAnyDeleted(field, value)) {
                    field.set(project_, row, without(schema.kind, field, std::move(value)));
                    deletion.changed.emplace_back(ElementRef{schema.kind, schema.id(project_, row)}, &field);
                }
            }
        }
    }

    Project& project_;
    ReferenceReader reader_;
    std::set<ElementRef> deleted_;
    std::set<std::string> links_; ///< Connections, and components with ends: a path that loses one is broken.
};

} // namespace

Deletion deleteElements(Project& project, const std::vector<ElementRef>& elements) {
    return Deleter(project, elements).run();
}

Deletion deleteFromBase(Project& base, const std::vector<ElementRef>& elements) {
    std::vector<Scenario> scenarios = std::exchange(base.scenarios, {});
    const Project before = scenarios.empty() ? Project() : base;
    Deletion deletion = deleteElements(base, elements);
    // A new element that takes a deleted one's name must not find its warnings accepted.
    const std::set<ElementRef> removed(deletion.removed.begin(), deletion.removed.end());
    std::erase_if(base.acceptedWarnings, [&](const AcceptedWarning& each) { return removed.contains(each.element); });
    for (Scenario& scenario : scenarios) {
        Project network = patched(before, scenario);
        deleteElements(network, elements);
        describeNetwork(scenario, base, network);
    }
    base.scenarios = std::move(scenarios);
    return deletion;
}

} // namespace trunkline
