#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/edits.h"
#include "core/model/scenario.h"
#include "tests/support/awkward_text.h"
#include "tests/support/project_texts.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <QTest>

#include <sys/resource.h>

#include <csignal>
#include <random>

using namespace trunkline;
using testing::fileWith;
using testing::problemLines;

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

    void aFileOfEachVersionOpensWholeAndSavesUnchanged_data() {
        QTest::addColumn<QString>("path");
        QTest::newRow("1") << "tests/data/format/version-1.trunkline";
        QTest::newRow("2") << "tests/data/format/version-2.trunkline";
    }

    void aFileOfEachVersionOpensWholeAndSavesUnchanged() {
        QFETCH(QString, path);
        const std::string saved = io::readFile(testing::sourcePath(path.toStdString()));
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

    void aMistypedKindIsTheOnlyError() {
        const io::ProjectFile file = io::parseProject(
            fileWith("'components': [{'id': 'A', 'kind': 'Exchange'}, {'id': 'B', 'kind': 'exchange'}],"
                     "'trunks': [{'id': 'T', 'from': 'A', 'to': 'B'}]"));
        QCOMPARE(file.problems.size(), 1U);
        QVERIFY(problemLines(file.problems).startsWith("Component “A”, kind: “Exchange” is none of"));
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

    void repeatsThatVersion1SavedAreOpenedWithWarnings() {
        const io::ProjectFile file =
            io::readProject(testing::sourcePath("tests/data/format/version-1-repeats.trunkline"));
        QVERIFY(file.whole && !hasErrors(file.problems));
        const QString lines = problemLines(file.remarks);
        for (const char* wanted :
             {"Subscriber group “homes”, destinations: “CA” is given twice, as 1 and 2. The two were added together.",
              "Trunk group “T”, service_limits: “voice” is given twice, as 10 and 20. The first was kept.",
              "Trunk group “T”, bundles: The key “circuits” is given twice.", "line 16, column 77"})
            QVERIFY2(lines.contains(wanted), qPrintable(wanted + ("\nis not in\n" + lines)));
        QCOMPARE(file.project.subscribers.at(0).destinations, (Shares{{"CA", 3}}));
        QCOMPARE(file.project.trunks.at(0).serviceLimits, (Shares{{"voice", 10}}));
        QCOMPARE(file.project.trunks.at(0).bundles, (Bundles{{30, {}, {{"circuits (repeated)", "5"}}}}));
        QCOMPARE(file.project.scenarios.at(0).set.at(0).values.at(0).second, Value(Shares{{"HA", 9}}));
        QCOMPARE(testing::faultAfterSaving(file.project), "");
        QVERIFY(io::parseProject(io::projectText(file.project)).remarks.empty());
    }

    void anyOtherRepeatIsAnErrorThatLosesNothing() {
        const io::ProjectFile file = io::parseProject(fileWith("'name': 'a', 'n\\u0061me': 'b'"));
        QVERIFY(file.whole && hasErrors(file.remarks));
        QVERIFY(problemLines(file.problems).startsWith("line 1, column 52: The key “name” is given twice."));
        QCOMPARE(file.project.name, "a");
        QCOMPARE(file.project.unknown, (UnknownKeys{{"name (repeated)", "\"b\""}}));
    }

    void renamingToANameThatSharesHoldMergesThem() {
        Project project = testing::loadCase("isdn");
        project.subscribers[0].destinations = {{"CA", 1}, {"missing", 2}};
        project.scenarios = {{"s",
                              1,
                              {{{ListKind::Subscribers, project.subscribers[1].id},
                                {{"destinations", Shares{{"missing", 4}, {"CA", 5}}}}}}}};
        renameElement(project, {ListKind::Components, "CA"}, "missing");
        QCOMPARE(project.subscribers[0].destinations, (Shares{{"missing", 3}}));
        QCOMPARE(project.scenarios[0].set[0].values[0].second, Value(Shares{{"missing", 9}}));
        QCOMPARE(testing::faultAfterSaving(project), "");
    }

    void aProjectWithErrorsIsSavedAndOpensEqual() {
        Project project = testing::loadCase("traffic-town");
        project.flows[0].channels = 0;
        project.flows[1].erlangs = -5e-324;
        project.flows[2].tariff = 1.7976931348623157e308;
        project.flows[3].id = project.flows[4].id = std::string("\0\x1F\x7F", 3) + std::string(100'000, 'x');
        project.trunks[0].bundles[0].circuits = 2'000'000'000;
        project.scenarios = {{"s", 1, {{{ListKind::Components, "without a kind"}}}}};
        QCOMPARE(testing::faultAfterSaving(project), "");
        const QString lines = problemLines(io::parseProject(io::projectText(project)).problems);
        QVERIFY(lines.contains("channels: It must be at least 1") && lines.contains("kind: It is missing."));
    }

    void oddUnknownKeysComeBackEqual() {
        const QString deep = QString(64, '[') + QString(64, ']');
        const io::ProjectFile file = io::parseProject(fileWith(
            "'': 0, 'a\\u001fb': 1, '\\u001fname': 2, 'study': {'thresholds': {'x': 1}, 'sla': {'y': 2}, 'z': 3},"
            "'catalogue': [{'id': 'duct', 'failure': {'unavailability': 0, 'note': null}}],"
            "'scenarios': [{'name': 's', 'set': {'trunks': [{'id': 'T', 'bundles': [{'circuits': 1, 'deep': " +
            deep + "}]}]}}]"));
        QVERIFY2(file.whole, qPrintable(problemLines(file.problems)));
        QCOMPARE(file.project.unknown.size(), 3U);
        QCOMPARE(file.project.catalogue.at(0).failure->unknown, (UnknownKeys{{"note", "null"}}));
        QCOMPARE(testing::faultAfterSaving(file.project), "");
        QVERIFY(!io::parseProject(fileWith("'deeper': [" + deep + "]")).whole);
    }

    void textThatIsNotUtf8DoesNotSpoilTheRest() {
        Project project;
        project.name = "Bel\xE9m";
        project.currency = "€";
        const io::ProjectFile file = io::parseProject(io::projectText(project));
        QVERIFY(file.problems.empty());
        QCOMPARE(file.project.name + file.project.currency, "Belém€");
    }

    void whatCouldNotBeOpenedNeverReplacesAFile() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("a.trunkline").toStdString();
        io::writeFileAtomically(path, "old");
        const auto refusal = [&](const Flow& flow) {
            Project project;
            project.flows = {flow};
            try {
                io::saveProject(project, path);
            } catch (const InputError& error) {
                return problemLines(error.problems());
            }
            return QString();
        };
        QVERIFY(refusal({}).contains("entry 1 of “flows”, id: It is missing."));
        QCOMPARE(refusal({.id = "f", .erlangs = HUGE_VAL}), "Flow “f”, erlangs: It must be a finite number.\n");
        QCOMPARE(io::readFile(path), "old");
    }
};

TRUNKLINE_TEST(ProjectFileTest)
#include "project_file_test.moc"
