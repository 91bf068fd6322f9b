#include "core/model/validation.h"
#include "tests/support/random_edits.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"

#include <QComboBox>
#include <QLabel>
#include <QTest>
#include <QUndoView>

using namespace trunkline;
using namespace trunkline::testing;

class FinishedEditsTest : public QObject {
    Q_OBJECT

    /// Deletes the selection with that answer, and returns the question.
    static QString deleteWith(EditorDriver& user, const QString& answer) {
        QString said;
        onNextDialog([&](QWidget* dialog) {
            for (const QLabel* label : dialog->findChildren<QLabel*>())
                said += label->text();
            clickButton(dialog, answer);
        });
        user.chooseMenu("delete");
        return said;
    }

private Q_SLOTS:
    void aNewEndReroutesInOneStepFromTheInspectorAndTheTable() {
        const Project town = loadCase("town");
        EditorDriver user(town);
        user.pick(ListKind::Flows, {"E-N"});
        user.choose("to", "S");
        QCOMPARE(user.project().flows[1].routes, (IdLists{{"ES"}, {"ET", "ST"}}));
        QVERIFY(user.visibleText().contains("Rerouted: E-N."));
        const Project rerouted = user.document().base();
        QVERIFY(!hasErrors(validateWithScenarios(rerouted)));
        user.keys("Ctrl+Z");
        QVERIFY(user.document().base() == town);

        user.showTable("Flows");
        user.clickCell(1, "To");
        user.paste("S");
        QVERIFY(user.document().base() == rerouted);
    }

    void insideAScenarioTheRepairsStayThere() {
        EditorDriver user(loadCase("traffic-town"));
        user.click("newScenarioButton");
        user.pick(ListKind::Trunks, {"NE"});
        user.choose("to", "S");
        QVERIFY(user.document().base().flows == loadCase("traffic-town").flows);
        QVERIFY(user.project().flows != user.document().base().flows);
        QVERIFY(!hasErrors(validateWithScenarios(user.document().base())));
    }

    void aScenarioLeavesTheBaseItsStudy() {
        EditorDriver user(townWithEverything());
        user.click("newScenarioButton");
        user.pick(ListKind::Components, {"S"});
        deleteWith(user, "Delete");
        QCOMPARE(user.project().study.extraStates.size(), 1U);
        user.document().edit("Keep", [](Project& project) { project.study.extraStates.push_back({"N"}); });
        QCOMPARE(user.document().base().study.extraStates, (IdLists{{"duct-NC", "T"}, {"N"}, {"S"}}));
    }

    void whatCannotBeMendedIsRefusedWhereItWasTyped() {
        EditorDriver user(loadCase("town"));
        user.pick(ListKind::Components, {"North"});
        user.type("depends_on", "N");
        QVERIFY(user.find<QLabel>("refusal")->text().contains("It rests on itself"));
        QVERIFY(!user.document().isModified());
    }

    void deletingADuctSaysWhatRidesOnItAndOffersToRelayIt() {
        EditorDriver user(townWithEverything());
        user.pick(ListKind::Components, {"duct-NE"});
        const QString said = deleteWith(user, "Delete and re-lay");
        QVERIFY2(said.contains("Circuits: 35") && said.contains("Connections: 1"), qPrintable(said));
        QCOMPARE(totalCircuits(*findById(user.project().trunks, "NE")), 30);
        QCOMPARE(user.document().undoStack().count(), 1);

        user.keys("Ctrl+Z");
        user.pick(ListKind::Components, {"duct-NE"});
        deleteWith(user, "Delete only");
        QCOMPARE(totalCircuits(*findById(user.project().trunks, "NE")), 15);
        QVERIFY(!findById(user.project().components, "cable-NE"));
    }

    void deletingACauseOfFailureSaysThatTheNetworkWillSeemSafer() {
        EditorDriver user(loadCase("town"));
        user.pick(ListKind::Components, {"mux-N"});
        QVERIFY(deleteWith(user, "Cancel").contains("seem safer"));
    }

    void aNewExchangeIsOfferedAHomeOnlyWhereThereIsOne() {
        for (const bool inTown : {false, true}) {
            EditorDriver user(inTown ? loadCase("town") : Project());
            user.showTable("Components");
            user.choose("tableKind", "Exchange");
            user.click("addRowButton");
            QCOMPARE(user.find<QWidget>("homingOffer")->isVisible(), inTown);
            if (!inTown)
                continue;
            answerNextDialog("Preview");
            answerNextDialog("Change in place");
            user.click("homeButton");
            QTRY_COMPARE(user.project().flows.size(), 9U + 8U);
            QTRY_VERIFY(!user.find<QWidget>("homingOffer")->isVisible());
        }
    }

    void theHistoryIsOutOfTheWayAndLeadsBack() {
        EditorDriver user(loadCase("town"));
        auto* history = user.find<QUndoView>("undoHistory");
        QVERIFY(!history->isVisible());
        user.pick(ListKind::Flows, {"N-E"});
        user.type("erlangs", "20");
        user.type("erlangs", "30");
        user.chooseMenu("showHistory");
        const QModelIndex first = history->model()->index(1, 0);
        QCOMPARE(first.data(), "Change “Traffic”: N-E");
        QTest::mouseClick(history->viewport(), Qt::LeftButton, {}, history->visualRect(first).center());
        QCOMPARE(user.project().flows[0].erlangs, 20);
    }

    void aProblemIsMarkedOnItsCellAndItsField() {
        Project town = loadCase("town");
        town.flows[3].routes = {{"WT"}};
        EditorDriver user(town);
        user.showTable("Flows");
        QVERIFY(user.cell(3, "Routes").data(Qt::ToolTipRole).toString().contains("is not a path"));
        QVERIFY(user.cell(3, "Name").data(Qt::DecorationRole).isValid());
        QVERIFY(!user.cell(3, "Traffic").data(Qt::ToolTipRole).isValid());
        user.clickCell(3, "Routes");
        QVERIFY(user.find<QLabel>("tableMessage")->text().contains("is not a path"));
        QVERIFY(user.find<QLabel>("fieldProblems")->text().contains("is not a path"));

        user.typeInCell("S > T > E");
        user.pick(ListKind::Flows, {"S-E"});
        QTRY_VERIFY(!user.visibleText().contains("is not a path"));
    }

    void sharesAreASmallTable() {
        EditorDriver user(townWithEverything());
        user.pick(ListKind::Subscribers, {"homes"});
        user.type("destinations:W", "1");
        user.type("destinations:E", "");
        QCOMPARE(user.project().subscribers[0].destinations, (Shares{{"N", 2}, {"W", 1}}));
        QVERIFY(user.visibleText().contains("66.67%"));
        user.pick(ListKind::Trunks, {"NT"});
        user.type("service_limits:video", "2.5");
        QVERIFY(user.visibleText().contains("whole number"));
    }

    void aBackupShowsAsProtection() {
        Project town = townWithEverything();
        town.connections.push_back({"bare", "North", "South"});
        EditorDriver user(town);
        user.pick(ListKind::Connections, {"leased"});
        QCOMPARE(user.find<QComboBox>("protection")->currentText(), "Dedicated");
        user.pick(ListKind::Connections, {"bare"});
        QCOMPARE(user.find<QComboBox>("protection")->currentText(), "None");
        user.chooseMenu("layDiverse");
        user.waitUntilIdle();
        QTRY_COMPARE(user.find<QComboBox>("protection")->currentText(), "Dedicated");
    }
};

TRUNKLINE_TEST(FinishedEditsTest)
#include "finished_edits_test.moc"
