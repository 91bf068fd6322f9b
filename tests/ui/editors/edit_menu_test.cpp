#include "core/io/project_file.h"
#include "core/model/edits.h"
#include "core/model/validation.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QTest>
#include <QTimer>
#include <QTreeView>

#include <random>

using namespace trunkline;
using namespace trunkline::testing;

class EditMenuTest : public QObject {
    Q_OBJECT

    static void answerWithName(const QString& name) {
        onNextDialog([name](QWidget* dialog) {
            QTest::keyClicks(dialog->findChild<QLineEdit*>(), name);
            QTest::keyClick(dialog->findChild<QLineEdit*>(), Qt::Key_Return);
        });
    }

    static void randomEdit(EditorDriver& user, std::mt19937& random, int step) {
        const std::vector<ElementRef> all = everyElement(user.project());
        const ElementRef& element = all[random() % all.size()];
        user.pick(element.list, {element.id});
        user.find<QWidget>("elementTree")->setFocus();
        const QString number = QString::number(1 + random() % 40);
        const std::vector<Scenario>& scenarios = user.document().base().scenarios;
        switch (random() % 10) {
        case 0:
            return user.type("elementName", "name " + QString::number(step));
        case 1:
            return user.keys("Ctrl+D");
        case 2: {
            // Only some deletions ask, so the answer waits for a dialog no longer than the command lasts.
            QTimer answer;
            connect(&answer, &QTimer::timeout,
                    [] { QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return); });
            answer.setSingleShot(true);
            answer.start(0);
            return user.find<QAction>(random() % 2 == 0 ? "cut" : "delete")->trigger();
        }
        case 3:
            return user.keys("Ctrl+V");
        case 4:
            return user.keys("Ctrl+Shift+N");
        case 5:
            user.document().setScenario(scenarios.empty() || random() % 2 == 0 ? "" : scenarios.front().name);
            return;
        case 6:
            if (user.document().scenario().empty())
                return;
            answerNextDialog("Make it the base");
            return user.find<QAction>("makeBase")->trigger();
        case 7:
            user.showTable("Traffic matrix");
            user.clickCell(0, "");
            user.keys("Right");
            return user.typeInCell(number);
        default:
            if (element.list == ListKind::Components)
                return user.click("fromCatalogue");
            return user.type(element.list == ListKind::Flows ? "erlangs" : "reserved", number);
        }
    }

