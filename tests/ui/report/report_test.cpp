#include "core/economics/prices.h"
#include "core/io/project_file.h"
#include "core/model/edits.h"
#include "core/model/scenario.h"
#include "core/planning/advice/move_text.h"
#include "tests/support/testing.h"
#include "tests/ui/report/pdf_reading.h"
#include "ui/report/batch_report.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <functional>
#include <nlohmann/json.hpp>

using namespace trunkline;
using namespace trunkline::testing;

class ReportTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;
    const QString pdf_ = folder_.filePath("report.pdf");
    const QString file_ = folder_.filePath("project.trunkline");

    void write(const Project& project, const ui::ReportOptions& options) {
        io::saveProject(project, file_.toStdString());
        QVERIFY(!hasErrors(ui::writeReportFor(file_, {}, pdf_, options)));
    }

    static Project signedTown() {
        Project project = loadCase("compare-town");
        project.name = "Évora <b>& São João";
        project.author = "Planning office";
        project.recommendation = "Keep the overflow routes <i>as they are.";
        project.scenarios.front().description = "Direct trunks only";
        renameElement(project, {ListKind::Components, "link-NE"}, "Ligação <b>&1");
        return project;
    }

    void expect(const QString& text, const Ids& phrases) {
        for (const std::string& phrase : phrases)
            QVERIFY2(text.contains(QString::fromStdString(phrase)), phrase.c_str());
    }

    Ids blockingFigures() const {
        const auto blocking = nlohmann::json::parse(runCli({"analyse", file_, "--json"}).output)["network"]["blocking"];
        return {formatNumber(percent(blocking["nominal"])), formatNumber(percent(blocking["mean"]))};
    }

    void expectFitForPaper(const QString& text) {
        const QRegularExpression unfit(
            "[\\x{FB00}-\\x{FB06}]|\\de-\\d+%|&amp;|[Cc]lick|\\bPress\\b|\\bTick\\b|the settings");
        QCOMPARE(unfit.match(text).captured(), QString());
        QCOMPARE(outputOf("pdfimages", {"-list", pdf_}).count('\n'), 2); // Only the listing's header: all is vector.
    }

