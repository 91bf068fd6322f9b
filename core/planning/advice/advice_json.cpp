#include "core/planning/advice/advice_json.h"

#include "core/model/fields.h"
#include "core/planning/advice/move_text.h"

namespace trunkline::planning {
namespace {

void writeAdvisedMove(JsonWriter& json, const Project& project, const IdIndex& ids, const AdvisedMove& advised) {
    const Move& move = advised.move;
    json.member("move", moveKinds()[static_cast<std::size_t>(move.kind())].key);
    json.member("list", schemaOf(move.element.list).key).member("id", move.element.id);
    if (move.changesBundle())
        json.member("bundle", move.bundle);
    if (move.circuits > 0)
        json.member(move.change == Change::Reserve ? "reserved"
                    : move.changesSessions()       ? "sessions"
                                                   : "circuits",
                    move.circuits);
    if (move.kind() == MoveKind::Diversity)
        json.member("via", move.via);
    if (move.change == Change::Reroute)
        json.member("routes", move.routes);
    const auto ifPriced = [&](double value) { return advised.price ? std::optional(value) : std::nullopt; };
    json.member("yearly_gain", advised.gain).member("half_width", advised.gainHalfWidth);
    json.member("yearly_cost", ifPriced(advised.yearlyCost)).member("yearly_net", ifPriced(advised.net()));
    json.member("capital", ifPriced(advised.capital())).member("payback_years", advised.paybackYears());
    json.member("km", advised.km).member("holds", advised.chanceOfPaying);
    json.member("text", adviceSentence(project, ids, advised).render()).member("why", advised.why.render());
}

void writeAdvisedMoves(JsonWriter& json, const Project& project, const std::vector<AdvisedMove>& moves) {
    const IdIndex ids(project);
    json.array("moves", [&] {
        for (const AdvisedMove& advised : moves)
            json.object([&] { writeAdvisedMove(json, project, ids, advised); });
    });
}

} // namespace

void writeAdvice(JsonWriter& json, const Advice& advice) {
    const Project& project = *advice.project;
    json.member("currency", project.currency).member("has_prices", economics::hasPrices(project));
    json.member("budget", advice.request.budget);
    writeAdvisedMoves(json, project, advice.moves);
    json.member("first_stays_first", advice.firstStaysFirst);
    if (const std::optional<AdvicePlan>& plan = advice.plan)
        json.object("plan", [&] {
            writeAdvisedMoves(json, project, plan->moves);
            json.member("capital", plan->capital).member("yearly_total_before", plan->totalBefore);
            json.member("yearly_total_after", plan->totalAfter()).member("yearly_saving", plan->saving.value);
            json.member("half_width", plan->saving.halfWidth).member("holds", plan->chanceOfPaying);
            json.member("worst_blocking_before", plan->worstBlockingBefore);
            json.member("worst_blocking_after", plan->worstBlockingAfter).member("complete", plan->complete);
        });
    else
        json.key("plan").raw("null");
    json.member("screened", advice.screened).member("evaluated", advice.evaluated);
    json.member("converged", advice.converged).member("stopped", advice.stopped);
}

} // namespace trunkline::planning
