#include "ui/report/text_style.h"

#include "ui/document/theme.h"
#include "ui/views/paper.h"

#include <QPainter>
#include <QTextLayout>

namespace trunkline::ui {
namespace {

constexpr QRgb headingInk = 0x14507F;

} // namespace

QFont TextStyle::font() const {
    return paperFont(pixels, bold);
}

TextStyle styles::title() {
    return {28, true, headingInk};
}

TextStyle styles::subtitle() {
    return {14, false, small().colour};
}

TextStyle styles::chapter() {
    return {21, true, headingInk};
}

TextStyle styles::section() {
    return {15, true, headingInk};
}

TextStyle styles::body(bool bold) {
    return {12, bold, paperPalette().text().color()};
}

TextStyle styles::caption() {
    return {11, false, small().colour};
}

TextStyle styles::small() {
    return {10, false, mutedText(paperPalette())};
}

QStringList wrappedLines(QString words, const TextStyle& style, double width) {
    words.replace('\n', QChar::LineSeparator);
    QTextLayout layout(words, style.font());
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        QString part = words.mid(line.textStart(), line.textLength());
        while (!part.isEmpty() && part.back().isSpace())
            part.chop(1);
        lines << part;
    }
    layout.endLayout();
    return lines;
}

double textHeight(const QString& words, const TextStyle& style, double width) {
    return static_cast<double>(wrappedLines(words, style, width).size()) * style.lineHeight();
}

void paintLine(QPainter& painter, const QRectF& box, const QString& line, const TextStyle& style) {
    painter.setFont(style.font());
    painter.setPen(style.colour);
    painter.drawText(QRectF(box.topLeft(), QSizeF(box.width(), style.lineHeight())),
                     static_cast<int>(style.alignment) | Qt::AlignVCenter | Qt::TextDontClip, line);
}

void paintText(QPainter& painter, QRectF box, const QString& words, const TextStyle& style) {
    for (const QString& line : wrappedLines(words, style, box.width())) {
        paintLine(painter, box, line, style);
        box.translate(0, style.lineHeight());
    }
}

} // namespace trunkline::ui
