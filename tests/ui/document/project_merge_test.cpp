#include "ui/document/project_merge.h"

#include "tests/support/testing.h"
#include "ui/document/step_inputs.h"

#include <QTest>

using namespace trunkline;

class ProjectMergeTest : public QObject {
    Q_OBJECT
    const Project town_ = testing::loadCase("traffic-town");

private Q_SLOTS:
    void differentFieldsOfOneElementAreBothKept() {
        Project result = town_;
        Project edited = town_;
        result.flows[0].crankback = false;
        result.study.tailSamples = 77;
        edited.flows[0].erlangs = 99;
        const ui::MergedProject merged = ui::mergeProjects(town_, result, edited);
        result.flows[0].erlangs = 99;
        QVERIFY(merged.project == result && merged.conflicts.empty());
    }

    void conflictsAreNamedAndARemovedElementStaysRemoved() {
        Project result = town_;
        Project edited = town_;
        result.flows[0].erlangs = result.flows[1].erlangs = 1234;
        edited.flows[0].erlangs = 99;
        edited.flows.erase(edited.flows.begin() + 1);
        const ui::MergedProject merged = ui::mergeProjects(town_, result, edited);
        QCOMPARE(merged.conflicts, (Ids{town_.flows[0].id, town_.flows[1].id}));
        edited.flows[0].erlangs = 1234;
        QVERIFY(merged.project == edited);
    }

    void aMovedSiteCountsOnlyWhereItChangesALength() {
        Project before;
        before.components = {{.id = "A", .position = Point{0, 0}},
                             {.id = "B", .position = Point{3, 4}},
                             {.id = "AB", .kind = ComponentKind::Duct, .ends = {"A", "B"}}};
        Project after = before;
        after.components[1].position = Point{6, 8};
        const ui::StepInputs routing{.geography = ui::StepInputs::Geography::LinkLengths};
        QVERIFY(ui::sameInputs(before, after, {}));
        QVERIFY(!ui::sameInputs(before, after, routing));
        before.components[2].lengthKm = after.components[2].lengthKm = 7;
        QVERIFY(ui::sameInputs(before, after, routing));
    }
};

TRUNKLINE_TEST(ProjectMergeTest)
#include "project_merge_test.moc"
