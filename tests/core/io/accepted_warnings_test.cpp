#include "core/io/project_file.h"
#include "core/io/sheets/project_workbook.h"
#include "core/model/accepted_warnings.h"
#include "core/model/edits.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class AcceptedWarningsTest : public QObject {
    Q_OBJECT

    static Problem warning(const Ids& causes) {
        return {Severity::Warning, "routes-not-diverse", {}, {ListKind::Flows, "W-S"}, "routes", {}, {}, causes};
    }

    static Project townThatAccepts() {
        Project project = loadCase("town");
        acceptWarnings(project, {warning({"duct-NC", "duct-ES"})});
        return project;
    }

private Q_SLOTS:
    void onlyTheSameWarningIsAccepted() {
        Project project = townThatAccepts();
        Problem error = warning({"duct-NC", "duct-ES"});
        error.severity = Severity::Error;
        Problems problems{warning({"duct-ES", "duct-NC"}), warning({"duct-NC"}), error};
        const Problems accepted = takeAccepted(project, problems);
        QCOMPARE(accepted.size(), 1U);
        QCOMPARE(problems.size(), 2U);
        acceptWarnings(project, {accepted.front(), error});
        QCOMPARE(project.acceptedWarnings.size(), 1U);
        takeBackAcceptance(project, accepted);
        QVERIFY(project == loadCase("town"));
    }

    void theyComeBackFromTheFileAndTheWorkbook() {
        Project project = townThatAccepts();
        for (int number = 0; number < 600; ++number)
            acceptWarnings(project, {warning({"“" + std::to_string(number) + "\"\n"})});
        const io::ProjectFile file = io::parseProject(io::projectText(project));
        QVERIFY(file.remarks.empty() && file.project == project);
        QVERIFY(importText(io::projectWorkbook(project)).project == project);
    }

    void theyFollowRenamingAndDeletion() {
        Project project = townThatAccepts();
        renameElement(project, {ListKind::Components, "duct-NC"}, "a duct");
        renameElement(project, {ListKind::Flows, "W-S"}, "west");
        Problems problems{warning({"duct-ES", "a duct"})};
        problems.front().element.id = "west";
        QCOMPARE(takeAccepted(project, problems).size(), 1U);
        deleteFromBase(project, {{ListKind::Flows, "west"}});
        QVERIFY(project.acceptedWarnings.empty());
    }

    void aFilesOwnKeyOfThatNameIsKept() {
        for (const std::string value :
             {"7", "[]", "null", R"(["x"])", R"({"a":1})", R"([{"code":"c","list":"flows","id":"f","by":"me"}])"}) {
            io::ProjectFile file =
                io::parseProject(R"({"format": "trunkline", "version": 1, "accepted_warnings": )" + value + "}");
            QVERIFY(file.whole && !hasErrors(file.problems) && file.project.acceptedWarnings.empty());
            QVERIFY(file.project.unknown == (UnknownKeys{{"accepted_warnings", value}}));
            QVERIFY(io::parseProject(io::projectText(file.project)).project == file.project);
            acceptWarnings(file.project, {warning({})});
            QVERIFY(importText(io::projectWorkbook(file.project)).project == file.project);
            const Project again = io::parseProject(io::projectText(file.project)).project;
            QCOMPARE(again.acceptedWarnings.size(), 1U);
            QVERIFY(again.unknown == (UnknownKeys{{"accepted_warnings (earlier)", value}}));
        }
    }
};

TRUNKLINE_TEST(AcceptedWarningsTest)
#include "accepted_warnings_test.moc"
