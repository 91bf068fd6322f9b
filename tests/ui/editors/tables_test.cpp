#include "core/model/fields.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"
#include "ui/editors/tables/matrix_text.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QTableView>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class TablesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void filterSortAndSelectionWorkTogether() {
        EditorDriver user(loadCase("traffic-town"));
        QTableView* grid = user.showTable("Flows");
        QHeaderView* header = grid->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(user.cell(0, "Traffic").column()) + 20, 8});
        letViewsRefresh();
        QCOMPARE(user.cell(0, "Name").data(), "W-S");
        QCOMPARE(user.cell(8, "Traffic").data(), "13");
        QVERIFY(user.selection().elements().empty());
        user.type("tableFilter", "w-");
        QCOMPARE(grid->model()->rowCount(), 2);
        user.clickCell(1, "Tariff");
        QCOMPARE(user.selection().ids(ListKind::Flows), Ids{"W-N"});
        user.pick(ListKind::Flows, {"W-S"});
        QVERIFY(grid->selectionModel()->isRowSelected(0) && !grid->selectionModel()->rowIntersectsSelection(1));
    }

    void typingChangesEverySelectedRowInOneStep() {
        EditorDriver user(loadCase("traffic-town"));
        user.showTable("Flows");
        user.clickCell(0, "Tariff");
        user.clickCell(2, "Tariff", Qt::ShiftModifier);
        user.keys("F2");
        user.keys("Return");
        QVERIFY(!user.document().isModified());
        user.typeInCell("0,25");
        for (int row = 0; row < 4; ++row)
            QCOMPARE(user.project().flows[row].tariff, row < 3 ? 0.25 : 1);
        QCOMPARE(user.document().undoStack().count(), 1);
        user.keys("Del");
        QCOMPARE(user.project().flows[2].tariff, 1);
    }

    void failureDataAreColumns() {
        EditorDriver user(loadCase("traffic-town"));
        user.showTable("Components");
        user.clickCell(0, "Time to failure");
        user.typeInCell("996");
        QVERIFY(user.project().components[0].failure == (Failure{.mttfHours = 996, .mttrHours = 4}));
        QCOMPARE(user.cell(0, "Downtime").data(), "2,102");
        QCOMPARE(user.cell(0, "Name").model()->headerData(0, Qt::Vertical), "North"); // The names are scrolled away.
    }

    void aBlockIsPastedInItsOwnDecimalMark() {
        EditorDriver user(loadCase("traffic-town"));
        user.showTable("Flows");
        user.clickCell(1, "Traffic");
        user.paste("1,234\t0,5\r\n2\t3\r\n");
        QCOMPARE(user.project().flows[1].erlangs, 1.234);
        QCOMPARE(user.project().flows[2].tariff, 3);
    }

    void headingsChooseColumnsAndNamesChooseRows() {
        EditorDriver user(loadCase("traffic-town"));
        user.showTable("Flows");
        user.paste("Traffic (E)\tid\tTo\tFrom\n4\tS-N\tN\tS\n2.5\tnew\tW\tS\n");
        QCOMPARE(findById(user.project().flows, "S-N")->erlangs, 4);
        QVERIFY(user.project().flows.back() == (Flow{"new", "S", "W", 2.5, {{"ST", "WT"}}}));
    }

    void aBadCellRefusesTheWholeBlock() {
        EditorDriver user(loadCase("traffic-town"));
        user.showTable("Flows");
        user.clickCell(0, "To");
        user.paste("E\t5\nN\tmany\n");
        QVERIFY(user.visibleText().contains("Row 2, column 2, Flow “E-N”, Traffic: “many” is not a number."));
        user.paste("North");
        QVERIFY(user.visibleText().contains("where “Exchange” is needed"));
        QVERIFY(!user.document().isModified());
    }

    void everyTableSurvivesATripThroughASpreadsheet() {
        for (const char* name : {"traffic-town", "sla-shared-backup", "isdn", "metro"}) {
            const Project original = loadCase(name);
            EditorDriver user(original);
            std::vector<std::pair<QString, QString>> sheets;
            // Each list comes after those that it names.
            for (const ListKind list :
                 {ListKind::Services, ListKind::Components, ListKind::Connections, ListKind::Trunks, ListKind::Flows,
                  ListKind::MultipartyCalls, ListKind::Subscribers}) {
                const QString title = QString::fromStdString(schemaOf(list).title.render());
                user.showTable(title);
                user.keys("Ctrl+A");
                user.keys("Ctrl+C");
                if (schemaOf(list).size(original) > 0)
                    sheets.emplace_back(title, QApplication::clipboard()->text());
            }
            Project emptied = original;
            forEachList([&](ListKind, auto member) { (emptied.*member).clear(); });
            user.document().reset(emptied);
            for (const auto& [title, cells] : sheets) {
                user.showTable(title);
                user.paste(cells);
            }
            QVERIFY2(user.project() == original, name);
        }
    }

    void rowsAreAddedRenamedAndDeleted() {
        EditorDriver user(loadCase("traffic-town"));
        user.showTable("Trunk groups");
        user.click("addRowButton");
        user.typeInCell("=extra");
        QCOMPARE(user.selection().ids(ListKind::Trunks), Ids{"=extra"});
        QCOMPARE(totalCircuits(user.project().trunks.back()), 30);
        user.keys("Ctrl+C");
        QVERIFY(QApplication::clipboard()->text().startsWith("'=extra"));
        user.keys("Del");
        QVERIFY(user.project() == loadCase("traffic-town"));
    }

    void theMatrixEditsAndAddsFlows() {
        EditorDriver user(loadCase("traffic-town"));
        user.showTable("Traffic matrix");
        user.clickCell(0, "E");
        QCOMPARE(user.selection().ids(ListKind::Flows), Ids{"N-E"});
        user.typeInCell("20");
        QCOMPARE(user.project().flows[0].erlangs, 20);
        user.paste("\tW\tS\nS\t3,5\t8\n");
        QVERIFY(user.project().flows.back() == (Flow{"S-W", "S", "W", 3.5, {{"ST", "WT"}}}));
        QCOMPARE(findById(user.project().components, "S")->internalErlangs, 8);
        user.keys("Ctrl+A");
        user.keys("Ctrl+C");
        const Project filled = user.project();
        user.keys("Del");
        QCOMPARE(user.project().flows[0].erlangs, 0);
        user.keys("Ctrl+V");
        QVERIFY(user.project() == filled);
    }

    void theMatrixHasTotalsAndSaysWhatAPasteChanged() {
        EditorDriver user(loadCase("traffic-town"));
        const QAbstractItemModel& matrix = *user.showTable("Traffic matrix")->model();
        QVERIFY(matrix.headerData(0, Qt::Vertical).toString().contains("Σ 27"));
        QVERIFY(matrix.headerData(0, Qt::Horizontal).toString().contains("Σ 25"));
        QVERIFY(user.visibleText().contains("76"));

        user.paste(",N,E,W,Total\nN,x,,7,7\nE,10,-,2.5,12.5\nTotal,10,0,9.5,19.5\n");
        QCOMPARE(findById(user.project().flows, "N-E")->erlangs, 12);
        QCOMPARE(findById(user.project().components, "E")->internalErlangs, 25);
        QVERIFY(matrix.headerData(0, Qt::Vertical).toString().contains("Σ 28"));
        QVERIFY2(user.visibleText().contains("Cells changed: 2. Flows added: 1. Total: 79.50 E, from 76"),
                 qPrintable(user.visibleText()));
        QVERIFY(user.visibleText().contains("Blanks that kept their traffic: 3."));
    }

    void theMatrixReadsCommasAndSpaces() {
        using io::TextRows;
        const auto cells = [](const char* text, const char* mark = ".") {
            return ui::splitMatrixText(text, {{}, mark});
        };
        for (const char* text : {"1,2.5\n3,4", "1 2.5\n  3   4\n", "1;2.5\r\n3;4", "1\t2.5\n3\t4"})
            QCOMPARE(cells(text), (TextRows{{"1", "2.5"}, {"3", "4"}}));
        QCOMPARE(cells("1,5 2,5"), (TextRows{{"1,5", "2,5"}}));
        QCOMPARE(cells("100,200,300"), (TextRows{{"100", "200", "300"}}));
        QCOMPARE(cells("1,5"), TextRows{{"1,5"}});
        QCOMPARE(cells("1,5\n2,5", ","), (TextRows{{"1,5"}, {"2,5"}}));
        QCOMPARE(cells("1,5\n2,5"), (TextRows{{"1", "5"}, {"2", "5"}}));
        QCOMPARE(cells("1\n\n3").size(), 3U);
        QCOMPARE(cells("N \"New town\"\nN 1 2"), (TextRows{{"", "N", "New town"}, {"N", "1", "2"}}));
    }

    void newComponentsFollowTheCatalogue() {
        EditorDriver user{Project()};
        user.showTable("Catalogue");
        user.clickCell(0, "Failure rate");
        user.typeInCell("77");
        QCOMPARE(user.project().catalogue.size(), 1U);
        user.showTable("Components");
        QVERIFY(user.visibleText().contains("Add a row, or paste rows"));
        user.click("addRowButton");
        QCOMPARE(user.project().components.at(0).failure->fit, 77);
    }
};

TRUNKLINE_TEST(TablesTest)
#include "tables_test.moc"
