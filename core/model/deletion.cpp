#include "core/model/edits.h"
#include "core/model/field_edits.h"
#include "core/model/links.h"
#include "core/model/redundancy.h"
#include "core/model/references.h"
#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"

#include <algorithm>
#include <map>
#include <unordered_set>
#include <utility>

namespace trunkline {
namespace {

/// Finds all that must be deleted with some elements.
class DeletionScope {
public:
    DeletionScope(const Project& project, const std::vector<ElementRef>& elements) : project_(project) {
        for (const ElementRef& element : elements)
            add(element.list, element.id);
        addEquipmentOfSites();
        for (std::size_t known = 0; std::exchange(known, deleted_.size()) < deleted_.size();) {
            addThoseThatLoseAnEnd();
            addThoseThatLoseTheirPath();
        }
    }

    const std::set<ElementRef>& elements() const { return deleted_; }
    bool has(ListKind list, const std::string& id) const {
        const auto found = ids_.find(list);
        return found != ids_.end() && found->second.contains(id);
    }
    bool breaks(const Ids& path) const {
        return std::ranges::any_of(path, [&](const std::string& id) { return links_.contains(id); });
    }

    /// The first of the flow's further destinations that stays, or null.
    const std::string* spareDestination(const Flow& flow) const {
        const auto stays = [this](const std::string& id) { return !has(ListKind::Components, id); };
        const auto found = std::ranges::find_if(flow.alsoTo, stays);
        return found == flow.alsoTo.end() ? nullptr : &*found;
    }

    /// False saves reading a field that cannot name anything deleted.
    bool mayBeNamedIn(const Field& field) const {
        if (!field.refersTo)
            return field.type == FieldType::Bundles &&
                   (ids_.contains(ListKind::Components) || ids_.contains(ListKind::Connections));
        return ids_.contains(*field.refersTo) &&
               (!field.refersToKind || kinds_.contains(*field.refersToKind) || anyUnknown_);
    }

private:
    void add(ListKind list, const std::string& id) {
        if (ids_[list].insert(id).second)
            deleted_.insert({list, id});
    }

    /// Whether these are more of its supports than it has standbys for.
    static bool cannotLose(const Component& component, const std::unordered_set<std::string>& lost) {
        std::set<std::string_view> own;
        for (const std::string& id : component.dependsOn)
            if (lost.contains(id))
                own.insert(id);
        return !own.empty() && std::ssize(own) > toleratedLosses(component);
    }

    void addEquipmentOfSites() {
        std::unordered_set<std::string> sites;
        for (const Component& component : project_.components)
            if (component.kind == ComponentKind::Site && has(ListKind::Components, component.id))
                sites.insert(component.id);
        for (const Component& component : project_.components)
            if ((component.kind == ComponentKind::Exchange || component.kind == ComponentKind::Interface) &&
                cannotLose(component, sites))
                add(ListKind::Components, component.id);
    }

    void noteKindsAndLinks() {
        std::size_t found = 0;
        for (const Component& component : project_.components) {
            if (!has(ListKind::Components, component.id))
                continue;
            ++found;
            kinds_.insert(component.kind);
            if (carriesPaths(component))
                links_.insert(component.id);
        }
        anyUnknown_ = ids_.contains(ListKind::Components) && found < ids_.at(ListKind::Components).size();
        for (const Connection& connection : project_.connections)
            if (has(ListKind::Connections, connection.id) && findById(project_.components, connection.id) == nullptr)
                links_.insert(connection.id);
    }

    void addThoseThatLoseAnEnd() {
        noteKindsAndLinks();
        for (const ListKind list : elementLists()) {
            const ListSchema& schema = schemaOf(list);
            for (const Field& field : schema.fields) {
                if (!mayBeNamedIn(field) || !((field.type == FieldType::Id && field.required) || field.key == "ends"))
                    continue;
                for (std::size_t row = 0; row < schema.size(project_); ++row) {
                    if (list == ListKind::Flows && field.key == "to" &&
                        spareDestination(project_.flows[row]) != nullptr)
                        continue;
                    Value ends = field.get(project_, row);
                    forEachId(ends, [&](const std::string& id) {
                        if (has(*field.refersTo, id))
                            add(list, schema.id(project_, row));
                    });
                }
            }
        }
    }

    void addThoseThatLoseTheirPath() {
        for (const Component& component : project_.components)
            if (carriesPaths(component) && cannotLose(component, links_))
                add(ListKind::Components, component.id);
        for (const Connection& connection : project_.connections)
            if (breaks(connection.working) && (connection.backup.empty() || breaks(connection.backup)) &&
                std::ranges::all_of(connection.moreBackups, [&](const Ids& path) { return breaks(path); }))
                add(ListKind::Connections, connection.id);
    }

    const Project& project_;
    std::set<ElementRef> deleted_;
    std::map<ListKind, std::unordered_set<std::string>> ids_; ///< The same, for quick look-ups.
    std::unordered_set<std::string> links_;                   ///< Those whose loss breaks a path.
    std::set<ComponentKind> kinds_;
    bool anyUnknown_ = false; ///< A component that the project lacks may be of any kind.
};

/// Removes elements and every reference to them.
class Deleter {
public:
    Deleter(Project& project, const std::vector<ElementRef>& elements)
        : project_(project), reader_(project), scope_(project, elements) {}

