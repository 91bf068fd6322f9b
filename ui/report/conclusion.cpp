#include "ui/report/conclusion.h"

#include "core/compare/costs.h"
#include "core/compare/ranking.h"
#include "core/economics/money_text.h"
#include "core/findings/element_namer.h"
#include "core/model/redundancy.h"
#include "core/planning/advice/advice_findings.h"
#include "core/planning/advice/move_text.h"
#include "ui/report/brief_parts.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

const Headline* headlineNamed(const Chapter* chapter, std::string_view key) {
    return compare::findHeadline(chapter != nullptr ? chapter->findings.get() : nullptr, key);
}

Message moneySentence(const Chapter* economics) {
    const Headline* loss = headlineNamed(economics, compare::yearlyLossKey);
    if (loss == nullptr)
        return {};
    const Headline* cost = headlineNamed(economics, compare::yearlyCostKey);
    return cost == nullptr
               ? msg("The network loses %1 in revenue.", valueWithUnit(*loss))
               : msg("The network costs %1, and loses %2 in revenue.", valueWithUnit(*cost), valueWithUnit(*loss));
}

Message callsSentence(const Chapter* blocking) {
    const Headline* mean = headlineNamed(blocking, "mean_blocking");
    const Headline* nominal = headlineNamed(blocking, "nominal_blocking");
    const Headline* offered = headlineNamed(blocking, "offered");
    if (mean == nullptr || nominal == nullptr || offered == nullptr)
        return {};
    return msg("The busy hour offers %1 between exchanges. On average %2 of those call attempts fail; with nothing "
               "failed it would be %3.",
               valueWithUnit(*offered), shownValue(*mean), shownValue(*nominal));
}

Message channelsSentence(const Chapter* availability) {
    const Headline* mean = headlineNamed(availability, "mean_minutes_per_channel");
    if (mean == nullptr || availability->project->connections.size() < 2)
        return {};
    const std::vector<Connection>& connections = availability->project->connections;
    const auto isBare = [](const Connection& each) {
        return pathsOf(each).size() == 1 && each.restoration == Restoration::None;
    };
    return msg("On average, a channel is out of service for %1 minutes a year. Connections with no backup or "
               "restoration of their own: %2 of %3.",
               shownValue(*mean), std::ranges::count_if(connections, isBare), connections.size());
}

Message promiseSentence(const Digest& digest) {
    if (promiseMissesSharedStretches(digest))
        return msg("Promise nothing on these figures: they leave out the stretches where the connection's paths run "
                   "together. Make those shared risks first.");
    const Headline* best = headlineNamed(digest.chapter(slaChapterKey), "best_promise");
    return best != nullptr && best->value < 1 ? msg("Promise an availability of no more than %1.", shownValue(*best))
                                              : Message();
}

Message quotedTitle(const std::string& scenario) {
    return msg("“%1”", compare::alternativeTitle(scenario));
}

/// An alternative with other traffic is a forecast, which nobody can choose.
bool servesSameDemand(const Project& a, const Project& b) {
    return std::ranges::equal(a.flows, b.flows, {}, &Flow::erlangs, &Flow::erlangs) && a.subscribers == b.subscribers &&
           std::ranges::equal(a.connections, b.connections, {}, &Connection::channels, &Connection::channels);
}

const Headline& totalOf(const compare::Alternative& alternative) {
    return *compare::moneyHeadline(alternative, compare::yearlyTotalKey);
}

/// Of the alternatives that could be chosen for the network, the one of least cost and loss. Null without prices.
const compare::Alternative* bestChoice(const Chapter* comparison, const Project& network) {
    if (comparison == nullptr || !compare::arePriced(comparison->comparison->alternatives))
        return nullptr;
    const compare::Alternative* best = nullptr;
    for (const compare::Alternative& each : comparison->comparison->alternatives)
        if (servesSameDemand(*each.project, network) &&
            (best == nullptr || compare::standingOf(totalOf(each), totalOf(*best)) == compare::Standing::Better))
            best = &each;
    return best;
}

bool resultsFrom(const Project& network, const planning::Advice& advice, const std::vector<planning::Move>& moves) {
    const Project planned = planning::withMoves(*advice.project, moves);
    return planned.trunks == network.trunks && planned.flows == network.flows &&
           planned.components == network.components && planned.connections == network.connections;
}

class Concluder {
public:
    Concluder(const ReportContent& content, const Digest& digest)
        : content_(content), digest_(digest), advised_(digest.chapter(adviceChapterKey)),
          advice_(advised_ != nullptr ? planning::adviceIn(*advised_->findings) : nullptr),
          best_(bestChoice(digest.comparison(), *content.project)) {}

