#include "tests/ui/window_driver.h"
#include "ui/canvas/map_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QPointer>
#include <QSettings>
#include <QSignalSpy>
#include <QTabBar>
#include <QTest>
#include <QTimer>

#include <deque>

namespace trunkline::testing {
namespace {

struct ExpectedDialog {
    std::function<void(QWidget*)> use;
    std::source_location place;
};

std::deque<ExpectedDialog> waitingForDialogs;

/// The entries to click, from the menu bar's down to the one wanted; empty if it is not under `widget`.
QList<QAction*> menuPath(const QWidget& widget, const QString& name) {
    for (QAction* action : widget.actions()) {
        if (action->objectName() == name)
            return {action};
        if (action->menu() != nullptr)
            if (const QList<QAction*> rest = menuPath(*action->menu(), name); !rest.isEmpty())
                return QList{action} + rest;
    }
    return {};
}

void clickTab(QTabBar* bar, const QString& title) {
    QCoreApplication::processEvents();
    for (int tab = 0; tab < bar->count(); ++tab)
        if (bar->isVisible() && bar->tabText(tab) == title && bar->rect().contains(bar->tabRect(tab).center()) &&
            bar->isTabVisible(tab)) {
            QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
            return QCoreApplication::processEvents();
        }
    qFatal("There is no tab %s in sight", qPrintable(title));
}

void pollForDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (waitingForDialogs.empty())
        return;
    const bool ready = dialog != nullptr && !dialog->property("driven").toBool();
    std::function<void(QWidget*)> use;
    if (ready) {
        dialog->setProperty("driven", true);
        use = std::move(waitingForDialogs.front().use);
        waitingForDialogs.pop_front();
    }
    QTimer::singleShot(5, pollForDialog);
    if (ready)
        use(dialog);
}

} // namespace

WindowDriver::WindowDriver() {
    QSettings().clear();
    shell_ = std::make_unique<ui::Shell>();
    window()->setWindowState(Qt::WindowNoState);
    window()->resize(1366, 768);
    window()->show();
    window()->activateWindow();
    if (!QTest::qWaitForWindowActive(window()))
        qFatal("The window did not become active");
}

WindowDriver::WindowDriver(Project project) : WindowDriver() {
    document().reset(std::move(project));
    waitUntilIdle();
}

WindowDriver::~WindowDriver() {
    failIfDialogsAreAwaited();
}

void WindowDriver::chooseMenu(const QString& actionName) {
    auto* bar = find<QMenuBar>();
    const QList<QAction*> path = menuPath(*bar, actionName);
    if (path.isEmpty())
        qFatal("No menu has the entry %s", qPrintable(actionName));
    QCoreApplication::processEvents(); // What is left of an earlier popup would close this one.
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(path.front()).center());
    for (qsizetype level = 1; level < path.size(); ++level) {
        QMenu* menu = path[level - 1]->menu();
        if (!path[level]->isEnabled() || !QTest::qWaitFor([menu] { return menu->isVisible(); }))
            qFatal("The menu entry %s cannot be chosen", qPrintable(actionName));
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(path[level]).center());
    }
    QCoreApplication::processEvents();
}

void WindowDriver::showView(const QString& page, const QString& view) {
    clickTab(find<QTabBar>("pages"), page);
    if (!view.isEmpty())
        clickTab(find<QTabBar>("views"), view);
}

QString WindowDriver::pageOnShow() {
    const auto* pages = find<QTabBar>("pages");
    return pages->tabText(pages->currentIndex());
}

void WindowDriver::chooseLanguage(const QString& locale) {
    const QSignalSpy requests(shell_.get(), &ui::Shell::restartRequested);
    chooseMenu("language-" + locale);
    if (!requests.isEmpty())
        shell_ = shell_->restarted();
    waitUntilIdle();
}

void WindowDriver::press(const QString& keys) {
    // Offscreen, nothing hands the focus back when a dialog closes.
    if (QApplication::activeModalWidget() == nullptr && QApplication::activeWindow() != window()) {
        window()->activateWindow();
        if (!QTest::qWaitFor([this] { return QApplication::activeWindow() == window(); }))
            qFatal("The window did not become active");
    }
    QTest::keySequence(QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : window(),
                       QKeySequence(keys));
}

void WindowDriver::waitUntilIdle() {
    const auto idle = [this] {
        return !shell_->runner().isRunning() &&
               std::ranges::none_of(window()->findChildren<ui::MapView*>(),
                                    [](const ui::MapView* map) { return map->isLayingOut() || map->isCatchingUp(); });
    };
    if (!QTest::qWaitFor(idle, 300'000))
        qFatal("A job did not end");
    QCoreApplication::processEvents();
}

QString WindowDriver::visibleText() {
    QString text;
    for (const QLabel* label : window()->findChildren<QLabel*>())
        if (label->isVisible())
            text += label->text() + "\n";
    return text;
}

void WindowDriver::duringJob(const QString& title, std::function<void()> act) {
    auto* once = new QObject(window());
    QObject::connect(&shell_->runner(), &ui::Runner::activityChanged, once, [this, once, title, act = std::move(act)] {
        if (shell_->runner().jobOnShow().title == title) {
            shell_->runner().disconnect(once);
            act();
        }
    });
}

void failIfDialogsAreAwaited() {
    for (const ExpectedDialog& expected : std::exchange(waitingForDialogs, {}))
        QTest::qFail("The dialog that is expected here never came", expected.place.file_name(),
                     static_cast<int>(expected.place.line()));
}

void onNextDialog(std::function<void(QWidget*)> use, std::source_location place) {
    waitingForDialogs.push_back({std::move(use), place});
    QTimer::singleShot(5, pollForDialog);
}

void clickButton(QWidget* parent, const QString& text) {
    for (QAbstractButton* button : parent->findChildren<QAbstractButton*>())
        if (button->isVisible() && button->text().remove('&').trimmed() == text)
            return QTest::mouseClick(button, Qt::LeftButton, {}, {qMin(10, button->width() / 2), button->height() / 2});
    qFatal("There is no button %s", qPrintable(text));
}

void answerNextDialog(const QString& buttonText, std::source_location place) {
    onNextDialog([buttonText](QWidget* dialog) { clickButton(dialog, buttonText); }, place);
}

void answerNextFileDialog(const QString& path, std::source_location place) {
    onNextDialog(
        [path](QWidget* dialog) {
            auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
            if (name == nullptr)
                qFatal("The dialog is not a file dialog");
            // Typed a letter at a time, the path would select each folder on its way, as the field has no focus
            // offscreen.
            name->setText(path);
            QTest::keyClick(name, Qt::Key_Return);
            if (dialog->isVisible())
                qFatal("The file dialog did not take %s", qPrintable(name->text()));
        },
        place);
}

} // namespace trunkline::testing
