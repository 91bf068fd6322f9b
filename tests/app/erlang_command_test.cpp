#include "tests/support/testing.h"

#include <QJsonDocument>
#include <QTest>

using namespace trunkline;
using testing::runCli;

class ErlangCommandTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void itNeedsNoFile() {
        QVERIFY(runCli({"erlang", "--traffic", "100", "--blocking", "0.01"})
                    .output.starts_with("100 E needs 117 circuits"));
        const QJsonDocument json = QJsonDocument::fromJson(
            runCli({"erlang", "--erlangs", "26", "--circuits", "30", "--retry-share", "0.6", "--json"}).output.c_str());
        TRUNKLINE_NEAR(json["blocking"].toDouble(), 0.0894965947, 1e-9);
        TRUNKLINE_NEAR(json["codecs"]["g711"]["group_mbps"].toDouble(), 30 * 0.0872, 1e-12);
    }

    void itTakesTwoSoundFigures() {
        for (const char* options :
             {"--erlangs 5", "--erlangs 5 --circuits 9 --blocking 0.1", "--erlangs 5 --blocking 1",
              "--erlangs nan --circuits 3", "--erlangs 5 --circuits 9 --retry-share 1"}) {
            const testing::ProgramRun run = runCli(QStringList{"erlang"} + QString(options).split(' '));
            QCOMPARE(run.exitCode, 2);
            QVERIFY2(run.errors.find("--") != std::string::npos, options);
        }
    }
};

TRUNKLINE_TEST(ErlangCommandTest)
#include "erlang_command_test.moc"
