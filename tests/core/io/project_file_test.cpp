#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/scenario.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <QTest>

#include <sys/resource.h>

#include <csignal>
#include <random>

using namespace trunkline;

namespace {

/// A project file with these members. Single quotes stand for double ones.
std::string fileWith(const QString& members) {
    return QString("{'format': 'trunkline', 'version': 1, " + members + "}").replace('\'', '"').toStdString();
}

QString problemLines(const Problems& problems) {
    QString lines;
    for (const Problem& problem : problems)
        lines += QString::fromStdString(describe(problem).render()) + "\n";
    return lines;
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyCaseAndExampleSurvivesASave() {
        int files = 0;
        for (const char* folder : {"tests/data/cases", "resources/examples"}) {
            for (const auto& entry : std::filesystem::directory_iterator(testing::sourcePath(folder))) {
                if (entry.path().extension() != ".trunkline")
                    continue;
                const Project project = io::loadProject(entry.path());
                QVERIFY2(io::parseProject(io::projectText(project)).project == project, entry.path().c_str());
                ++files;
            }
        }
        QVERIFY(files > 15);
    }

    void aFileOfVersion1OpensWholeAndSavesUnchanged() {
        const std::string saved = io::readFile(testing::sourcePath("tests/data/format/version-1.trunkline"));
        const io::ProjectFile file = io::parseProject(saved);
        QVERIFY2(!hasErrors(file.problems), qPrintable(problemLines(file.problems)));
        QCOMPARE(QString::fromStdString(io::projectText(file.project)), QString::fromStdString(saved));
    }

    void unknownKeysSurviveAtEveryLevel() {
        const io::ProjectFile file = io::parseProject(fileWith(
            "'k1': {'a': [1]}, 'study': {'k2': 2, 'thresholds': {'k3': 3}},"
            "'components': [{'id': 'A', 'kind': 'exchange', 'k4': null, 'failure': {'unavailability': 0.1, 'k5': 5}},"
            "{'id': 'B', 'kind': 'exchange'}],"
            "'trunks': [{'id': 'T', 'from': 'A', 'to': 'B', 'bundles': [{'circuits': 1, 'k6': 6}]}],"
            "'scenarios': [{'name': 's', 'k7': 7, 'set': {'k8': 8, 'trunks': [{'id': 'T', 'k9': 9}]}, 'remove': {'k0': "
            "0}}]"));
        QCOMPARE(problemLines(file.problems), QString());
        const std::string saved = io::projectText(file.project);
        for (int key = 0; key <= 9; ++key)
            QVERIFY2(saved.find("\"k" + std::to_string(key) + "\"") != std::string::npos, saved.c_str());
        QCOMPARE(io::projectText(io::parseProject(saved).project), saved);
    }

    void allProblemsAreListedTogether() {
        const io::ProjectFile file = io::parseProject(
            fileWith("'study': {'coverage': 1.5, 'max_state': 3},"
                     "'components': [{'id': 'A', 'kind': 'exchange', 'depends_on': ['B']},"
                     "{'id': 'B', 'kind': 'exchange', 'depends_on': ['A', 'Q'], 'failure': {'unavailability': 2}},"
                     "{'id': 'B', 'kind': 'tower'}, {'kind': 'site'}, {'id': 'C', 'kind': 'exchange', 'tariff': NaN}],"
                     "'trunks': [{'id': 'T', 'from': 'A', 'to': 'B', 'two_way': false, 'bundles': [{'circuits': -3}]}],"
                     "'flows': [{'id': 'f', 'from': 'B', 'to': 'A', 'erlangs': 'ten', 'routes': [['T']]},"
                     "{'id': 'g', 'from': 'A', 'to': 'C', 'erlangs': 1e999, 'routes': [['T']]},"
                     "{'id': 'h', 'from': 'A', 'to': 'B', 'erlangs': -1}]"));
        QVERIFY(!file.whole);
        const QString lines = problemLines(file.problems);
        for (const char* wanted :
             {"Study, coverage: It must be from 0 to 1, not 1.5.", "Did you mean “max_states”?",
              "It rests on itself: B → A → B.", "Component “B”, depends_on: “Q” is not in",
              "Component “B”, failure: unavailability: It must be from 0 to 1",
              "Component “B”, id: The name is used more than once.", "“tower” is none of",
              "entry 4 of “components”, id: It is missing.", "Component “C”, tariff: It must be a finite number.",
              "Trunk group “T”, bundles: circuits: It cannot be negative",
              "Flow “f”, erlangs: It must be a number, not the text “ten”.",
              "Route 1 runs against the one-way group “T”.", "Flow “g”, erlangs: It must be a finite number.",
              "Route 1 ends at “B”, not at “C”.", "Flow “h”, erlangs: It cannot be negative",
              "Flow “h”, routes: It has no route"})
            QVERIFY2(lines.contains(wanted), qPrintable(wanted + ("\nis not in\n" + lines)));
    }

    void unreadableTextIsRefusedWithItsPlace_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("wanted");
        QTest::newRow("empty") << QByteArray() << "The file is empty.";
        QTest::newRow("cut short") << QByteArray("{\"format\": [") << "ends too early";
        QTest::newRow("comma") << QByteArray("{\n\"é\": [1,]}") << "line 2, column 9: JSON allows no comma";
        QTest::newRow("deep") << QByteArray(100'000, '[') << "nests deeper";
        QTest::newRow("other") << QByteArray("[1]") << "not a Trunkline project";
        QTest::newRow("binary") << QByteArray("\x89PNG\0\0\0\rIHDR", 12) << "not text";
        QTest::newRow("newer") << QByteArray::fromStdString(fileWith("'a': 1")).replace("1,", "7,")
                               << "format version 7";
        QTest::newRow("twice") << QByteArray::fromStdString(fileWith("'name': 'a', 'name': 'b'"))
                               << "“name” is given twice";
    }

    void unreadableTextIsRefusedWithItsPlace() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, wanted);
        const io::ProjectFile file = io::parseProject(bytes.toStdString());
        QVERIFY(!file.whole);
        QVERIFY2(problemLines(file.problems).contains(wanted), qPrintable(problemLines(file.problems)));
    }

