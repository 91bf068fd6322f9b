#include "ui/report/block_flow.h"

#include "ui/canvas/layer_map.h"
#include "ui/language/language.h"
#include "ui/report/page_flow.h"
#include "ui/report/table_flow.h"
#include "ui/views/block_title.h"
#include "ui/views/headline_cards.h"
#include "ui/views/heat_grid.h"
#include "ui/views/paper.h"
#include "ui/views/plot.h"

#include <QPainter>

#include <span>

namespace trunkline::ui {
namespace {

struct BlockSetter {
    PageFlow& flow;
    const Snapshot& project;
    std::size_t maxRows;

    void operator()(const Paragraph& paragraph) const {
        const QString words = text(paragraph.text);
        if (!paragraph.warning)
            return flow.paragraph(words, styles::body());
        const QRectF box = flow.take(textHeight(words, styles::body().font, flow.column().width() - 18) + 10);
        flow.fill(box, QColor(0xFCF3DF));
        flow.fill({box.topLeft(), QSizeF(3, box.height())}, QColor(0xE69F00));
        flow.drawText(box.adjusted(10, 5, -8, 0), words, styles::body());
        flow.skip(6);
    }

    void operator()(const Headlines& headlines) const {
        const auto perRow = static_cast<std::size_t>(cardsPerRow(headlines.size(), 3));
        for (std::size_t first = 0; first < headlines.size(); first += perRow)
            setCards(std::span(headlines).subspan(first, std::min(perRow, headlines.size() - first)), perRow);
        flow.skip(4);
    }

    void operator()(const Table& table) const { flowTable(flow, table, maxRows); }

    void operator()(const Chart& chart) const {
        const bool bars = !chart.series.empty() && chart.series.front().style == SeriesStyle::Bars;
        const double height =
            bars ? 90 + 17 * static_cast<double>(std::min<std::size_t>(chart.series.front().points.size(), 30)) : 265;
        setFigure(height, [chart](QPainter& painter, const QRectF& area) { paintChart(painter, area, chart); });
    }

    void operator()(const HeatMap& map) const {
        setFigure(std::min(400.0, 110 + 26 * static_cast<double>(map.rows.size())),
                  [map](QPainter& painter, const QRectF& area) {
                      HeatGrid(map, area, paperFont(10)).paint(painter, paperPalette());
                  });
    }

    void operator()(const MapLayer& layer) const {
        setFigure(needsTallMap(*project) ? 640 : 425,
                  [layer, network = project](QPainter& painter, const QRectF& area) {
                      paintMap(painter, area, *network, layer);
                  });
    }

    void setFigure(double height, const std::function<void(QPainter&, const QRectF&)>& paint) const {
        const QRectF area = flow.take(height);
        flow.draw([area, paint](QPainter& painter) { paint(painter, area); });
        flow.skip(6);
    }

    void setCards(std::span<const Headline> cards, std::size_t perRow) const {
        constexpr double gap = 6;
        constexpr double padding = 8;
        const double width = (flow.column().width() + gap) / static_cast<double>(perRow) - gap;
        const auto linesOf = [](const Headline& card) {
            return QList<std::pair<QString, TextStyle>>{
                {text(card.measure.title), styles::small()},
                {text(valueWithUnit(card)), {paperFont(16, true), styles::body().colour}},
                {text(interval(card)), styles::small()}};
        };
        const auto heightOf = [&](const std::pair<QString, TextStyle>& line) {
            return line.first.isEmpty() ? 0 : textHeight(line.first, line.second.font, width - 2 * padding);
        };
        double tallest = 0;
        for (const Headline& card : cards) {
            double height = 2 * padding;
            for (const auto& line : linesOf(card))
                height += heightOf(line);
            tallest = std::max(tallest, height);
        }
        QRectF box(flow.take(tallest).topLeft(), QSizeF(width, tallest));
        for (const Headline& card : cards) {
            flow.fill(box, QColor(0xEEF3F8));
            QRectF rest = box.adjusted(padding, padding, -padding, 0);
            for (const auto& line : linesOf(card)) {
                flow.drawText(rest, line.first, line.second);
                rest.setTop(rest.top() + heightOf(line));
            }
            box.translate(width + gap, 0);
        }
        flow.skip(gap);
    }
};

} // namespace

void flowBlock(PageFlow& flow, const Block& block, const Snapshot& project, std::size_t maxRows) {
    if (const Message title = blockTitle(block); !title.empty())
        flow.heading(text(title), styles::body(true), 8);
    std::visit(BlockSetter{flow, project, maxRows}, block);
}

} // namespace trunkline::ui
