#include "core/io/text/value_text.h"
#include "core/model/edits.h"
#include "core/model/validation.h"
#include "tests/support/random_edits.h"
#include "tests/ui/canvas/map_driver.h"
#include "tests/ui/editors/editor_driver.h"
#include "ui/editors/field_form.h"
#include "ui/editors/inspector.h"
#include "ui/editors/problem_marks.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QTimer>
#include <QTreeView>

using namespace trunkline;
using namespace trunkline::testing;

namespace {

/// Uses the window's commands at random, and answers its questions at random.
class RandomPlanner : public EditorDriver {
public:
    explicit RandomPlanner(int seed) : EditorDriver(townWithEverything()), dice_(seed) {
        QObject::connect(&answering_, &QTimer::timeout, [this] { answer(); });
        answering_.start(1);
    }

    /// Returns what it did, for the message of a failure.
    QString act() {
        using Command = void (RandomPlanner::*)();
        static constexpr std::array commands{
            &RandomPlanner::useInspector, &RandomPlanner::useInspector, &RandomPlanner::pasteCell,
            &RandomPlanner::pasteCell,    &RandomPlanner::addRow,       &RandomPlanner::useEditMenu,
            &RandomPlanner::useEditMenu,  &RandomPlanner::useMapTool,   &RandomPlanner::useMapTool,
            &RandomPlanner::layPath,      &RandomPlanner::plan,         &RandomPlanner::useScenarios,
            &RandomPlanner::useScenarios, &RandomPlanner::revert,       &RandomPlanner::editMatrixOrStudy};
        done_ = QString::fromStdString(document().scenario()) + ":";
        const Command command = commands[dice_.below(commands.size())];
        if (!everyElement(project()).empty())
            (this->*command)();
        waitUntilIdle();
        letViewsRefresh();
        return done_;
    }

private:
    template <typename Items>
    auto oneOf(const Items& items) {
        return *(std::begin(items) + dice_.below(std::size(items)));
    }

    void trigger(std::initializer_list<const char*> actions) {
        const char* name = oneOf(actions);
        done_ += QString(" ") + name;
        find<QAction>(name)->trigger();
    }

    void answer() {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr)
            return;
        QList<QPushButton*> buttons = dialog->findChildren<QPushButton*>();
        buttons.removeIf([](const QPushButton* button) {
            return !button->isVisible() || !button->isEnabled() || button->text().contains("Cancel") || button->menu();
        });
        // Later, so that this timer is free to answer any dialog that the answer opens.
        if (dialog->inherits("QWizard") || buttons.empty())
            QMetaObject::invokeMethod(dialog, "accept", Qt::QueuedConnection);
        else if (!dialog->property("answered").toBool())
            QMetaObject::invokeMethod(oneOf(buttons), "click", Qt::QueuedConnection);
        dialog->setProperty("answered", true);
    }

    ElementRef pickAny() {
        std::vector<ElementRef> all = everyElement(project());
        // Half the time a list is drawn first, as components would otherwise take most turns.
        const ListKind list = oneOf(elementLists());
        if (dice_.chance(0.5) && list != ListKind::Catalogue && schemaOf(list).size(project()) > 0)
            std::erase_if(all, [list](const ElementRef& each) { return each.list != list; });
        const ElementRef element = oneOf(all);
        pick(element.list, {element.id});
        done_ += " " + QString::fromStdString(element.id);
        return element;
    }

    QString textFor(ListKind list, const Field& field) {
        const QString words = QString::fromStdString(io::valueText(field, randomValue(project(), list, field, dice_)));
        done_ += " " + QString::fromStdString(field.key) + "=" + words;
        return words;
    }

    void useControlsOf(QWidget* editor, const QString& words) {
        QList<QWidget*> controls = editor->findChildren<QWidget*>();
        controls.removeIf([](const QWidget* each) {
            return !each->isVisible() ||
                   !(each->inherits("QLineEdit") || each->inherits("QComboBox") || each->inherits("QAbstractButton"));
        });
        QWidget* control = controls.empty() ? nullptr : dice_.chance(0.5) ? controls.front() : oneOf(controls);
        if (auto* line = qobject_cast<QLineEdit*>(control)) {
            line->selectAll();
            line->insert(words);
            QTest::keyClick(line, Qt::Key_Return);
            QTest::keyClick(line, Qt::Key_Escape);
        } else if (auto* box = qobject_cast<QComboBox*>(control)) {
            QTest::keyClick(box, oneOf(std::array{Qt::Key_Down, Qt::Key_Up, Qt::Key_Home, Qt::Key_End}));
        } else if (auto* button = qobject_cast<QAbstractButton*>(control); button && !button->inherits("QPushButton")) {
            button->click();
        }
    }

    void useInspector() {
        const ElementRef element = pickAny();
        if (dice_.chance(0.1))
            return type("elementName", "name " + QString::number(dice_.below(20)));
        const Field& field = randomField(element.list, dice_);
        auto* inspector = dynamic_cast<ui::Inspector*>(find<QWidget>("inspectorPanel"));
        useControlsOf(inspector->reveal(element.list, field.key), textFor(element.list, field));
    }

    void pasteCell() {
        const ElementRef element = pickAny();
        QString headings = "id";
        QString cells =
            dice_.chance(0.15) ? "new " + QString::number(dice_.below(5)) : QString::fromStdString(element.id);
        for (int count = 1 + dice_.below(2); count > 0; --count) {
            const Field& field = randomField(element.list, dice_);
            headings += "\t" + QString::fromStdString(field.type == FieldType::Failure ? "fit_per_km" : field.key);
            cells += "\t" + (field.type == FieldType::Failure ? "100" : textFor(element.list, field));
        }
        showTable(QString::fromStdString(schemaOf(element.list).title.render()));
        paste(headings + "\n" + cells);
    }

