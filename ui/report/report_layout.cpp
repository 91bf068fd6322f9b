#include "ui/report/report_layout.h"

#include "core/findings/network_overview.h"
#include "core/findings/problem_findings.h"
#include "core/network/diversity_checks.h"
#include "ui/language/language.h"
#include "ui/report/block_flow.h"
#include "ui/views/result_table_model.h"

#include <QDate>
#include <QLocale>
#include <QPainter>

#include <span>

namespace trunkline::ui {
namespace {

class ReportSetter {
public:
    ReportSetter(const Snapshot& project, const std::vector<Chapter>& chapters, const ReportOptions& options)
        : project_(project),
          options_(options), report_{project->name.empty() ? text(msg("Untitled")) : qs(project->name),
                                     QPageSize(options.paper)},
          flow_(report_.pageSize()) {
        for (const Chapter& chapter : chapters)
            if (chapter.findings && wanted(chapter.key))
                chapters_.push_back(&chapter);
    }

    ReportPages set(const std::string& scenario) {
        const QRectF contents = setTitlePage(scenario);
        for (const Chapter* chapter : chapters_)
            setChapter(*chapter);
        if (wanted(networkPartKey)) {
            Section network = networkOverview(*project_);
            addWarnings(network, *project_, validateWithDiversity(*project_));
            startPart(network.title);
            for (const Block& block : network.blocks)
                flowBlock(flow_, block, project_, 0);
        }
        if (wanted(methodPartKey))
            setMethod();
        if (wanted(glossaryPartKey) && !glossary_.rows.empty()) {
            startPart(msg("What the measures mean"));
            flowBlock(flow_, glossary_, project_, 0);
        }
        report_.pages = std::move(flow_.pages());
        setContents(contents);
        setFooters();
        return std::move(report_);
    }

private:
    bool wanted(const std::string& key) const { return !options_.omitted.contains(key); }

    /// Returns the room that is left for the contents.
    QRectF setTitlePage(const std::string& scenario) {
        flow_.fill({0, 0, report_.pageSize().width(), 26}, styles::title().colour);
        flow_.take(70);
        TextStyle subtitle = styles::small();
        subtitle.font.setPixelSize(15);
        flow_.paragraph(text(msg("What failures cost the network")), subtitle, 6);
        flow_.paragraph(report_.title, styles::title(), 10);
        if (!scenario.empty())
            flow_.paragraph(text(msg("Scenario “%1”", scenario)), styles::section(), 10);
        flow_.paragraph(QLocale().toString(QDate::currentDate(), QLocale::LongFormat), subtitle, 24);
        if (!project_->description.empty())
            flow_.paragraph(qs(project_->description), styles::body(), 24);
        setMainFindings();
        flow_.heading(text(msg("Contents")), styles::section(), 20);
        const QRectF contents = flow_.take(22 * static_cast<double>(chapters_.size() + 3));
        contentsPage_ = flow_.pages().size() - 1;
        return contents;
    }

    /// A summary for the title page: the first figures and sentence of each of the first chapters.
    void setMainFindings() {
        for (const Chapter* chapter : std::span(chapters_).first(std::min<std::size_t>(chapters_.size(), 2))) {
            if (chapter->findings->sections.empty() ||
                !wanted(chapter->key + "/" + chapter->findings->sections.front().key))
                continue;
            flow_.heading(text(chapter->title), styles::section(), 12);
            for (const Block& block : chapter->findings->sections.front().blocks) {
                if (const auto* all = std::get_if<Headlines>(&block))
                    flowBlock(flow_,
                              Headlines(all->begin(), all->begin() + std::min<std::ptrdiff_t>(std::ssize(*all), 3)),
                              project_, 0);
                if (std::holds_alternative<Paragraph>(block)) {
                    flowBlock(flow_, block, project_, 0);
                    break;
                }
            }
        }
    }

    void startPart(const Message& title) {
        if (contents_.isEmpty() || flow_.room() < 0.6 * flow_.column().height())
            flow_.newPage();
        const QString numbered = QString::number(contents_.size() + 1) + "  " + text(title);
        contents_.append({numbered, flow_.pageNumber()});
        flow_.heading(numbered, styles::chapter(), 30);
    }

    void setChapter(const Chapter& chapter) {
        startPart(chapter.title);
        const bool comparison = chapter.isComparison;
        for (const Section& section : chapter.findings->sections) {
            if (!wanted(chapter.key + "/" + section.key) || section.blocks.empty())
                continue;
            flow_.heading(text(section.title), styles::section(), 12);
            // Each row of a comparison's summary is a measure, so the row limit does not apply to it.
            const bool whole = comparison && &section == &chapter.findings->sections.front();
            for (const Block& block : section.blocks) {
                flowBlock(flow_, block, chapter.project ? chapter.project : project_, whole ? 0 : options_.tableRows);
                if (!comparison)
                    defineMeasures(block, chapter.title);
            }
        }
        flow_.need(0);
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
        bool started = false;
        QSet<QString> said; // A comparison has the method of the topic that it compares.
        for (const Chapter* chapter : chapters_) {
            bool titled = false;
            for (const Paragraph& paragraph : chapter->findings->method) {
                if (said.contains(text(paragraph.text)))
                    continue;
                said << text(paragraph.text);
                if (!std::exchange(started, true))
                    startPart(msg("Assumptions and method"));
                if (!std::exchange(titled, true))
                    flow_.heading(text(chapter->title), styles::section(), 12);
                flowBlock(flow_, paragraph, project_, 0);
            }
        }
    }

    void setContents(QRectF line) {
        for (const auto& entry : contents_) {
            report_.pages[contentsPage_].emplace_back([line, entry](QPainter& painter) {
                paintText(painter, line, entry.first, styles::body());
                paintText(painter, line, QString::number(entry.second),
                          {styles::body().font, styles::body().colour, Qt::AlignRight});
                painter.fillRect(QRectF(line.left(), line.top() + 19, line.width(), 0.5), QColor(0xD5DAE0));
            });
            line.translate(0, 22);
        }
    }

    void setFooters() {
        const QRectF line(flow_.column().left(), flow_.column().bottom() + 22, flow_.column().width(), 14);
        const QString title = QFontMetrics(styles::small().font)
                                  .elidedText(report_.title.simplified(), Qt::ElideRight, qRound(line.width()) - 140);
        for (std::size_t page = 1; page < report_.pages.size(); ++page) {
            const QString number = text(msg("Page %1 of %2", page + 1, report_.pages.size()));
            report_.pages[page].emplace_back([line, title, number](QPainter& painter) {
                painter.fillRect(QRectF(line.left(), line.top() - 4, line.width(), 0.5), QColor(0xB8C0C8));
                paintText(painter, line, title, styles::small());
                paintText(painter, line, number, {styles::small().font, styles::small().colour, Qt::AlignRight});
            });
        }
    }

    const Snapshot& project_;
    const ReportOptions& options_;
    std::vector<const Chapter*> chapters_;
    ReportPages report_;
    PageFlow flow_;
    QList<std::pair<QString, int>> contents_;
    std::size_t contentsPage_ = 0;
    Table glossary_{{}, {}, {{.title = msg("First seen in")}, {.title = msg("Measure")}, {.title = msg("Meaning")}}};
    std::set<std::pair<QString, QString>> defined_;
};

} // namespace

ReportPages layOutReport(const Snapshot& project, const std::string& scenario, const std::vector<Chapter>& chapters,
                         const ReportOptions& options) {
    return ReportSetter(project, chapters, options).set(scenario);
}

} // namespace trunkline::ui
