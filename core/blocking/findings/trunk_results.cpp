#include "core/blocking/findings/trunk_results.h"

#include "core/blocking/findings/measure_tables.h"
#include "core/findings/group_tables.h"
#include "core/findings/route_text.h"
#include "core/model/relations.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

Message shortGroupName(const Project& project, int group) {
    return groupName(ElementNamer(project), CircuitGroups(project).element(group), NameForm::Short);
}

Column circuitsColumn() {
    return {"circuits", msg("Circuits"), {}, msg("Its circuits with nothing failed."), NumberFormat::Integer};
}

void addTrunkFailureColumns(Table& table, const BlockingResult& result) {
    const Project& project = result.project();
    const StateNamer namer(result);
    const auto at = [&](std::size_t row) -> const TrunkMeasures& { return result.trunks[row]; };
    addColumn(table, {"mean_circuits_down", msg("Circuits down"), {}, msg("The mean number lost to failures.")},
              [&](std::size_t row) { return at(row).meanCircuitsDown; });
    const Message decrease =
        msg("The nominal value less the mean. It is negative where failures push traffic onto the group.");
    addColumn(table, {"carried_decrease", msg("Fall in carried"), erlangUnit(), decrease},
              [&](std::size_t row) { return at(row).carriedDecrease; });
    addDetail(table, {"revenue_decrease", msg("Fall in revenue"), revenueUnit(project), decrease},
              [&](std::size_t row) { return at(row).revenueDecrease; });
    const Message worst = msg("The highest in any state taken that leaves it some circuits.");
    const Message state = msg("The failed components of the likeliest state with that value.");
    addDetail(table, {"worst_load", msg("Worst load"), erlangUnit(), worst},
              [&](std::size_t row) { return at(row).worstLoad.value; });
    addDetail(table, {"worst_load_state", msg("State of worst load"), {}, state},
              [&](std::size_t row) { return namer.cell(at(row).worstLoad.failed); });
    addDetail(table, {"worst_blocking", msg("Worst blocking"), {}, worst, NumberFormat::Percent},
              [&](std::size_t row) { return at(row).worstBlocking.value; });
    addDetail(table, {"worst_blocking_state", msg("State of worst blocking"), {}, state},
              [&](std::size_t row) { return namer.cell(at(row).worstBlocking.failed); });
}

} // namespace

Table trunkResultTable(const BlockingResult& result) {
    const Project& project = result.project();
    const auto nominal = [&](std::size_t row) -> const traffic::GroupSolution& { return result.trunks[row].nominal; };
    Table table = groupTable("trunks", msg("Trunk groups"), project);
    addColumn(table, circuitsColumn(),
              [&](std::size_t row) { return static_cast<double>(result.trunks[row].circuits); });
    addColumn(table, trunkOfferedColumn(), [&](std::size_t row) { return nominal(row).offered; });
    addDetail(table, peakednessColumn(), [&](std::size_t row) { return nominal(row).peakedness; });
    addRanged(table,
              {"nominal_blocking",
               msg("Nominal blocking"),
               {},
               msg("The share of the calls offered to it that find it full, with nothing failed."),
               NumberFormat::Percent},
              [&](std::size_t row) { return result.trunks[row].rangedBlocking(); });
    addColumn(table, {"carried", msg("Carried"), erlangUnit(), msg("The traffic that it carries with nothing failed.")},
              [&](std::size_t row) { return nominal(row).carried; });
    addDetail(table, {"revenue", msg("Revenue"), revenueUnit(project), msg("The revenue of the carried traffic.")},
              [&](std::size_t row) { return nominal(row).revenue; });
    addTrunkFailureColumns(table, result);
    rankBy(table, "carried_decrease");
    table.caption =
        msg("“%1” is the traffic that failures take off the group. It is below zero where they push traffic onto it.",
            msg("Fall in carried"));
    return table;
}

