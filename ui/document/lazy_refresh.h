#pragma once

#include <QObject>
#include <QTimer>

#include <functional>

class QWidget;

namespace trunkline::ui {

/// Refreshes a view once after a burst of changes, and not until it is on show, so that edits stay quick.
class LazyRefresh : public QObject {
public:
    /// Belongs to `view`, and starts with a refresh due.
    LazyRefresh(QWidget* view, std::function<void()> refresh);

    void request();
    /// Refreshes at once if a refresh is due, on show or not.
    void flush();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* view_;
    std::function<void()> refresh_;
    QTimer timer_;
    bool due_ = true;
};

} // namespace trunkline::ui
