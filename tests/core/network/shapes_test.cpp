#include "core/io/project_file.h"
#include "core/io/sheets/project_workbook.h"
#include "core/io/text/value_text.h"
#include "core/model/edits.h"
#include "core/model/scenario.h"
#include "core/model/shape_field.h"
#include "core/network/lengths.h"
#include "core/network/link_lines.h"
#include "core/planning/repair/finish_edit.h"
#include "tests/support/importing.h"
#include "tests/support/project_texts.h"
#include "tests/support/testing.h"

#include <QTest>

namespace trunkline {
namespace {

class ShapesTest : public QObject {
    Q_OBJECT

    /// AB is 10 km along its shape, and CB 5.
    static io::ProjectFile bentDucts(const QString& more = {}) {
        return io::parseProject(testing::fileWith(
            "'components': [{'id': 'A', 'kind': 'site', 'position': [0, 0]},"
            "{'id': 'B', 'kind': 'site', 'position': [4, 0]}, {'id': 'C', 'kind': 'site', 'position': [7, -2]},"
            "{'id': 'AB', 'kind': 'duct', 'ends': ['A', 'B'], 'shape': [[0, 3], [4, 3]],"
            " 'failure': {'fit_per_km': 100, 'mttr_h': 10}},"
            "{'id': 'CB', 'kind': 'duct', 'ends': ['C', 'B'], 'shape': [[7, -1], [7, 0]]},"
            "{'id': 'K', 'kind': 'cable', 'ends': ['C', 'A'], 'depends_on': ['AB', 'CB'], 'cost': {'yearly_per_km': "
            "1}},"
            "{'id': 'W', 'kind': 'carrier', 'ends': ['A', 'C'], 'depends_on': ['K']}]" +
            more));
    }

    static Project edited(const Project& before, const std::function<void(Project&)>& change) {
        Project after = before;
        change(after);
        planning::finishEdit(before, after, planning::BrokenRoutes::Replace);
        return after;
    }

    static Line lineOf(const Project& project, int row) { return linkLine(project, IdIndex(project), row); }

private Q_SLOTS:
    void aCarrierFollowsItsCableAlongTheDucts() {
        const Project project = bentDucts().project;
        QVERIFY(lineOf(project, 6) == Line({{0, 0}, {0, 3}, {4, 3}, {4, 0}, {7, 0}, {7, -1}, {7, -2}}));
        QVERIFY(lineOf(project, 0).empty());
        QCOMPARE(linkLengthKm(project, IdIndex(project), 4).value_or(0), 5.0);
        QCOMPARE(linkLengthKm(project, IdIndex(project), 6).value_or(0), 15.0);
    }

    void ratesAndPricesPerKmUseTheShapeOfEachScenario() {
        const io::ProjectFile file =
            bentDucts(", 'scenarios': [{'name': 's', 'set': {'components': [{'id': 'AB', 'shape': [[0, 1], [4, 1]]}]}},"
                      "{'name': 'straight', 'set': {'components': [{'id': 'AB', 'shape': null}]}}]");
        QCOMPARE(testing::problemLines(file.problems), "");
        TRUNKLINE_NEAR(failuresPerHour(file.project.components[3]).value_or(0), 1e-6, 1e-12);
        QCOMPARE(file.project.components[5].lengthKm.value_or(0), 15.0);
        QCOMPARE(scenarioNamed(file.project, "s").components[5].lengthKm.value_or(0), 11.0);
        QCOMPARE(scenarioNamed(file.project, "straight").components[3].lengthKm.value_or(0), 4.0);
        const std::string saved = io::projectText(file.project);
        QVERIFY(saved.find("\"version\": 2") != std::string::npos);
        QVERIFY(io::parseProject(saved).project == file.project);
    }

