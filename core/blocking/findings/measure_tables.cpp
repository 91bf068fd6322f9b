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

Number rangedPercent(const Ranged& figure) {
    return {figure.value, NumberFormat::Percent, figure.uncertainty().halfWidth()};
}

void addBlockingColumns(Table& table, const std::function<const Best&(std::size_t)>& blockingAt) {
    const auto meanAt = [&](std::size_t row) { return blockingAt(row).mean; };
    addRanged(table, nominalBlockingColumn(), [&](std::size_t row) { return blockingAt(row).nominal; });
    addRanged(table, meanBlockingColumn(), meanAt);
    addRanged(table,
              {"half_width", verbatim("±"), {}, msg("Half the width of mean blocking's range."), NumberFormat::Percent},
              [&](std::size_t row) {
                  const Uncertainty error = meanAt(row).uncertainty();
                  return rangedBy(error.halfWidth(), error);
              });
}

void markIfRough(Table& table, const BlockingResult& result) {
    table.rough = result.correction && !(result.correction->nominal.exact && result.states.exhausted);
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
            msg("The share of calls lost, averaged over all failure states."),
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
