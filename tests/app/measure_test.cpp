#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/support/call_records.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class MeasureTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;
    const QString project = fileOf("offices.trunkline", io::projectText(fourOffices()));
    const QString out = folder.filePath("out.trunkline");
    const QString calls = fileOf("calls.csv", "Start,Duration,Caller,Callee,Result\n"
                                              "04/03/2025 10:15,3600,5551739,5552846,ANSWERED\n"
                                              "04/03/2025 10:15,0,5551739,5552846,FAILED\n"
                                              "04/03/2025 10:15,60,9173,351219876543,Sent to 5552846\n"
                                              "5551739,5552846,9173,9173,9173\n");

    QString fileOf(const char* name, const std::string& text) const {
        io::writeFileAtomically(folder.filePath(name).toStdString(), text);
        return folder.filePath(name);
    }

private Q_SLOTS:
    void optionsSettleWhatTheRecordsLeaveOpen() {
        const ProgramRun refused = runCli({"measure", project, "--records", calls});
        QCOMPARE(refused.exitCode, 1);
        TRUNKLINE_SAYS(QString::fromStdString(refused.errors), "--dates day-first");
        const QString more =
            fileOf("more.csv", "Start,Duration,Caller,Callee\n2025-03-04 10:15,3600,5552846,5551739\n");
        const ProgramRun run = runCli({"measure", project, "--records", calls, more, "--dates", "day-first",
                                       "--congestion", "FAILED", "--json", "-o", out});
        const QJsonObject json = QJsonDocument::fromJson(QByteArray::fromStdString(run.output)).object();
        QCOMPARE(json["records"], 4);
        QCOMPARE(json["busy_hour"], "10:15");
        QCOMPARE(json["flows"]["A-B"]["erlangs"], 2);
        QCOMPARE(json["flows"]["A-B"]["blocking"], 0.5);
        QCOMPARE(json["unreadable"][0]["first_lines"][0], 5);
        QCOMPARE(io::loadProject(out.toStdString()).flows[0].erlangs, 2);
    }

    void badUsageIsRefused() {
        for (const QStringList& more : {QStringList{calls},
                                        {"-o", calls},
                                        {"--columns", "Nowhere=caller"},
                                        {"--columns", "A=colour"},
                                        {"--utc-offset", "Lisbon"}})
            QCOMPARE(runCli(QStringList{"measure", project, "--records", calls} + more).exitCode, 2);
    }

    void noNumberReachesTheOutputTheLogOrTheProject() {
        const QStringList measure{"measure",   project,     "--records", calls, "--dates",
                                  "day-first", "--verbose", "-o",        out};
        for (const QStringList& arguments :
             {measure, measure + QStringList{"--json"}, measure + QStringList{"--columns", "C=result,E=caller"},
              QStringList{"measure", calls, "--records", project}, QStringList{"import", calls, "-o", out}}) {
            const ProgramRun run = runCli(arguments);
            QString said = QString::fromStdString(run.output + run.errors + io::readFile(out.toStdString()));
            said.remove(folder.path()).remove(QRegularExpression(R"(\.\d+)")); // Fractions hold any digits.
            QVERIFY2(!said.contains(QRegularExpression("5551739|5552846|9173|219876")), qPrintable(said));
        }
    }
};

TRUNKLINE_TEST(MeasureTest)
#include "measure_test.moc"
