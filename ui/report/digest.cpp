#include "ui/report/digest.h"

#include "core/economics/prices.h"
#include "core/findings/element_namer.h"
#include "core/model/redundancy.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

const Headline* headlineNamed(const Findings* findings, std::string_view key) {
    if (findings == nullptr)
        return nullptr;
    const auto found = std::ranges::find(findings->headlines, key, [](const Headline& at) { return at.measure.key; });
    return found != findings->headlines.end() ? &*found : nullptr;
}

const Headline* headlineNamed(const Chapter* chapter, std::string_view key) {
    return headlineNamed(chapter != nullptr ? chapter->findings.get() : nullptr, key);
}

const Table* tableNamed(const Chapter* chapter, std::string_view key) {
    if (chapter != nullptr)
        for (const Table* table : tablesOf(*chapter->findings))
            if (table->key == key && !table->rows.empty())
                return table;
    return nullptr;
}

/// Adds the table with only its first column and those named, if the chapter has it.
void addExtract(std::vector<Table>& tables, const Chapter* chapter, std::string_view key, const Message& title,
                const Ids& columns) {
    const Table* whole = tableNamed(chapter, key);
    if (whole == nullptr)
        return;
    Table& table = tables.emplace_back(*whole);
    table.title = title;
    table.caption = {};
    for (std::size_t index = 1; index < table.columns.size(); ++index)
        table.columns[index].detail = std::ranges::count(columns, table.columns[index].key) == 0;
}

Message moneySentence(const Chapter* economics) {
    const Headline* loss = headlineNamed(economics, "yearly_loss");
    if (loss == nullptr)
        return {};
    const Headline* cost = headlineNamed(economics, "yearly_cost");
    return cost == nullptr
               ? msg("The network loses %1 in revenue.", valueWithUnit(*loss))
               : msg("The network costs %1, and loses %2 in revenue.", valueWithUnit(*cost), valueWithUnit(*loss));
}

Message callsSentence(const Chapter* blocking) {
    const Headline* mean = headlineNamed(blocking, "mean_blocking");
    const Headline* nominal = headlineNamed(blocking, "nominal_blocking");
    if (mean == nullptr || nominal == nullptr)
        return {};
    return msg(
        "On average, %1 of call attempts between exchanges fail in the busy hour. With nothing failed it would be %2.",
        shownValue(*mean), shownValue(*nominal));
}

Message channelsSentence(const Chapter* availability) {
    const Headline* mean = headlineNamed(availability, "mean_minutes_per_channel");
    if (mean == nullptr)
        return {};
    const std::vector<Connection>& connections = availability->project->connections;
    const auto isBare = [](const Connection& each) {
        return pathsOf(each).size() == 1 && each.restoration == Restoration::None;
    };
    return msg("On average, a channel is out of service for %1 minutes a year. Connections with no backup or "
               "restoration of their own: %2 of %3.",
               shownValue(*mean), std::ranges::count_if(connections, isBare), connections.size());
}

void addHeadlineColumn(Table& table, const std::vector<compare::Alternative>& alternatives, const std::string& key,
                       const std::function<const Findings*(const compare::Alternative&)>& findingsOf) {
    const Headline* first = headlineNamed(findingsOf(alternatives.front()), key);
    if (first == nullptr || std::ranges::count(table.columns, key, &Column::key) > 0)
        return;
    table.columns.push_back(first->measure);
    for (std::size_t row = 0; row < alternatives.size(); ++row) {
        const Headline* figure = headlineNamed(findingsOf(alternatives[row]), key);
        table.rows[row].cells.push_back(figure != nullptr ? Cell(figure->value) : Cell());
        table.rows[row].errors.resize(table.columns.size());
        if (figure != nullptr)
            table.rows[row].errors.back() = figure->error.value_or(Uncertainty());
    }
}

/// The network whose differences from the reference matter most: the only other one, or else the one that does best.
Snapshot challenger(const compare::Comparison& comparison) {
    const std::vector<compare::Alternative>& all = comparison.alternatives;
    const auto badness = [](const compare::Alternative& each) {
        if (const Headline* total = headlineNamed(each.money.get(), "yearly_total"))
            return total->value;
        const Headlines& figures = each.findings.headlines;
        return figures.empty() ? 0.0 : figures.front().value * (figures.front().lowerIsBetter.value_or(true) ? 1 : -1);
    };
    return all.size() == 2 ? all.back().project : std::ranges::min_element(all, {}, badness)->project;
}

} // namespace

const Section* Digest::summary(const Chapter* chapter) const {
    if (chapter == nullptr || chapter->findings->sections.empty())
        return nullptr;
    const Section& first = chapter->findings->sections.front();
    return options_.omitted.contains(chapter->key + "/" + first.key) ? nullptr : &first;
}

const Chapter* Digest::chapter(std::string_view key) const {
    const auto found = std::ranges::find(content_.chapters, key, &Chapter::key);
    return found != content_.chapters.end() && summary(&*found) != nullptr ? &*found : nullptr;
}

const Chapter* Digest::comparison() const {
    const auto found = std::ranges::find_if(content_.chapters, [](const Chapter& each) {
        return each.comparison && each.comparison->alternatives.size() > 1;
    });
    return found != content_.chapters.end() ? chapter(found->key) : nullptr;
}

std::vector<Message> Digest::paragraphs(const Chapter* chapter, bool warnings) const {
    std::vector<Message> found;
    if (const Section* section = summary(chapter))
        for (const Block& block : section->blocks)
            if (const auto* paragraph = std::get_if<Paragraph>(&block))
                if (paragraph->warning == warnings && !paragraph->text.empty())
                    found.push_back(paragraph->text);
    return found;
}

