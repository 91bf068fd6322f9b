#include "ui/views/bar_names.h"

#include <QChart>
#include <QPainter>

#include <algorithm>

namespace trunkline::ui {
namespace {

constexpr int barNameGap = 6;

} // namespace

BarNames::BarNames(QChart& chart, QStringList names, const QFont& font, QColor colour)
    : QGraphicsItem(&chart), chart_(chart), names_(std::move(names)), font_(font), colour_(colour) {
    setZValue(10);
}

int BarNames::margin() const {
    int widest = 0;
    for (const QString& name : names_)
        widest = std::max(widest, QFontMetrics(font_).horizontalAdvance(name));
    return std::min(widest + 2, static_cast<int>(0.45 * chart_.size().width()));
}

void BarNames::paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* /*widget*/) {
    const QRectF area = chart_.plotArea();
    QRectF row(barNameGap, area.top(), area.left() - 2 * barNameGap,
               area.height() / static_cast<double>(std::max<qsizetype>(1, names_.size())));
    painter->setFont(font_);
    painter->setPen(colour_);
    for (const QString& name : names_) {
        painter->drawText(row, Qt::AlignRight | Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip,
                          QFontMetricsF(font_).elidedText(name, Qt::ElideRight, row.width()));
        row.translate(0, row.height());
    }
}

} // namespace trunkline::ui
