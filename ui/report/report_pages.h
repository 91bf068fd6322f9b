#pragma once

#include "core/findings/figures.h"
#include "core/model/run_control.h"

#include <QByteArray>
#include <QPageSize>
#include <QRectF>

class QPainter;

namespace trunkline::ui {

/// Qt Charts works only on the window's thread. So a chart's strokes are recorded there, and drawn on any thread.
class RecordedChart {
public:
    explicit RecordedChart(Chart chart) : chart_(std::move(chart)) {}

    /// On the window's thread. Only the first call does anything.
    void record(QSizeF size);
    void paint(QPainter& painter, QPointF corner) const;

private:
    Chart chart_;
    QByteArray strokes_;
};

/// One thing on a page: a line of text, a row of a table or a figure.
struct PageItem {
    std::function<void(QPainter&, const QRectF& box)> draw;
    std::shared_ptr<RecordedChart> chart; ///< In place of `draw`.
    std::optional<std::size_t> link;      ///< The bookmark that a click on it leads to.
    QRectF box;
};

struct Bookmark {
    QString title;
    bool nested = false; ///< It belongs under the last one that is not.
    std::size_t page = 0;
    double top = 0;
};

/// A report set on pages, in units of 1/96 inch, ready to preview or write.
struct ReportPages {
    QString title;
    QString author;
    QPageSize::PageSizeId paper = QPageSize::A4;
    std::vector<std::vector<PageItem>> pages;
    std::vector<Bookmark> bookmarks;

    QSizeF pageSize() const { return QPageSize::size(paper, QPageSize::Inch) * 96; }
    /// The part of a page within the margins.
    QRectF column() const { return QRectF({}, pageSize()).adjusted(66, 60, -66, -72); }
    /// Call it on the window's thread before the page is painted.
    void recordCharts(std::size_t page) const;
    void recordAllCharts() const;
    /// On any thread.
    void paint(QPainter& painter, std::size_t page) const;
};

/// Writes the PDF atomically, on any thread, once its charts are recorded. Returns false, and writes nothing, if it
/// is stopped. Throws InputError.
bool writePdf(const ReportPages& report, const QString& path, const RunControl& control = {});

} // namespace trunkline::ui
