#include "ui/editors/edit_actions.h"

#include "core/io/project_file.h"
#include "core/model/edits.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/deleting.h"
#include "ui/editors/renaming.h"
#include "ui/editors/tables/edit_grid.h"
#include "ui/language/language.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QMimeData>

namespace trunkline::ui {
namespace {

constexpr auto elementsMimeType = "application/x-trunkline";

/// What has the focus, in the window or a floating dock, or had it until a menu was opened.
QWidget* widgetInUse(Workspace& workspace) {
    QWidget* focus = QApplication::focusWidget();
    return focus != nullptr && focus->window()->inherits("QDockWidget") ? focus : workspace.window()->focusWidget();
}

EditGrid* focusedGrid(Workspace& workspace) {
    return dynamic_cast<EditGrid*>(widgetInUse(workspace));
}

/// Hands a menu command to the focused widget as its key, if the widget is of one of these classes.
bool passedOn(Workspace& workspace, QKeySequence::StandardKey command, std::initializer_list<const char*> classes) {
    QWidget* focus = widgetInUse(workspace);
    if (focus == nullptr || std::ranges::none_of(classes, [&](const char* name) { return focus->inherits(name); }))
        return false;
    const QKeyCombination keys = QKeySequence(command)[0];
    QKeyEvent press(QEvent::KeyPress, keys.key(), keys.keyboardModifiers());
    // Not through the application, which would take the key for the shortcut again.
    static_cast<QObject*>(focus)->event(&press);
    return true;
}

bool passedToText(Workspace& workspace, QKeySequence::StandardKey command) {
    return passedOn(workspace, command, {"QLineEdit", "QPlainTextEdit", "QTextEdit", "QAbstractSpinBox"});
}

/// The elements for Trunkline, and for other programs the cells of the focused table or else the names.
void putOnClipboard(Workspace& workspace, const std::vector<ElementRef>& elements) {
    auto data = std::make_unique<QMimeData>();
    const EditGrid* grid = focusedGrid(workspace);
    QStringList names;
    for (const ElementRef& element : elements)
        names << qs(element.id);
    data->setText(grid != nullptr ? grid->selectedText() : names.join('\n'));
    if (!elements.empty())
        data->setData(elementsMimeType, QByteArray::fromStdString(
                                            io::projectText(copyElements(workspace.document().project(), elements))));
    QApplication::clipboard()->setMimeData(data.release());
}

/// The least diagonal step that keeps the copy from landing on something.
Point clearOffset(const Project& project, const Project& copy) {
    std::set<std::pair<double, double>> taken;
    for (const Component& component : project.components)
        if (component.position)
            taken.emplace(component.position->x, component.position->y);
    const double width = taken.empty() ? 0 : taken.rbegin()->first - taken.begin()->first;
    const double step = width > 0 ? width / 20 : 1;
    const auto collides = [&](const Point& offset) {
        return std::ranges::any_of(copy.components, [&](const Component& each) {
            return each.position && taken.contains({each.position->x + offset.x, each.position->y + offset.y});
        });
    };
    Point offset;
    for (int steps = 1; steps < 1000 && collides(offset); ++steps)
        offset = {steps * step, -steps * step};
    return offset;
}

void addCopy(Workspace& workspace, const Project& copy, const Message& stepName) {
    Pasted pasted;
    const auto paste = [&](Project& project) { pasted = pasteElements(project, copy, clearOffset(project, copy)); };
    if (const Problems outcome = workspace.document().edit(text(stepName), paste, {}, planning::BrokenRoutes::Replace);
        hasErrors(outcome))
        return workspace.showProblems(text(msg("Nothing was pasted.")), outcome);
    workspace.selection().set(pasted.added);
    Problems problems;
    for (const ElementRef& element : pasted.skipped)
        problems.push_back({Severity::Warning, "not-pasted", msg("Its ends are not in this project."), element});
    if (!problems.empty())
        workspace.showProblems(text(msg("Some elements were not pasted.")), problems);
}

bool anySelected(Workspace& workspace) {
    if (workspace.selection().elements().empty())
        workspace.say(text(msg("Select an element first.")));
    return !workspace.selection().elements().empty();
}

void copyCommand(Workspace& workspace) {
    const EditGrid* grid = focusedGrid(workspace);
    if (grid != nullptr)
        putOnClipboard(workspace, grid->hasWholeRows() ? workspace.selection().elements() : std::vector<ElementRef>());
    else if (!passedToText(workspace, QKeySequence::Copy) && !passedOn(workspace, QKeySequence::Copy, {"QTableView"}) &&
             anySelected(workspace))
        putOnClipboard(workspace, workspace.selection().elements());
}

void cutCommand(Workspace& workspace) {
    if (EditGrid* grid = focusedGrid(workspace); grid != nullptr && !grid->hasNames()) {
        putOnClipboard(workspace, {});
        grid->fillSelected({});
    } else if (!passedToText(workspace, QKeySequence::Cut) && anySelected(workspace)) {
        deleteSelected(workspace, msg("Cut"),
                       [&](const std::vector<ElementRef>& removed) { putOnClipboard(workspace, removed); });
    }
}

void pasteCommand(Workspace& workspace) {
    if (passedToText(workspace, QKeySequence::Paste))
        return;
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (data != nullptr && data->hasFormat(elementsMimeType)) {
        const io::ProjectFile file = io::parseProject(data->data(elementsMimeType).toStdString());
        if (file.whole)
            addCopy(workspace, file.project, msg("Paste"));
        else
            workspace.showProblems(text(msg("Nothing was pasted.")), file.problems);
    } else if (EditGrid* grid = focusedGrid(workspace)) {
        grid->pasteText(QApplication::clipboard()->text());
    } else {
        workspace.say(text(msg("The clipboard holds no elements. To paste cells, click in a table first.")));
    }
}

void duplicateCommand(Workspace& workspace) {
    if (anySelected(workspace))
        addCopy(workspace, copyElements(workspace.document().project(), workspace.selection().elements()),
                msg("Duplicate"));
}

void renameCommand(Workspace& workspace) {
    askAndRename(workspace, ElementRef(workspace.selection().elements().front()));
}

void deleteCommand(Workspace& workspace) {
    if (EditGrid* grid = focusedGrid(workspace); grid != nullptr && !grid->hasNames())
        grid->fillSelected({});
    else if (!passedToText(workspace, QKeySequence::Delete) && anySelected(workspace))
        deleteSelected(workspace);
}

void selectAllCommand(Workspace& workspace) {
    if (passedToText(workspace, QKeySequence::SelectAll) ||
        passedOn(workspace, QKeySequence::SelectAll, {"QTableView"}))
        return;
    std::vector<ElementRef> elements = everyElement(workspace.document().project());
    std::erase_if(elements, [](const ElementRef& element) { return element.list == ListKind::Catalogue; });
    workspace.selection().set(elements);
}

} // namespace

void installEditActions(Workspace& workspace) {
    const auto add = [&](const char* name, const Message& title, const QKeySequence& keys, const char* iconName,
                         void (*command)(Workspace&)) {
        QAction* action = workspace.addAction(Menu::Edit, name, text(title), keys);
        action->setIcon(icon(iconName));
        QObject::connect(action, &QAction::triggered, action, [&workspace, command] { command(workspace); });
        return action;
    };
    add("cut", msg("Cu&t"), QKeySequence::Cut, "edit-cut", cutCommand);
    add("copy", msg("&Copy"), QKeySequence::Copy, "edit-copy", copyCommand);
    add("paste", msg("&Paste"), QKeySequence::Paste, "edit-paste", pasteCommand);
    QAction* duplicate = add("duplicate", msg("D&uplicate"), Qt::CTRL | Qt::Key_D, "", duplicateCommand);
    QAction* rename = add("rename", msg("Re&name…"), Qt::Key_F2, "", renameCommand);
    add("delete", msg("&Delete"), Qt::Key_Delete, "remove", deleteCommand);
    add("selectAll", msg("Select &all"), Qt::CTRL | Qt::Key_A, "", selectAllCommand);
    const auto enable = [&workspace, duplicate, rename] {
        duplicate->setEnabled(!workspace.selection().elements().empty());
        rename->setEnabled(workspace.selection().elements().size() == 1);
    };
    QObject::connect(&workspace.selection(), &Selection::changed, rename, enable);
    enable();
}

} // namespace trunkline::ui
