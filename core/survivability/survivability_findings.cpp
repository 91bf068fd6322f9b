#include "core/survivability/survivability_findings.h"

#include "core/findings/captions.h"
#include "core/findings/component_ids.h"
#include "core/findings/connection_columns.h"
#include "core/findings/element_namer.h"

#include <algorithm>

namespace trunkline::survivability {
namespace {

Column shareColumn(std::string key, Message title, Message help) {
    return {std::move(key), std::move(title), {}, std::move(help), NumberFormat::Percent};
}

Column survivabilityColumn() {
    return shareColumn("survivability", msg("Survivability"), msg("The share still in service."));
}

Column lostChannelsColumn() {
    return {"lost_channels",
            msg("Channels lost"),
            {},
            msg("Those of the connections; without any, the circuits of the trunk groups."),
            NumberFormat::Integer};
}

Column aloneColumn() {
    return shareColumn("probability", msg("Probability"), msg("That this fails and nothing else does."));
}

Headlines survivalHeadlines(const Survivability& result) {
    const Column lost{"expected_lost_channels", msg("Mean channels lost"), {}, lostChannelsColumn().help};
    return {
        {shareColumn("expected", msg("Mean survivability"),
                     msg("The share still in service, over all outcomes of the disaster.")),
         result.expected, std::max(0.0, result.expected - result.halfWidth),
         std::min(1.0, result.expected + result.halfWidth), false},
        {lost, result.expectedLostChannels},
        {shareColumn("percentile_5", msg("5th percentile"), msg("One disaster in twenty leaves this or less.")),
         result.percentile(0.05),
         {},
         {},
         false},
        {shareColumn("p_zero", msg("Chance of total loss"), msg("That nothing is left in service.")), result.pZero}};
}

/// Steps finer than a chart can show are run together.
Chart survivalChart(const Survivability& result) {
    Series atMost{msg("Probability"), SeriesStyle::Steps};
    double cumulative = 0;
    for (const SurvivalLevel& level : result.distribution) {
        cumulative = std::min(1.0, cumulative + level.probability);
        if (cumulative < 1e-6)
            continue;
        if (!atMost.points.empty() && level.survivability < std::min(1.0, atMost.points.back().x + 1e-3))
            atMost.points.back().y = cumulative;
        else
            atMost.points.push_back({level.survivability, cumulative});
    }
    return {"survivability_cumulative",
            msg("Chance that no more than this survives"),
            {msg("Survivability"), NumberFormat::Percent},
            {msg("Probability"), NumberFormat::Percent, true},
            {atMost},
            msg("One disaster in twenty leaves %1 or less in service.", percent(result.percentile(0.05)))};
}

Chart survivalFunctionChart(const Survivability& result) {
    constexpr std::size_t bands = 10;
    std::array<double, bands + 1> chances{};
    for (const SurvivalLevel& level : result.distribution)
        chances[static_cast<std::size_t>(level.survivability * bands + 1e-9)] += level.probability;
    Series bars{msg("Probability"), SeriesStyle::Bars, {{.y = chances[bands], .label = verbatim(percent(1))}}};
    for (std::size_t band = bands; band-- > 0;)
        bars.points.push_back({.y = chances[band],
                               .label = msg("%1 to %2", percent(static_cast<double>(band) / bands),
                                            percent(static_cast<double>(band + 1) / bands))});
    return {"survivability_function",
            msg("Survivability function"),
            {msg("Survivability")},
            {msg("Probability"), NumberFormat::Percent},
            {bars},
            msg("The chance that the disaster leaves everything in service is %1.", percent(chances[bands]))};
}

Table survivalPercentilesTable(const Survivability& result) {
    Table table{"survivability_percentiles",
                msg("Percentiles"),
                {shareColumn("percentile", msg("Percentile"), msg("The share of disasters that leave this or less.")),
                 survivabilityColumn()}};
    for (const int share : survivalPercentiles)
        table.rows.push_back({{share / 100.0, result.percentile(share / 100.0)}});
    return table;
}

Table failureCountTable(const Survivability& result) {
    Table table{
        "failure_count",
        msg("Number of failures"),
        {{"count", msg("Failures"), {}, msg("How many components fail in the disaster."), NumberFormat::Integer},
         shareColumn("probability", msg("Probability"), msg("That exactly so many fail."))}};
    for (std::size_t count = 0; count < result.pFailureCount.size(); ++count)
        if (result.pFailureCount[count] >= 1e-6)
            table.rows.push_back({{static_cast<double>(count), result.pFailureCount[count]}});
    return table;
}

Section worstFailuresSection(const Project& project, const Survivability& result) {
    Table table{"worst_failures",
                msg("Worst single, double and triple failures"),
                {connection_columns::failed(), survivabilityColumn(), lostChannelsColumn(), aloneColumn()},
                {},
                msg("The disaster strikes nothing.")};
    const std::array titles{msg("Worst single failure"), msg("Worst double failure"), msg("Worst triple failure")};
    const ElementNamer namer(project);
    std::vector<Block> maps;
    for (std::size_t count = 1; count < result.worst.size(); ++count) {
        const FailureOutcome& worst = result.worst[count];
        const std::vector<ElementRef> failed = componentRefs(project, worst.rows);
        table.rows.push_back(
            {{namer.cellOfAll(failed), worst.survivability, worst.lostChannels, worst.probability}, failed, true});
        maps.emplace_back(MapLayer{.key = "worst_" + std::to_string(count),
                                   .title = titles[count - 1],
                                   .marks = {{msg("Failed"), failed}},
                                   .caption = msg("The failure of %1 leaves %2 in service.", namer.list(failed),
                                                  percent(worst.survivability))});
    }
    Section section{"worst", msg("Worst failures"), {table}};
    if (!result.worstIsCertain)
        section.blocks.insert(
            section.blocks.begin(),
            Paragraph{msg("There are too many sets of failures to try them all: these are the worst found.")});
    section.blocks.insert(section.blocks.end(), maps.begin(), maps.end());
    return section;
}

Section singleFailuresSection(const Project& project, const Survivability& result) {
    Table table{
        "single_failures",
        msg("Single failures"),
        {connection_columns::component(),
         survivabilityColumn(),
         {"class",
          msg("Class"),
          {},
          msg("The highest class whose limits on share, duration and weight are all reached.")},
         {"user_lost_erlangs",
          msg("ULE"),
          {},
          msg("User-lost erlangs: the decimal logarithm of the erlangs lost times the hours, where that product "
              "exceeds 1.")},
         lostChannelsColumn(),
         aloneColumn(),
         {"lost_erlangs", msg("Traffic lost"), msg("E"),
          msg("What the failure adds to the traffic lost in the busy hour.")},
         {"duration_h", msg("Duration"), msg("h"), msg("The study's duration, or else the component's repair time."),
          NumberFormat::Significant, true}},
        {},
        msg("The disaster strikes nothing.")};
    MapLayer layer{"single_failure_loss",
                   msg("Loss from each single failure"),
                   Plane::Physical,
                   {msg("Share lost"), NumberFormat::Percent}};
    const std::array classes{msg("Minor"), msg("Major"), msg("Catastrophic")};
    std::vector<SingleFailure> singles = result.singles;
    std::ranges::stable_sort(singles, {}, &SingleFailure::survivability);
    for (const SingleFailure& single : singles) {
        const std::vector<ElementRef> failed = componentRefs(project, single.rows);
        table.rows.push_back(
            {{failed.front().id, single.survivability, classes[static_cast<std::size_t>(single.outageClass)],
              numberOrBlank(single.userLostErlangs), single.lostChannels, single.probability,
              numberOrBlank(single.lostErlangs), numberOrBlank(single.hours)},
             failed,
             true});
        layer.values.emplace_back(failed.front(), 1 - single.survivability);
    }
    ElementNamer(project).nameRows(table);
    layer.caption = highestOnMap(project, layer);
    Section section{"singles", msg("Single failures"), {table, layer}};
    if (std::ranges::any_of(singles, [](const SingleFailure& single) { return !single.hours; }))
        section.blocks.insert(
            section.blocks.begin(),
            Paragraph{msg(
                "The study gives no duration, so the outages of components that have no repair time are not sized.")});
    return section;
}

Table connectionSurvivalTable(const Project& project, const Survivability& result) {
    Table table{
        "connection_survivability",
        msg("Least protected connections"),
        {connection_columns::connection(),
         shareColumn("survivability", msg("Survivability"), msg("Its chance of being in service after the disaster.")),
         connection_columns::channels(), connection_columns::protection()}};
    for (std::size_t row = 0; row < result.connections.size(); ++row) {
        const Connection& connection = project.connections[row];
        table.rows.push_back({{connection.id, result.connections[row], static_cast<double>(connection.channels),
                               connection_columns::protectionName(connection)},
                              {{ListKind::Connections, connection.id}}});
    }
    ElementNamer(project).nameRows(table);
    std::ranges::stable_sort(table.rows, {}, [](const Row& row) { return std::get<double>(row.cells[1]); });
    return table;
}

Message disasterSentence(const Project& project, const Survivability& result) {
    const DisasterSettings& disaster = project.study.disaster;
    const std::size_t count = result.exposure.rows.size();
    const Number strength{disaster.strength, NumberFormat::Exact};
    if (disaster.law == DisasterLaw::Everyday)
        return msg("Components exposed: %1, each with its everyday unavailability.", count);
    if (disaster.law == DisasterLaw::Uniform)
        return msg("Components exposed: %1, each failing with probability %2.", count, strength);
    return msg("Components exposed: %1, each failing with probability %2 times its share of the longest length.", count,
               strength);
}

Message measureSentence(const Project& project, const Survivability& result) {
    if (result.hub >= 0)
        return msg("Survivability is the share of the other sites still joined to %1.",
                   project.components[result.hub].id);
    if (project.study.disaster.measure == SurvivalMeasure::Channels)
        return project.connections.empty() ? msg("Survivability is the share of trunk circuits still in service.")
                                           : msg("Survivability is the share of channels still in service.");
    return !result.revenueOfFlows ? msg("Survivability is the share of revenue from connections still in service.")
                                  : msg("Survivability is the share of revenue from flows that still have a route.");
}

std::vector<Paragraph> survivalWarnings(const Project& project, const Survivability& result) {
    std::vector<Paragraph> warnings;
    const auto names = [&](const std::vector<int>& rows) {
        return ElementNamer(project).list(componentRefs(project, rows));
    };
    if (result.stopped)
        warnings.push_back({msg("The run was stopped early, so these figures are rough."), true});
    if (result.exposure.rows.empty())
        warnings.push_back({msg("The disaster strikes nothing."), true});
    if (!result.exposure.withoutLength.empty())
        warnings.push_back(
            {msg("Taken as the longest, for want of a length: %1.", names(result.exposure.withoutLength)), true});
    if (!result.exposure.withoutPosition.empty())
        warnings.push_back(
            {msg("Taken as outside the region, for want of a position: %1.", names(result.exposure.withoutPosition)),
             true});
    if (!result.unconverged.empty())
        warnings.push_back(
            {msg("The traffic lost did not converge for the failure of %1.", names(result.unconverged)), true});
    return warnings;
}

/// The map coloured by each component's chance of failing in the disaster.
MapLayer exposureLayer(const Project& project, const Exposure& exposure) {
    MapLayer layer{"exposure", msg("Chance of failing"), Plane::Physical, {msg("Probability"), NumberFormat::Percent}};
    for (std::size_t place = 0; place < exposure.rows.size(); ++place)
        layer.values.emplace_back(ElementRef{ListKind::Components, project.components[exposure.rows[place]].id},
                                  exposure.probabilities[place]);
    layer.caption = highestOnMap(project, layer);
    return layer;
}

} // namespace

Message disasterPremise(const Project& project) {
    return project.study.disaster.law == DisasterLaw::Everyday
               ? Message()
               : msg("Survivability assumes that a disaster has struck: it is not everyday availability.");
}

Findings survivabilityFindings(const Project& project, const Survivability& result) {
    Findings findings{.headlines = survivalHeadlines(result), .curves = {survivalChart(result)}};
    const Paragraph setting{msg("%1 %2", disasterSentence(project, result), measureSentence(project, result))};
    Section summary{
        "summary", msg("Summary"), {sentencesTogether({disasterPremise(project), setting.text}), findings.headlines}};
    for (const Paragraph& warning : survivalWarnings(project, result))
        summary.blocks.emplace_back(warning);
    summary.blocks.insert(summary.blocks.end(),
                          {survivalFunctionChart(result), findings.curves.front(), survivalPercentilesTable(result),
                           failureCountTable(result), exposureLayer(project, result.exposure)});
    findings.sections = {summary, worstFailuresSection(project, result), singleFailuresSection(project, result)};
    if (!result.connections.empty()) {
        findings.sections.push_back({"connections", msg("Connections"), {connectionSurvivalTable(project, result)}});
        MapLayer losses{"connection_loss",
                        msg("Chance of losing each connection"),
                        Plane::Physical,
                        {msg("Probability"), NumberFormat::Percent}};
        for (std::size_t row = 0; row < result.connections.size(); ++row)
            losses.values.emplace_back(ElementRef{ListKind::Connections, project.connections[row].id},
                                       1 - result.connections[row]);
        findings.scores.push_back(std::move(losses));
    }
    findings.method = {
        setting,
        {msg("Components fail independently (Liew and Lu's model, as used by Mello). A shared connection "
             "counts as served only if the spares on its backup cover all their claimants at once.")},
        {msg("States taken, likeliest first: %1, holding %2 of the probability. Samples of the rest: %3.",
             result.states, Number{result.coverage, NumberFormat::NearOne}, result.samples)}};
    return findings;
}

} // namespace trunkline::survivability