Message Digest::lead(const Chapter* chapter) const {
    const std::vector<Message> all = paragraphs(chapter);
    return all.empty() ? Message() : all.front();
}

Headlines Digest::figures(const Chapter* chapter, std::size_t most) const {
    if (const Section* section = summary(chapter))
        for (const Block& block : section->blocks)
            if (const auto* all = std::get_if<Headlines>(&block))
                return {all->begin(), all->begin() + static_cast<std::ptrdiff_t>(std::min(all->size(), most))};
    return {};
}

std::vector<Message> Digest::finding() const {
    // A sum without a currency would mislead, away from the words that explain it.
    const Message money = content_.project->currency.empty() ? Message() : moneySentence(chapter(economicsChapterKey));
    Message state =
        sentencesTogether({money, callsSentence(chapter("blocking")), channelsSentence(chapter("availability"))}).text;
    if (comparison() != nullptr && !state.empty())
        state = msg("%1: %2", msg("“%1”", compare::alternativeTitle(content_.scenario)), state);
    const bool routesShared = tableNamed(chapter("proximity"), "shared_route_effects") != nullptr;
    std::vector<Message> sentences{lead(comparison()), state, lead(chapter("availability")),
                                   routesShared ? lead(chapter("proximity")) : Message(), lead(chapter("design"))};
    std::erase_if(sentences, [](const Message& sentence) { return sentence.empty(); });
    return sentences;
}

Message Digest::suggestion() const {
    // The advice tells of its best move, if it has one, and then of its plan, which needs prices.
    std::vector<Message> sentences = paragraphs(chapter(adviceChapterKey));
    const std::size_t told = (advice() ? 1 : 0) + (economics::hasPrices(*content_.project) ? 1 : 0);
    sentences.resize(std::min(sentences.size(), told));
    if (sentences.size() == 2)
        sentences = {sentences[1], msg("The best single move: %1", sentences[0])};
    if (advice() && comparison() != nullptr)
        sentences.push_back(msg("This is advice for “%1”: its gains do not add to those of another alternative.",
                                compare::alternativeTitle(content_.scenario)));
    if (const std::vector<Table> tables = advice() ? std::vector<Table>() : risks(); !tables.empty()) {
        const std::vector<ElementRef>& costliest = tables.front().rows.front().elements;
        if (!costliest.empty() && costliest.front().list == ListKind::Components)
            sentences.push_back(
                msg("The largest single risk is %1: a way around it, or a faster repair, is the first thing to price.",
                    ElementNamer(*content_.project).name(costliest.front())));
    }
    return sentencesTogether(sentences).text;
}

std::vector<Table> Digest::risks() const {
    std::vector<Table> tables;
    const Chapter* blocking = chapter("blocking");
    const Chapter* availability = chapter("availability");
    addExtract(tables, chapter(economicsChapterKey), "costly_components", msg("The failures that cost the most"),
               {"kind", "yearly_loss"});
    if (tables.empty()) {
        addExtract(tables, blocking, "components", msg("The failures that lose the most calls"),
                   {"kind", "share", "extra_lost_erlangs"});
        addExtract(tables, availability, "downtime_by_component", msg("The failures that cause the most downtime"),
                   {"channel_minutes_lost_per_year", "share"});
    }
    addExtract(tables, availability, "connection_availability", msg("Least available connections"),
               {"minutes_per_year", "outages_per_year", "protection"});
    if (availability == nullptr)
        addExtract(tables, blocking, "flows", msg("The flows that lose most to failures"),
                   {"nominal_blocking", "mean_blocking", "extra_lost_erlangs"});
    return tables;
}

std::optional<Table> Digest::advice() const {
    const Table* moves = tableNamed(chapter(adviceChapterKey), "moves");
    if (moves == nullptr)
        return {};
    Table table = *moves;
    table.title = {};
    // A brief has no glossary.
    if (const auto holds = std::ranges::find(table.columns, "holds", &Column::key); holds != table.columns.end())
        table.caption = sentencesTogether({table.caption, msg("The loss saved is before the move's own costs."),
                                           msg("%1: %2", holds->title, holds->help)})
                            .text;
    return table;
}

Table Digest::alternatives() const {
    const std::vector<compare::Alternative>& all = comparison()->comparison->alternatives;
    Table table{.columns = {{.title = msg("Alternative")}}};
    for (const compare::Alternative& each : all)
        table.rows.push_back({{compare::alternativeTitle(each.scenario)}});
    if (const Headlines& headlines = all.front().findings.headlines; !headlines.empty())
        addHeadlineColumn(table, all, headlines.front().measure.key, [](const auto& each) { return &each.findings; });
    for (const char* key : {"yearly_cost", "yearly_loss", "yearly_total"})
        addHeadlineColumn(table, all, key, [](const auto& each) { return each.money.get(); });
    return table;
}

std::pair<const MapLayer*, Snapshot> Digest::map() const {
    std::pair<const MapLayer*, Snapshot> best;
    int bestRank = 0;
    for (const Chapter& each : content_.chapters) {
        for (const MapLayer* layer : mapsOf(each)) {
            const bool telling = each.comparison && layer->diverging && layer->project == challenger(*each.comparison);
            // The money's map agrees with the top risks, which are in money too.
            const int rank = layer->key == options_.map ? 4 : telling ? 3 : each.key == economicsChapterKey ? 2 : 1;
            if (rank > bestRank)
                best = {layer, each.project};
            bestRank = std::max(bestRank, rank);
        }
    }
    return best;
}

} // namespace trunkline::ui
