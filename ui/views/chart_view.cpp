#include "ui/views/chart_view.h"

#include "ui/document/selection.h"
#include "ui/language/language.h"
#include "ui/views/figure_menu.h"
#include "ui/views/plot.h"

#include <QApplication>
#include <QChartView>
#include <QToolTip>

#include <cmath>

namespace trunkline::ui {
namespace {

class PlotView : public QChartView {
public:
    PlotView(Chart chart, Selection& selection) : chart_(std::move(chart)), selection_(selection) {
        setObjectName(qs(chart_.key));
        setRenderHint(QPainter::Antialiasing);
        setFrameShape(QFrame::NoFrame);
        setMouseTracking(true);
        setViewportUpdateMode(FullViewportUpdate);
        build();
        addFigureActions(
            *this, text(chart_.title), [this] { plot_->showAll(); },
            [chart = chart_](QPainter& painter, const QRectF& area) { paintChart(painter, area, chart); });
        connect(&selection, &Selection::changed, this, [this] { viewport()->update(); });
    }

protected:
    void changeEvent(QEvent* event) override {
        if (event->type() == QEvent::PaletteChange && plot_ != nullptr && palette().base() != plot_->backgroundBrush())
            build();
        QChartView::changeEvent(event);
    }

    void wheelEvent(QWheelEvent* event) override {
        plot_->zoomAbout(inPlot(*event), std::pow(1.25, event->angleDelta().y() / 120.0));
    }

    void mousePressEvent(QMouseEvent* event) override { pressed_ = last_ = event->position(); }

    void mouseMoveEvent(QMouseEvent* event) override {
        if (event->buttons().testFlag(Qt::LeftButton)) {
            plot_->pan(event->position() - std::exchange(last_, event->position()));
            return;
        }
        const auto [series, point] = plot_->pointNear(inPlot(*event));
        QToolTip::showText(event->globalPosition().toPoint(),
                           point != nullptr ? plainTip(plot_->describePoint(*series, *point)) : QString(), this);
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        const bool click = (event->position() - pressed_).manhattanLength() < QApplication::startDragDistance();
        const ChartPoint* point = plot_->pointNear(inPlot(*event)).second;
        if (click && event->button() == Qt::LeftButton && point != nullptr && !point->elements.empty())
            selection_.set(point->elements);
    }

    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { plot_->showAll(); }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus)
            plot_->zoomAbout(plot_->plotArea().center(), event->key() == Qt::Key_Plus ? 1.25 : 0.8);
        else
            QChartView::keyPressEvent(event);
    }

private:
    void build() {
        const std::unique_ptr<QChart> old(chart());
        plot_ = new Plot(chart_, palette(), font());
        plot_->setSelection(&selection_);
        setChart(plot_);
        setMinimumHeight(plot_->leastHeight());
    }

    QPointF inPlot(const QSinglePointEvent& event) const {
        return plot_->mapFromScene(mapToScene(event.position().toPoint()));
    }

    Chart chart_;
    Selection& selection_;
    Plot* plot_ = nullptr;
    QPointF pressed_;
    QPointF last_;
};

} // namespace

QWidget* makeChartView(const Chart& chart, Selection& selection) {
    return new PlotView(chart, selection);
}

} // namespace trunkline::ui
