#include "tests/support/testing.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace trunkline;

/// Runs the commands of each NAME.expected.json. Every value there must stand at the same place in the output.
class CasesTest : public QObject {
    Q_OBJECT

    static QStringList differences(const QJsonValue& want, const QJsonValue& got, const QJsonObject& run,
                                   const QString& place) {
        QStringList found;
        const QJsonObject members = want.toObject();
        for (const QString& key : members.keys())
            found += differences(members[key], got[key], run, place + "." + key);
        const QJsonArray items = want.toArray();
        const bool byItem = !items.isEmpty() && !items.first().isString();
        for (qsizetype index = 0; byItem && index < items.size(); ++index)
            found += differences(items[index], got[index], run, QString("%1[%2]").arg(place).arg(index));

        const bool near = want.isDouble() && got.isDouble() &&
                          testing::near(got.toDouble(), want.toDouble(), run["rel"].toDouble(), run["abs"].toDouble());
        if (!want.isObject() && !byItem && !near && want != got)
            found += QString("%1 is %2, not %3").arg(place, got.toVariant().toString(), want.toVariant().toString());
        return found;
    }

private Q_SLOTS:
    void giveTheirExpectedValues_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QJsonObject>("run");
        const QDir folder(testing::sourcePath("tests/data/cases"));
        for (const QString& name : folder.entryList({"*.expected.json"})) {
            QFile file(folder.filePath(name));
            QVERIFY(file.open(QFile::ReadOnly));
            const QJsonDocument expected = QJsonDocument::fromJson(file.readAll());
            const QString project = expected["project"].toString(name).section('.', 0, 0);
            for (const auto& run : expected["runs"].toArray()) {
                QStringList arguments = run.toObject()["args"].toVariant().toStringList();
                const QString title = name.section('.', 0, 0) + " " + arguments.join(' ');
                arguments.insert(1, testing::casePath(project.toStdString()).c_str());
                QTest::newRow(qPrintable(title)) << arguments << run.toObject();
            }
        }
    }

    void giveTheirExpectedValues() {
        QFETCH(QStringList, arguments);
        QFETCH(QJsonObject, run);
        const testing::ProgramRun program = testing::runCli(arguments << "--json");
        QVERIFY2(program.exitCode == 0, program.errors.c_str());
        const QStringList found =
            differences(run["expect"], QJsonDocument::fromJson(program.output.c_str()).object(), run, {});
        QVERIFY2(found.isEmpty(), qPrintable(found.join('\n')));
    }
};

TRUNKLINE_TEST(CasesTest)
#include "cases_test.moc"
