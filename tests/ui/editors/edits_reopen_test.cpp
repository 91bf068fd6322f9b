#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/text/delimited.h"
#include "core/model/scenario.h"
#include "tests/support/awkward_text.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"
#include "ui/editors/field_form.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/editors/inspector.h"
#include "ui/editors/new_elements.h"
#include "ui/editors/tables/element_columns.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

using namespace trunkline;
using namespace trunkline::testing;

/// Whatever the editors accept must save and open equal. The fields come from their descriptions, so a new one is
/// covered as soon as it is described.
class EditsReopenTest : public QObject {
    Q_OBJECT

    static QString asTyped(const std::string& text) {
        QString typed;
        std::size_t start = 0;
        for (std::size_t at = 0; (at = text.find(loneSurrogate, start)) != std::string::npos;
             start = at + loneSurrogate.size())
            typed += QString::fromStdString(text.substr(start, at - start)) + QChar(0xD800);
        return typed + QString::fromStdString(text.substr(start));
    }

    /// Sends the text as one key, as input methods do, since Qt Test has keys for ASCII alone.
    static void replaceText(QWidget* box, const std::string& text) {
        QTest::keyClick(box, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClick(box, Qt::Key_Backspace);
        QInputMethodEvent input;
        input.setCommitString(asTyped(text));
        QApplication::sendEvent(box, &input);
    }

    /// Types the text, or where a control takes none, moves it to another value.
    static void useControl(QWidget* control, const std::string& text, Dice& dice) {
        if (qobject_cast<QLineEdit*>(control) != nullptr) {
            replaceText(control, text);
            QTest::keyClick(control, Qt::Key_Return);
        } else if (qobject_cast<QPlainTextEdit*>(control) != nullptr) {
            replaceText(control, text);
        } else if (const auto* box = qobject_cast<QComboBox*>(control)) {
            QTest::keyClick(control, box->currentIndex() + 1 < box->count() ? Qt::Key_Down : Qt::Key_Home);
        } else if (qobject_cast<QCheckBox*>(control) != nullptr || control->objectName() == "shape") {
            QTest::keyClick(control, Qt::Key_Space);
        } else if (const auto* button = qobject_cast<QPushButton*>(control);
                   button != nullptr && button->menu() != nullptr) {
            button->menu()->actions().at(dice.below(button->menu()->actions().size()))->trigger();
        }
    }

    /// The first row for which the field means something.
    static std::size_t rowFor(const Project& project, ListKind list, const Field* field) {
        // Some fields are shown only where they mean something, as they do where they are set.
        for (std::size_t row = 0; field != nullptr && field->sinceVersion > 1 && row < schemaOf(list).size(project);
             ++row)
            if (appliesTo(*field, project, list, row) && field->get(project, row) != field->fallback)
                return row;
        std::size_t row = 0;
        while (field != nullptr && !appliesTo(*field, project, list, row))
            ++row;
        return row;
    }

    /// Enters each text, checks every project that results, and then undoes it all. Some text must be accepted,
    /// or at least be read and then refused for what it would do to the network.
    static void tryTexts(EditorDriver& user, const Field& field, Dice& dice,
                         const std::function<void(const std::string&)>& enter) {
        if (QTest::currentTestFailed())
            return; // The faulty value is still there, and would fail every later field too.
        const int start = user.document().undoStack().index();
        int accepted = 0;
        const QSignalSpy remarks(&user.document(), &ui::Document::remarked);
        for (const std::string& text : awkwardTexts(user.project(), field, dice)) {
            const quint64 revision = user.document().revision();
            enter(text);
            if (user.document().revision() == revision)
                continue;
            ++accepted;
            const QString fault = faultAfterSaving(user.document().base());
            QVERIFY2(fault.isEmpty(), qPrintable(QString::fromStdString(field.key + ": " + text + "\n") + fault));
        }
        QVERIFY2(accepted > 0 || !remarks.empty(), ("Nothing changed " + field.key).c_str());
        user.document().undoStack().setIndex(start);
        letViewsRefresh();
    }

    static void tryEditor(EditorDriver& user, QWidget* editor, const Field& field, Dice& dice) {
        QVERIFY2(editor != nullptr && editor->isVisible(), field.key.c_str());
        tryTexts(user, field, dice, [&](const std::string& text) {
            for (QWidget* control : editor->findChildren<QWidget*>() + QList{editor})
                if (control->isVisible())
                    useControl(control, text, dice);
        });
    }

    /// Edits go to the base or to a scenario, by chance.
    static void chooseScenario(EditorDriver& user, Dice& dice) {
        user.document().setScenario(dice.chance(0.5) ? user.document().base().scenarios.front().name : "");
        letViewsRefresh();
    }

    static void tryTables(bool paste) {
        EditorDriver user(projectWithEveryKey());
        Dice dice(paste ? 1 : 2);
        QTimer dismisser; // A paste with several faults lists them in a dialog.
        connect(&dismisser, &QTimer::timeout, [] {
            if (QWidget* dialog = QApplication::activeModalWidget())
                dialog->close();
        });
        dismisser.start(5);
        for (const ListKind list : elementLists()) {
            QTableView* grid = user.showTable(QString::fromStdString(schemaOf(list).title.render()));
            if (const auto* all = user.find<QCheckBox>("allColumns"); all->isVisible() && !all->isChecked())
                user.click("allColumns");
            const std::vector<ui::ElementColumn> columns = ui::columnsOf(list);
            QCOMPARE(grid->model()->columnCount(), std::ssize(columns));
            for (int at = list == ListKind::Catalogue ? 1 : 0; at < std::ssize(columns); ++at) {
                const ui::ElementColumn& column = columns[at];
                if (column.stored == nullptr)
                    continue;
                chooseScenario(user, dice);
                const int row = static_cast<int>(
                    rowFor(list == ListKind::Catalogue ? ui::fullCatalogue({}) : user.project(), list, column.stored));
                tryTexts(user, *column.shown, dice, [&](const std::string& text) {
                    letViewsRefresh();
                    grid->setFocus();
                    grid->selectionModel()->setCurrentIndex(grid->model()->index(row, at),
                                                            QItemSelectionModel::ClearAndSelect);
                    if (paste) {
                        // With headings, the block names its row, or in the column of names adds one.
                        const std::string name = grid->model()->index(row, 0).data().toString().toStdString();
                        const std::string& idKey = schemaOf(list).fields.front().key;
                        const io::TextRows headed = at == 0 ? io::TextRows{{idKey}, {text}}
                                                            : io::TextRows{{idKey, column.shown->key}, {name, text}};
                        return user.paste(asTyped(dice.chance(0.5) ? text : io::joinDelimited(headed, '\t')));
                    }
                    user.press("F2");
                    QWidget* editor = QApplication::focusWidget();
                    useControl(editor, text, dice);
                    if (qobject_cast<QComboBox*>(editor) != nullptr)
                        QTest::keyClick(editor, Qt::Key_Return);
                    letViewsRefresh();
                });
            }
        }
    }

private Q_SLOTS:
    void everyFieldOfTheInspector() {
        EditorDriver user(projectWithEveryKey());
        Dice dice(3);
        auto* inspector = dynamic_cast<ui::Inspector*>(user.find<QWidget>("inspectorPanel"));
        std::vector<ListKind> lists = elementLists();
        std::ranges::replace(lists, ListKind::Catalogue, ListKind::Project); // The catalogue has only a table.
        for (const ListKind list : lists) {
            for (const Field& field : schemaOf(list).fields) {
                chooseScenario(user, dice);
                const std::string id = schemaOf(list).id(user.project(), rowFor(user.project(), list, &field));
                user.pick(list, id.empty() ? Ids() : Ids{id});
                tryEditor(user, inspector->reveal(list, field.key), field, dice);
            }
        }
    }

    /// These forms are spread over several panels, so each field is shown here in a form of its own.
    void everyFieldOfTheStudyAndOfAScenario() {
        EditorDriver user(projectWithEveryKey());
        Dice dice(4);
        for (const ListKind list : {ListKind::Study, ListKind::Scenarios}) {
            for (const Field& field : schemaOf(list).fields) {
                if (list == ListKind::Scenarios && field.required)
                    continue; // Its name is changed by renaming, below.
                ui::FieldForm form(user.shell(), list, {field.key}, user.window());
                form.show();
                form.setElements({schemaOf(list).id(user.project(), 0)});
                tryEditor(user, form.reveal(field.key), field, dice);
            }
        }
        user.document().setScenario(user.project().scenarios.front().name);
        tryTexts(user, schemaOf(ListKind::Scenarios).fields.front(), dice, [&](const std::string& text) {
            onNextDialog([&](QWidget* dialog) {
                useControl(dialog->findChild<QLineEdit*>(), text, dice);
                dialog->close();
            });
            user.chooseMenu("renameScenario");
        });
    }

    void everyColumnByTyping() { tryTables(false); }
    void everyColumnByPasting() { tryTables(true); }

    void aRepeatIsRefusedWhereItIsTyped() {
        EditorDriver user(loadCase("isdn"));
        user.showTable("Subscribers");
        user.clickCell(1, "Destinations");
        user.paste("HA = 1; HA = 2");
        QVERIFY(user.visibleText().contains("Destinations: “HA” is given twice."));
        QVERIFY(!user.document().isModified());
    }

    void aFileSavedWithARepeatOpensWithAWarningAndSavesAgain() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("repeats.trunkline");
        QVERIFY(QFile::copy(sourcePath("tests/data/format/version-1-repeats.trunkline").c_str(), path));
        EditorDriver user;
        bool warned = false;
        answerNextFileDialog(path);
        onNextDialog([&](QWidget* dialog) {
            warned = true;
            dialog->close();
        });
        user.press("Ctrl+O");
        QTRY_VERIFY(warned);
        QCOMPARE(user.project().subscribers.at(0).destinations, (Shares{{"CA", 3}}));
        user.press("Ctrl+S");
        user.waitUntilIdle();
        const io::ProjectFile saved = io::readProject(path.toStdString());
        QVERIFY(saved.whole && saved.remarks.empty() && saved.project == user.project());
    }
};

TRUNKLINE_TEST(EditsReopenTest)
#include "edits_reopen_test.moc"
