#include "ui/shell/menus.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/planning/erlang_dialog.h"
#include "ui/shell/application.h"
#include "ui/shell/help_windows.h"
#include "ui/shell/project_files.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QSettings>
#include <QToolBar>
#include <QUndoStack>

namespace trunkline::ui {
namespace {

QAction* addCommand(QMenu& menu, const QString& name, const Message& title, const QKeySequence& keys,
                    const std::function<void()>& run) {
    QAction* action = addNamedAction(menu, name, text(title), keys);
    action->setIcon(icon(name));
    action->setPriority(QAction::LowPriority); // On the tool bar, these need no words.
    QObject::connect(action, &QAction::triggered, &menu, run);
    return action;
}

QString withoutMnemonics(QString words) {
    return words.replace('&', "&&");
}

/// A menu of alternatives, whose choice is kept in the settings.
void addSetting(QMenu& menu, const QString& setting, const QList<std::pair<QString, QString>>& choices,
                const std::function<void(const QString&)>& apply) {
    auto* group = new QActionGroup(&menu);
    for (const auto& choice : choices) {
        QAction* action = group->addAction(addNamedAction(menu, setting + "-" + choice.first, choice.second));
        action->setCheckable(true);
        action->setChecked(QSettings().value(setting).toString() == choice.first);
        QObject::connect(action, &QAction::triggered, &menu, [setting, apply, key = choice.first] {
            QSettings().setValue(setting, key);
            apply(key);
        });
    }
}

} // namespace

QAction* addNamedAction(QMenu& menu, const QString& name, const QString& text, const QKeySequence& keys) {
    QAction* action = menu.addAction(text);
    action->setObjectName(name);
    action->setShortcut(keys);
    return action;
}

void addExamples(QMenu& menu, ProjectFiles& files, bool main) {
    // Titles are not read until they are shown, since that unpacks each example's file.
    for (const Example& example : examples()) {
        if (example.main != main)
            continue;
        QAction* action = addNamedAction(menu, "example-" + example.name, {});
        QObject::connect(action, &QAction::triggered, &menu, [&files, example] { files.openExample(example); });
        QObject::connect(&menu, &QMenu::aboutToShow, action, [action, example] {
            action->setText(withoutMnemonics(example.title()));
            action->setToolTip(plainTip(example.summary()));
        });
    }
    menu.setToolTipsVisible(true);
}

void fillFileMenu(QMenu& menu, ProjectFiles& files, QToolBar& toolBar, const QList<QMenu*>& submenus) {
    toolBar.addAction(addCommand(menu, "new", msg("&New"), QKeySequence::New, [&files] { files.startNew(); }));
    toolBar.addAction(addCommand(menu, "open", msg("&Open…"), QKeySequence::Open, [&files] { files.askAndOpen(); }));
    QMenu* recent = menu.addMenu(text(msg("Open &recent")));
    QObject::connect(&menu, &QMenu::aboutToShow, recent, [recent, &files] {
        recent->clear();
        for (const QString& path : ProjectFiles::recent())
            recent->addAction(withoutMnemonics(path), recent, [&files, path] { files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* examplesMenu = menu.addMenu(text(msg("Open e&xample")));
    addExamples(*examplesMenu, files, true);
    examplesMenu->addSeparator();
    addExamples(*examplesMenu, files, false);
    menu.addSeparator();
    toolBar.addAction(addCommand(menu, "save", msg("&Save"), QKeySequence::Save, [&files] { files.save(); }));
    addCommand(menu, "saveAs", msg("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [&files] { files.saveAs(); });
    menu.addSeparator();
    for (QMenu* submenu : submenus)
        menu.addMenu(submenu);
    menu.addSeparator();
    addCommand(menu, "close", msg("&Close"), Qt::CTRL | Qt::Key_W, [&files] { files.close(); });
    addCommand(menu, "quit", msg("&Quit"), Qt::CTRL | Qt::Key_Q, [&toolBar] { toolBar.window()->close(); });
    toolBar.addSeparator();
}

void addUndoActions(QMenu& menu, QUndoStack& stack, QToolBar& toolBar) {
    QAction* undo = addCommand(menu, "undo", {}, QKeySequence::Undo, [&stack] { stack.undo(); });
    QAction* redo = addCommand(menu, "redo", {}, {}, [&stack] { stack.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    const auto update = [undo, redo, &stack] {
        const auto label = [](QAction* action, bool enabled, const Message& words) {
            action->setEnabled(enabled);
            action->setText(withoutMnemonics(text(words)));
            action->setToolTip(plainTip(text(words)));
        };
        label(undo, stack.canUndo(), stack.canUndo() ? msg("Undo: %1", stack.undoText().toStdString()) : msg("Undo"));
        label(redo, stack.canRedo(), stack.canRedo() ? msg("Redo: %1", stack.redoText().toStdString()) : msg("Redo"));
    };
    QObject::connect(&stack, &QUndoStack::indexChanged, &menu, update);
    update();
    toolBar.addActions({undo, redo});
    toolBar.addSeparator();
}

void fillPreferencesMenu(QMenu& menu, const std::function<void()>& languageChosen) {
    const QString system = text(msg("As the desktop"));
    addSetting(*menu.addMenu(text(msg("&Appearance"))), "appearance",
               {{"", system}, {"light", text(msg("Light"))}, {"dark", text(msg("Dark"))}}, applyAppearance);
    // Each language goes by its own name, so that it can be found from any other.
    addSetting(*menu.addMenu(text(msg("&Language"))), "language",
               {{"", system}, {"en_GB", "English"}, {"pt_PT", "Português (Portugal)"}, {"pt_BR", "Português (Brasil)"}},
               [languageChosen](const QString&) { languageChosen(); });
}

void addCalculator(QMenu& menu) {
    QWidget* window = menu.parentWidget()->window();
    menu.addSeparator();
    addCommand(menu, "calculator", msg("&Erlang calculator"), {}, [window] { showErlangCalculator(window); });
}

void fillHelpMenu(QMenu& menu) {
    QWidget* window = menu.parentWidget()->window();
    addCommand(menu, "manual", msg("&Manual"), Qt::Key_F1, [window] { showManual(window, "index.md"); });
    addCommand(menu, "tutorial", msg("&Tutorial"), {}, [window] { showManual(window, "tutorial.md"); });
    addCommand(menu, "log", msg("Show the &log"), {}, [window] { showLog(window); });
    menu.addSeparator();
    addCommand(menu, "about", msg("&About Trunkline"), {}, [window] { showAbout(window); });
}

} // namespace trunkline::ui
