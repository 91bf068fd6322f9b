#include "core/model/prices.h"

#include "core/model/fields.h"

namespace trunkline {
namespace {

Cost ownOrListed(const Project& project, const Cost& own, std::string_view kind) {
    const CatalogueEntry* entry = own == Cost() ? findById(project.catalogue, kind) : nullptr;
    return entry != nullptr ? entry->cost : own;
}

} // namespace

Cost pricesOf(const Project& project, const Component& component) {
    return ownOrListed(project, component.cost, kindChoice(component.kind).key);
}

Cost pricesOf(const Project& project, const TrunkGroup& trunk) {
    return ownOrListed(project, trunk.cost, trunkCatalogueId);
}

} // namespace trunkline