private Q_SLOTS:
    void init() { QFile::remove(pdf_); }

    void theFullReportHoldsTheRunsOwnFiguresAndTheUsersText() {
        const Project project = signedTown();
        write(project, {});
        const QString text = pdfText(pdf_);
        expect(text, blockingFigures());
        expect(pdfPages(pdf_).front(), {project.name, project.author, project.recommendation, "Finding"});
        expect(text,
               {"Ligação <b>&1", "No alternative routes", "Direct trunks only", "Assumptions and method", "Page 2 of",
                "Why the worst losers lose", "Extra traffic lost (E)", "in 999 busy hours out of 1,000",
                "Survivability Summary Survivability assumes that a disaster has struck"});
        expectFitForPaper(text);
    }

    void theBriefLeadsWithTheDecision() {
        const Project project = signedTown();
        write(project, {ui::ReportPreset::Brief});
        const QStringList pages = pdfPages(pdf_);
        QVERIFY(pages.size() <= 4);
        expect(pages.front(), blockingFigures());
        expect(pages.front(), {project.name, project.author, "Finding", "Recommendation " + project.recommendation});
        const QString text = pages.join(' ');
        expect(text,
               {"Money a year", "What was compared", "Direct trunks only", "Map", "Top risks", "Main assumptions"});
        QVERIFY(!text.contains("disaster") && !text.contains("shortened"));
        QVERIFY(outputOf("pdfinfo", {pdf_}).contains("Planning office"));
        expectFitForPaper(text);
    }

    void theFindingAndThePlanNameOnePurchase() {
        Project project = loadCase("money-three-exchanges");
        project.study.economics.growthPerYear = 0.1;
        const std::vector<planning::Move> moves =
            planning::movesOf(planning::advise(project, {}, {}).plan.value().moves);
        const std::string first = planning::actionOf(project, IdIndex(project), moves.at(0)).render();
        const auto briefWith = [&](const std::function<void(Project&)>& edit) {
            Project edited = project;
            edit(edited);
            Project base = project;
            base.scenarios = {difference(project, edited, "Mine")};
            write(base, {ui::ReportPreset::Brief});
            return pdfText(pdf_);
        };
        const QString beaten = briefWith([](Project& next) { ++next.trunks[0].bundles[0].circuits; });
        expect(beaten, {"Finding The plan below does best",
                        "The network costs " + formatNumber({economics::yearlyCost(project)}), "The plan's moves",
                        first, "Pays back", "What to order, and by when", "discount rate of"});
        QVERIFY(pdfPages(pdf_).size() <= 4);
        expectFitForPaper(beaten);
        expect(briefWith([&](Project& next) { next = planning::withMoves(next, moves); }),
               {"Finding “Mine” does best", "Choose “Mine”.", "The plan's moves"});
        const QString won = briefWith([&](Project& next) {
            next = planning::withMoves(next, moves);
            for (TrunkGroup& trunk : next.trunks)
                trunk.cost = {.yearlyPerCircuit = 0.01};
        });
        expect(won, {"Choose “Mine”. The best plan found for “Base network” does no better"});
        QVERIFY(!won.contains("The plan's moves"));
    }

    void aPromiseLeadsTheBriefWithItsPathsAndNoIdleMoney() {
        Project project = loadCase("two-operators");
        project.study.sla.connection = "Bank";
        write(project, {ui::ReportPreset::Brief});
        const QString text = pdfText(pdf_);
        expect(text,
               {"Finding For Bank", "Promise nothing on these figures", "Working path Coast 1, Coast 2",
                "Where its paths run together", "within 50 m", "Mean repair time", "Least available connections"});
        QCOMPARE(text.count("The paths of Bank"), 1);
        QVERIFY(!text.contains("busy hour") && !text.contains("Money a year"));
        expectFitForPaper(text);

        project.study.sla.connection = "University";
        write(project, {ui::ReportPreset::Brief});
        expect(pdfText(pdf_), {"Promise an availability of no more than 99."});
    }

    void aBriefKeepsToFourPagesAndSaysWhatItCut() {
        Project project = signedTown();
        const std::string endless = QString("WWWWWWW MMMM ").repeated(2000).toStdString();
        project.name = project.author = project.description = endless;
        project.recommendation = QString("Buy\n").repeated(500).toStdString();
        project.scenarios.resize(1);
        for (int copy = 0; copy < 12; ++copy)
            project.scenarios.push_back({.name = "Copy " + std::to_string(copy), .description = endless});
        write(project, {.preset = ui::ReportPreset::Brief, .paper = QPageSize::Letter, .omitted = {"advice"}});
        QVERIFY(pdfPages(pdf_).size() <= 4);
        expect(pdfText(pdf_), {"Buy… (shortened)", "of 14 rows", "Main assumptions"});
    }

    void bookmarksAndContentsLeadToTheirChapters() {
        write(loadCase("traffic-town"), {.omitted = {"advice"}});
        const QStringList pages = pdfPages(pdf_);
        const QString xml = outputOf("pdftohtml", {"-xml", "-stdout", "-i", pdf_});
        const auto follow = [&](const char* pattern) {
            QSet<QString> titles;
            for (const QRegularExpressionMatch& found : QRegularExpression(pattern).globalMatch(xml))
                if (pages.value(found.captured(1).toInt() - 1).contains(found.captured(2).simplified()))
                    titles << found.captured(2).simplified();
                else
                    QTest::qFail(qPrintable(found.captured()), __FILE__, __LINE__);
            return titles;
        };
        const QSet<QString> bookmarks = follow("<item page=\"(\\d+)\">([^<]+)<");
        QVERIFY(bookmarks.contains({"Finding", "1 Blocking", "Trunk groups"}));
        const QSet<QString> links = follow("<a href=\"[^\"#]*#(\\d+)\">([^<]*[a-z][^<]*)<");
        QVERIFY(links.size() >= 5);
        QVERIFY(pages.front().contains("1 Blocking 2"));
    }
};

TRUNKLINE_TEST(ReportTest)
#include "report_test.moc"
