#include "ui/report/block_flow.h"

#include "core/network/physical_graph.h"
#include "ui/canvas/layer_map.h"
#include "ui/language/language.h"
#include "ui/report/page_flow.h"
#include "ui/report/table_flow.h"
#include "ui/views/block_title.h"
#include "ui/views/headline_cards.h"
#include "ui/views/heat_grid.h"
#include "ui/views/paper.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <span>

namespace trunkline::ui {
namespace {

/// A row of headline figures, each on a card.
Strip cardStrip(std::span<const Headline> cards, std::size_t perRow, double columnWidth) {
    constexpr double gap = 6;
    constexpr double padding = 8;
    const double width = (columnWidth + gap) / static_cast<double>(perRow) - gap;
    struct Line {
        QRectF box; ///< From the corner of the row.
        QString words;
        TextStyle style;
    };
    std::vector<Line> lines;
    double height = 0;
    for (std::size_t index = 0; index < cards.size(); ++index) {
        const Headline& card = cards[index];
        QRectF box(static_cast<double>(index) * (width + gap) + padding, padding, width - 2 * padding, 1);
        for (const auto& [words, style] : {std::pair(text(card.measure.title), styles::small()),
                                           {text(valueWithUnit(card)), {16, true, styles::body().colour}},
                                           {text(interval(card)), styles::small()}}) {
            lines.push_back({box, words, style});
            box.translate(0, words.isEmpty() ? 0 : textHeight(words, style, box.width()));
        }
        height = std::max(height, box.top() + padding);
    }
    const auto draw = [lines, width, count = cards.size()](QPainter& painter, const QRectF& row) {
        painter.translate(row.topLeft());
        for (std::size_t index = 0; index < count; ++index)
            painter.fillRect(QRectF(static_cast<double>(index) * (width + gap), 0, width, row.height()),
                             QColor(0xEEF3F8));
        for (const Line& line : lines)
            paintText(painter, line.box, line.words, line.style);
    };
    return {.item = {draw}, .height = height, .spaceAbove = gap};
}

struct BlockSetter {
    PageFlow& flow;
    const Snapshot& project;
    std::size_t maxRows;

    void operator()(const Paragraph& paragraph) const {
        if (paragraph.warning)
            flow.callout(text(paragraph.text), styles::body(), QColor(0xFCF3DF), QColor(0xE69F00));
        else if (!paragraph.text.empty())
            flow.paragraph(text(paragraph.text), styles::body());
    }

    void operator()(const Headlines& headlines) const {
        const auto perRow = static_cast<std::size_t>(cardsPerRow(headlines.size(), 3));
        for (std::size_t first = 0; first < headlines.size(); first += perRow) {
            if (first > 0)
                flow.keepWithNext();
            flow.add(cardStrip(std::span(headlines).subspan(first, std::min(perRow, headlines.size() - first)), perRow,
                               flow.width()));
        }
        flow.skip(10);
    }

    void operator()(const Table& table) const {
        if (!table.rows.empty())
            setCaption(table.caption);
        flowTable(flow, table, maxRows);
    }

    void operator()(const Chart& chart) const {
        Strip strip{
            .item = {.chart = std::make_shared<RecordedChart>(chart)}, .height = 255, .shrink = 45, .stretch = 75};
        if (!chart.series.empty() && chart.series.front().style == SeriesStyle::Bars) {
            const auto bars = static_cast<double>(std::min<std::size_t>(chart.series.front().points.size(), 30));
            strip.height = (chart.series.size() > 1 ? 100 : 75) + 18 * bars;
            strip.shrink = 2 * bars;
            strip.stretch = 7 * bars;
        } else {
            // Qt cuts short the title of an axis that is longer than the plot is high.
            const double title = QFontMetricsF(paperFont(11)).horizontalAdvance(text(chart.y.title));
            strip.height = std::clamp(title + 95 + strip.shrink, strip.height, 420.0);
        }
        setFigure(chart.caption, std::move(strip));
    }

    void operator()(const HeatMap& map) const {
        const double height = std::min(420.0, 110 + 26 * static_cast<double>(map.rows.size()));
        const auto draw = [map](QPainter& painter, const QRectF& area) {
            HeatGrid(map, area, paperFont(10)).paint(painter, paperPalette());
        };
        setFigure(map.caption, {{draw}, height, 0.1 * height, 0.25 * height});
    }

    void operator()(MapLayer layer) const {
        const Snapshot network = layer.project ? layer.project : project;
        if (layer.plane == Plane::Physical && std::ranges::none_of(network->components, isLink))
            layer.plane = Plane::Both; // Only trunk groups join its places.
        const auto draw = [layer, network](QPainter& painter, const QRectF& area) {
            paintMap(painter, area, *network, layer);
        };
        const double height = needsTallMap(*network) ? 620 : network->components.size() < 40 ? 350 : 420;
        setFigure(layer.caption, {{draw}, height, 0.18 * height, 0.4 * height});
    }

    void setCaption(const Message& caption) const {
        if (caption.empty())
            return;
        flow.paragraph(text(caption), styles::caption(), 4);
        flow.keepWithNext();
    }

    void setFigure(const Message& caption, Strip strip) const {
        setCaption(caption);
        flow.add(std::move(strip));
        flow.skip(6);
    }
};

} // namespace

void flowBlock(PageFlow& flow, const Block& block, const Snapshot& project, std::size_t maxRows) {
    if (const Message title = blockTitle(block); !title.empty())
        flow.heading(text(title));
    std::visit(BlockSetter{flow, project, maxRows}, block);
}

} // namespace trunkline::ui
