#include "tests/app/examples.h"

#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class SipExampleTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void itsRecordsShowThatOneControllerIsTooSmall() {
        const QTemporaryDir folder;
        const QString measured = folder.filePath("measured.trunkline");
        const QString records =
            QString::fromStdString(sourcePath("resources/examples/sip-synthetic-calls.csv").string());
        QCOMPARE(jsonOfExample("measure", "sip", {"--records", records, "-o", measured})["busy_hour"].toString(),
                 "10:15");
        const std::string said = runCli({"solve", measured, "--fail", "SBC North", "--accuracy", "none"}).output;
        QVERIFY2(said.find("SBC South runs out of sessions") != std::string::npos, said.c_str());
    }
};

TRUNKLINE_TEST(SipExampleTest)
#include "sip_example_test.moc"
