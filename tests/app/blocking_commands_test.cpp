#include "tests/support/testing.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTest>

#include <csignal>

using namespace trunkline;

class BlockingCommandsTest : public QObject {
    Q_OBJECT

    static QString file(const char* name) { return testing::casePath(name).c_str(); }
    static QJsonDocument json(const QStringList& arguments) {
        return QJsonDocument::fromJson(testing::runCli(arguments + QStringList{"--json"}).output.c_str());
    }

private Q_SLOTS:
    void statesAreListedUnmergedWithTheirStoppingRule() {
        const QJsonDocument list = json({"states", file("traffic-state-order"), "--min-state-probability", "0.0045"});
        QCOMPARE(list["stopped_by"].toString(), "min_state_probability");
        QCOMPARE(list["states"].toArray().size(), 5);
        QCOMPARE(list["states"][4]["failed"].toArray(), QJsonArray({"1", "2"}));
        QCOMPARE(json({"states", file("traffic-state-order"), "--coverage", "1"})["states"].toArray().size(), 16);
    }

    void solveNamesWhatIsDownAndRefusesUnknownComponents() {
        const QJsonDocument state = json({"solve", file("traffic-town"), "--fail", "T,T"});
        QCOMPARE(state["failed"].toArray(), QJsonArray({"T"}));
        QVERIFY(state["converged"].toBool() && state["flows"]["W-N"]["disconnected"].toBool());
        const testing::ProgramRun run = testing::runCli({"solve", file("traffic-town"), "--fail", "T,nowhere"});
        QCOMPARE(run.exitCode, 1);
        QVERIFY(run.errors.find("nowhere") != std::string::npos);
    }

    void theTerminalShowsTheAnswers() {
        const auto shows = [](const QStringList& arguments, const char* text) {
            // A sentence may be wrapped anywhere.
            return QString::fromStdString(testing::runCli(arguments).output).simplified().contains(text);
        };
        QVERIFY(shows({"states", file("traffic-state-order")}, "0.09358"));
        QVERIFY(shows({"solve", file("traffic-town"), "--fail", "T", "--accuracy", "none"}, "59.34%"));
        QVERIFY(shows({"analyse", file("traffic-town"), "--coverage", "1", "--accuracy", "none"}, "1.329%"));
        QVERIFY(shows({"analyse", file("traffic-town")}, "is known to within"));
        QVERIFY(shows({"solve", file("traffic-town"), "--fail", "link-NE"}, "simulated calls"));
        QVERIFY(!shows({"solve", file("traffic-town"), "--json"}, "best"));
        QVERIFY(shows({"solve", file("traffic-town"), "--json", "--accuracy", "0.1"}, "best"));
    }

    void anInterruptPrintsTheResultsSoFar() {
        QProcess process;
        process.start(QCoreApplication::applicationDirPath() + "/trunkline-cli",
                      {"analyse", file("metro"), "--coverage", "1", "--max-seconds", "1000", "--json"});
        // Its warnings show that it has read the file, and so is listening for the signal.
        process.setReadChannel(QProcess::StandardError);
        QVERIFY(process.waitForReadyRead(120'000));
        QTest::qWait(500);
        QCOMPARE(kill(static_cast<pid_t>(process.processId()), SIGINT), 0);
        QVERIFY(process.waitForFinished(120'000));
        const QJsonDocument result = QJsonDocument::fromJson(process.readAllStandardOutput());
        QCOMPARE(result["states"]["stopped_by"].toString(), "user");
        const QJsonValue blocking = result["network"]["blocking"];
        QVERIFY(blocking["lower"].toDouble() < 0.003864 && blocking["upper"].toDouble() > 0.003863);
    }
};

TRUNKLINE_TEST(BlockingCommandsTest)
#include "blocking_commands_test.moc"
