#include "core/blocking/findings/blocking_findings.h"

#include "core/blocking/findings/blocking_method.h"
#include "core/blocking/findings/blocking_sentences.h"
#include "core/blocking/findings/cause_tables.h"
#include "core/blocking/findings/component_impact.h"
#include "core/blocking/findings/flow_cut_sets.h"
#include "core/blocking/findings/flow_results.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/blocking/findings/network_figures.h"
#include "core/blocking/findings/state_results.h"
#include "core/blocking/findings/trunk_results.h"
#include "core/blocking/services/service_findings.h"
#include "core/findings/captions.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

void addIfDrawn(Section& section, Chart chart) {
    if (std::ranges::any_of(chart.series, [](const Series& series) { return !series.points.empty(); }))
        section.blocks.emplace_back(std::move(chart));
}

Section blockingSummary(const BlockingResult& result) {
    Section section{"summary", msg("Summary"), {summaryHeadlines(result)}};
    std::ranges::move(blockingSentences(result), std::back_inserter(section.blocks));
    std::ranges::move(blockingWarnings(result), std::back_inserter(section.blocks));
    addIfDrawn(section, componentImpactChart(result));
    section.blocks.emplace_back(networkMeansTable(result));
    section.blocks.emplace_back(thresholdChanceTable(result));
    return section;
}

Section blockingCharts(const BlockingResult& result) {
    Section section{"charts", msg("Charts")};
    addIfDrawn(section, blockingExceedanceChart(result));
    addIfDrawn(section, closingBoundsChart(result));
    addIfDrawn(section, impactByKindChart(result));
    addIfDrawn(section, nominalAgainstMeanChart(result));
    if (!result.flows.empty())
        section.blocks.emplace_back(originDestinationMap(result));
    addIfDrawn(section, stateLossChart(result));
    return section;
}

Section blockingStates(const BlockingResult& result) {
    const Project& project = result.project();
    Section section{"states", msg("States")};
    section.blocks.emplace_back(
        stateListTable("worst_states", msg("Costliest states"), project, result.worstStates, StateNamer(result)));
    if (!result.extraStates.empty())
        section.blocks.emplace_back(
            stateListTable("extra_states", msg("Extra states"), project, result.extraStates, StateNamer(project)));
    std::vector<StateSummary> unconverged = result.unconvergedStates;
    std::ranges::remove_copy_if(result.extraStates, std::back_inserter(unconverged), &StateSummary::converged);
    if (!unconverged.empty())
        section.blocks.emplace_back(
            stateListTable("unconverged_states", msg("Unconverged states"), project, unconverged, StateNamer(project)));
    return section;
}

/// Blocks in a braced list would be copied, and these tables are long.
template <typename... Blocks>
Section sectionOf(std::string key, Message title, Blocks&&... blocks) {
    Section section{std::move(key), std::move(title)};
    (section.blocks.emplace_back(std::forward<Blocks>(blocks)), ...);
    return section;
}

} // namespace

Findings blockingFindings(const BlockingResult& whole) {
    const BlockingResult& result = whole.shown();
    Findings findings;
    if (result.states.enumerated == 0) {
        findings.sections.push_back(sectionOf(
            "summary", msg("Summary"), Paragraph{msg("The run was stopped before any state was solved."), true}));
        return findings;
    }
    Table components = componentImpactTable(result);
    Table flows = flowResultTable(result);
    Table trunks = trunkResultTable(result);
    findings.scores = {columnLayer(flows, "mean_blocking"), columnLayer(components, "extra_lost_erlangs"),
                       columnLayer(trunks, "nominal_blocking"), columnLayer(flows, "p_disconnected")};
    // A group without circuits blocks everything, which would drown every other on the map.
    std::erase_if(findings.scores[2].values, [&](const auto& value) {
        return value.second >= 1 && value.first.list == ListKind::Trunks &&
               totalCircuits(*findById(result.project().trunks, value.first.id)) == 0;
    });
    Section maps = sectionOf("maps", msg("Maps"), findings.scores[1], findings.scores[2],
                             columnLayer(trunks, "carried_decrease"), findings.scores[0]);
    for (Block& block : maps.blocks) {
        auto& layer = std::get<MapLayer>(block);
        // Subscribers generate flows that the user's project lacks.
        layer.project = {result.compiled, &result.project()};
        layer.caption = highestOnMap(result.project(), layer);
    }
    std::erase_if(maps.blocks, [](const Block& block) { return std::get<MapLayer>(block).values.empty(); });

    std::vector<Section>& sections = findings.sections;
    sections.push_back(blockingSummary(result));
    sections.push_back(blockingCharts(result));
    sections.push_back(sectionOf("components", msg("Components"), std::move(components), exchangeLossTable(result)));
    sections.push_back(sectionOf("flows", msg("Flows"), std::move(flows), leadingCausesTable(result)));
    if (!result.flows.empty())
        sections.back().blocks.emplace_back(flowCutSetTable(result, rankedFlows(result).front()));
    sections.push_back(sectionOf("trunks", msg("Trunk groups"), std::move(trunks)));
    sections.push_back(blockingStates(result));
    sections.push_back(std::move(maps));
    findings.method = blockingMethod(result);
    findings.headlines = comparedHeadlines(result);
    findings.source = whole.corrected ? whole.corrected : std::make_shared<const BlockingResult>(whole);
    findings.curves = {blockingExceedanceChart(result)};
    addServiceFindings(findings, result);
    for (Section& section : sections)
        for (Block& block : section.blocks)
            if (auto* table = std::get_if<Table>(&block))
                markIfRough(*table, result);
    return findings;
}

} // namespace trunkline::blocking
