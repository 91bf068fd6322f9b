#include "ui/shell/dock_layout.h"

#include <QDockWidget>
#include <QMainWindow>

namespace trunkline::ui {

void placeSideDocks(QMainWindow& window, int screenWidth) {
    QList<QDockWidget*> left;
    QList<QDockWidget*> right;
    for (QDockWidget* dock : window.findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly)) {
        if (window.dockWidgetArea(dock) == Qt::LeftDockWidgetArea)
            left << dock;
        else if (window.dockWidgetArea(dock) == Qt::RightDockWidgetArea)
            right << dock;
    }
    const bool oneColumn = screenWidth < 1800;
    if (oneColumn) {
        right += left.mid(1);
        for (QDockWidget* dock : left.first(1) + right)
            window.addDockWidget(Qt::RightDockWidgetArea, dock);
    } else {
        window.resizeDocks({left.back()}, {240}, Qt::Horizontal);
    }
    for (QDockWidget* dock : right.mid(1))
        window.tabifyDockWidget(right.front(), dock);
    right.front()->raise();
    window.resizeDocks({right.front()}, {290}, Qt::Horizontal);
    window.resizeDocks({left.front(), oneColumn ? right.front() : left.back()}, {160, 480}, Qt::Vertical);
}

} // namespace trunkline::ui
