#include "core/io/project_file.h"
#include "core/model/edits.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/report/batch_report.h"

#include <QComboBox>
#include <QProcess>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>
#include <QTreeWidget>
#include <nlohmann/json.hpp>

using namespace trunkline;
using namespace trunkline::testing;

class ReportTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;
    const QString pdf_ = folder_.filePath("report.pdf");

    static QString outputOf(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.start(program, arguments);
        process.waitForFinished();
        return QString::fromUtf8(process.readAllStandardOutput());
    }
    QString pdfText() const { return outputOf("pdftotext", {"-layout", pdf_, "-"}); }

private Q_SLOTS:
    void init() { QFile::remove(pdf_); }

    void thePdfHoldsTheRunsOwnFiguresAndTheUsersText() {
        Project project = loadCase("compare-town");
        project.name = "Évora <b>& São João";
        renameElement(project, {ListKind::Components, "link-NE"}, "Ligação <b>&1");
        const QString path = folder_.filePath("town.trunkline");
        io::saveProject(project, path.toStdString());
        QVERIFY(!hasErrors(ui::writeReportFor(path, {}, pdf_, {})));

        const auto blocking = nlohmann::json::parse(runCli({"analyse", path, "--json"}).output)["network"]["blocking"];
        const QString text = pdfText();
        for (const std::string& wanted : Ids{project.name, "Ligação <b>&1", formatNumber(percent(blocking["nominal"])),
                                             formatNumber(percent(blocking["mean"])), "No alternative routes",
                                             "Assumptions and method", "Page 2 of"})
            QVERIFY2(text.contains(QString::fromStdString(wanted)), wanted.c_str());
        QVERIFY(!text.contains("&amp;"));
        QCOMPARE(outputOf("pdfimages", {"-list", pdf_}).count('\n'), 2); // Only the listing's header: all is vector.
    }

    void aLongTableRepeatsItsHeaderAndLosesNoRow() {
        Table table{"long", verbatim("Long"), {{"id", verbatim("Heading")}}};
        for (int row = 0; row < 150; ++row)
            table.rows.push_back({{"entry-" + std::to_string(row)}});
        const auto findings = std::make_shared<const Findings>(Findings{{{"s", verbatim("S"), {table}}}});
        const ui::Snapshot project = std::make_shared<const Project>();
        ui::writePdf(ui::layOutReport(project, {}, {{"c", verbatim("C"), project, findings}}, {.tableRows = 0}), pdf_);
        const QString text = pdfText();
        QCOMPARE(text.count("entry-"), 150);
        QVERIFY(text.count("Heading") >= 3);
        for (const QString& page : text.split('\f'))
            QCOMPARE(page.contains("Heading"), page.contains("entry-"));
    }

    void aResultSurvivesAMoveAndIsNamedOnceItIsLeftOut() {
        WindowDriver driver(loadCase("traffic-town"));
        Q_EMIT driver.shell().whatIfRequested({"link-NE"});
        QTRY_VERIFY(driver.shell().published().contains("what-if"));
        driver.shell().showResultsPage("blocking"); // Out of sight, What If does not follow edits.
        const auto reportAfter = [&](const ui::Document::Change& change) {
            driver.document().edit("Edit", change);
            driver.waitUntilIdle();
            std::pair<bool, bool> listedAndWarned;
            onNextDialog([&](QWidget* dialog) {
                listedAndWarned = {!dialog->findChild<QTreeWidget*>()->findItems("What If", Qt::MatchExactly).isEmpty(),
                                   driver.visibleText().contains("Left out, as older than the last change: What If.")};
                clickButton(dialog, "Close");
            });
            driver.press("Ctrl+P");
            return listedAndWarned;
        };
        QVERIFY(reportAfter([](Project& project) {
                    project.components[0].position = Point{7, 7};
                }) == std::pair(true, false));
        QVERIFY(reportAfter([](Project& project) { project.flows[0].erlangs = 300; }) == std::pair(false, true));
    }

    void theDialogWritesTheChosenPartsOnTheChosenPaper() {
        WindowDriver driver(loadCase("traffic-town"));
        onNextDialog([&](QWidget* dialog) {
            driver.waitUntilIdle();
            auto* parts = dialog->findChild<QTreeWidget*>("reportParts");
            parts->setCurrentItem(parts->findItems("Assumptions and method", Qt::MatchExactly).value(0));
            QTest::keyClick(parts, Qt::Key_Space);
            QTest::keyClick(dialog->findChild<QComboBox*>("reportPaper"), Qt::Key_Down);
            answerNextFileDialog(pdf_);
            clickButton(dialog, "Save PDF…");
        });
        driver.press("Ctrl+P");
        QVERIFY(pdfText().contains("0.4863%"));
        QVERIFY(!pdfText().contains("Assumptions and method"));
        QVERIFY(outputOf("pdfinfo", {pdf_}).contains("(letter)"));
    }
};

TRUNKLINE_TEST(ReportTest)
#include "report_test.moc"
