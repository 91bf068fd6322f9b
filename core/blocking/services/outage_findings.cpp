#include "core/blocking/services/outage_findings.h"

#include "core/blocking/findings/measure_tables.h"
#include "core/blocking/services/service_measures.h"
#include "core/blocking/services/service_tables.h"
#include "core/model/year.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

constexpr std::array outagesByRisingSeverity{OutageClass::Minor, OutageClass::Major, OutageClass::Catastrophic};

const OutageClassMeasures& outagesOf(const ServiceMeasures& measures, OutageClass severity) {
    return measures.outages[static_cast<std::size_t>(severity)];
}

Message outageChanceHelp() {
    return msg("The share of the time that the network is in this class.");
}

Headlines outageHeadlines(const BlockingResult& result) {
    // What is in doubt is which states put a flow above its highest threshold.
    const std::vector<Ranged>& above = result.network.bestSomeFlowAbove;
    const double below = result.correction && !above.empty() ? above.back().value - above.back().lower : 0;
    const double beyond =
        result.correction && !above.empty() ? above.back().upper - above.back().value : result.states.uncounted;
    Headlines headlines;
    for (const OutageClass severity : outagesByRisingSeverity) {
        const double chance = outagesOf(*result.services, severity).probability;
        headlines.push_back({{std::string("p_outage_") + outageKey(severity),
                              outageName(severity),
                              {},
                              outageChanceHelp(),
                              NumberFormat::Percent},
                             chance,
                             std::max(0.0, chance - below),
                             std::min(1.0, chance + beyond)});
    }
    return headlines;
}

Table outageClassTable(const Project& project, const ServiceMeasures& measures) {
    Table table{"outage_classes", msg("Outage classes"), {}, std::vector<Row>(outageClassCount)};
    const auto limitOf = [&](auto OutageLimits::*limit) {
        return [&measures, limit](std::size_t row) {
            return row < 2 ? Cell() : Cell(static_cast<double>(measures.limits[row - 2].*limit));
        };
    };
    addColumn(table, {"class", msg("Class"), {}, msg("A state with any flow out is at least a minor outage.")},
              [](std::size_t row) { return outageName(static_cast<OutageClass>(row)); });
    addColumn(table, {"probability", msg("Probability"), {}, outageChanceHelp(), NumberFormat::Percent},
              [&](std::size_t row) { return measures.outages[row].probability; });
    addColumn(table,
              {"minutes_per_year", msg("Time"), msg("min/year"), msg("If every hour were as busy as the busy hour.")},
              [&](std::size_t row) { return measures.outages[row].probability * minutesInYear; });
    addColumn(table, extraRevenueColumn(project),
              [&](std::size_t row) { return measures.outages[row].extraRevenueLoss; });
    addColumn(table,
              {"limit_exchanges",
               msg("Least exchanges"),
               {},
               msg("The least number of exchanges at the ends of flows that are out."),
               NumberFormat::Integer},
              limitOf(&OutageLimits::exchanges));
    addColumn(table,
              {"limit_revenue", msg("Least extra revenue"), verbatim("×"),
               msg("The least extra revenue loss, as a multiple of the nominal loss.")},
              limitOf(&OutageLimits::revenue));
    addColumn(table, {"limit_erlangs", msg("Least extra traffic"), erlangUnit(), msg("The least extra traffic lost.")},
              limitOf(&OutageLimits::erlangs));
    return table;
}

Table outageComponentTable(const Project& project, const ServiceMeasures& measures) {
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(project.components); ++row)
        if (std::ranges::any_of(outagesByRisingSeverity,
                                [&](OutageClass severity) { return outagesOf(measures, severity).pFailed[row] > 0; }))
            rows.push_back(row);
    Table table = elementTable("outage_components", msg("Components in outages"), project, ListKind::Components, rows);
    for (const OutageClass severity : outagesByRisingSeverity)
        addColumn(table,
                  {std::string("p_failed_") + outageKey(severity),
                   outageName(severity),
                   {},
                   msg("The chance that the component is failed, given an outage of this class."),
                   NumberFormat::Percent},
                  [&](std::size_t row) { return outagesOf(measures, severity).pFailed[rows[row]]; });
    const std::array titles{msg("Loss in minor"), msg("Loss in major"), msg("Loss in catastrophic")};
    for (std::size_t index = 0; index < titles.size(); ++index) {
        const OutageClass severity = outagesByRisingSeverity[index];
        addColumn(
            table,
            {std::string("extra_revenue_loss_") + outageKey(severity), titles[index], revenueUnit(project),
             msg("The mean extra revenue lost in outages of this class with the component failed.")},
            [&](std::size_t row) { return outagesOf(measures, severity).extraRevenueLossWhileFailed[rows[row]]; });
    }
    for (const OutageClass severity : outagesByRisingSeverity)
        rankBy(table, std::string("p_failed_") + outageKey(severity));
    return table;
}

} // namespace

void addOutageFindings(Findings& findings, const BlockingResult& result) {
    const ServiceMeasures& measures = *result.services;
    const Paragraph rule{result.project().study.outages.rule == OutageRule::All
                             ? msg("A flow is out when it is cut off or above its highest threshold. An outage is "
                                   "major or catastrophic when it reaches all three limits of that class.")
                             : msg("A flow is out when it is cut off or above its highest threshold. An outage is "
                                   "major or catastrophic when it reaches any limit of that class.")};
    const Headlines headlines = outageHeadlines(result);
    Section section{"outages", msg("Outages"), {headlines, rule}};
    if (measures.nominal.outage.flowsOut > 0)
        section.blocks.emplace_back(Paragraph{msg("Some flows are out even with nothing failed."), true});
    section.blocks.emplace_back(outageClassTable(result.project(), measures));
    addIfAnyRows(section, outageComponentTable(result.project(), measures));
    findings.sections.push_back(std::move(section));
    findings.headlines.insert(findings.headlines.end(), headlines.begin() + 1, headlines.end());
}

} // namespace trunkline::blocking
