#include "ui/report/full_report.h"

#include "core/compare/comparison_findings.h"
#include "core/findings/network_overview.h"
#include "core/findings/problem_findings.h"
#include "core/network/diversity_checks.h"
#include "core/network/shape_lengths.h"
#include "ui/language/language.h"
#include "ui/report/block_flow.h"
#include "ui/report/page_breaks.h"
#include "ui/report/report_opening.h"
#include "ui/views/result_table_model.h"

#include <QPainter>
#include <QSet>

#include <utility>

namespace trunkline::ui {
namespace {

/// Sets all that follows the title page.
class BodySetter {
public:
    BodySetter(QSizeF column, const ReportContent& content, const ReportOptions& options)
        : content_(content), options_(options), flow_(column) {
        for (const Chapter& chapter : content.chapters)
            setChapter(chapter);
        if (wanted(networkPartKey)) {
            Section network = networkOverview(withLengthsOfShapes(*content.project));
            addWarnings(network, *content.project, validateWithDiversity(*content.project));
            startPart(network.title);
            for (const Block& block : network.blocks)
                flowBlock(flow_, block, content.project, 0);
        }
        if (wanted(methodPartKey))
            setMethod();
        if (wanted(glossaryPartKey) && !glossary_.rows.empty()) {
            startPart(msg("What the measures mean"));
            flowBlock(flow_, glossary_, content.project, 0);
        }
    }

    const PageFlow& flow() const { return flow_; }

private:
    bool wanted(const std::string& key) const { return !options_.omitted.contains(key); }

    void startPart(const Message& title) { flow_.chapter(QString::number(++parts_) + "  " + text(title)); }

    void setChapter(const Chapter& chapter) {
        bool started = false;
        for (const Section& section : chapter.findings->sections) {
            if (!wanted(chapter.key + "/" + section.key) || section.blocks.empty())
                continue;
            if (!std::exchange(started, true))
                startPart(chapter.title);
            flow_.section(text(section.title));
            setBlocks(chapter, section);
        }
    }

    std::size_t rowsIn(const Chapter& chapter, const Section& section) const {
        if (!chapter.isComparison())
            return options_.tableRows;
        // Winners and losers are listed for each alternative and measure. The other tables are short, and must be
        // whole.
        if (section.key != compare::comparisonWinnersKey)
            return 0;
        return chapter.alternatives.size() > 2 ? (options_.tableRows + 1) / 2 : options_.tableRows;
    }

    void setBlocks(const Chapter& chapter, const Section& section) {
        const std::vector<Block>& blocks = section.blocks;
        const bool summary = &section == &chapter.findings->sections.front();
        for (std::size_t index = 0; index < blocks.size(); ++index) {
            const Block& block = blocks[index];
            const bool last = index + 1 == blocks.size();
            const bool introduces = !summary && !last && std::holds_alternative<Paragraph>(block) &&
                                    std::holds_alternative<Table>(blocks[index + 1]);
            if (introduces && index > 0)
                flow_.skip(20);
            flowBlock(flow_, block, chapter.project, rowsIn(chapter, section));
            if (introduces || (!last && std::holds_alternative<Headlines>(block)))
                flow_.keepWithNext();
            if (!chapter.isComparison())
                defineMeasures(block, chapter.title);
        }
    }

    void defineMeasures(const Block& block, const Message& chapter) {
        const auto define = [this](const Column& measure, const Message& where) {
            if (!measure.help.empty() && defined_.emplace(text(measure.title), text(measure.help)).second)
                glossary_.rows.push_back({{where, measure.title, measure.help}});
        };
        if (const auto* table = std::get_if<Table>(&block))
            for (std::size_t index = 0; index < table->columns.size(); ++index)
                if (!table->columns[index].detail && isNumeric(*table, index))
                    define(table->columns[index], table->title);
        if (const auto* headlines = std::get_if<Headlines>(&block))
            for (const Headline& headline : *headlines)
                define(headline.measure, chapter);
    }

    void setMethod() {
        QSet<QString> said; // A comparison has the method of the topic that it compares.
        for (const Chapter& chapter : content_.chapters) {
            bool titled = false;
            for (const Paragraph& paragraph : chapter.findings->method) {
                if (said.contains(text(paragraph.text)))
                    continue;
                if (said.isEmpty())
                    startPart(msg("Assumptions and method"));
                said << text(paragraph.text);
                if (!std::exchange(titled, true))
                    flow_.section(text(chapter.title));
                flowBlock(flow_, paragraph, content_.project, 0);
            }
        }
    }

    const ReportContent& content_;
    const ReportOptions& options_;
    PageFlow flow_;
    int parts_ = 0;
    Table glossary_{{}, {}, {{.title = msg("First seen in")}, {.title = msg("Measure")}, {.title = msg("Meaning")}}};
    std::set<std::pair<QString, QString>> defined_;
};

void flowKeyFigures(PageFlow& flow, const ReportContent& content, const Digest& digest) {
    for (const char* key : {economicsChapterKey, blockingChapterKey, availabilityChapterKey}) {
        if (const Headlines figures = digest.figures(digest.chapter(key));
            !figures.empty() && (key != std::string_view(economicsChapterKey) || !content.project->currency.empty())) {
            flow.heading(text(digest.chapter(key)->title));
            flowBlock(flow, figures, content.project, 0);
        }
    }
}

/// A line for each chapter of the body, which follows `front`.
void flowContents(PageFlow& flow, const ReportPages& body, const ReportPages& front) {
    if (!body.bookmarks.empty())
        flow.chapter(text(msg("Contents")), styles::section());
    for (std::size_t index = 0; index < body.bookmarks.size(); ++index) {
        const Bookmark& bookmark = body.bookmarks[index];
        if (bookmark.nested)
            continue;
        const auto draw = [title = bookmark.title, page = QString::number(front.pages.size() + bookmark.page + 1)](
                              QPainter& painter, const QRectF& box) {
            const QRectF line = box.adjusted(0, (box.height() - styles::body().lineHeight()) / 2, 0, 0);
            paintLine(painter, line, title, styles::body());
            paintLine(painter, line, page, styles::body().aligned(Qt::AlignRight));
            painter.fillRect(QRectF(box.bottomLeft(), QSizeF(box.width(), 0.5)), QColor(0xD5DAE0));
        };
        flow.keepWithNext();
        flow.add({.item = {.draw = draw, .link = front.bookmarks.size() + index}, .height = 24, .shrink = 6});
    }
}

} // namespace

void setFullReport(ReportPages& report, const ReportContent& content, const ReportOptions& options) {
    const QSizeF column = report.column().size();
    ReportPages body = report;
    appendPages(body, BodySetter(column, content, options).flow());

    const Digest digest(content, options);
    PageFlow opening(column);
    flowOpening(opening, report.title, content, conclusionOf(content, digest));
    flowKeyFigures(opening, content, digest);
    // The contents count the pages before the body, their own included, so they are set twice.
    for (int pass = 0; pass < 2; ++pass) {
        PageFlow front = opening;
        flowContents(front, body, report);
        report.pages.clear();
        report.bookmarks.clear();
        appendPages(report, front);
    }
    for (Bookmark bookmark : body.bookmarks) {
        bookmark.page += report.pages.size();
        report.bookmarks.push_back(std::move(bookmark));
    }
    std::ranges::move(body.pages, std::back_inserter(report.pages));
}

} // namespace trunkline::ui
