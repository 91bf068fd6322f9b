#pragma once

#include <QColor>
#include <QFont>
#include <QRectF>

#include <functional>
#include <vector>

class QPainter;

namespace trunkline::ui {

/// What is drawn on one page, in units of 1/96 inch. Figures are drawn only when their page is.
using Page = std::vector<std::function<void(QPainter&)>>;

struct TextStyle {
    QFont font;
    QColor colour;
    Qt::Alignment alignment = Qt::AlignLeft;
};

/// The styles of the report.
namespace styles {
TextStyle title();
TextStyle chapter();
TextStyle section();
TextStyle body(bool bold = false);
TextStyle small();
} // namespace styles

/// The height of plain text wrapped to a width.
double textHeight(const QString& words, const QFont& font, double width);

/// Places things down a column, and starts a new page where they do not fit.
class PageFlow {
public:
    explicit PageFlow(QSizeF paper);

    const QRectF& column() const { return column_; }
    double room() const { return column_.bottom() - y_; }
    int pageNumber() const { return static_cast<int>(pages_.size()); }

    void newPage();
    /// Starts a new page unless this one has that much room, or is empty.
    void need(double height);
    /// The next strip of the column.
    QRectF take(double height);
    void skip(double height);

    /// A heading is placed together with what follows it, so that it is never left at the foot of a page.
    /// One that repeats the heading above it is dropped.
    void heading(const QString& words, const TextStyle& style, double spaceAbove);
    /// Wrapped text, which may run on over pages.
    void paragraph(const QString& words, const TextStyle& style, double spaceBelow = 6);

    // These draw on the current page, and do not move down it.
    void draw(std::function<void(QPainter&)> drawing) { pages_.back().push_back(std::move(drawing)); }
    void drawText(const QRectF& box, const QString& words, const TextStyle& style);
    void fill(const QRectF& box, const QColor& colour);

    std::vector<Page>& pages() { return pages_; }

private:
    struct Heading {
        QString words;
        TextStyle style;
        double spaceAbove;
        double height;
    };

    QRectF column_;
    double y_ = 0;
    std::vector<Heading> waiting_;
    std::vector<Page> pages_;
};

/// Draws wrapped plain text from the top of a box.
void paintText(QPainter& painter, const QRectF& box, const QString& words, const TextStyle& style);

} // namespace trunkline::ui
