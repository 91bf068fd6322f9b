#include "ui/document/lazy_refresh.h"

#include <QEvent>
#include <QWidget>

#include <utility>

namespace trunkline::ui {
namespace {

/// A dock behind another's tab counts as visible, but is moved out of the window.
bool isOnShow(const QWidget& view) {
    if (!view.isVisible())
        return false;
    for (const QWidget* each = &view; !each->isWindow(); each = each->parentWidget())
        if (each->inherits("QDockWidget") && each->geometry().right() < 0)
            return false;
    return true;
}

} // namespace

LazyRefresh::LazyRefresh(QWidget* view, std::function<void()> refresh)
    : QObject(view), view_(view), refresh_(std::move(refresh)) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, [this] {
        if (isOnShow(*view_))
            flush();
    });
    view->installEventFilter(this);
}

void LazyRefresh::request() {
    due_ = true;
    timer_.start(0);
}

void LazyRefresh::flush() {
    if (std::exchange(due_, false))
        refresh_();
}

bool LazyRefresh::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show)
        flush();
    else if (event->type() == QEvent::Paint && due_)
        timer_.start(0);
    return false;
}

} // namespace trunkline::ui