    Deletion run() {
        Deletion deletion;
        for (const ListKind list : elementLists())
            schemaOf(list).eraseIf(project_, [&](const std::string& id) {
                if (!scope_.has(list, id))
                    return false;
                deletion.removed.push_back({list, id});
                return true;
            });
        for (Connection& connection : project_.connections)
            promoteBackups(connection);
        for (Flow& flow : project_.flows)
            promoteDestination(flow, deletion);
        for (const ListKind list : referringLists())
            dropReferences(schemaOf(list), deletion);
        return deletion;
    }

private:
    /// Moves the broken paths back, past the whole ones, where dropReferences() finds them.
    void promoteBackups(Connection& connection) const {
        const auto promoteFurther = [&](Ids& broken) {
            const auto whole =
                std::ranges::find_if(connection.moreBackups, [&](const Ids& path) { return !scope_.breaks(path); });
            if (whole == connection.moreBackups.end())
                return false;
            broken.swap(*whole);
            return true;
        };
        if (scope_.breaks(connection.working) && !connection.backup.empty())
            connection.working.swap(connection.backup);
        if (scope_.breaks(connection.working))
            promoteFurther(connection.working);
        if (scope_.breaks(connection.backup) && promoteFurther(connection.backup) &&
            connection.protection == Protection::Shared)
            connection.protection = Protection::Dedicated;
    }

    void promoteDestination(Flow& flow, Deletion& deletion) const {
        const std::string* spare = scope_.spareDestination(flow);
        if (spare == nullptr || !scope_.has(ListKind::Components, flow.to))
            return;
        flow.to = *spare;
        std::erase(flow.alsoTo, flow.to);
        deletion.changed.emplace_back(ElementRef{ListKind::Flows, flow.id}, schemaOf(ListKind::Flows).field("to"));
    }

    bool isDeleted(const Field& field, const std::string& id) const {
        if (field.refersTo)
            return scope_.has(*field.refersTo, id);
        return (scope_.has(ListKind::Components, id) || scope_.has(ListKind::Connections, id)) &&
               scope_.elements().contains(reader_.target(field, id));
    }

    Value without(ListKind list, const Field& field, Value value) const {
        const auto deleted = [&](const std::string& id) { return isDeleted(field, id); };
        if (auto* ids = std::get_if<Ids>(&value)) {
            if (list == ListKind::Connections && scope_.breaks(*ids))
                ids->clear();
            std::erase_if(*ids, deleted);
        } else if (auto* paths = std::get_if<IdLists>(&value); paths != nullptr && list == ListKind::Connections) {
            std::erase_if(*paths, [&](const Ids& path) { return scope_.breaks(path); });
            for (Ids& path : *paths)
                std::erase_if(path, deleted);
            std::erase(*paths, Ids());
        } else if (auto* lists = std::get_if<IdLists>(&value)) {
            std::erase_if(*lists, [&](const Ids& each) { return std::ranges::any_of(each, deleted); });
        } else if (auto* shares = std::get_if<Shares>(&value)) {
            std::erase_if(*shares, [&](const auto& share) { return deleted(share.first); });
        } else if (auto* bundles = std::get_if<Bundles>(&value)) {
            std::erase_if(*bundles, [&](const Bundle& bundle) { return scope_.breaks(bundle.via); });
            for (Bundle& bundle : *bundles)
                std::erase_if(bundle.via, deleted);
        } else {
            return {};
        }
        return value;
    }

    void dropReferences(const ListSchema& schema, Deletion& deletion) {
        std::vector<const Field*> fields;
        for (const Field& field : schema.fields)
            if (scope_.mayBeNamedIn(field))
                fields.push_back(&field);
        for (std::size_t row = 0; row < schema.size(project_); ++row) {
            for (const Field* field : fields) {
                Value value = field->get(project_, row);
                bool named = false;
                forEachId(value, [&](const std::string& id) { named = named || isDeleted(*field, id); });
                if (named) {
                    editField(*field, project_, row, without(schema.kind, *field, std::move(value)));
                    deletion.changed.emplace_back(ElementRef{schema.kind, schema.id(project_, row)}, field);
                    if (field->key == "depends_on")
                        dropIdleNeeds(project_.components[row]);
                }
            }
        }
    }

    Project& project_;
    ReferenceReader reader_;
    DeletionScope scope_;
};

} // namespace

bool carriesPaths(const Component& component) {
    return !component.ends.empty() || isLinkKind(component.kind);
}

std::set<ElementRef> deletedWith(const Project& project, const std::vector<ElementRef>& elements) {
    return DeletionScope(project, elements).elements();
}

Deletion deleteElements(Project& project, const std::vector<ElementRef>& elements) {
    return Deleter(project, elements).run();
}

void dropFromStudy(Study& study, const std::vector<ElementRef>& elements) {
    Project alone;
    alone.study = std::move(study);
    deleteElements(alone, elements);
    study = std::move(alone.study);
}

Deletion deleteFromBase(Project& base, const std::vector<ElementRef>& elements, const DeleteFunction& remove) {
    std::vector<Scenario> scenarios = std::exchange(base.scenarios, {});
    const Project before = scenarios.empty() ? Project() : base;
    Deletion deletion = remove(base, elements);
    // A new element that takes a deleted one's name must not find its warnings accepted.
    const std::set<ElementRef> removed(deletion.removed.begin(), deletion.removed.end());
    std::erase_if(base.acceptedWarnings, [&](const AcceptedWarning& each) { return removed.contains(each.element); });
    for (Scenario& scenario : scenarios) {
        Project network = patched(before, scenario);
        remove(network, elements);
        describeNetwork(scenario, base, network);
    }
    base.scenarios = std::move(scenarios);
    return deletion;
}

} // namespace trunkline
