#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/sheets/sheet.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class ConversionTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;
    const QString town = QString::fromStdString(casePath("compare-town"));

    QString at(const char* name) const { return folder.filePath(name); }
    std::string contentOf(const char* name) const { return io::readFile(at(name).toStdString()); }
    QString written(const char* name, const std::string& text) const {
        io::writeFileAtomically(at(name).toStdString(), text);
        return at(name);
    }
    static QJsonObject jsonOf(const QStringList& arguments) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(runCli(arguments + QStringList{"--json"}).output))
            .object();
    }

private Q_SLOTS:
    void aWorkbookAnalysesToTheSameNumbers() {
        QCOMPARE(runCli({"export", town, "-o", at("book.xlsx")}).exitCode, 0);
        QCOMPARE(runCli({"import", at("book.xlsx"), "-o", at("back.trunkline")}).exitCode, 0);
        const QJsonObject original =
            jsonOf({"analyse", town, "--scenario", QString::fromStdString(loadCase("compare-town").scenarios[0].name)});
        const QJsonObject back = jsonOf({"analyse", at("back.trunkline"), "--scenario",
                                         QString::fromStdString(loadCase("compare-town").scenarios[0].name)});
        QVERIFY(!original["flows"].toObject().isEmpty());
        QCOMPARE(back["flows"], original["flows"]);
        QCOMPARE(back["network"], original["network"]);
    }

    void aTopologyGoesOnToATelephoneNetwork() {
        const QString ring = QString::fromStdString(sourcePath("tests/data/import/ring.txt"));
        const QJsonObject counts =
            jsonOf({"import", ring, "-o", at("ring.trunkline"), "--switched", "--total-erlangs", "130"})["counts"]
                .toObject();
        QCOMPARE(counts["exchange"].toInt(), 4);
        double total = 0;
        for (const Flow& flow : io::loadProject(at("ring.trunkline").toStdString()).flows)
            total += flow.erlangs;
        TRUNKLINE_NEAR(total, 130, 1e-3);
        QCOMPARE(runCli({"analyse", at("ring.trunkline")}).exitCode, 0);
        QCOMPARE(runCli({"import", ring, "-o", at("ring.trunkline"), "--total-erlangs", "130"}).exitCode, 2);
    }

    void optionsSayHowToReadATable() {
        const QStringList command{
            "import", written("peak.csv", "Start;End;Peak\nN;E;1.234\n"), "--into", town, "-o", at("peak.trunkline")};
        TRUNKLINE_SAYS(runCli(command).errors.c_str(), "--as, --columns");
        QCOMPARE(
            runCli(command + QStringList{"--as", "flows", "--columns", "peak=erlangs", "--decimal", "comma"}).exitCode,
            0);
        QCOMPARE(io::loadProject(at("peak.trunkline").toStdString()).flows[0].erlangs, 1234);
    }

    void aFailedImportChangesNothing() {
        const std::string before = io::readFile(town.toStdString());
        const QString own = written("own.trunkline", before);
        const ProgramRun run =
            runCli({"import", written("bad.csv", "from,to,erlangs\nN,E,5\nN,S,lots\n"), "--into", own, "-o", own});
        QCOMPARE(run.exitCode, 1);
        TRUNKLINE_SAYS(run.errors.c_str(), "bad.csv: error: cell C3");
        QCOMPARE(contentOf("own.trunkline"), before);
    }

    void listsAndResultsAreExported() {
        QCOMPARE(runCli({"export", town, "-o", at("flows.csv"), "--table", "flows"}).exitCode, 0);
        const Project base = loadCase("compare-town");
        QVERIFY(importText(contentOf("flows.csv"), {.into = &base}).project == base);
        QCOMPARE(runCli({"export", town, "-o", at("results.xlsx"), "--topic", "blocking"}).exitCode, 0);
        const std::vector<io::Sheet> sheets = io::sheetsOfWorkbook(contentOf("results.xlsx"));
        QVERIFY(sheets.size() > 3 && sheets[0].at(1, 2).isStoredNumber());
        QCOMPARE(runCli({"export", town, "-o", at("all.csv")}).exitCode, 2);
        TRUNKLINE_SAYS(
            runCli({"export", town, "-o", at("x.csv"), "--topic", "blocking", "--table", "nope"}).errors.c_str(),
            "is none of summary");
    }
};

TRUNKLINE_TEST(ConversionTest)
#include "conversion_test.moc"
