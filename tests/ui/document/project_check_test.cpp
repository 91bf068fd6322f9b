#include "ui/document/project_check.h"

#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

class ProjectCheckTest : public QObject {
    Q_OBJECT

    struct Checked {
        ui::Document document;
        ui::Runner runner;
        ui::ProjectCheck check{document, runner};
        QList<bool> verdicts;

        Checked() {
            Project project;
            for (int site = 0; site < 50; ++site)
                project.components.push_back({.id = "S" + std::to_string(site)});
            project.scenarios.push_back({"Other"});
            document.reset(std::move(project));
        }
        void dependOn(const Ids& ids) {
            document.editBase("Edit", [&](Project& project) { project.components[0].dependsOn = ids; });
        }
        void await() {
            check.whenChecked(&runner, [this](bool valid) { verdicts << valid; });
        }
    };

private Q_SLOTS:
    void aWaiterHearsOnceOfTheProjectAsLastEdited() {
        Checked project;
        project.await();
        project.await();
        project.dependOn({"nowhere"});
        QVERIFY(project.verdicts.isEmpty() && !project.check.isCurrent());
        QTRY_VERIFY(!project.runner.isRunning());
        QCOMPARE(project.verdicts, QList{false});
        QCOMPARE(project.check.problems().front().code, "unknown-id");
    }

    void aProjectIsCheckedOnlyOnce() {
        Checked project;
        QTRY_VERIFY(project.check.isCurrent());
        project.await();
        QCOMPARE(project.verdicts, QList{true});
        QVERIFY(!project.runner.isRunning());
    }

    void anErrorInAnotherScenarioIsListedButBarsNoRun() {
        Checked project;
        project.document.editBase("Edit", [](Project& base) {
            base.scenarios[0].set = {{{ListKind::Components, "S0"}, {{"depends_on", Ids{"nowhere"}}}}};
        });
        project.await();
        QTRY_COMPARE(project.verdicts, QList{true});
        QVERIFY(hasErrors(project.check.problems()));
    }

    void anotherProjectCancelsWhatWaits() {
        Checked project;
        project.await();
        project.document.reset({});
        QTRY_VERIFY(project.check.isCurrent());
        QVERIFY(project.verdicts.isEmpty());
    }

    void workersSeeTheirSnapshotWhateverIsEditedMeanwhile() {
        Checked project;
        ui::Document& document = project.document;
        int intact = 0;
        constexpr int rounds = 60;
        for (int round = 0; round < rounds; ++round) {
            document.setScenario(round % 3 == 0 ? "Other" : "");
            project.dependOn({"S" + std::to_string(1 + round % 49)});
            project.runner.start(
                {}, [snapshot = document.snapshot()](const RunControl&) { return *snapshot; },
                [&intact, expected = *document.snapshot()](const Project& seen) {
                    intact += seen == expected ? 1 : 0;
                });
            document.undoStack().undo();
            if (round % 2 == 0)
                document.undoStack().redo();
            QCoreApplication::processEvents();
        }
        QTRY_VERIFY(!project.runner.isRunning());
        QCOMPARE(intact, rounds);
        QVERIFY(project.check.isCurrent());
    }
};

TRUNKLINE_TEST(ProjectCheckTest)
#include "project_check_test.moc"
