#include "core/model/field_binding.h"

namespace trunkline {

std::optional<Failure> catalogueFailure(const Project& project, ComponentKind kind) {
    const CatalogueEntry* entry = findById(project.catalogue, kindChoice(kind).key);
    if (entry != nullptr && (entry->failure || entry->cost == Cost())) // One with only prices keeps the default rates.
        return entry->failure;
    switch (kind) {
    case ComponentKind::Site: // Quitério (2009), for a node.
    case ComponentKind::Exchange:
        return Failure{.fit = 5000, .mttrHours = 2};
    case ComponentKind::Interface: // A transmitter and a receiver: Bellcore, by way of Mello (1996).
        return Failure{.fit = 10867 + 4311, .mttrHours = 2};
    case ComponentKind::Carrier: // An interface at each end.
        return Failure{.fit = 2 * (10867 + 4311), .mttrHours = 2};
    case ComponentKind::Cable: // The lower of the cable failure rates in Quitério (2009).
        return Failure{.fitPerKm = 200, .mttrHours = 12};
    case ComponentKind::Duct: // 2.73 cuts per 1,000 km a year: Bellcore, by way of Mello.
        return Failure{.fitPerKm = 311.6, .mttrHours = 12};
    case ComponentKind::Risk: // No published figure: once in about 57 years.
        break;
    }
    return Failure{.fit = 2000, .mttrHours = 4};
}

std::vector<Field> binding::catalogueFields() {
    using In = RowOf<&Project::catalogue>;
    return {bindField<In>(&CatalogueEntry::id,
                          {.key = "id",
                           .title = msg("Kind"),
                           .help = msg("The kind of component that the entry is for, or “trunk” for trunk groups."),
                           .required = true}),
            bindField<In>(&CatalogueEntry::failure, {.key = "failure",
                                                     .title = msg("Failure data"),
                                                     .help = msg("What new components of this kind start with.")})};
}

} // namespace trunkline
