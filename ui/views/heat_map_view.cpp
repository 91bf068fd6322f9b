#include "ui/views/heat_map_view.h"

#include "ui/document/selection.h"
#include "ui/language/language.h"
#include "ui/views/figure_menu.h"
#include "ui/views/heat_grid.h"
#include "ui/views/paper.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>
#include <QWidget>

namespace trunkline::ui {
namespace {

class HeatMapView : public QWidget {
public:
    HeatMapView(HeatMap map, Selection& selection) : map_(std::move(map)), selection_(selection) {
        setObjectName(qs(map_.key));
        setMouseTracking(true);
        showAll();
        addFigureActions(
            *this, text(map_.title), [this] { showAll(); },
            [map = map_](QPainter& painter, const QRectF& area) {
                HeatGrid(map, area, paperFont(11)).paint(painter, paperPalette());
            });
        connect(&selection, &Selection::changed, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        grid().paint(painter, palette(), &selection_);
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        QStringList lines;
        if (const HeatMap::Entry* entry = grid().entryAt(event->position()))
            lines = QStringList{text(msg("%1: %2", map_.rowTitle, map_.rows[entry->row])),
                                text(msg("%1: %2", map_.columnTitle, map_.columns[entry->column])),
                                text(msg("%1: %2", map_.measure.title, Number{entry->value, map_.measure.format}))};
        QToolTip::showText(event->globalPosition().toPoint(), plainTip(lines.join('\n')), this);
    }

    void mousePressEvent(QMouseEvent* event) override {
        const HeatMap::Entry* entry = grid().entryAt(event->position());
        if (entry != nullptr && event->button() == Qt::LeftButton)
            selection_.set(entry->elements);
    }

    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { showAll(); }

    void wheelEvent(QWheelEvent* event) override {
        if (event->angleDelta().y() == 0 || window_.isEmpty())
            return;
        const double factor = event->angleDelta().y() > 0 ? 0.75 : 1.4;
        const auto zoomed = [factor](double fixed, int first, int count, std::size_t all) {
            const int total = static_cast<int>(all);
            const int shown = std::clamp(qRound(count * factor), std::min(total, 3), total);
            return std::pair(std::clamp(qRound(fixed - (fixed - first) * shown / count), 0, total - shown), shown);
        };
        const QPointF cell = grid().cellAt(event->position());
        const auto [left, width] = zoomed(cell.x(), window_.x(), window_.width(), map_.columns.size());
        const auto [top, height] = zoomed(cell.y(), window_.y(), window_.height(), map_.rows.size());
        window_ = QRect(left, top, width, height);
        update();
    }

private:
    HeatGrid grid() const { return {map_, rect(), font(), window_}; }
    void showAll() {
        window_ = QRect(0, 0, static_cast<int>(map_.columns.size()), static_cast<int>(map_.rows.size()));
        update();
    }

    HeatMap map_;
    Selection& selection_;
    QRect window_;
};

} // namespace

QWidget* makeHeatMapView(const HeatMap& map, Selection& selection) {
    return new HeatMapView(map, selection);
}

} // namespace trunkline::ui
