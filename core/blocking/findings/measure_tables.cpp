#include "core/blocking/findings/measure_tables.h"

#include "core/model/fields.h"

#include <algorithm>

namespace trunkline::blocking {

void addServiceColumn(Table& table, const Project& project, const std::function<int(std::size_t)>& flowAt) {
    if (!project.services.empty())
        addColumn(table, {"service", schemaOf(ListKind::Services).noun, {}, msg("Its name in the project.")},
                  [&](std::size_t row) { return project.flows[flowAt(row)].service; });
}

Message erlangUnit() {
    return verbatim("E");
}

Message revenueUnit(const Project& project) {
    return project.currency.empty() ? msg("per hour") : msg("%1/h", project.currency);
}

Message stateName(const Project& project, const std::vector<int>& failed) {
    return failed.empty() ? msg("Nothing failed") : listOf(componentIds(project, failed));
}

double likelyMean(const Bounded& bounded) {
    return bounded.estimate ? bounded.estimate->value : bounded.lower;
}

Headline boundedHeadline(Column measure, const Bounded& bounded) {
    if (const auto& estimate = bounded.estimate)
        return {std::move(measure), estimate->value, std::max(estimate->value - estimate->halfWidth, bounded.mean),
                std::min(estimate->value + estimate->halfWidth, bounded.upper)};
    return {std::move(measure), bounded.lower, bounded.lower, bounded.upper};
}

void addBoundColumns(Table& table, NumberFormat format, bool detail,
                     const std::function<Bounded(std::size_t)>& boundedAt) {
    const auto add = [&](std::string key, Message title, Message help, bool minor, double Bounded::*member) {
        addColumn(table, {std::move(key), std::move(title), {}, std::move(help), format, detail || minor},
                  [&](std::size_t row) { return boundedAt(row).*member; });
    };
    const auto addEstimate = [&](const std::string& key, Message title, Message help,
                                 std::optional<Estimate> Bounded::*member) {
        if (table.rows.empty() || !(boundedAt(0).*member))
            return;
        const auto cellsOf = [&](double Estimate::*part) {
            return [&boundedAt, member, part](std::size_t row) {
                const std::optional<Estimate> estimate = boundedAt(row).*member;
                return estimate ? Cell((*estimate).*part) : Cell();
            };
        };
        addColumn(table, {key, std::move(title), {}, std::move(help), format, detail}, cellsOf(&Estimate::value));
        addColumn(table,
                  {key + "_half_width",
                   verbatim("±"),
                   {},
                   msg("Half the width of the 95% confidence interval."),
                   format,
                   detail},
                  cellsOf(&Estimate::halfWidth));
    };
    const bool crowded = !table.rows.empty() && boundedAt(0).estimate && boundedAt(0).refined;
    add("mean", msg("States taken"), msg("The sum of probability times value over the states taken alone."), crowded,
        &Bounded::mean);
    add("lower", msg("Lower bound"), msg("The mean if every state not taken does as well as the nominal one."), false,
        &Bounded::lower);
    add("upper", msg("Upper bound"), msg("The mean if every state not taken loses everything."), false,
        &Bounded::upper);
    addEstimate("estimate", msg("Estimate"), msg("The mean over all states, from a sample of those not taken."),
                &Bounded::estimate);
    addEstimate("refined", msg("Refined"), msg("The mean with the likeliest states simulated call by call."),
                &Bounded::refined);
}

Column offeredColumn() {
    return {"offered", msg("Offered"), erlangUnit(), msg("The traffic offered in the busy hour.")};
}

Column trunkOfferedColumn() {
    return {"offered", msg("Offered"), erlangUnit(),
            msg("The traffic that reaches it, first choice and overflow together. A call counts once for each channel "
                "that it needs.")};
}

Column nominalBlockingColumn() {
    return {"nominal_blocking",
            msg("Nominal blocking"),
            {},
            msg("The share of calls lost with nothing failed."),
            NumberFormat::Percent};
}

Column meanBlockingColumn() {
    return {"mean_blocking",
            msg("Mean blocking"),
            {},
            msg("The share of calls lost, averaged over failure states. States not taken count as nominal, unless "
                "they were sampled."),
            NumberFormat::Percent};
}

Column overflowColumn() {
    return {"overflow",
            msg("Overflow"),
            {},
            msg("The share of its calls that its first route does not carry."),
            NumberFormat::Percent};
}

Column peakednessColumn() {
    return {"peakedness",
            msg("Peakedness"),
            {},
            msg("The variance of the offered traffic over its mean: 1 for Poisson traffic, more for overflow.")};
}

Column extraLostColumn() {
    return {"extra_lost_erlangs", msg("Traffic lost to failures"), erlangUnit(),
            msg("What failures add, on average, to the traffic lost in the busy hour.")};
}

Column extraRevenueColumn(const Project& project) {
    return {"extra_revenue_loss", msg("Revenue lost to failures"), revenueUnit(project),
            msg("What failures add, on average, to the revenue lost in the busy hour.")};
}

} // namespace trunkline::blocking
