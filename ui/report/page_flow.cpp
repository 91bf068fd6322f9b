#include "ui/report/page_flow.h"

#include "ui/document/theme.h"
#include "ui/views/paper.h"

#include <QPainter>
#include <QTextLayout>

#include <utility>

namespace trunkline::ui {
namespace {

const QColor headingInk(0x14507F);

double lineHeight(const QFont& font) {
    return 1.36 * font.pixelSize();
}

QStringList wrappedLines(QString words, const QFont& font, double width) {
    words.replace('\n', QChar::LineSeparator);
    QTextLayout layout(words, font);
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

} // namespace

TextStyle styles::title() {
    return {paperFont(30, true), headingInk};
}

TextStyle styles::chapter() {
    return {paperFont(21, true), headingInk};
}

TextStyle styles::section() {
    return {paperFont(15, true), headingInk};
}

TextStyle styles::body(bool bold) {
    return {paperFont(12, bold), paperPalette().text().color()};
}

TextStyle styles::small() {
    return {paperFont(10), mutedText(paperPalette())};
}

double textHeight(const QString& words, const QFont& font, double width) {
    return static_cast<double>(wrappedLines(words, font, width).size()) * lineHeight(font);
}

void paintText(QPainter& painter, const QRectF& box, const QString& words, const TextStyle& style) {
    painter.setFont(style.font);
    painter.setPen(style.colour);
    QRectF line(box.topLeft(), QSizeF(box.width(), lineHeight(style.font)));
    for (const QString& part : wrappedLines(words, style.font, box.width())) {
        painter.drawText(line, static_cast<int>(style.alignment) | Qt::AlignVCenter | Qt::TextDontClip, part);
        line.translate(0, line.height());
    }
}

PageFlow::PageFlow(QSizeF paper) : column_(QRectF({}, paper).adjusted(66, 64, -66, -76)) {
    newPage();
}

void PageFlow::newPage() {
    pages_.emplace_back();
    y_ = column_.top();
}

void PageFlow::need(double height) {
    for (const Heading& heading : waiting_)
        height += heading.spaceAbove + heading.height;
    if (height > room() && y_ > column_.top())
        newPage();
    for (const Heading& heading : std::exchange(waiting_, {})) {
        skip(heading.spaceAbove);
        drawText({column_.left(), y_, column_.width(), heading.height}, heading.words, heading.style);
        y_ += heading.height;
    }
}

QRectF PageFlow::take(double height) {
    need(height);
    return {column_.left(), std::exchange(y_, y_ + height), column_.width(), height};
}

void PageFlow::skip(double height) {
    if (y_ > column_.top())
        y_ += height;
}

void PageFlow::heading(const QString& words, const TextStyle& style, double spaceAbove) {
    if (waiting_.empty() || waiting_.back().words != words)
        waiting_.push_back({words, style, spaceAbove, textHeight(words, style.font, column_.width()) + 5});
}

void PageFlow::paragraph(const QString& words, const TextStyle& style, double spaceBelow) {
    const QStringList lines = wrappedLines(words, style.font, column_.width());
    need(static_cast<double>(std::min<qsizetype>(lines.size(), 3)) * lineHeight(style.font));
    for (const QString& line : lines)
        drawText(take(lineHeight(style.font)).adjusted(0, 0, style.alignment == Qt::AlignLeft ? 8 : 0, 0), line, style);
    skip(spaceBelow);
}

void PageFlow::drawText(const QRectF& box, const QString& words, const TextStyle& style) {
    draw([=](QPainter& painter) { paintText(painter, box, words, style); });
}

void PageFlow::fill(const QRectF& box, const QColor& colour) {
    draw([=](QPainter& painter) { painter.fillRect(box, colour); });
}

} // namespace trunkline::ui
