#include "ui/report/brief_report.h"

#include "core/compare/verdict.h"
#include "core/findings/network_overview.h"
#include "ui/language/language.h"
#include "ui/report/block_flow.h"
#include "ui/report/brief_parts.h"
#include "ui/report/page_breaks.h"
#include "ui/report/report_opening.h"

#include <algorithm>
#include <array>

namespace trunkline::ui {
namespace {

constexpr std::size_t mostBriefPages = 4;

/// How much of each thing the brief has room for.
struct BriefBudget {
    std::size_t rows;
    std::size_t longRows; ///< Of the tables that the decision rests on, such as the alternatives and the plan.
    std::size_t warnings;
    qsizetype characters; ///< Of one paragraph.
};

/// Tried in turn. The last fits whatever the project holds.
constexpr std::array<BriefBudget, 4> briefBudgets{{{5, 10, 6, 1200}, {3, 6, 4, 700}, {2, 4, 2, 350}, {1, 2, 1, 150}}};

class BriefSetter {
public:
    BriefSetter(const ReportPages& report, const ReportContent& content, const Digest& digest,
                const Conclusion& conclusion, const BriefBudget& budget, bool mapFirst)
        : content_(content), digest_(digest), conclusion_(conclusion), budget_(budget), flow_(report.column().size()) {
        flowOpening(flow_, report.title, content, conclusion, budget.characters);
        setPromise();
        setAdvice();
        setGrowth();
        setAlternatives();
        setMoney();
        if (mapFirst)
            setMap();
        setRisks();
        if (!mapFirst)
            setMap();
        setOtherResults();
        setAssumptions();
    }

    const PageFlow& flow() const { return flow_; }

private:
    void start(const Message& title) { flow_.chapter(text(title), styles::section()); }

    void say(const Message& words) {
        if (!words.empty())
            flow_.paragraph(shortened(text(words), budget_.characters), styles::body());
    }

    void setTable(Table table, std::size_t rows) {
        for (std::size_t row = 0; row < std::min(rows, table.rows.size()); ++row)
            for (std::size_t column = 0; column < table.columns.size(); ++column)
                if (const QString words = qs(shownText(table, table.rows[row], column, language()));
                    shortened(words, budget_.characters / 2) != words)
                    table.rows[row].cells[column] = shortened(words, budget_.characters / 2).toStdString();
        flowBlock(flow_, table, content_.project, rows);
    }

    void setBlock(const Block& block) {
        const auto* table = std::get_if<Table>(&block);
        if (const auto* paragraph = std::get_if<Paragraph>(&block))
            say(paragraph->text);
        else if (table != nullptr)
            setTable(*table, budget_.longRows);
        else if (budget_.rows > 2)
            flowBlock(flow_, block, content_.project, 0);
    }

    void setMoney() {
        Headlines figures = digest_.figures(digest_.chapter(economicsChapterKey));
        if (figures.empty())
            return;
        // The error of the calculation would be taken for the far wider doubt on failure rates, which follows.
        for (Headline& figure : figures)
            figure.lower = figure.upper = std::nullopt;
        start(digest_.comparison() == nullptr
                  ? msg("Money a year")
                  : msg("Money a year in “%1”", compare::alternativeTitle(content_.scenario)));
        flowBlock(flow_, figures, content_.project, 0);
        if (content_.project->currency.empty())
            say(msg("The project names no currency, so sums are in the units of its tariffs. Where it gives no tariff, "
                    "an hour of one call or channel counts as 1."));
        for (const Message& paragraph : digest_.paragraphs(digest_.chapter(economicsChapterKey)))
            say(paragraph);
    }

    void setAlternatives() {
        if (digest_.comparison() == nullptr)
            return;
        start(msg("What was compared"));
        setTable(digest_.alternatives(), budget_.longRows);
        const std::vector<compare::Alternative>& alternatives = digest_.comparison()->comparison->alternatives;
        for (const compare::Judgement& judgement : compare::verdictOn(alternatives).judgements) {
            if (judgement.alternative >= budget_.longRows)
                continue;
            const compare::Alternative& alternative = alternatives[judgement.alternative];
            flow_.heading(shortened(text(compare::alternativeTitle(alternative.scenario)), budget_.characters));
            say(alternative.description);
            flow_.keepWithNext();
            say(judgement.text);
        }
    }

    void setAdvice() {
        if (!conclusion_.moves)
            return;
        start(content_.scenario.empty() ? msg("What to do first") : msg("What to do after “%1”", content_.scenario));
        if (!qs(content_.recommendation).trimmed().isEmpty())
            say(conclusion_.suggestion);
        const bool planned = conclusion_.moves->key == "plan";
        if (planned)
            setBlock(digest_.chapter(adviceChapterKey)->findings->headlines);
        setTable(*conclusion_.moves, planned ? budget_.longRows : budget_.rows);
    }