    void otherEncodingsReadTheSame() {
        const QString text = QString::fromStdString(fileWith("\r\n'name': 'Belém'"));
        const QByteArray wide(reinterpret_cast<const char*>(text.utf16()), 2 * text.size());
        for (const QByteArray& bytes :
             {QByteArray("\xEF\xBB\xBF" + text.toUtf8()), text.toLatin1(), wide, QByteArray("\xFF\xFE" + wide)})
            QCOMPARE(io::parseProject(bytes.toStdString()).project.name, "Belém");
    }

    void aDamagedFileGivesProblemsOrSavesAsItWasRead() {
        const std::string original = io::readFile(testing::casePath("compare-town"));
        const std::string_view scraps = "\"{}[],:-0e.N x";
        std::mt19937 random(7);
        for (int trial = 0; trial < 150; ++trial) {
            std::string text = original;
            text.replace(random() % text.size(), random() % 4, 1, scraps[random() % scraps.size()]);
            const io::ProjectFile file = io::parseProject(text);
            QVERIFY(file.whole ? io::parseProject(io::projectText(file.project)).project == file.project
                               : hasErrors(file.problems));
        }
    }

    void aScenarioIsTheDifferenceThatItMakes() {
        const Project base = testing::loadCase("compare-town");
        for (const Scenario& scenario : base.scenarios) {
            const Project edited = patched(base, scenario);
            QVERIFY(edited != base);
            QVERIFY(patched(base, difference(base, edited, "again")) == edited);
        }
        const Project grown = applyScenario(base, base.scenarios[1]);
        QCOMPARE(grown.flows.size(), base.flows.size() - 1);
        QCOMPARE(findById(grown.flows, "N-E")->erlangs, 14.4);
        QCOMPARE(findById(grown.components, "N")->internalErlangs, 48.0);
    }

    void aSaveThatRunsOutOfRoomKeepsTheOldFile() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("a.trunkline").toStdString();
        io::writeFileAtomically(path, "old");
        const Project town = testing::loadCase("traffic-town");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{100, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        std::string error;
        try {
            io::saveProject(town, path);
        } catch (const InputError& failure) {
            error = failure.what();
        }
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(error.starts_with("Cannot write"));
        QCOMPARE(io::readFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"a.trunkline"});
    }

    void aSaveKeepsLinksAndPermissions() {
        namespace fs = std::filesystem;
        const QTemporaryDir folder;
        const fs::path real = folder.filePath("real").toStdString();
        const fs::path link = folder.filePath("link").toStdString();
        io::writeFileAtomically(real, "old");
        fs::permissions(real, fs::perms::owner_read | fs::perms::owner_write);
        fs::create_symlink(real, link);
        io::writeFileAtomically(link, "new");
        QVERIFY(fs::is_symlink(link));
        QCOMPARE(io::readFile(real), "new");
        QCOMPARE(fs::status(real).permissions(), fs::perms::owner_read | fs::perms::owner_write);
    }
};

TRUNKLINE_TEST(ProjectFileTest)
#include "project_file_test.moc"
