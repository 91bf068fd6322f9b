#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <QTest>
#include <nlohmann/json.hpp>

using namespace trunkline;

class UsageTest : public QObject {
    Q_OBJECT
    const QString town_ = QString::fromStdString(testing::casePath("compare-town"));

private Q_SLOTS:
    void checkCountsEachKind() {
        const testing::ProgramRun run = testing::runCli({"check", town_, "--json"});
        QCOMPARE(run.exitCode, 0);
        const auto counts = nlohmann::json::parse(run.output)["counts"];
        QCOMPARE(counts["site"].get<int>(), 5);
        QCOMPARE(counts["risk"].get<int>(), 0);
        QCOMPARE(counts["flows"].get<int>(), 9);
    }

    void checkOnlyCountsAnAcceptedWarning() {
        Project project = testing::loadCase("one-trunk");
        project.flows.front().routes.clear();
        project.acceptedWarnings = {{"no-routes", {ListKind::Flows, project.flows.front().id}, {}}};
        const QTemporaryDir folder;
        const QString path = folder.filePath("accepted.trunkline");
        io::saveProject(project, path.toStdString());
        const testing::ProgramRun run = testing::runCli({"check", path});
        QCOMPARE(run.errors, "");
        QVERIFY2(run.output.ends_with("No problems found. Accepted warnings: 1.\n"), run.output.c_str());
        const auto json = nlohmann::json::parse(testing::runCli({"check", path, "--json"}).output);
        QVERIFY(json["problems"].empty());
        QCOMPARE(json["accepted"][0]["code"].get<std::string>(), "no-routes");
    }

    void badInputExitsWith1AndNamesTheFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("bad.trunkline");
        io::writeFileAtomically(path.toStdString(), "{\n]");
        const testing::ProgramRun run = testing::runCli({"check", path, "--json"});
        QCOMPARE(run.exitCode, 1);
        QVERIFY2(run.errors.starts_with(path.toStdString() + ": error: line 2, column 1"), run.errors.c_str());
        QCOMPARE(nlohmann::json::parse(run.output)["problems"][0]["code"].get<std::string>(), "broken-json");
        QCOMPARE(testing::runCli({"analyse", folder.filePath("absent")}).exitCode, 1);
        QCOMPARE(testing::runCli({"analyse", town_, "--scenario", "none such"}).exitCode, 1);
    }

    void badUsageExitsWith2() {
        for (const QStringList& arguments : QList<QStringList>{{},
                                                               {"frobnicate"},
                                                               {"check"},
                                                               {"check", town_, "--no-such-option"},
                                                               {"check", town_, "--coverage", "1.5"},
                                                               {"check", town_, "--max-states", "many"},
                                                               {"check", town_, "--model", "guess"}}) {
            const testing::ProgramRun run = testing::runCli(arguments);
            QVERIFY2(run.exitCode == 2 && run.output.empty() && !run.errors.empty(), qPrintable(arguments.join(' ')));
        }
    }

    void everyCommandHasHelpWithExamples() {
        for (const char* command : {"check", "states", "solve", "analyse", "simulate", "compare", "availability", "sla",
                                    "survivability", "proximity", "design", "import", "export", "route", "dimension"}) {
            const testing::ProgramRun run = testing::runCli({command, "--help"});
            QCOMPARE(run.exitCode, 0);
            QVERIFY2(run.output.find(std::string("  trunkline-cli ") + command) != std::string::npos, command);
        }
    }

    void verboseLogsOnStandardError() {
        QVERIFY(testing::runCli({"check", town_, "--verbose"}).errors.find("check took") != std::string::npos);
    }

    void portugueseChangesTheTablesAndNotTheJson() {
        const std::string json = testing::runCli({"solve", town_, "--json"}).output;
        for (const char* locale : {"pt_PT.UTF-8", "pt_BR.UTF-8"}) {
            qputenv("LC_ALL", locale);
            const std::string tables = testing::runCli({"solve", town_, "--accuracy", "none"}).output;
            const std::string sameJson = testing::runCli({"solve", town_, "--json"}).output;
            qputenv("LC_ALL", "C.UTF-8");
            QVERIFY2(tables.find("0,4863%") != std::string::npos && tables.find("Bloqueio") != std::string::npos,
                     tables.c_str());
            QCOMPARE(sameJson, json);
        }
    }
};

TRUNKLINE_TEST(UsageTest)
#include "usage_test.moc"
