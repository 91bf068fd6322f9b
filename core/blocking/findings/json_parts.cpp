#include "core/blocking/findings/json_parts.h"

#include "core/model/fields.h"

namespace trunkline::blocking {

void writeModel(JsonWriter& json, const Study& study) {
    json.member("model", schemaOf(ListKind::Study).field("model")->choices[static_cast<std::size_t>(study.model)].key);
    json.member("load_model", study.loadModel == LoadModel::A ? "a" : "b");
}

void writeTotals(JsonWriter& json, const StateTotals& totals) {
    json.member("blocking", totals.blocking).member("lost_erlangs", totals.lostErlangs);
    json.member("revenue_loss", totals.revenueLoss).member("internal_lost_erlangs", totals.internalLostErlangs);
    json.member("internal_revenue_loss", totals.internalRevenueLoss);
    json.member("disconnected_flows", totals.disconnectedFlows);
}

void writeRange(JsonWriter& json, const Interval& range) {
    json.member("value", range.value).member("lower", range.lower).member("upper", range.upper);
}

void writeEstimate(JsonWriter& json, std::string_view name, const Estimate& estimate) {
    json.object(name, [&] {
        writeRange(json, {estimate.value, estimate.value - estimate.halfWidth, estimate.value + estimate.halfWidth});
    });
}

void writeEvidence(JsonWriter& json, const Evidence& evidence) {
    json.member("exact", evidence.exact).member("pair_model", evidence.pairModel);
    json.member("model_blocking", evidence.modelBlocking);
    if (evidence.simulatedBlocking)
        writeEstimate(json, "simulated_blocking", *evidence.simulatedBlocking);
    json.member("disagreement", evidence.disagrees()).member("two_regimes", evidence.congestedBlocking.has_value());
}

} // namespace trunkline::blocking
