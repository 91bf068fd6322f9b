#include "ui/views/tick_list.h"

#include <algorithm>

namespace trunkline::ui {

TickList::TickList() {
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setSpacing(2);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void TickList::addTickable(const QString& title, const QString& key, bool ticked) {
    auto* item = new QListWidgetItem(title);
    item->setData(Qt::UserRole, key);
    item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
    addItem(item);
}

void TickList::updateGeometries() {
    QListWidget::updateGeometries();
    const int line = std::max(fontMetrics().height(), sizeHintForRow(0)) + 2 * spacing();
    setFixedHeight(std::clamp(contentsSize().height(), line, 4 * line) + 2 * frameWidth() + spacing());
}

} // namespace trunkline::ui
