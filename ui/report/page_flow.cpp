#include "ui/report/page_flow.h"

#include <QPainter>

#include <algorithm>
#include <utility>

namespace trunkline::ui {
namespace {

/// A break leaves at least three lines on each side.
double costAboveLine(qsizetype line, qsizetype lines) {
    if (line == 0)
        return break_costs::block;
    return line < 3 || lines - line < 3 ? break_costs::lastResort : break_costs::withinBlock;
}

} // namespace

std::size_t PageFlow::add(Strip strip) {
    strip.spaceAbove = std::max(strip.spaceAbove, std::exchange(space_, 0));
    if (std::exchange(keep_, false))
        strip.breakCost = break_costs::lastResort;
    strips_.push_back(std::move(strip));
    return strips_.size() - 1;
}

void PageFlow::skip(double height) {
    space_ = std::max(space_, height);
}

void PageFlow::addHeading(const QString& words, const TextStyle& style, Strip strip) {
    strip.item.draw = [words, style](QPainter& painter, const QRectF& box) { paintText(painter, box, words, style); };
    strip.height = textHeight(words, style, width()) + 4;
    if (keep_)
        strip.spaceAbove = 6;
    add(std::move(strip));
    keepWithNext();
}

void PageFlow::chapter(const QString& words, const TextStyle& style) {
    addHeading(words, style,
               {.spaceAbove = 1.4 * style.pixels, .breakCost = break_costs::chapter, .bookmark = Bookmark{words}});
    bareSection_.clear();
}

void PageFlow::section(const QString& words) {
    addHeading(words, styles::section(),
               {.spaceAbove = 18, .breakCost = break_costs::section, .bookmark = Bookmark{words, true}});
    bareSection_ = words;
}

void PageFlow::heading(const QString& words) {
    if (words != std::exchange(bareSection_, {}))
        addHeading(words, styles::body(true), {.spaceAbove = 14});
}

void PageFlow::paragraph(const QString& words, const TextStyle& style, double spaceBelow) {
    const QStringList lines = wrappedLines(words, style, width());
    for (qsizetype index = 0; index < lines.size(); ++index)
        add({.item = {[line = lines[index], style](QPainter& painter, const QRectF& box) {
                 paintLine(painter, box, line, style);
             }},
             .height = style.lineHeight(),
             .breakCost = costAboveLine(index, lines.size())});
    skip(spaceBelow);
}

void PageFlow::callout(const QString& words, const TextStyle& style, const QColor& ground, const QColor& bar) {
    constexpr double padding = 6;
    const QStringList lines = wrappedLines(words, style, width() - 20);
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const double above = index == 0 ? padding : 0;
        const auto draw = [=, line = lines[index]](QPainter& painter, const QRectF& box) {
            // The lines' grounds overlap, or a viewer would show seams between them.
            const QRectF tinted = box.adjusted(0, 0, 0, 0.8);
            painter.fillRect(tinted, ground);
            painter.fillRect(QRectF(tinted.topLeft(), QSizeF(3, tinted.height())), bar);
            paintLine(painter, box.adjusted(12, above, 0, 0), line, style);
        };
        add({.item = {draw},
             .height = above + style.lineHeight() + (index + 1 == lines.size() ? padding : 0),
             .breakCost = costAboveLine(index, lines.size())});
    }
    skip(8);
}

} // namespace trunkline::ui