    void addRow() {
        showTable(QString::fromStdString(schemaOf(oneOf(elementLists())).title.render()));
        auto* kinds = find<QComboBox>("tableKind");
        kinds->setCurrentIndex(dice_.below(kinds->count()));
        trigger({"addRow"});
    }

    void useEditMenu() {
        const ElementRef first = pickAny();
        if (dice_.chance(0.4) && pickAny() != first)
            selection().toggle(first);
        keys("Alt+1");
        find<QWidget>("map")->setFocus();
        trigger({"delete", "cut", "copy", "paste", "paste", "duplicate", "duplicate", "undo", "undo", "redo"});
    }

    QPoint pixelOfAny(ComponentKind kind) {
        const auto* map = find<ui::MapEditor>("map");
        std::vector<QPoint> pixels{{dice_.below(map->width()), dice_.below(map->height())}};
        for (const Component& component : project().components)
            if (const auto pixel = map->pixelOfElement({ListKind::Components, component.id});
                pixel && component.kind == kind)
                pixels.push_back(*pixel);
        return oneOf(pixels);
    }

    void useMapTool() {
        const bool betweenExchanges = dice_.chance(0.4);
        if (betweenExchanges)
            trigger({"toolTrunk", "toolFlow"});
        else
            trigger(
                {"toolSite", "toolExchange", "toolDuct", "toolCable", "toolCarrier", "toolConnection", "toolSelect"});
        letViewsRefresh();
        const ComponentKind kind = betweenExchanges ? ComponentKind::Exchange : ComponentKind::Site;
        const QPoint from = pixelOfAny(kind);
        if (done_.endsWith("Site") || done_.endsWith("Exchange"))
            QTest::mouseClick(find<QWidget>("map"), Qt::LeftButton, {}, from);
        else
            dragOver(find<QWidget>("map"), from, pixelOfAny(kind),
                     dice_.chance(0.3) ? Qt::ShiftModifier : Qt::NoModifier);
    }

    void layPath() {
        const ListKind list = pickAny().list;
        if (list == ListKind::Flows)
            trigger({"addRoute"});
        else if (list == ListKind::Components)
            trigger({"layUnder", "layOnNothing", "homeExchanges", "markForbidden"});
        else
            trigger({list == ListKind::Trunks ? "layBundle" : "layBackup", "layShortest", "layDiverse"});
        waitUntilIdle();
        auto* map = find<QWidget>("map");
        for (int clicks = 0; clicks < 3; ++clicks)
            QTest::mouseClick(map, Qt::LeftButton, {},
                              pixelOfAny(list == ListKind::Flows ? ComponentKind::Exchange : ComponentKind::Site));
        QTest::keyClick(map, Qt::Key_Return);
        QTest::keyClick(map, Qt::Key_Escape);
    }

    void plan() {
        if (dice_.chance(0.5))
            selection().clear();
        else
            pickAny();
        if (dice_.chance(0.15))
            return trigger({"dimension", "telephoneNetwork"});
        trigger({"firstChoiceOnly", "shortestRoutes", "tandemOverflow", "diverseRoutes", "crankback",
                 "trunkReservation", "trafficGrowth", "routeConnections", "homeExchanges"});
    }

    void useScenarios() {
        if (dice_.chance(0.3))
            return trigger({"newScenario", "duplicateScenario", "deleteScenario", "makeBase"});
        const std::vector<Scenario>& scenarios = document().base().scenarios;
        document().setScenario(scenarios.empty() || dice_.chance(0.5) ? "" : oneOf(scenarios).name);
    }

    void revert() {
        trigger({"showScenarioChanges"});
        letViewsRefresh();
        auto* view = find<QTreeView>("scenarioChanges");
        if (view->model()->rowCount() == 0)
            return;
        const QModelIndex group = view->model()->index(dice_.below(view->model()->rowCount()), 0);
        view->setCurrentIndex(dice_.chance(0.5) ? group : view->model()->index(0, 0, group));
        trigger({"revertChanges"});
    }

    void editMatrixOrStudy() {
        if (dice_.chance(0.5)) {
            showTable("Traffic matrix");
            return paste(QString("%1 2 3\n4 %1 6").arg(dice_.below(9)));
        }
        const Field& field = randomField(ListKind::Study, dice_);
        ui::FieldForm form(shell(), ListKind::Study, {field.key}, window());
        form.show();
        useControlsOf(form.reveal(field.key), textFor(ListKind::Study, field));
    }

    Dice dice_;
    QTimer answering_;
    QString done_;
};

} // namespace

class EditsStayValidTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void noSequenceOfCommandsGivesAValidProjectErrors_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < seedCount(2); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void noSequenceOfCommandsGivesAValidProjectErrors() {
        QFETCH(int, seed);
        RandomPlanner user(seed);
        int edits = 0;
        for (int step = 0; step < 70; ++step) {
            const ui::Snapshot before = user.document().baseSnapshot();
            const QString done = user.act();
            edits += user.document().baseSnapshot() != before ? 1 : 0;
            const Problems errors = errorsAmong(validateWithScenarios(user.document().base()));
            QVERIFY2(errors.empty(), qPrintable(QString("Step %1, %2: %3").arg(step).arg(done, ui::inWords(errors))));
        }
        QVERIFY(edits >= 10);
    }
};

TRUNKLINE_TEST(EditsStayValidTest)
#include "edits_stay_valid_test.moc"
