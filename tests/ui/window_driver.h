#pragma once

#include "ui/shell/shell.h"

#include <QWidget>

#include <functional>
#include <source_location>

namespace trunkline::testing {

/// The real main window at 1366x768, shown offscreen with fresh settings, and the means to use it as a person does.
class WindowDriver {
public:
    WindowDriver();
    /// Opens a copy of a project that has no file.
    explicit WindowDriver(Project project);
    ~WindowDriver();

    ui::Shell& shell() { return *shell_; }
    QWidget* window() { return shell_->window(); }
    ui::Document& document() { return shell_->document(); }
    ui::Selection& selection() { return shell_->selection(); }

    /// The widget or action of that type and object name, a visible one for choice. The test aborts if there is none.
    template <typename T>
    T* find(const QString& name = {}) {
        const QList<T*> all = window()->findChildren<T*>(name);
        for (T* candidate : all)
            if (auto* widget = qobject_cast<QWidget*>(candidate); widget != nullptr && widget->isVisible())
                return candidate;
        if (all.isEmpty())
            qFatal("The window has nothing named %s", qPrintable(name));
        return all.front();
    }

    /// Opens the menus down to the entry with that object name, and clicks it.
    void chooseMenu(const QString& actionName);
    /// Clicks the tab of a page, such as "Blocking", and then that of one of its views, if one is named.
    void showView(const QString& page, const QString& view = {});
    QString pageOnShow();
    /// Chooses a locale such as "pt_PT" in the Settings menu, and goes on with the new window if there is a restart.
    void chooseLanguage(const QString& locale);
    /// Presses keys, such as "Ctrl+S", on the widget that has the focus.
    void press(const QString& keys);
    /// Runs the event loop until no job is running and every map is laid out.
    void waitUntilIdle();
    /// Calls `act` when the next job with that title has started, and before it can deliver.
    void duringJob(const QString& title, std::function<void()> act);
    /// The text of every visible label, one a line.
    QString visibleText();

private:
    std::unique_ptr<ui::Shell> shell_;
};

/// Calls `use` with the next modal dialog to open, which `use` must close. Call it before what opens the dialog.
void onNextDialog(std::function<void(QWidget* dialog)> use,
                  std::source_location place = std::source_location::current());
/// Fails the test for each dialog that was expected and has not come. A WindowDriver calls it when it is destroyed; a
/// test without one must call it itself.
void failIfDialogsAreAwaited();
/// Clicks the visible button with that text, leaving out any "&".
void clickButton(QWidget* parent, const QString& text);
/// Answers the next dialog with that button.
void answerNextDialog(const QString& buttonText, std::source_location place = std::source_location::current());
/// Puts a path into the next file dialog, and confirms it.
void answerNextFileDialog(const QString& path, std::source_location place = std::source_location::current());

} // namespace trunkline::testing
