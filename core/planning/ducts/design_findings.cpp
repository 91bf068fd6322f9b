#include "core/planning/ducts/design_findings.h"

#include "core/findings/element_namer.h"
#include "core/network/lengths.h"
#include "core/network/physical_paths.h"
#include "core/planning/ducts/duct_adoption.h"

#include <algorithm>
#include <set>

namespace trunkline::planning {
namespace {

Column designLengthColumn() {
    return {"design_length_km", msg("Duct length"), msg("km"), msg("The total length of the chosen ducts.")};
}

Column designCountColumn() {
    return {"design_ducts", msg("Ducts"), {}, msg("How many ducts are chosen."), NumberFormat::Integer};
}

Column designGapColumn() {
    return {"design_gap",
            msg("Gap to the bound"),
            {},
            msg("The most by which the design can be longer than the shortest possible."),
            NumberFormat::Percent};
}

std::vector<ElementRef> asComponents(const Ids& ids) {
    return refsTo(ListKind::Components, ids);
}

Headlines designHeadlines(const DuctStudy& study) {
    const DuctDesign& design = study.designs.back();
    Headlines headlines{{designLengthColumn(), design.lengthKm},
                        {designCountColumn(), static_cast<double>(design.ducts.size()), {}, {}, std::nullopt}};
    if (const std::optional<double> gap = gapToBound(study, design)) {
        headlines.front().lower = study.lowerBoundKm;
        headlines.front().upper = design.lengthKm;
        headlines.push_back({designGapColumn(), *gap, {}, {}, std::nullopt});
    }
    return headlines;
}

Table designsTable(const DuctStudy& study) {
    Table table{"designs",
                msg("Designs"),
                {{"method", msg("Method"), {}, msg("How the design was found.")},
                 {"feasible", msg("Meets the rules"), {}, msg("The verdict of an independent maximum-flow check.")},
                 designLengthColumn(),
                 designCountColumn(),
                 designGapColumn()}};
    for (const DuctDesign& design : study.designs) {
        const std::optional<double> gap = gapToBound(study, design);
        table.rows.push_back({{nameOf(design.method), design.feasible() ? msg("Yes") : msg("No"), design.lengthKm,
                               static_cast<double>(design.ducts.size()), gap ? Cell(*gap) : Cell()},
                              asComponents(design.ducts)});
    }
    return table;
}

Section designSummary(const DuctStudy& study) {
    Section section{"summary", msg("Summary"), {designHeadlines(study)}};
    const DuctDesign& design = study.designs.back();
    section.blocks.emplace_back(
        Paragraph{msg("The design takes %1 km of the %2 km of duct available.", design.lengthKm, study.availableKm)});
    if (study.cutShort)
        section.blocks.emplace_back(Paragraph{msg("The search ended early, so a shorter design may exist."), true});
    else if (study.lowerBoundKm)
        section.blocks.emplace_back(Paragraph{msg("It is proven that no design is shorter.")});
    for (const Problem& warning : designWarnings(study))
        section.blocks.emplace_back(Paragraph{warning.message, true});
    section.blocks.emplace_back(designsTable(study));
    return section;
}

Table chosenDuctsTable(const Project& project, const DuctDesign& design) {
    Table table{"chosen_ducts",
                msg("Chosen ducts"),
                {{"duct", msg("Duct"), {}, msg("A duct of the design.")},
                 {"from", msg("From"), {}, msg("The site at one end.")},
                 {"to", msg("To"), {}, msg("The site at the other end.")},
                 {"length_km", msg("Length"), msg("km"), msg("The length of the duct.")}},
                {},
                msg("No duct is needed.")};
    const IdIndex ids(project);
    for (const std::string& id : design.ducts) {
        const int row = ids.component(id);
        const Ids& ends = project.components[row].ends;
        table.rows.push_back({{id, ends[0], ends[1], *linkLengthKm(project, ids, row)}, asComponents({id})});
    }
    sortDescending(table, 3);
    return table;
}

Section removalsSection(const Project& project, const DuctDesign& design) {
    Table table{"removals",
                msg("Removal of lightly loaded ducts"),
                {{"step", msg("Step"), {}, msg("The order of removal."), NumberFormat::Integer},
                 {"ducts", msg("Ducts"), {}, msg("A run of ducts that the rules can spare.")},
                 {"channels", msg("Channels"), {}, msg("The load that moves to other ducts."), NumberFormat::Integer},
                 designLengthColumn()}};
    const ElementNamer namer(project);
    Series lengths{nameOf(design.method), SeriesStyle::Steps, {{0, design.loadedLengthKm}}};
    for (const DuctRemoval& removal : design.removals) {
        const auto step = static_cast<double>(lengths.points.size());
        table.rows.push_back(
            {{step, namer.cellOfAll(asComponents(removal.ducts), 3), removal.channels, removal.lengthAfterKm},
             asComponents(removal.ducts)});
        lengths.points.push_back({step, removal.lengthAfterKm, 0, 0, namer.list(asComponents(removal.ducts), 3),
                                  asComponents(removal.ducts)});
    }
    const Chart chart{"removal_lengths",
                      msg("Duct length after each removal"),
                      {msg("Step"), NumberFormat::Integer},
                      {heading(designLengthColumn())},
                      {lengths},
                      msg("Removing lightly loaded ducts takes the length from %1 km to %2 km.", design.loadedLengthKm,
                          lengths.points.back().y)};
    return {"removals", msg("Removals"), {chart, table}};
}

MapLayer lengthInUseLayer(const Project& project, const DuctDesign& design) {
    MapLayer layer{"duct_length_chosen", msg("Chosen ducts"), Plane::Physical, {heading(designLengthColumn())}};
    const std::set<std::string> chosen(design.ducts.begin(), design.ducts.end());
    const IdIndex ids(project);
    for (int row = 0; row < std::ssize(project.components); ++row)
        if (const Component& duct = project.components[row]; duct.kind == ComponentKind::Duct)
            layer.values.emplace_back(ElementRef{ListKind::Components, duct.id},
                                      chosen.contains(duct.id) ? *linkLengthKm(project, ids, row) : 0);
    return layer;
}

} // namespace

MapLayer designLayer(const Project& project, const DuctDesign& design) {
    MapLayer layer{"design_" + keyOf(design.method), scenarioNameOf(design)};
    Ids special;
    Ids ordinary;
    for (const Component& site : project.components)
        if (site.kind == ComponentKind::Site && site.connectivity > 0)
            (site.connectivity == 2 ? special : ordinary).push_back(site.id);
    // Passage points take the colour of their ducts, or they would break the lines up.
    std::set<std::string> chosen(design.ducts.begin(), design.ducts.end());
    for (const Component& duct : project.components)
        if (chosen.contains(duct.id))
            chosen.insert(duct.ends.begin(), duct.ends.end());
    for (const std::string& site : ordinary)
        chosen.erase(site);
    Ids bridges;
    for (const DuctFault& fault : design.faults)
        if (!fault.bridge.empty())
            bridges.push_back(fault.bridge);
    layer.marks = {{msg("Bridges"), asComponents(bridges)},
                   {msg("Special sites"), asComponents(special)},
                   {msg("Chosen ducts"), asComponents({chosen.begin(), chosen.end()})},
                   {msg("Ordinary sites"), asComponents(ordinary)}};
    layer.caption =
        design.feasible()
            ? msg("Ducts chosen: %1, %2 km in all. The design meets the rules.", design.ducts.size(), design.lengthKm)
            : msg("Ducts chosen: %1, %2 km in all. The design breaks the rules.", design.ducts.size(), design.lengthKm);
    return layer;
}

Problems designWarnings(const DuctStudy& study) {
    constexpr std::size_t mostNamed = 5;
    Problems warnings;
    std::set<std::string> named;
    for (const DuctFault& fault : study.impossible)
        if (named.insert(fault.bridge).second && warnings.size() < mostNamed)
            warnings.push_back({Severity::Warning, "impossible-design",
                                msg("No design can meet the rules. %1", describeFault(fault))});
    for (const DuctDesign& design : study.designs)
        if (study.impossible.empty() && !design.feasible())
            warnings.push_back({Severity::Warning, "infeasible-design",
                                msg("The design “%1” breaks the rules. %2", nameOf(design.method),
                                    describeFault(design.faults.front()))});
    warnings.insert(warnings.end(), study.unmetNeeds.begin(), study.unmetNeeds.end());
    return warnings;
}

Findings designFindings(const Project& project, const DuctStudy& study) {
    const DuctDesign& last = study.designs.back();
    Findings findings{
        {designSummary(study), {"maps", msg("Designs")}, {"ducts", msg("Ducts"), {chosenDuctsTable(project, last)}}}};
    std::vector<Block> maps; // The last design, which is the best, comes first.
    for (const DuctDesign& design : study.designs) {
        maps.insert(maps.begin(), designLayer(project, design));
        if (!design.removals.empty())
            findings.sections.push_back(removalsSection(project, design));
    }
    findings.sections[1].blocks = std::move(maps);
    findings.method = {
        {msg("A design joins all ordinary and special sites, and gives any two special sites two paths with no duct in "
             "common. Ears, double tree and loading are the heuristics of Mello (1996). The best design comes from "
             "many starts, local exchange and an integer program, which also gives the lower bound.")}};
    findings.headlines = designHeadlines(study);
    findings.scores = {lengthInUseLayer(project, last)};
    return findings;
}

} // namespace trunkline::planning
