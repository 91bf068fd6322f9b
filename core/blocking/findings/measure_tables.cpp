#include "core/blocking/findings/measure_tables.h"

#include "core/model/fields.h"

#include <algorithm>
#include <map>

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
    return failed.empty() ? msg("Nothing failed") : ElementNamer(project).list(componentRefs(project, failed));
}

StateNamer::StateNamer(const BlockingResult& run) : StateNamer(run.project()) {
    const auto isMerged = [](const ComponentMeasures& each) {
        return each.failureClass >= 0 && each.unavailability > 0;
    };
    std::map<int, std::size_t> members;
    for (const ComponentMeasures& component : run.components)
        members[component.failureClass] += isMerged(component) ? 1 : 0;
    for (const ComponentMeasures& component : run.components)
        alike_.push_back(isMerged(component) ? members[component.failureClass] - 1 : 0);
}

Message StateNamer::name(const std::vector<int>& failed) const {
    if (failed.empty())
        return msg("Nothing failed");
    const std::vector<ElementRef> elements = componentRefs(project_, failed);
    Message names = failed.size() == 1 ? namer_.name(elements.front(), NameForm::Short) : namer_.list(elements);
    if (std::ranges::all_of(failed, [&](int row) { return alikeOf(row) == 0; }))
        return names;
    return failed.size() == 1 ? msg("%1, or %2 alike", names, alikeOf(failed.front())) : msg("%1, or alike", names);
}

Cell StateNamer::cell(const std::vector<int>& failed) const {
    const Message names = name(failed);
    const Message ids = listOf(componentIds(project_, failed));
    return failed.empty() || names.render() == ids.render() ? Cell(names) : Cell(NamedElements{ids, names});
}

Column failedComponentsColumn() {
    return {"failed",
            msg("Failed components"),
            {},
            msg("Alike components cut exactly the same circuits and exchanges, so one row stands for the failure of "
                "any of them.")};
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

Message negativeLossNote() {
    return msg("A loss below zero is a gain: a failure can keep competing calls off the circuits that are left.");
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

Column abandonedColumn() {
    return {
        "abandoned",
        msg("Give up"),
        {},
        msg("The share of callers who never get through. Blocking counts every attempt, but only these callers lose "
            "traffic and revenue."),
        NumberFormat::Percent};
}

Column overflowColumn() {
    return {"overflow",
            msg("Overflow"),
            {},
            msg("The share of its calls that the route they try first does not carry."),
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
            msg("What failures add, on average, to the traffic lost in the busy hour. For the whole network, it "
                "includes calls within an exchange that is down.")};
}

Column extraRevenueColumn(const Project& project) {
    return {"extra_revenue_loss", msg("Revenue lost to failures"), revenueUnit(project),
            msg("What failures add, on average, to the revenue lost in the busy hour.")};
}

} // namespace trunkline::blocking
