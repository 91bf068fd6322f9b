#pragma once

#include <QColor>
#include <QFont>
#include <QRectF>
#include <QStringList>

class QPainter;

/// Text on the report's pages, in units of 1/96 inch.
namespace trunkline::ui {

/// It holds no QFont, since a font's caches belong to one thread and pages pass between threads.
struct TextStyle {
    int pixels = 12;
    bool bold = false;
    QColor colour;
    Qt::Alignment alignment = Qt::AlignLeft;

    QFont font() const;
    double lineHeight() const { return 1.36 * pixels; }
    TextStyle aligned(Qt::Alignment side) const { return {pixels, bold, colour, side}; }
};

namespace styles {
TextStyle title();
TextStyle subtitle();
TextStyle chapter();
TextStyle section();
TextStyle body(bool bold = false);
TextStyle caption();
TextStyle small();
} // namespace styles

QStringList wrappedLines(QString words, const TextStyle& style, double width);

/// The height of plain text wrapped to a width.
double textHeight(const QString& words, const TextStyle& style, double width);

/// Draws one line at the top of a box.
void paintLine(QPainter& painter, const QRectF& box, const QString& line, const TextStyle& style);

/// Draws wrapped plain text from the top of a box.
void paintText(QPainter& painter, QRectF box, const QString& words, const TextStyle& style);

} // namespace trunkline::ui