private Q_SLOTS:
    void deleteSaysFirstWhatDependsOnIt() {
        EditorDriver user(loadCase("traffic-town"));
        user.pick(ListKind::Components, {"W", "link-NE"});
        QString said;
        onNextDialog([&](QWidget* dialog) {
            for (const QLabel* label : dialog->findChildren<QLabel*>())
                said += label->text();
            clickButton(dialog, "Cancel");
        });
        user.chooseMenu("delete");
        QVERIFY2(said.contains("Flows: W-N, N-W and W-S") && said.contains("(Bundles): NT and NE"), qPrintable(said));
        QVERIFY(!user.document().isModified());
        answerNextDialog("Delete only");
        user.keys("Del");
        QCOMPARE(user.project().flows.size(), 6U);
        QVERIFY(!hasErrors(validate(user.document().project())));
    }

    void theCommandsWorkFromTheMapTheTreeAndATable() {
        for (const QString view : {"map", "elementTree", "editGrid"}) {
            EditorDriver user(loadCase("traffic-town"));
            if (view == "editGrid")
                user.showTable("Flows");
            user.find<QWidget>(view)->setFocus();
            user.pick(ListKind::Flows, {"N-E"});
            user.keys("Ctrl+C");
            user.keys("Ctrl+V");
            user.keys("Ctrl+D");
            QCOMPARE(user.selection().ids(ListKind::Flows), Ids{"N-E 3"});
            user.keys("Ctrl+X");
            QCOMPARE(user.project().flows.size(), 10U);
            user.keys("Ctrl+V");
            answerWithName("again");
            user.chooseMenu("rename");
            QCOMPARE(user.project().flows.back().id, "again");
            user.keys("Ctrl+A");
            QCOMPARE(user.selection().ids(ListKind::Flows).size(), 11U);
        }
    }

    void noShortcutHasTwoMeanings() {
        EditorDriver user(loadCase("traffic-town"));
        std::set<QKeySequence> taken;
        for (const QAction* action : user.window()->findChildren<QAction*>())
            for (const QKeySequence& keys : action->shortcuts())
                QVERIFY2(action->shortcutContext() != Qt::WindowShortcut || taken.insert(keys).second,
                         qPrintable(keys.toString()));
        user.pick(ListKind::Flows, {"N-E"});
        user.keys("Alt+Return");
        QVERIFY(user.find<QWidget>("elementName")->hasFocus());
    }

    void inALineOfTextTheyActOnTheText() {
        EditorDriver user(loadCase("traffic-town"));
        user.pick(ListKind::Flows, {"N-E"});
        user.click("erlangs");
        user.chooseMenu("selectAll");
        user.chooseMenu("delete");
        QCOMPARE(user.find<QLineEdit>("erlangs")->text(), "");
        QCOMPARE(user.project().flows.size(), 9U);
    }

    void aScenarioIsMadeEditedRevertedAndMadeTheBase() {
        const Project town = loadCase("traffic-town");
        EditorDriver user(town);
        user.click("newScenarioButton");
        answerWithName("Growth");
        user.chooseMenu("renameScenario");
        user.keys("Esc");
        user.type("traffic_scale", "2");
        user.pick(ListKind::Flows, {"N-E", "E-N"});
        user.type("tariff", "3");
        QVERIFY(user.document().base().flows == town.flows);
        user.click("scenarioChangesButton");
        auto* changes = user.find<QTreeView>("scenarioChanges");
        const QAbstractItemModel& model = *changes->model();
        QCOMPARE(model.index(0, 0).data(), "Flows: Tariff (2)");
        const QModelIndex first = model.index(0, 0, model.index(0, 0));
        QCOMPARE(first.data(), "N-E");
        QCOMPARE(first.siblingAtColumn(1).data(), "1");
        QCOMPARE(first.siblingAtColumn(2).data(), "3");
        QTest::mouseClick(changes->viewport(), Qt::LeftButton, {}, changes->visualRect(first).center());
        QCOMPARE(user.selection().ids(ListKind::Flows), Ids{"N-E"});
        user.click("revertChangeButton");
        QCOMPARE(model.index(0, 0).data(), "Flows: Tariff (1)");

        user.chooseMenu("duplicateScenario");
        QCOMPARE(user.document().scenario(), "Growth 2");
        user.chooseMenu("deleteScenario");
        letViewsRefresh();
        user.choose("scenarioChooser", "Growth");
        answerNextDialog("Make it the base");
        user.chooseMenu("makeBase");
        QCOMPARE(user.document().base().flows[1].tariff, 3);
        QCOMPARE(user.document().base().flows[1].erlangs, 20);
        user.document().setScenario("Former base");
        QVERIFY(user.document().snapshot()->flows == town.flows);
    }

    void anyEditsUndoneGiveTheOriginalFileAndRedoneTheEditedOne() {
        for (const unsigned seed : {1, 2}) {
            std::mt19937 random(seed);
            EditorDriver user(loadCase("compare-town"));
            QUndoStack& history = user.document().undoStack();
            std::vector<std::string> files{io::projectText(user.document().base())};
            for (int step = 0; step < 40; ++step) {
                randomEdit(user, random, step);
                QVERIFY(history.index() <= std::ssize(files));
                files.resize(history.index() + 1);
                files.back() = io::projectText(user.document().base());
                user.keys("Alt+1");
            }
            QVERIFY(files.size() > 20);
            user.find<QWidget>("elementTree")->setFocus();
            for (std::size_t step = files.size() - 1; step-- > 0;) {
                user.press("Ctrl+Z");
                QCOMPARE(io::projectText(user.document().base()), files[step]);
            }
            QCOMPARE(files.front(), io::projectText(loadCase("compare-town")));
            for (std::size_t step = 1; step < files.size(); ++step) {
                user.press("Ctrl+Y");
                QCOMPARE(io::projectText(user.document().base()), files[step]);
            }
        }
    }
};

TRUNKLINE_TEST(EditMenuTest)
#include "edit_menu_test.moc"