    void setGrowth() {
        if (const Table* orders = tableNamed(digest_.chapter(growthChapterKey), "orders")) {
            start(msg("Growth"));
            if (conclusion_.moves || digest_.comparison() != nullptr)
                say(msg("These orders are for the network as it is, without any of the changes weighed here."));
            setTable(*orders, budget_.longRows);
        }
    }

    void setPromise() {
        if (!promise_.empty())
            start(msg("The promise"));
        for (const Block& block : promise_)
            setBlock(block);
    }

    void setMap() {
        if (!promise_.empty() && !digest_.hasChosenMap())
            return; // The promise has a map of its own.
        const auto [layer, network] = digest_.map();
        const Section overview = layer == nullptr ? networkOverview(*content_.project) : Section();
        const auto plain = std::ranges::find_if(
            overview.blocks, [](const Block& block) { return std::holds_alternative<MapLayer>(block); });
        if (layer == nullptr && plain == overview.blocks.end())
            return;
        MapLayer map = layer != nullptr ? *layer : std::get<MapLayer>(*plain);
        map.caption = verbatim(shortened(text(map.caption), budget_.characters).toStdString());
        start(msg("Map"));
        flowBlock(flow_, map, network ? network : content_.project, 0);
    }

    void setRisks() {
        const std::vector<Table> tables = digest_.risks();
        if (tables.empty())
            return;
        start(msg("Top risks"));
        for (const Table& table : tables)
            setTable(table, budget_.rows);
    }

    /// A paragraph for each analysis that has no place above.
    void setOtherResults() {
        Ids placed{blockingChapterKey,  availabilityChapterKey, slaChapterKey,   designChapterKey,
                   economicsChapterKey, growthChapterKey,       adviceChapterKey};
        if (digest_.pathsRunTogether())
            placed.emplace_back(proximityChapterKey);
        const std::string verdict =
            digest_.lead(digest_.comparison()).render(); // With prices, every comparison has it.
        bool started = false;
        for (const Chapter& chapter : content_.chapters) {
            const Message lead = digest_.lead(&chapter);
            if (std::ranges::count(placed, chapter.key) > 0 || lead.empty() || lead.render() == verdict)
                continue;
            if (!std::exchange(started, true))
                start(msg("Other results"));
            flow_.heading(text(chapter.title));
            say(lead);
            if (budget_.rows > 2)
                flowBlock(flow_, digest_.figures(&chapter), content_.project, 0);
        }
    }

    void setAssumptions() {
        start(msg("Main assumptions"));
        for (const Block& block : assumptionBlocks(*content_.project, digest_))
            setBlock(block);
        setWarnings();
    }

    void setWarnings() {
        QStringList warnings;
        for (const Chapter& chapter : content_.chapters)
            for (const Message& warning : digest_.paragraphs(&chapter, true))
                warnings << text(warning);
        warnings.removeDuplicates();
        const auto most = static_cast<qsizetype>(budget_.warnings);
        for (const QString& warning : warnings.mid(0, most))
            flowBlock(flow_, Paragraph{verbatim(shortened(warning, budget_.characters).toStdString()), true},
                      content_.project, 0);
        if (warnings.size() > most)
            say(msg("Further warnings, which the full report gives: %1.", warnings.size() - most));
    }

    const ReportContent& content_;
    const Digest& digest_;
    const Conclusion& conclusion_;
    std::vector<Block> promise_ = promiseBlocks(digest_);
    BriefBudget budget_;
    PageFlow flow_;
};

} // namespace

void setBriefReport(ReportPages& report, const ReportContent& content, const ReportOptions& options) {
    const ReportPages blank = report;
    const Digest digest(content, options);
    const Conclusion conclusion = conclusionOf(content, digest);
    for (const BriefBudget& budget : briefBudgets) {
        // The map goes before or after the risks, whichever fills the pages better.
        std::optional<std::pair<bool, double>> best;
        for (const bool mapFirst : {true, false}) {
            ReportPages trial = blank;
            const double cost =
                appendPages(trial, BriefSetter(blank, content, digest, conclusion, budget, mapFirst).flow());
            if (const std::pair badness(trial.pages.size() > mostBriefPages, cost); !best || badness < *best) {
                best = badness;
                report = std::move(trial);
            }
        }
        if (report.pages.size() <= mostBriefPages)
            return;
    }
}

} // namespace trunkline::ui