    void aMeasuredLengthFollowsTheShapeAndATypedOneStays() {
        Project project = bentDucts().project;
        const auto lower = [](Project& each) { each.components[3].shape = shapeOf({0, 1, 4, 1}); };
        QCOMPARE(edited(project, lower).components[3].lengthKm.value_or(0), 6.0);
        QCOMPARE(edited(project, lower).components[5].lengthKm.value_or(0), 11.0);
        const auto moveSite = [](Project& each) { each.components[0].position = Point{0, -1}; };
        QCOMPARE(edited(project, moveSite).components[3].lengthKm.value_or(0), 11.0);
        project.components[3].lengthKm = 12;
        QCOMPARE(edited(project, lower).components[3].lengthKm.value_or(0), 12.0);
    }

    void swappingTheEndsKeepsTheLine() {
        const Project project = bentDucts(", 'scenarios': [{'name': 's', 'set': {'components': "
                                          "[{'id': 'AB', 'ends': ['B', 'A']}]}}]")
                                    .project;
        const Line turned{{4, 0}, {4, 3}, {0, 3}, {0, 0}};
        QVERIFY(lineOf(scenarioNamed(project, "s"), 3) == turned);
        QVERIFY(lineOf(edited(project, [](Project& each) { each.components[3].ends = {"B", "A"}; }), 3) == turned);
        // The inspector changes one end at a time.
        const Project half = edited(project, [](Project& each) { each.components[3].ends = {"B", "B"}; });
        const Project whole = edited(half, [](Project& each) { each.components[3].ends = {"B", "A"}; });
        QVERIFY(lineOf(whole, 3) == turned);
        QCOMPARE(whole.components[3].lengthKm.value_or(0), 10.0);
    }

    void aPastedShapeMovesWithItsSites() {
        Project project = bentDucts().project;
        const ListKind list = ListKind::Components;
        pasteElements(project, copyElements(project, {{list, "A"}, {list, "B"}, {list, "AB"}}), {1, 1});
        QVERIFY(lineOf(project, 9) == Line({{1, 1}, {1, 4}, {5, 4}, {5, 1}}));
    }

    void aBadPointIsNamed() {
        const auto problems = [](const QString& shape) {
            return testing::problemLines(
                io::parseProject(
                    testing::fileWith("'components': [{'id': 'D', 'kind': 'duct', 'shape': " + shape + "}]", 2))
                    .problems);
        };
        TRUNKLINE_SAYS(problems("[[1, 2], [3]]"), "“D”, shape: Point 2: It must hold two numbers, not 1.");
        TRUNKLINE_SAYS(problems("[[1, 2e30]]"), "Point 1: It must be at most");
        TRUNKLINE_SAYS(problems("[[1, 2]]"), "It has no ends");
    }

    void aShapeIsReadAsPeopleAndProgramsWriteIt() {
        const Field field = binding::shapeField();
        for (const char* text : {"1.5 -2; 3 4", "1,5 -2;3 4", "1.5\u00A0\u22122;\u00A03 4", "[[1.5, -2], [3, 4]]",
                                 "LINESTRING (1.5 -2, 3 4)"})
            QVERIFY2(io::parseValue(field, text).value == Value(Numbers{1.5, -2, 3, 4}), text);
        QVERIFY(io::parseValue(field, "1 2; 3").error);
    }

    void aShapeLongerThanACellSurvivesTheWorkbook() {
        Project project = bentDucts().project;
        Numbers numbers(4000);
        for (std::size_t at = 0; at < numbers.size(); ++at)
            numbers[at] = -std::sqrt(static_cast<double>(at + 2));
        project.components[3].shape = shapeOf(numbers);
        numbers[7] = 1;
        project.scenarios = {{.name = "s", .set = {{{ListKind::Components, "CB"}, {{"shape", numbers}}}}}};
        const std::string bytes = io::projectWorkbook(project);
        QCOMPARE(testing::importErrors(bytes), "");
        const io::Imported imported = testing::importText(bytes);
        QVERIFY(imported.project == project);
        QVERIFY(imported.notes.empty());
    }
};

TRUNKLINE_TEST(ShapesTest)

} // namespace
} // namespace trunkline

#include "shapes_test.moc"
