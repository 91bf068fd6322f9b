#pragma once

#include "tests/ui/window_driver.h"

#include <QModelIndex>

class QTableView;

namespace trunkline::testing {

/// The window, with the means to use the inspector and the tables by mouse and keys.
class EditorDriver : public WindowDriver {
public:
    using WindowDriver::WindowDriver;

    const Project& project() { return document().project(); }
    /// Selects elements of one list, and lets the views catch up.
    void pick(ListKind list, const Ids& ids);
    void keys(const QString& sequence);
    void click(const QString& name);
    /// Replaces the text of the line with that name, and presses Enter unless told not to.
    void type(const QString& name, const QString& words, bool enter = true);
    /// Picks an item of the drop-down list with that name.
    void choose(const QString& name, const QString& item);

    QTableView* showTable(const QString& title);
    /// The cell in a row, under the heading that starts with `heading`.
    QModelIndex cell(int row, const QString& heading);
    void clickCell(int row, const QString& heading, Qt::KeyboardModifiers modifiers = {});
    /// Types into the current cell, and presses Enter.
    void typeInCell(const QString& words);
    void paste(const QString& clipboardText);
};

/// Lets the views make the refreshes that they have put off.
void letViewsRefresh();

} // namespace trunkline::testing
