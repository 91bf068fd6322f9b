#pragma once

#include <QList>

class QWidget;

namespace trunkline::ui {

/// How far the reader of a page has scrolled, and where its splitters stand. It lets new figures take the
/// place of old ones without moving anything.
class ReadingPlace {
public:
    explicit ReadingPlace(const QWidget* page);

    /// For a page that is built like the first.
    void restore(QWidget* page) const;

private:
    QList<int> scrolls_;
    QList<QList<int>> splits_;
};

} // namespace trunkline::ui
