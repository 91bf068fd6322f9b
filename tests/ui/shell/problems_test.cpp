#include "tests/ui/canvas/map_driver.h"
#include "ui/shell/problems_view.h"

#include <QToolButton>

using namespace trunkline;
using namespace trunkline::testing;
using ui::ProblemsView;

class ProblemsTest : public QObject {
    Q_OBJECT

    static void settle(MapDriver& user) {
        user.waitUntilIdle();
        QTRY_VERIFY(user.shell().check().isCurrent());
    }

    static ProblemsView* openPanel(MapDriver& user) {
        settle(user);
        auto* view = user.find<ProblemsView>();
        if (!view->isVisible())
            QTest::mouseClick(user.find<QToolButton>("problemsSummary"), Qt::LeftButton);
        QCoreApplication::processEvents();
        return view;
    }

    static void clickRow(MapDriver& user, QTreeWidgetItem* row, ProblemsView::Column column) {
        QTreeWidget* view = row->treeWidget();
        view->scrollToItem(row);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                          view->visualRect(view->indexFromItem(row, column)).center());
        settle(user);
    }

private Q_SLOTS:
    void anErrorAppearsLeadsToItsElementAndIsFixed() {
        MapDriver user(loadCase("traffic-town"));
        user.document().editBase("Break", [](Project& project) { project.flows[3].routes = {{"WT"}}; });
        settle(user);
        auto* view = user.find<ProblemsView>();
        QVERIFY(view->isVisible());
        QVERIFY(view->topLevelItem(0)->text(0).startsWith("Flow S-E, Routes: Route 1 is not a path"));
        QVERIFY(view->topLevelItem(0)->text(ProblemsView::Accept).isEmpty());
        QVERIFY(user.map->picture().problems.front() == (ui::MapProblem{{ListKind::Flows, "S-E"}, true}));
        clickRow(user, view->topLevelItem(0), ProblemsView::Words);
        QCOMPARE(user.selection().ids(ListKind::Flows), Ids{"S-E"});

        QCOMPARE(view->topLevelItem(0)->text(ProblemsView::Fix), "Reroute");
        clickRow(user, view->topLevelItem(0), ProblemsView::Fix);
        QVERIFY(!hasErrors(user.shell().check().problems()));
        QVERIFY(!user.project().flows[3].routes.empty());
        QCOMPARE(user.document().undoStack().count(), 2);
    }

    void warningsAreGroupedAndTheirCausesMarked() {
        MapDriver user(loadCase("metro"));
        ProblemsView* view = openPanel(user);
        QCOMPARE(user.shell().check().problems().size(), 305U);
        QCOMPARE(view->topLevelItemCount(), 29);
        QTreeWidgetItem* largest = view->topLevelItem(0);
        QVERIFY2(largest->text(0).startsWith("Paths that look diverse share"), qPrintable(largest->text(0)));
        clickRow(user, largest, ProblemsView::Words);
        const ElementRef cause = user.selection().elements().at(0);
        QCOMPARE(cause.list, ListKind::Components);
        QVERIFY(largest->text(0).contains(QString::fromStdString(cause.id)));
        QCOMPARE(std::ranges::count(user.map->picture().problems, cause, &ui::MapProblem::element), 1);
        largest->setExpanded(true);
        QVERIFY(largest->text(0).endsWith(QString("(%1)").arg(largest->childCount())));
    }

    void acceptingIsOneStepAndCanBeTakenBack() {
        Project town = loadCase("town");
        for (const char* cable : {"cable-NC", "cable-ES"})
            findById(town.components, cable)->dependsOn.clear();
        MapDriver user(town);
        ProblemsView* view = openPanel(user);
        const std::size_t warnings = user.shell().check().problems().size();
        QVERIFY(view->topLevelItem(0)->text(0).contains("rest on nothing"));
        clickRow(user, view->topLevelItem(0), ProblemsView::Accept);
        QCOMPARE(user.document().base().acceptedWarnings.size(), 2U);
        QCOMPARE(user.shell().check().problems().size(), warnings - 2);
        QCOMPARE(std::ranges::count(user.map->picture().problems, componentNamed("cable-NC"), &ui::MapProblem::element),
                 0);

        QTreeWidgetItem* accepted = view->topLevelItem(view->topLevelItemCount() - 1);
        QCOMPARE(accepted->text(0), "Accepted warnings (2)");
        accepted->setExpanded(true);
        accepted->child(0)->setExpanded(true);
        clickRow(user, accepted->child(0)->child(0), ProblemsView::Accept);
        QCOMPARE(user.shell().check().problems().size(), warnings - 1);
        user.document().undoStack().undo();
        user.document().undoStack().undo();
        QVERIFY(user.document().base() == town);
    }

    void aScenariosProblemIsFixedInThatScenario() {
        Project town = loadCase("town");
        town.scenarios = {{"Aerial", 1, {{componentNamed("cable-NC"), {{"depends_on", Ids()}}}}}};
        MapDriver user(town);
        ProblemsView* view = openPanel(user);
        QTreeWidgetItem* last = view->topLevelItem(view->topLevelItemCount() - 1);
        QVERIFY2(last->text(0).startsWith("Scenario “Aerial”: cable-NC"), qPrintable(last->text(0)));
        clickRow(user, last, ProblemsView::Fix);
        QCOMPARE(user.document().scenario(), "Aerial");
        QCOMPARE(user.component("cable-NC").dependsOn, Ids{"duct-NC"});
        QVERIFY(user.document().base().components == town.components);
    }
};

TRUNKLINE_TEST(ProblemsTest)
#include "problems_test.moc"