Table bundlePathTable(const BlockingResult& result, int trunk) {
    const Project& project = result.project();
    const IdIndex ids(project);
    const CircuitGroups groups(project);
    const Bundles bundles = groups.isSessionLimit(trunk) ? Bundles() : project.trunks[trunk].bundles;
    Table table{"bundles", msg("Bundles of %1", shortGroupName(project, trunk))};
    if (groups.isSessionLimit(trunk))
        table.whenEmpty = msg("A session limit has no bundles. Its sessions are lost only with its exchange.");
    for (const Bundle& bundle : bundles) {
        Row& row = table.rows.emplace_back();
        for (const std::string& id : bundle.via)
            row.elements.push_back({ids.component(id) >= 0 ? ListKind::Components : ListKind::Connections, id});
    }
    addColumn(table, circuitsColumn(), [&](std::size_t row) { return static_cast<double>(bundles[row].circuits); });
    addColumn(table, {"via", msg("Path"), {}, msg("The bundle is lost when any of these is down.")},
              [&](std::size_t row) { return joined(bundles[row].via); });
    for (const auto& [kind, column] :
         {std::pair{ComponentKind::Duct, Column{"ducts", msg("Ducts"), {}, msg("The ducts under its path.")}},
          {ComponentKind::Site, Column{"sites", msg("Sites"), {}, msg("The sites on its path.")}}}) {
        addColumn(table, column, [&, wanted = kind](std::size_t row) {
            Ids names;
            std::vector<ElementRef> path = table.rows[row].elements;
            std::ranges::copy(restsOn(project, ids, path), std::back_inserter(path));
            for (const ElementRef& under : path)
                if (under.list == ListKind::Components && project.components[ids.find(under)].kind == wanted)
                    names.push_back(under.id);
            return joined(names);
        });
    }
    return table;
}

Table trunkUsersTable(const BlockingResult& result, int trunk) {
    const Project& project = result.project();
    std::vector<std::pair<std::ptrdiff_t, int>> users; // The first choice of route that uses it, and the flow.
    for (int row = 0; row < std::ssize(project.flows); ++row) {
        const traffic::RoutePlan& plan = result.compiled->traffic.flows[row].plan;
        const auto step = std::ranges::find_if(plan.steps, [&](const traffic::PlanStep& each) {
            return each.route >= 0 &&
                   std::ranges::any_of(each.slots, [&](int slot) { return plan.groups[slot] == trunk; });
        });
        if (step != plan.steps.end())
            users.emplace_back(step->route + 1, row);
    }
    std::ranges::sort(users);
    std::vector<int> rows(users.size());
    std::ranges::transform(users, rows.begin(), &std::pair<std::ptrdiff_t, int>::second);
    Table table = elementTable("trunk_flows", msg("Flows that use %1", shortGroupName(project, trunk)), project,
                               ListKind::Flows, rows);
    addServiceColumn(table, project, [&](std::size_t row) { return rows[row]; });
    addColumn(table,
              {"choice", msg("Route"), {}, msg("The first of its routes that uses the group."), NumberFormat::Integer},
              [&](std::size_t row) { return static_cast<double>(users[row].first); });
    addColumn(table, offeredColumn(),
              [&](std::size_t row) { return result.compiled->traffic.flows[rows[row]].erlangs; });
    addColumn(table, overflowColumn(),
              [&](std::size_t row) { return result.nominal.solution.flows[rows[row]].overflow; });
    addBlockingColumns(table, [&](std::size_t row) -> const Best& { return result.flows[rows[row]].blocking.best; });
    return table;
}

Table trunkWorstStatesTable(const BlockingResult& result, int trunk) {
    const Project& project = result.project();
    const TrunkMeasures& measures = result.trunks[trunk];
    const Message worst = msg("The highest in any state taken that leaves it some circuits.");
    Table table{"trunk_states",
                msg("Worst states for %1", shortGroupName(project, trunk)),
                {failedComponentsColumn(),
                 {"worst_load", msg("Worst load"), erlangUnit(), worst},
                 {"worst_blocking", msg("Worst blocking"), {}, worst, NumberFormat::Percent}}};
    const StateNamer namer(result);
    const auto addState = [&](const std::vector<int>& failed, Cell load, Cell blocking) {
        table.rows.push_back(
            {{namer.cell(failed), std::move(load), std::move(blocking)}, componentRefs(project, failed), true});
    };
    if (measures.worstLoad.failed == measures.worstBlocking.failed) {
        addState(measures.worstLoad.failed, measures.worstLoad.value, measures.worstBlocking.value);
    } else {
        addState(measures.worstLoad.failed, measures.worstLoad.value, {});
        addState(measures.worstBlocking.failed, {}, measures.worstBlocking.value);
    }
    return table;
}

} // namespace trunkline::blocking
