#include "ui/report/report_pages.h"

#include "ui/views/plot.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPicture>
#include <QThread>

#include <cassert>

namespace trunkline::ui {

void RecordedChart::record(QSizeF size) {
    assert(QThread::currentThread() == QCoreApplication::instance()->thread());
    if (!strokes_.isEmpty())
        return;
    QPicture picture;
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    paintChart(painter, {{}, size}, chart_);
    painter.end();
    strokes_ = QByteArray(picture.data(), picture.size());
}

void RecordedChart::paint(QPainter& painter, QPointF corner) const {
    assert(!strokes_.isEmpty());
    // Playing a QPicture moves its read position, so each thread needs its own.
    QPicture picture;
    picture.setData(strokes_.constData(), static_cast<uint>(strokes_.size()));
    painter.translate(corner);
    // Qt scales a picture from the screen's resolution to the device's, but these strokes are in the page's units.
    painter.scale(static_cast<double>(picture.logicalDpiX()) / painter.device()->logicalDpiX(),
                  static_cast<double>(picture.logicalDpiY()) / painter.device()->logicalDpiY());
    picture.play(&painter);
}

void ReportPages::recordCharts(std::size_t page) const {
    for (const PageItem& item : pages[page])
        if (item.chart)
            item.chart->record(item.box.size());
}

void ReportPages::recordAllCharts() const {
    for (std::size_t page = 0; page < pages.size(); ++page)
        recordCharts(page);
}

void ReportPages::paint(QPainter& painter, std::size_t page) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const PageItem& item : pages[page]) {
        painter.save();
        if (item.chart)
            item.chart->paint(painter, item.box.topLeft());
        else
            item.draw(painter, item.box);
        painter.restore();
    }
}

} // namespace trunkline::ui
