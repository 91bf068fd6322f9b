#include "ui/editors/new_elements.h"

#include "core/model/edits.h"
#include "core/model/kind_names.h"
#include "core/model/prices.h"
#include "core/model/references.h"
#include "core/model/year.h"
#include "core/planning/repair/relaying.h"
#include "core/planning/repair/rerouting.h"
#include "ui/language/language.h"

namespace trunkline::ui {

std::string newRowName(ListKind list, ComponentKind kind) {
    return (list == ListKind::Components ? kindChoice(kind).title : schemaOf(list).noun).render(language()) + " 1";
}

std::string addElement(Project& project, ListKind list, ComponentKind kind) {
    const ListSchema& schema = schemaOf(list);
    std::string id = freeId(project, list, newRowName(list, kind));
    const std::size_t row = schema.append(project, id);
    std::size_t endsSet = 0;
    for (const Field& field : schema.fields) {
        if (!field.required || field.type != FieldType::Id)
            continue;
        const Ids candidates = candidatesFor(project, field);
        if (endsSet >= candidates.size())
            throw InputError("too-few-ends", msg("It needs more of these first: %1.", pluralOf(*field.refersToKind)));
        field.set(project, row, candidates[endsSet++]);
    }
    if (list == ListKind::Components) {
        project.components[row].kind = kind;
        project.components[row].failure = catalogueFailure(project, kind);
    } else if (list == ListKind::Trunks) {
        project.trunks[row].bundles = {{usualCircuits}};
    } else if (list == ListKind::LoadPeriods) {
        double rest = hoursInYear;
        for (const LoadPeriod& period : project.loadPeriods)
            rest -= period.hours;
        project.loadPeriods[row].hours = std::max(0.0, rest);
    }
    if (list == ListKind::Flows)
        planning::routeNewFlows(project, row);
    else if (list == ListKind::Trunks || list == ListKind::Connections)
        planning::relay(project, {{list, id}});
    return id;
}

Project fullCatalogue(const Project& project) {
    Project catalogue;
    for (const ComponentKind kind : componentKinds())
        catalogue.catalogue.push_back({kindChoice(kind).key, catalogueFailure(project, kind)});
    catalogue.catalogue.push_back({trunkCatalogueId});
    for (CatalogueEntry& entry : catalogue.catalogue)
        if (const CatalogueEntry* own = findById(project.catalogue, entry.id))
            entry.cost = own->cost;
    return catalogue;
}

const Field& catalogueKinds() {
    static const Field kinds = [] {
        Field field = *schemaOf(ListKind::Components).field("kind");
        field.choices.push_back({trunkCatalogueId, schemaOf(ListKind::Trunks).noun});
        return field;
    }();
    return kinds;
}

} // namespace trunkline::ui
