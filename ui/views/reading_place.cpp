#include "ui/views/reading_place.h"

#include <QScrollBar>
#include <QSplitter>
#include <QTimer>

namespace trunkline::ui {
namespace {

/// Calls `set` for each such child and its value, if there are as many of the one as of the other.
template <typename Child>
void setEach(QWidget* page, const auto& values, const auto& set) {
    const QList<Child*> children = page->findChildren<Child*>();
    for (qsizetype index = 0; children.size() == values.size() && index < values.size(); ++index)
        set(*children[index], values[index]);
}

} // namespace

ReadingPlace::ReadingPlace(const QWidget* page) {
    if (page == nullptr)
        return;
    for (const QScrollBar* bar : page->findChildren<QScrollBar*>())
        scrolls_ << bar->value();
    for (const QSplitter* split : page->findChildren<QSplitter*>())
        splits_ << split->sizes();
}

void ReadingPlace::restore(QWidget* page) const {
    if (page == nullptr)
        return;
    setEach<QSplitter>(page, splits_, [](QSplitter& split, const QList<int>& sizes) { split.setSizes(sizes); });
    // Scroll bars have no range until the page is laid out.
    QTimer::singleShot(0, page, [page, scrolls = scrolls_] {
        setEach<QScrollBar>(page, scrolls, [](QScrollBar& bar, int value) { bar.setValue(value); });
    });
}

} // namespace trunkline::ui
