#include "tests/support/testing.h"
#include "tests/ui/report/pdf_reading.h"
#include "ui/report/block_flow.h"
#include "ui/report/page_breaks.h"

#include <QTemporaryDir>
#include <QTest>

#include <random>

using namespace trunkline;
using namespace trunkline::testing;

class PageBreaksTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;
    const QString pdf_ = folder_.filePath("pages.pdf");

    static Table tableOf(const std::string& name, int rows) {
        Table table{name, verbatim("Title"), {{"id", verbatim("Heading")}}};
        for (int row = 0; row < rows; ++row)
            table.rows.push_back({{name + std::to_string(row)}});
        return table;
    }

    static ui::ReportPages pagesOf(const std::vector<Block>& blocks) {
        ui::ReportPages report;
        ui::PageFlow flow(report.column().size());
        const auto project = std::make_shared<const Project>(loadCase("traffic-town"));
        for (const Block& block : blocks)
            ui::flowBlock(flow, block, project, 0);
        ui::appendPages(report, flow);
        return report;
    }

private Q_SLOTS:
    void aLongTableRepeatsItsHeaderAndLosesNoRow() {
        QVERIFY(ui::writePdf(pagesOf({tableOf("entry-", 150)}), pdf_));
        QCOMPARE(pdfText(pdf_).count("entry-"), 150);
        QVERIFY(pdfPages(pdf_).size() >= 3);
        for (const QString& page : pdfPages(pdf_))
            QVERIFY(page.contains("Heading") && page.count("entry-") >= 5);
    }

    void pagesAreFullAndShortTablesStayWhole() {
        std::mt19937 random(1);
        std::vector<Block> blocks;
        std::map<QString, int> rowsOf;
        for (int index = 0; index < 120; ++index) {
            const QString name = QString("t%1-").arg(index);
            if (random() % 3 == 0)
                blocks.emplace_back(MapLayer{.title = verbatim("Map"), .caption = verbatim("Caption")});
            else
                blocks.emplace_back(tableOf(name.toStdString(), rowsOf[name] = static_cast<int>(1 + random() % 30)));
        }
        const ui::ReportPages report = pagesOf(blocks);
        for (std::size_t page = 0; page + 1 < report.pages.size(); ++page) {
            const double filled =
                (report.pages[page].back().box.bottom() - report.column().top()) / report.column().height();
            QVERIFY2(filled > 0.66 && filled < 1.0001, qPrintable(QString("Page %1: %2").arg(page).arg(filled)));
        }
        QVERIFY(ui::writePdf(report, pdf_));
        for (const QString& page : pdfPages(pdf_)) {
            QVERIFY(!page.endsWith("Title") && !page.endsWith("Heading") && !page.endsWith("Caption"));
            for (const auto& [name, rows] : rowsOf)
                if (const qsizetype here = page.count(name); here > 0 && here < rows)
                    QVERIFY2(rows > 15 && here >= 5, qPrintable(name));
        }
    }

    void aStoppedWriterLeavesTheOlderFile() {
        QVERIFY(ui::writePdf(pagesOf({tableOf("old-", 3)}), pdf_));
        std::stop_source stop;
        int pagesBegun = 0;
        const auto stopOnSecondPage = [&](const Progress&) {
            if (++pagesBegun == 2)
                stop.request_stop();
        };
        QVERIFY(!ui::writePdf(pagesOf({tableOf("new-", 300)}), pdf_, {stop.get_token(), stopOnSecondPage}));
        QCOMPARE(pagesBegun, 2);
        QCOMPARE(pdfText(pdf_).count("old-"), 3);
    }
};

TRUNKLINE_TEST(PageBreaksTest)
#include "page_breaks_test.moc"
