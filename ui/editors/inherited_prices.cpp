#include "ui/editors/inherited_prices.h"

#include "core/model/field_groups.h"
#include "core/model/prices.h"

namespace trunkline::ui {

bool isPrice(const Field& field) {
    return groupOfKey(field.key) == "cost";
}

Value inheritedPrice(const Field& field, const Project& project, ListKind list, std::size_t row) {
    if (!isPrice(field) || list == ListKind::Catalogue)
        return {};
    const bool trunk = list == ListKind::Trunks;
    const CatalogueEntry* entry =
        findById(project.catalogue, trunk ? trunkCatalogueId : kindChoice(project.components[row].kind).key);
    if (entry == nullptr || (trunk ? project.trunks[row].cost : project.components[row].cost) != Cost())
        return {};
    const auto listed = static_cast<std::size_t>(entry - project.catalogue.data());
    return schemaOf(ListKind::Catalogue).field(field.key)->get(project, listed);
}

bool isInUse(const Field& field, const Project& project, ListKind list, std::size_t row) {
    return field.get(project, row) != field.fallback || inheritedPrice(field, project, list, row).index() != 0;
}

} // namespace trunkline::ui
