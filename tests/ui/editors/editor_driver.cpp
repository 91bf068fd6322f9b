#include "tests/ui/editors/editor_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QTableView>
#include <QTest>

namespace trunkline::testing {

void letViewsRefresh() {
    for (int round = 0; round < 3; ++round)
        QCoreApplication::processEvents();
}

void EditorDriver::pick(ListKind list, const Ids& ids) {
    std::vector<ElementRef> elements;
    for (const std::string& id : ids)
        elements.push_back({list, id});
    selection().set(elements);
    letViewsRefresh();
}

void EditorDriver::keys(const QString& sequence) {
    press(sequence);
    letViewsRefresh();
}

void EditorDriver::click(const QString& name) {
    auto* widget = find<QWidget>(name);
    if (!widget->isVisible())
        qFatal("%s is not on show", qPrintable(name));
    QTest::mouseClick(widget, Qt::LeftButton, {}, {8, widget->height() / 2});
    letViewsRefresh();
}

void EditorDriver::type(const QString& name, const QString& words, bool enter) {
    click(name);
    keys("Ctrl+A");
    keys("Backspace");
    QTest::keyClicks(find<QLineEdit>(name), words);
    if (enter)
        QTest::keyClick(find<QLineEdit>(name), Qt::Key_Return);
    letViewsRefresh();
}

void EditorDriver::choose(const QString& name, const QString& item) {
    auto* box = find<QComboBox>(name);
    QTest::keyClick(box, Qt::Key_Space);
    QTest::keyClick(box->view(), Qt::Key_Home);
    for (int step = 0; step < box->findText(item); ++step)
        QTest::keyClick(box->view(), Qt::Key_Down);
    QTest::keyClick(box->view(), Qt::Key_Return);
    letViewsRefresh();
    if (box->currentText() != item)
        qFatal("%s could not be chosen", qPrintable(item));
}

QTableView* EditorDriver::showTable(const QString& title) {
    keys("Alt+2");
    choose("tableChooser", title);
    // Offscreen, a closed list does not hand the focus back.
    window()->activateWindow();
    if (!QTest::qWaitFor([this] { return QApplication::activeWindow() == window(); }))
        qFatal("The window did not become active");
    find<QTableView>("editGrid")->setFocus();
    letViewsRefresh();
    return find<QTableView>("editGrid");
}

QModelIndex EditorDriver::cell(int row, const QString& heading) {
    const QAbstractItemModel* model = find<QTableView>("editGrid")->model();
    for (int column = 0; column < model->columnCount(); ++column)
        if (model->headerData(column, Qt::Horizontal).toString().startsWith(heading))
            return model->index(row, column);
    qFatal("There is no column %s", qPrintable(heading));
}

void EditorDriver::clickCell(int row, const QString& heading, Qt::KeyboardModifiers modifiers) {
    auto* grid = find<QTableView>("editGrid");
    grid->scrollTo(cell(row, heading));
    QTest::mouseClick(grid->viewport(), Qt::LeftButton, modifiers, grid->visualRect(cell(row, heading)).center());
    letViewsRefresh();
}

void EditorDriver::typeInCell(const QString& words) {
    for (const QChar letter : words)
        QTest::keyClicks(QApplication::focusWidget(), letter);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    letViewsRefresh();
}

void EditorDriver::paste(const QString& clipboardText) {
    QApplication::clipboard()->setText(clipboardText);
    keys("Ctrl+V");
}

} // namespace trunkline::testing
