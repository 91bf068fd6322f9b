#pragma once

#include <QKeySequence>
#include <QList>

#include <functional>

class QAction;
class QMenu;
class QToolBar;
class QUndoStack;

/// The menus that belong to no feature.
namespace trunkline::ui {

class ProjectFiles;

QAction* addNamedAction(QMenu& menu, const QString& name, const QString& text, const QKeySequence& keys = {});

/// Adds an entry for each of the main examples, or for each of the others.
void addExamples(QMenu& menu, ProjectFiles& files, bool main);
void fillFileMenu(QMenu& menu, ProjectFiles& files, QToolBar& toolBar, const QList<QMenu*>& submenus);
void addUndoActions(QMenu& menu, QUndoStack& stack, QToolBar& toolBar);
void fillPreferencesMenu(QMenu& menu, const std::function<void()>& languageChosen);
void addCalculator(QMenu& menu);
void fillHelpMenu(QMenu& menu);

} // namespace trunkline::ui
