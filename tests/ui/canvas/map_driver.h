#pragma once

#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QMenu>
#include <QTest>

namespace trunkline::testing {

inline ElementRef componentNamed(const std::string& id) {
    return {ListKind::Components, id};
}

inline void dragOver(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers keys = {},
                     Qt::MouseButton button = Qt::LeftButton) {
    QTest::mousePress(widget, button, keys, from);
    QTest::mouseMove(widget, (from + to) / 2);
    QTest::mouseMove(widget, to);
    QTest::mouseRelease(widget, button, keys, to);
}

/// The main window, used through its map.
class MapDriver : public WindowDriver {
public:
    explicit MapDriver(Project project) : WindowDriver(std::move(project)), map(find<ui::MapEditor>("map")) {}

    const Project& project() { return document().project(); }
    const Component& component(const std::string& id) { return *findById(project().components, id); }
    QPoint at(const ElementRef& element) const { return map->pixelOfElement(element).value(); }
    QPoint at(const std::string& id) const { return at(componentNamed(id)); }
    void click(QPoint pixel, Qt::KeyboardModifiers keys = {}) const {
        QTest::mouseClick(map, Qt::LeftButton, keys, pixel);
    }
    void click(const std::string& id) const { click(at(id)); }
    void join(const std::string& from, const std::string& to, Qt::KeyboardModifiers keys = {}) const {
        dragOver(map, at(from), at(to), keys);
    }
    /// Offscreen, a closed menu does not hand the focus back.
    void pressKeys(const QString& keys) {
        window()->activateWindow();
        QVERIFY(QTest::qWaitFor([this] { return QApplication::activeWindow() == window(); }));
        press(keys);
    }
    void pickAndChoose(const ElementRef& element, const QString& action) {
        selection().set({element});
        chooseMenu(action);
        waitUntilIdle();
    }

    ui::MapEditor* map;
};

inline QMenu* openMenuAt(MapDriver& user, QPoint pixel) {
    QContextMenuEvent event(QContextMenuEvent::Mouse, pixel, user.map->mapToGlobal(pixel));
    QApplication::sendEvent(user.map, &event);
    return qobject_cast<QMenu*>(QApplication::activePopupWidget());
}

inline bool clickEntry(QMenu* menu, const QString& title) {
    for (QAction* entry : menu->actions()) {
        if (entry->text().remove('&') == title) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(entry).center());
            return true;
        }
    }
    return false;
}

} // namespace trunkline::testing
