#pragma once

#include <QListWidget>

namespace trunkline::ui {

/// Items with tick boxes, set like words in a paragraph. It is as tall as they need, and scrolls past four lines.
class TickList : public QListWidget {
public:
    TickList();

    /// The item has `key` as its Qt::UserRole.
    void addTickable(const QString& title, const QString& key, bool ticked);

protected:
    void updateGeometries() override;
};

} // namespace trunkline::ui
