#include "core/compare/costs.h"

#include "core/availability/link_fill.h"
#include "core/compare/topics.h"
#include "core/economics/money_text.h"
#include "core/economics/prices.h"

#include <algorithm>
#include <cmath>

namespace trunkline::compare {
namespace {

/// Channels, counted once for each component of a backup path, shared or not.
double backupChannelHops(const Project& project) {
    double held = 0;
    for (const Connection& connection : project.connections) {
        if (protectionOf(connection) == Protection::None)
            continue;
        std::size_t hops = connection.backup.size();
        for (const Ids& path : connection.moreBackups)
            hops += path.size();
        held += static_cast<double>(hops) * connection.channels;
    }
    return held;
}

/// "70% more circuits (17,000 against 10,000)". Empty if they are the same.
Message amountBeside(double own, double other, const Message& what) {
    if (std::abs(own - other) <= 1e-9 * other)
        return {};
    const auto shown = [](double amount) {
        return Number{amount, amount < 100 ? NumberFormat::Significant : NumberFormat::Integer};
    };
    if (own == 0 || other == 0)
        return msg("%1 %2 (against %3)", shown(own), what, shown(other));
    const double step = std::abs(own / other - 1);
    // This margin leaves whole percentages, and two digits of small ones.
    const Number share{step, NumberFormat::Percent, 0.05 * std::min(1.0, std::pow(10, std::ceil(std::log10(step))))};
    return own > other ? msg("%1 more %2 (%3 against %4)", share, what, shown(own), shown(other))
                       : msg("%1 fewer %2 (%3 against %4)", share, what, shown(own), shown(other));
}

/// By length, or by hops where the links have no lengths.
Message capacityBeside(const Project& ours, const Project& theirs) {
    if (ours.connections.empty() && theirs.connections.empty())
        return {};
    const std::optional<double> own = availability::channelKmUsed(ours);
    const std::optional<double> rival = availability::channelKmUsed(theirs);
    if (!own && rival)
        return msg("restoration whose capacity is not counted, as some links have none set");
    if (own && rival && *own + *rival > 0)
        return amountBeside(*own, *rival, msg("channel-kilometres"));
    return amountBeside(backupChannelHops(ours), backupChannelHops(theirs), msg("channel-hops of backup"));
}

/// What one network has more or less of than the other. Empty if nothing.
Message resourcesBeside(const Alternative& subject, const Alternative& other) {
    if (!subject.project || !other.project)
        return {};
    const Project& ours = *subject.project;
    const Project& theirs = *other.project;
    const economics::Inventory own = economics::inventoryOf(ours);
    const economics::Inventory rival = economics::inventoryOf(theirs);
    const Message circuits = amountBeside(own.circuits, rival.circuits, msg("circuits"));
    std::vector<Message> parts{
        circuits.empty() ? amountBeside(own.circuitKm, rival.circuitKm, msg("circuit-kilometres")) : circuits,
        amountBeside(own.ductKm, rival.ductKm, msg("kilometres of duct")),
        amountBeside(own.cableKm, rival.cableKm, msg("kilometres of cable")), capacityBeside(ours, theirs)};
    std::erase_if(parts, [](const Message& part) { return part.empty(); });
    return parts.empty() ? amountBeside(static_cast<double>(ours.components.size()),
                                        static_cast<double>(theirs.components.size()), msg("components"))
                         : inTurn(parts);
}

/// "1,800 EUR/year more".
Message moneyBeside(const Alternative& subject, const Alternative& other, std::string_view key) {
    const Headline& own = *moneyHeadline(subject, key);
    const Headline& theirs = *moneyHeadline(other, key);
    if (standingOf(own, theirs) == Standing::Tied)
        return msg("the same");
    const double margin = own.error && theirs.error ? halfWidthOfDifference(*own.error, *theirs.error)
                                                    : std::max(shownValue(own).margin, shownValue(theirs).margin);
    const double amount = std::abs(own.value - theirs.value);
    // Three digits at most, as for other sums of money.
    const Message gap =
        valueWithUnit(rangedHeadline(own.measure, rangedBy(amount, {std::max(margin, 0.0300001 * amount)})));
    return own.value > theirs.value ? msg("%1 more", gap) : msg("%1 less", gap);
}

const std::vector<ChartPoint>* drawsOf(const Alternative& alternative) {
    if (!alternative.money)
        return nullptr;
    const auto curve = std::ranges::find(alternative.money->curves, lossDrawsKey, &Chart::key);
    return curve == alternative.money->curves.end() || curve->series.empty() ? nullptr : &curve->series.front().points;
}

Chart efficiencyChart(const std::vector<ChartPoint>& points, Axis cost, Axis loss) {
    Series efficient{msg("Efficient"), SeriesStyle::Points, {}, true};
    Series beaten{msg("Beaten by another"), SeriesStyle::Points, {}, true};
    for (const ChartPoint& own : points) {
        const auto beats = [&](const ChartPoint& other) {
            return other.x <= own.x && other.y <= own.y && (other.x < own.x || other.y < own.y);
        };
        (std::ranges::any_of(points, beats) ? beaten : efficient).points.push_back(own);
    }
    return {"comparison_cost_loss",
            msg("Cost against loss"),
            std::move(cost),
            std::move(loss),
            {std::move(efficient), std::move(beaten)},
            msg("Down and left is better. An alternative is efficient if no other does as well on both and better on "
                "one.")};
}

ChartPoint pointAt(double cost, const Headline& loss, const Alternative& alternative) {
    return {cost, loss.value, loss.lower.value_or(loss.value), loss.upper.value_or(loss.value),
            alternativeTitle(alternative.scenario)};
}

} // namespace

Message capitalSentence(const Alternative& subject, const Alternative& other) {
    const double capital =
        subject.project && other.project ? economics::capitalToChange(*other.project, *subject.project) : 0;
    if (capital <= 0 || subject.scenario.empty())
        return {};
    const Project& project = *subject.project;
    const Message spent = economics::fullMoney(project, capital);
    const double saving = moneyHeadline(other, yearlyTotalKey)->value - moneyHeadline(subject, yearlyTotalKey)->value;
    if (saving <= 0)
        return msg("It takes %1 more capital.", spent);
    const double earned = economics::yearlyReturn(project, capital, saving);
    return msg("It takes %1 more capital, and earns that back in %2, at %3 a year.", spent,
               economics::timeSpan(capital / earned), economics::money(project, earned));
}

const Topic* moneyTopicFor(const Project& project) {
    const auto topic = std::ranges::find(topics(), moneyTopicKey, &Topic::key);
    return economics::hasPrices(project) && topic->applies(project) ? &*topic : nullptr;
}

const Headline* findHeadline(const Findings* findings, std::string_view key) {
    if (findings != nullptr)
        for (const Headline& headline : findings->headlines)
            if (headline.measure.key == key)
                return &headline;
    return nullptr;
}

const Headline* moneyHeadline(const Alternative& alternative, std::string_view key) {
    return findHeadline(alternative.money.get(), key);
}

bool arePriced(std::span<const Alternative> alternatives) {
    return std::ranges::all_of(alternatives, [](const Alternative& each) {
        return moneyHeadline(each, yearlyCostKey) != nullptr && moneyHeadline(each, yearlyLossKey) != nullptr &&
               moneyHeadline(each, yearlyTotalKey) != nullptr;
    });
}

Message resourcesSentence(const Alternative& subject, const Alternative& other) {
    const Message resources = resourcesBeside(subject, other);
    return resources.empty() ? Message() : msg("It has %1.", resources);
}

Message moneySentence(const Alternative& subject, const Alternative& other) {
    const Message cost = moneyBeside(subject, other, yearlyCostKey);
    const Message loss = moneyBeside(subject, other, yearlyLossKey);
    const bool close = standingOf(*moneyHeadline(subject, yearlyTotalKey), *moneyHeadline(other, yearlyTotalKey)) ==
                       Standing::TooClose;
    return close ? msg("It costs %1, capital included, and loses %2: the totals are too close "
                       "to call.",
                       cost, loss)
                 : msg("It costs %1, capital included, and loses %2.", cost, loss);
}

Message savingSentence(const Alternative& winner, const Alternative& other) {
    return msg("“%1” does best: its cost and loss together are %2 than those of “%3”.",
               alternativeTitle(winner.scenario), moneyBeside(winner, other, yearlyTotalKey),
               alternativeTitle(other.scenario));
}

std::optional<double> shareOfDrawsWon(const Alternative& subject, const std::vector<const Alternative*>& rivals) {
    const std::vector<ChartPoint>* own = drawsOf(subject);
    if (own == nullptr || own->empty())
        return std::nullopt;
    std::vector<bool> won(own->size(), true);
    for (const Alternative* rival : rivals) {
        const std::vector<ChartPoint>* theirs = drawsOf(*rival);
        if (theirs == nullptr || theirs->size() != own->size())
            return std::nullopt;
        for (std::size_t draw = 0; draw < won.size(); ++draw)
            won[draw] = won[draw] && (*own)[draw].y < (*theirs)[draw].y;
    }
    return static_cast<double>(std::count(won.begin(), won.end(), true)) / static_cast<double>(won.size());
}

std::optional<Chart> costAgainstLossChart(const std::vector<Alternative>& alternatives, const Ranking* measure) {
    const auto axisOf = [](const Column& column) { return Axis{heading(column), column.format}; };
    std::vector<ChartPoint> points;
    points.reserve(alternatives.size());
    if (arePriced(alternatives)) {
        for (const Alternative& each : alternatives)
            points.push_back(
                pointAt(moneyHeadline(each, yearlyCostKey)->value, *moneyHeadline(each, yearlyLossKey), each));
        return efficiencyChart(points, axisOf(moneyHeadline(alternatives.front(), yearlyCostKey)->measure),
                               axisOf(moneyHeadline(alternatives.front(), yearlyLossKey)->measure));
    }
    for (const bool circuits : {true, false}) {
        points.clear();
        for (std::size_t index = 0; measure != nullptr && index < alternatives.size(); ++index) {
            const std::optional<Headline>& loss = measure->entries[index];
            if (!loss || !loss->lowerIsBetter.value_or(false) || !alternatives[index].project)
                continue;
            const economics::Inventory held = economics::inventoryOf(*alternatives[index].project);
            points.push_back(
                pointAt(circuits ? held.circuits : held.ductKm + held.cableKm, *loss, alternatives[index]));
        }
        if (std::ranges::any_of(points, [&](const ChartPoint& point) { return point.x != points.front().x; }))
            return efficiencyChart(points,
                                   {circuits ? msg("Circuits") : msg("Ducts and cables (km)"), NumberFormat::Integer},
                                   axisOf(measure->measure));
    }
    return std::nullopt;
}

} // namespace trunkline::compare
