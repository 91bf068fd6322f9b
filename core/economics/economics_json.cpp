#include "core/economics/economics_json.h"

#include "core/economics/sensitivity_findings.h"
#include "core/model/fields.h"

namespace trunkline::economics {
namespace {

void writeOneLine(JsonWriter& json, std::string_view key, const std::function<void()>& members) {
    json.key(key).oneLine([&] { json.object(members); });
}

void writeSensitivity(JsonWriter& json, const Project& project, const Economics& result) {
    const Sensitivity& sensitivity = result.sensitivity;
    const Interval loss = lossUnderUncertainRates(result);
    json.member("loss_5th_percentile", loss.lower).member("loss_95th_percentile", loss.upper);
    json.member("coverage_at_high_rates", sensitivity.coverageAtHighRates);
    json.object("kinds", [&] {
        for (const Sensitivity::Kind& kind : sensitivity.kinds)
            writeOneLine(json, kindChoice(kind.kind).key, [&] {
                json.member("error_factor", kind.errorFactor);
                json.member("low", kind.low.traffic).member("high", kind.high.traffic);
                json.member("connection_low", kind.low.connections).member("connection_high", kind.high.connections);
            });
    });
    json.object("components", [&] {
        for (const Sensitivity::CostlyComponent& component : sensitivity.components)
            writeOneLine(json, project.components[component.row].id, [&] {
                json.member("loss", component.loss).member("p_costliest", component.first);
                json.member("p_among_five_costliest", component.amongLeaders);
            });
    });
}

void writeYearly(JsonWriter& json, const Year& year) {
    const Ranged total = year.total();
    json.object("yearly", [&] {
        json.member("cost", year.cost).member("congestion_loss", year.congestionLoss.value);
        json.member("failure_loss", year.failureLoss.value).member("connection_loss", year.connectionLoss.value);
        json.member("total", total.value).member("total_lower", total.lower).member("total_upper", total.upper);
    });
}

} // namespace

void writeEconomics(JsonWriter& json, const Project& project, const Economics& result) {
    json.member("currency", project.currency).member("has_prices", hasPrices(project));
    json.member("capital", capitalOf(project));
    writeYearly(json, result);
    json.member("load_periods_assumed", project.loadPeriods.empty());
    json.array("load_periods", [&] {
        for (const PeriodLoss& period : result.periods)
            json.object([&] {
                json.member("name", period.load.id).member("hours", period.load.hours);
                json.member("offered", period.offeredErlangs).member("mean_blocking", period.meanBlocking.value);
                json.member("congestion_loss", period.congestion.value).member("failure_loss", period.failures.value);
            });
    });
    json.object("flows", [&] {
        for (std::size_t row = 0; row < result.flows.size(); ++row)
            json.object(result.compiled->project.flows[row].id, [&] {
                const FlowYear& flow = result.flows[row];
                json.member("minutes_out_per_year", flow.outages.minutesPerYear);
                json.member("outages_per_year", flow.outages.perYear);
                json.member("lost_calls_per_year", flow.lostCalls).member("loss", flow.loss);
            });
    });
    json.object("connections", [&] {
        for (std::size_t row = 0; row < result.connections.size(); ++row)
            json.object(project.connections[row].id, [&] {
                const ConnectionYear& connection = result.connections[row];
                json.member("minutes_out_per_year", 60 * connection.hoursOut);
                json.member("loss", connection.loss).member("credits", connection.credits);
            });
    });
    json.object("sensitivity", [&] { writeSensitivity(json, project, result); });
    json.member("unconverged_states", result.unconvergedStates);
}

} // namespace trunkline::economics
