#include "ui/report/digest.h"

#include "core/compare/costs.h"
#include "core/economics/money_text.h"
#include "core/economics/prices.h"
#include "core/findings/table_building.h"
#include "core/model/redundancy.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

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

void addHeadlineColumn(Table& table, const std::vector<compare::Alternative>& alternatives, const std::string& key,
                       const std::function<const Findings*(const compare::Alternative&)>& findingsOf) {
    const Headline* first = compare::findHeadline(findingsOf(alternatives.front()), key);
    if (first == nullptr || std::ranges::count(table.columns, key, &Column::key) > 0)
        return;
    table.columns.push_back(first->measure);
    for (std::size_t row = 0; row < alternatives.size(); ++row) {
        const Headline* figure = compare::findHeadline(findingsOf(alternatives[row]), key);
        table.rows[row].cells.push_back(figure != nullptr ? Cell(figure->value) : Cell());
        table.rows[row].errors.resize(table.columns.size());
        if (figure != nullptr)
            table.rows[row].errors.back() = figure->error.value_or(Uncertainty());
    }
}

/// Against the reference. The greatest saving comes first.
void addSavingAndCapital(Table& table, const std::vector<compare::Alternative>& all) {
    const Project& reference = *all.front().project;
    const auto totalOf = [&](std::size_t row) { return *compare::moneyHeadline(all[row], compare::yearlyTotalKey); };
    addRanged(table, economics::yearlyColumn(reference, "saving", msg("Saving"), {}), [&](std::size_t row) {
        const double saving = totalOf(0).value - totalOf(row).value;
        return rangedBy(saving, {economics::withDigits(saving, 3).margin});
    });
    Column capital = economics::moneyColumn(reference, "capital", msg("Capital"), {});
    capital.format = NumberFormat::Integer;
    addColumn(table, capital, [&](std::size_t row) {
        return all[row].scenario.empty() ? 0 : economics::capitalToChange(reference, *all[row].project);
    });
    rankBy(table, "saving");
    table.caption = msg("The saving and the capital are against “%1”. The cost includes capital, spread over its life.",
                        compare::alternativeTitle(all.front().scenario));
}

/// The network whose differences from the reference matter most: the only other one, or else the one that does best.
Snapshot challenger(const compare::Comparison& comparison) {
    const std::vector<compare::Alternative>& all = comparison.alternatives;
    const auto badness = [](const compare::Alternative& each) {
        if (const Headline* total = compare::findHeadline(each.money.get(), compare::yearlyTotalKey))
            return total->value;
        const Headlines& figures = each.findings.headlines;
        return figures.empty() ? 0.0 : figures.front().value * (figures.front().lowerIsBetter.value_or(true) ? 1 : -1);
    };
    return all.size() == 2 ? all.back().project : std::ranges::min_element(all, {}, badness)->project;
}

} // namespace

const Table* tableNamed(const Chapter* chapter, std::string_view key) {
    if (chapter != nullptr)
        for (const Table* table : tablesOf(*chapter->findings))
            if (table->key == key && !table->rows.empty())
                return table;
    return nullptr;
}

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

bool Digest::pathsRunTogether() const {
    return tableNamed(chapter(proximityChapterKey), "shared_route_effects") != nullptr;
}

std::vector<Table> Digest::risks() const {
    std::vector<Table> tables;
    const Chapter* blocking = chapter(blockingChapterKey);
    const Chapter* availability = chapter(availabilityChapterKey);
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
                   {"offered", "nominal_blocking", "mean_blocking", "extra_lost_erlangs"});
    return tables;
}

Table Digest::alternatives() const {
    const std::vector<compare::Alternative>& all = comparison()->comparison->alternatives;
    Table table{.columns = {{.title = msg("Alternative")}}};
    for (const compare::Alternative& each : all)
        table.rows.push_back({{compare::alternativeTitle(each.scenario)}});
    if (const Headlines& headlines = all.front().findings.headlines; !headlines.empty())
        addHeadlineColumn(table, all, headlines.front().measure.key, [](const auto& each) { return &each.findings; });
    for (const char* key : {compare::yearlyCostKey, compare::yearlyLossKey, compare::yearlyTotalKey})
        addHeadlineColumn(table, all, key, [](const auto& each) { return each.money.get(); });
    if (compare::arePriced(all))
        addSavingAndCapital(table, all);
    return table;
}

std::pair<const MapLayer*, Snapshot> Digest::map() const {
    std::pair<const MapLayer*, Snapshot> best;
    int bestRank = 0;
    for (const Chapter& each : content_.chapters) {
        for (const MapLayer* layer : mapsOf(each)) {
            const bool telling = each.key == proximityChapterKey ? pathsRunTogether()
                                                                 : each.comparison && layer->diverging &&
                                                                       layer->project == challenger(*each.comparison);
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