    Conclusion run() && {
        Message verdict = digest_.lead(digest_.comparison());
        if (advice_ && advice_->plan && !advice_->plan->moves.empty())
            weighPlan(*advice_->plan, verdict);
        else if (best_ != nullptr && !best_->scenario.empty())
            suggestAlternative({});
        else if (advice_ && !advice_->moves.empty())
            suggestSingleMove();
        else if (digest_.comparison() == nullptr)
            suggestLargestRisk();
        conclusion_.suggestion = sentencesTogether({promiseSentence(digest_), conclusion_.suggestion}).text;
        addFinding(verdict);
        return std::move(conclusion_);
    }

private:
    void weighPlan(const planning::AdvicePlan& plan, Message& verdict) {
        const bool hasRival = best_ != nullptr && best_->scenario != content_.scenario;
        const bool compared = hasRival && resultsFrom(*best_->project, *advice_, planning::movesOf(plan.moves));
        const Message total = economics::fullMoney(*content_.project, plan.totalAfter(), plan.saving.halfWidth);
        if (hasRival && !compared && plan.totalAfter() + plan.saving.halfWidth >= totalOf(*best_).value)
            return suggestAlternative(msg("The best plan found for %1 does no better, at %2 a year in cost and loss.",
                                          quotedTitle(content_.scenario), total));
        if (best_ != nullptr && !compared)
            verdict =
                msg("The plan below does best, at %1 a year in cost and loss, against %2 for %3, the best of the "
                    "alternatives compared.",
                    total,
                    economics::fullMoney(*content_.project, totalOf(*best_).value, shownValue(totalOf(*best_)).margin),
                    quotedTitle(best_->scenario));
        std::vector<Message> sentences;
        if (compared)
            sentences.push_back(msg("Choose %1.", quotedTitle(best_->scenario)));
        else if (!content_.scenario.empty())
            sentences.push_back(msg("Start from %1.", quotedTitle(content_.scenario)));
        constexpr std::size_t mostNamed = 3;
        const IdIndex ids(*advice_->project);
        if (plan.moves.size() <= mostNamed)
            for (const planning::AdvisedMove& advised : plan.moves)
                sentences.push_back(msg("%1.", planning::actionOf(*advice_->project, ids, advised.move)));
        if (plan.moves.size() == 1)
            sentences.push_back(plan.moves.front().why);
        sentences.push_back(planning::planSentences(*advice_, plan).text);
        conclusion_.suggestion = sentencesTogether(sentences).text;
        takeMoves("plan");
    }

    void suggestAlternative(const Message& againstPlan) {
        const compare::Alternative& reference = digest_.comparison()->comparison->alternatives.front();
        conclusion_.suggestion = sentencesTogether({msg("Choose %1.", quotedTitle(best_->scenario)), againstPlan,
                                                    compare::resourcesSentence(*best_, reference), best_->description})
                                     .text;
    }

    void suggestLargestRisk() {
        const std::vector<Table> risks = digest_.risks();
        if (risks.empty())
            return;
        if (const std::vector<ElementRef>& costliest = risks.front().rows.front().elements;
            !costliest.empty() && costliest.front().list == ListKind::Components)
            conclusion_.suggestion =
                msg("The largest single risk is %1: a way around it, or a faster repair, is the first thing to price.",
                    ElementNamer(*content_.project).name(costliest.front()));
    }

    void suggestSingleMove() {
        Message move = digest_.lead(advised_);
        if (const Chapter* comparison = digest_.comparison()) {
            const std::vector<compare::Alternative>& all = comparison->comparison->alternatives;
            const auto same = std::ranges::find_if(all, [&](const compare::Alternative& each) {
                return resultsFrom(*each.project, *advice_, {advice_->moves.front().move});
            });
            move = same != all.end()
                       ? msg("%1 is also the best single change to %2. %3", quotedTitle(same->scenario),
                             quotedTitle(content_.scenario), move)
                       : msg("If %1 is kept, this is its best single change. %2", quotedTitle(content_.scenario), move);
        }
        conclusion_.suggestion =
            sentencesTogether(
                {advice_->plan ? planning::planSentences(*advice_, *advice_->plan).text : Message(), move})
                .text;
        takeMoves("moves");
    }

    void takeMoves(std::string_view key) {
        if (const Table* moves = tableNamed(advised_, key)) {
            conclusion_.moves = *moves;
            conclusion_.moves->caption =
                sentencesTogether({moves->caption, msg("The loss saved is before the move's own costs.")}).text;
        }
    }

    void addFinding(const Message& verdict) {
        // A sum without a currency would mislead, away from the words that explain it.
        const Message money =
            content_.project->currency.empty() ? Message() : moneySentence(digest_.chapter(economicsChapterKey));
        Message state = sentencesTogether({money, callsSentence(digest_.chapter(blockingChapterKey)),
                                           channelsSentence(digest_.chapter(availabilityChapterKey))})
                            .text;
        if (digest_.comparison() != nullptr && !state.empty())
            state = msg("%1: %2", quotedTitle(content_.scenario), state);
        const auto leadOf = [this](const char* key) { return digest_.lead(digest_.chapter(key)); };
        conclusion_.finding = {leadOf(slaChapterKey),
                               verdict,
                               state,
                               leadOf(availabilityChapterKey),
                               digest_.pathsRunTogether() ? leadOf(proximityChapterKey) : Message(),
                               leadOf(designChapterKey),
                               leadOf(growthChapterKey)};
        std::erase_if(conclusion_.finding, [](const Message& sentence) { return sentence.empty(); });
    }

    const ReportContent& content_;
    const Digest& digest_;
    const Chapter* advised_;
    std::shared_ptr<const planning::Advice> advice_;
    const compare::Alternative* best_;
    Conclusion conclusion_;
};

} // namespace

Conclusion conclusionOf(const ReportContent& content, const Digest& digest) {
    return Concluder(content, digest).run();
}

} // namespace trunkline::ui
