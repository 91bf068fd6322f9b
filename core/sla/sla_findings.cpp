#include "core/sla/sla_findings.h"

#include "core/availability/availability.h"
#include "core/availability/failure_data_note.h"
#include "core/findings/connection_columns.h"
#include "core/findings/element_namer.h"
#include "core/model/year.h"
#include "core/network/diverse_paths.h"
#include "core/network/link_lines.h"
#include "core/sla/contract_findings.h"

#include <algorithm>
#include <cmath>

namespace trunkline::sla {
namespace {

Number asPromise(double availability) {
    return {availability, NumberFormat::NearOne};
}

Column riskColumn(std::string key, Message title) {
    return {std::move(key),
            std::move(title),
            {},
            msg("The chance that a period falls short of the promise."),
            NumberFormat::Percent};
}

Column riskAtColumn(double target) {
    return riskColumn("risk_at_" + formatNumber({target, NumberFormat::Exact}), msg("Risk at %1", asPromise(target)));
}

Message periodName(double hours) {
    return hours == hoursInYear        ? msg("a year")
           : hours == hoursInYear / 4  ? msg("a quarter")
           : hours == hoursInYear / 12 ? msg("a month")
                                       : msg("%1 hours", Number{hours, NumberFormat::Exact});
}

/// Until the planner gives a contract, a fee or credits, those in force are only an example.
bool hasOwnTerms(const Project& project, int connection) {
    const SlaSettings& terms = project.study.sla;
    const SlaSettings example;
    return project.connections[connection].sla.target || terms.fee != example.fee ||
           terms.creditBelow != example.creditBelow || terms.creditShare != example.creditShare;
}

Column bestPromiseColumn() {
    return {"best_promise",
            msg("Best promise"),
            {},
            msg("The best promise is the highest one broken with no more than the accepted risk."),
            NumberFormat::NearOne};
}

Column penaltyColumn(const Project& project) {
    return {"expected_penalty", msg("Expected credits"),
            project.currency.empty() ? msg("per period") : msg("%1/period", project.currency),
            msg("The service credits paid in a mean period.")};
}

Series riskSeries(Message name, const std::vector<PromiseRisk>& promises, SeriesStyle style) {
    Series series{std::move(name), style};
    for (const auto& [availability, risk] : promises) {
        if (risk.value <= 0 || availability >= 1)
            continue;
        ChartPoint point{std::abs(std::log10(1 - availability)), risk.value};
        point.label = verbatim(asPromise(availability));
        if (style != SeriesStyle::Line) {
            point.low = std::max(risk.lower, risk.value / 100); // Zero has no place on a logarithmic axis.
            point.high = risk.upper;
        }
        series.points.push_back(std::move(point));
    }
    return series;
}

Chart riskChart(std::string key, Message title, std::vector<Series> series) {
    return {std::move(key),
            std::move(title),
            {msg("Promised availability, in nines (3 is 99.9%)")},
            {msg("Risk"), NumberFormat::Percent, true},
            std::move(series)};
}

Chart mainRiskChart(const Project& project, const SlaRisk& result) {
    const RiskAssessment& main = result.assessment;
    const Series curve = riskSeries(methodChoice(main.method).title, main.curve, SeriesStyle::Line);
    Chart chart = riskChart("sla_risk", msg("Risk against promised availability"), {curve});
    const auto wide = [](const PromiseRisk& at) { return at.risk.upper > 1.05 * at.risk.lower; };
    if (std::ranges::any_of(main.curve, wide))
        chart.series.push_back(riskSeries(main.method == SlaMethod::Exact ? msg("Bounds") : msg("95% interval"),
                                          main.curve, SeriesStyle::Band));
    for (const RiskAssessment& overlay : result.overlays)
        chart.series.push_back(riskSeries(methodChoice(overlay.method).title, overlay.curve, SeriesStyle::Line));
    if (const double accepted = project.study.sla.acceptedRisk; !curve.points.empty())
        chart.series.push_back({msg("Accepted risk"),
                                SeriesStyle::Guide,
                                {{curve.points.front().x, accepted}, {curve.points.back().x, accepted}}});
    Series best =
        riskSeries(msg("Best promise"), {{main.bestPromise, {project.study.sla.acceptedRisk}}}, SeriesStyle::Line);
    best.style = SeriesStyle::Points;
    if (!best.points.empty() && main.bestPromise > 0)
        chart.series.push_back(std::move(best));
    chart.caption =
        msg("The higher the promise, the likelier it is broken. The best promise within the accepted risk is %1.",
            asPromise(main.bestPromise));
    return chart;
}

Table promisesTable(const Project& project, const RiskAssessment& assessment) {
    Table table{
        "sla_promises",
        msg("Risk of each promise"),
        {{"target", msg("Promise"), {}, msg("The availability written in the contract."), NumberFormat::NearOne},
         {"allowed_minutes", msg("Allowed downtime"), msg("min"), msg("The downtime that it allows in one period.")},
         riskColumn("risk", msg("Risk"))},
        {},
        msg("The study lists no promises.")};
    const bool bounded = assessment.errorBound().has_value();
    if (bounded)
        for (const auto& [key, title] :
             {std::pair("lower", msg("Lower bound")), std::pair("upper", msg("Upper bound"))})
            table.columns.push_back({key,
                                     title,
                                     {},
                                     msg("Certain for the exact method, and at 95% confidence for simulation."),
                                     NumberFormat::Percent});
    std::vector<PromiseRisk> promises = assessment.targets;
    if (assessment.contracted &&
        std::ranges::count(promises, assessment.contracted->availability, &PromiseRisk::availability) == 0)
        promises.insert(promises.begin(), *assessment.contracted);
    const auto addRow = [&](double availability, double risk, Cell lower, Cell upper) {
        table.rows.push_back({{availability, (1 - availability) * project.study.sla.periodHours * 60, risk}});
        if (bounded)
            table.rows.back().cells.insert(table.rows.back().cells.end(), {std::move(lower), std::move(upper)});
    };
    // Where every promise listed is too risky, the best one shows what can be had.
    const double accepted = project.study.sla.acceptedRisk;
    if (!promises.empty() && assessment.bestPromise > 0 &&
        std::ranges::all_of(promises, [&](const PromiseRisk& each) { return each.risk.value > accepted; }))
        addRow(assessment.bestPromise, accepted, {}, {});
    for (const auto& [availability, risk] : promises)
        addRow(availability, risk.value, risk.lower, risk.upper);
    return table;
}

Table creditsTable(const Project& project, const RiskAssessment& assessment, double fee) {
    Table table{"sla_credits",
                msg("Service credits"),
                {{"below",
                  msg("Availability below"),
                  {},
                  msg("The availabilities under which service credits are due."),
                  NumberFormat::NearOne},
                 {"share", msg("Credit"), {}, msg("The share of the fee paid back."), NumberFormat::Percent},
                 {"chance",
                  msg("Chance of this credit"),
                  {},
                  msg("That this is the lowest availability missed in a period."),
                  NumberFormat::Percent},
                 penaltyColumn(project)},
                {},
                msg("The study lists no service credits.")};
    table.caption = msg("For a fee of %1 a period. The fee and the credits are among the settings.",
                        Number{fee, NumberFormat::Exact});
    for (const CreditTier& tier : assessment.credits)
        table.rows.push_back({{tier.below, tier.share, tier.chance, tier.chance * tier.share * fee}});
    return table;
}

/// A table with a row for each of several assessments of the same contract.
Table assessmentsTable(const Project& project, std::string key, Message title, std::vector<Column> leading) {
    Table table{std::move(key), std::move(title), std::move(leading)};
    table.columns.insert(table.columns.end(), {bestPromiseColumn(), penaltyColumn(project)});
    for (const double target : project.study.sla.targets)
        table.columns.push_back(riskAtColumn(target));
    return table;
}

void addAssessmentRow(Table& table, std::vector<Cell> cells, const RiskAssessment& assessment) {
    cells.insert(cells.end(), {assessment.bestPromise, assessment.expectedPenalty});
    for (const PromiseRisk& target : assessment.targets)
        cells.emplace_back(target.risk.value);
    table.rows.push_back({std::move(cells)});
}

Section methodsSection(const Project& project, const SlaRisk& result) {
    Table table = assessmentsTable(project, "sla_methods", msg("Risk by method"),
                                   {{"method", msg("Method"), {}, msg("How the risk was worked out.")}});
    addAssessmentRow(table, {methodChoice(result.assessment.method).title}, result.assessment);
    for (const RiskAssessment& overlay : result.overlays)
        addAssessmentRow(table, {methodChoice(overlay.method).title}, overlay);
    return {"methods", msg("Methods"), {table}};
}

Section repairsSection(const Project& project, const SlaRisk& result) {
    Table table = assessmentsTable(
        project, "sla_repairs", msg("What faster repairs would buy"),
        {{"repair", msg("Repair times"), {}, msg("The mean repair times assumed. Failure rates stay as they are.")},
         connection_columns::minutesPerYear()});
    Chart chart = riskChart("sla_repair_curves", msg("Risk for several repair times"), {});
    const auto add = [&](const Message& name, OutageProcess process, const RiskAssessment& assessment) {
        addAssessmentRow(table, {name, process.unavailability * minutesInYear}, assessment);
        chart.series.push_back(riskSeries(name, assessment.curve, SeriesStyle::Line));
    };
    add(msg("As now"), result.process, result.assessment);
    for (const RepairAlternative& repair : result.repairs) {
        const Message scaled = repair.factor < 1 ? msg("Halved") : msg("Doubled");
        add(repair.hours ? msg("%1 %2", Number{*repair.hours, NumberFormat::Exact}, msg("h")) : scaled, repair.process,
            repair.assessment);
    }
    chart.caption = msg("Faster repairs lower the risk of the promises that allow about one repair's downtime, and do "
                        "little for those that any outage breaks.");
    return {"repairs", msg("Repair times"), {chart, table}};
}

Headlines slaHeadlines(const Project& project, const SlaRisk& result) {
    const RiskAssessment& main = result.assessment;
    return {{bestPromiseColumn(), main.bestPromise, main.safePromise, main.optimisticPromise, false},
            {penaltyColumn(project), main.expectedPenalty},
            {connection_columns::availability(), 1 - result.process.unavailability, {}, {}, false}};
}

Message methodSentence(const RiskAssessment& assessment) {
    switch (assessment.method) {
    case SlaMethod::Exact:
        return msg("The risk is exact, by uniformisation of %1 failure states (de Souza e Silva and Gail). Greatest "
                   "error: %2.",
                   assessment.size, percent(assessment.errorBound().value_or(0)));
    case SlaMethod::Simulation:
        return msg("The risk comes from %1 simulated periods, and is known to ±%2 at 95% confidence.", assessment.size,
                   percent(assessment.errorBound().value_or(0)));
    case SlaMethod::ShortInterval:
        return msg("The risk follows Quitério's formula, which assumes at most one outage in a period.");
    case SlaMethod::Poisson:
        return msg("The risk follows Zhou and Grover: outages come at random, and each lasts exactly the MTTR.");
    default:
        return msg("The risk follows Takács's law for a connection that is only ever up or down, with the same "
                   "unavailability and MTTR.");
    }
}

/// Whether the connection's paths share a street that the project has no shared risk for.
bool pathsRunTogether(const Project& project, int connection) {
    if (!hasShapes(project))
        return false;
    const IdIndex ids(project);
    const Dependencies dependencies(project, ids);
    Problems warnings;
    checkSharedStretches(project, ids, SingleCauses(project, ids, dependencies), warnings);
    const ElementRef element{ListKind::Connections, project.connections[connection].id};
    return std::ranges::count(warnings, element, &Problem::element) > 0;
}

std::vector<Paragraph> slaWarnings(const Project& project, const SlaRisk& result) {
    std::vector<Paragraph> warnings;
    const RiskAssessment& main = result.assessment;
    if (result.stopped)
        warnings.push_back({msg("The run was stopped early, so these figures are rough."), true});
    if (pathsRunTogether(project, result.connection))
        warnings.push_back({msg("These figures are too good: the connection's paths run together in places. Open "
                                "Shared routes, and make those stretches shared risks."),
                            true});
    if (project.study.sla.repairLaw != RepairLaw::Exponential && main.method != SlaMethod::Simulation)
        warnings.push_back(
            {msg("Only simulation follows the repair law; this method takes repair times as exponential."), true});
    if (const double seconds = project.connections[result.connection].switchSeconds; seconds > 0)
        warnings.push_back(
            {msg("Its changes of path, of %1 s each, are left out of the risk. Availability counts them as hits.",
                 Number{seconds, NumberFormat::Exact})});
    const auto loose = [](const PromiseRisk& at) { return at.risk.upper > 1.1 * at.risk.value + 1e-6; };
    if (main.method == SlaMethod::Exact && std::ranges::any_of(main.targets, loose))
        warnings.push_back(
            {msg("The exact method's bounds are wide for this network. Simulation would narrow them."), true});
    if (result.exactOverlayTooLong)
        warnings.push_back(
            {msg("The exact method would take too long for this period and these repair times, so it is not shown."),
             true});
    return warnings;
}

} // namespace

Findings slaFindings(const Project& project, const SlaRisk& result) {
    const SlaSettings& settings = project.study.sla;
    const RiskAssessment& main = result.assessment;
    const Message name =
        ElementNamer(project).name({ListKind::Connections, project.connections[result.connection].id}, NameForm::Short);
    const Chart chart = mainRiskChart(project, result);
    Findings findings{.headlines = slaHeadlines(project, result), .curves = {chart}};

    findings.source = ElementRef{ListKind::Connections, project.connections[result.connection].id};
    Headlines shown = findings.headlines;
    if (!hasOwnTerms(project, result.connection))
        std::erase_if(shown, [](const Headline& each) { return each.measure.key == "expected_penalty"; });
    Section summary{"summary", msg("Summary"), {shown}};
    summary.blocks.emplace_back(sentencesTogether(
        {msg("For %1, measured over %2, a promise of %3 is broken with a risk of at most %4.", name,
             periodName(settings.periodHours), asPromise(main.bestPromise), percent(settings.acceptedRisk)),
         main.contracted ? msg("Its contract promises %1, which is broken with a risk of %2.",
                               asPromise(main.contracted->availability), percent(main.contracted->risk.value))
                         : Message()}));
    for (const Paragraph& warning : slaWarnings(project, result))
        summary.blocks.emplace_back(warning);
    summary.blocks.emplace_back(chart);
    findings.sections = {
        summary,
        {"promises", msg("Promises"), {Paragraph{methodSentence(main)}, promisesTable(project, main)}},
        {"credits", msg("Service credits"), {creditsTable(project, main, termsOf(project, result.connection).fee)}}};
    if (!result.repairs.empty())
        findings.sections.push_back(repairsSection(project, result));
    if (!result.overlays.empty())
        findings.sections.push_back(methodsSection(project, result));
    for (const auto& [target, risk] : main.targets)
        if (std::ranges::none_of(findings.headlines, [key = riskAtColumn(target).key](const Headline& known) {
                return known.measure.key == key;
            }))
            findings.headlines.push_back({riskAtColumn(target), risk.value, risk.lower, risk.upper});

    findings.method = {
        {msg("The risk is the chance that the connection, starting with everything up, is in service for "
             "less than the promised share of the period.")},
        {methodSentence(main)}};
    availability::addFailureDataNote(findings, project);
    if (settings.connection.empty())
        findings.method.push_back({msg("The study names no connection, so the least available one is taken.")});
    addContractFindings(findings, project, result.contracts);
    return findings;
}

} // namespace trunkline::sla
