#include "ui/report/table_flow.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/report/page_flow.h"
#include "ui/views/paper.h"
#include "ui/views/result_table_model.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace trunkline::ui {
namespace {

constexpr double cellPadding = 5;

struct SetColumn {
    QStringList cells;     ///< The heading first.
    QList<QColor> colours; ///< One for each cell.
    bool numeric = false;
    double indent = 0; ///< Parts text from the numbers on its left.
    double least = 0;  ///< The width below which words would break.
    double wanted = 0; ///< The width at which no cell wraps.
    double width = 0;
};

SetColumn columnOf(const Table& table, std::size_t index, std::size_t rows) {
    constexpr qsizetype longest = 600; // No cell may be taller than a page.
    const QColor ink = styles::body().colour;
    const Column& column = table.columns[index];
    const QString unit = column.unit.empty() ? QString() : "\n(" + text(column.unit) + ")";
    SetColumn set{{text(column.title) + unit}, {ink}, isNumeric(table, index)};
    for (std::size_t row = 0; row < rows; ++row) {
        const QString cell = qs(shownText(table, table.rows[row], index, language()));
        set.cells << (cell.size() > longest ? cell.left(longest) + "…" : cell);
        const auto* change = column.change ? std::get_if<double>(&table.rows[row].cells[index]) : nullptr;
        set.colours << (change != nullptr && *change != 0 ? divergingColour(*change > 0 ? 1 : -1, false) : ink);
    }
    return set;
}

void measureColumn(SetColumn& column, int fontPixels) {
    column.least = column.wanted = 0;
    for (qsizetype row = 0; row < column.cells.size(); ++row) {
        const QFontMetricsF metrics(paperFont(fontPixels, row == 0));
        const auto widthOf = [&](const QString& words) {
            return column.indent + metrics.horizontalAdvance(words) + 2 * cellPadding + 2;
        };
        const QStringList lines = column.cells[row].split('\n');
        for (qsizetype line = 0; line < lines.size(); ++line) {
            const bool unbroken = row == 0 ? line > 0 : column.numeric; // A unit, or a number.
            for (const QString& word : unbroken ? QStringList{lines[line]} : lines[line].split(' '))
                column.least = std::max(column.least, std::min(widthOf(word), 150.0));
            column.wanted = std::max({column.wanted, column.least, widthOf(lines[line]) * (row == 0 ? 0.6 : 1)});
        }
    }
}

/// Shares out the width, and returns the largest font at which words need not break.
int fitColumns(std::vector<SetColumn>& columns, double width) {
    int fontPixels = 11;
    double least = 0;
    double wanted = 0;
    do {
        --fontPixels;
        least = wanted = 0;
        for (SetColumn& column : columns) {
            measureColumn(column, fontPixels);
            least += column.least;
            wanted += column.wanted;
        }
    } while (least > width && fontPixels > 7);
    // Across the whole page, the eye would lose its row between two narrow columns.
    if (columns.size() < 3 && wanted < width / 2)
        width *= 0.6;
    for (SetColumn& column : columns) {
        if (wanted <= width)
            column.width = column.wanted + (width - wanted) / static_cast<double>(columns.size());
        else if (least >= width)
            column.width = column.least * width / least;
        else
            column.width = column.least + (column.wanted - column.least) * (width - least) / (wanted - least);
    }
    return fontPixels;
}

/// Line 0 is the header.
Strip lineStrip(const std::vector<SetColumn>& columns, qsizetype line, int fontPixels) {
    struct SetCell {
        QString words;
        TextStyle style;
        QRectF box; ///< From the corner of the line.
    };
    std::vector<SetCell> cells;
    double width = 0;
    double height = 0;
    for (const SetColumn& column : columns) {
        const TextStyle style{fontPixels, line == 0, column.colours[line],
                              column.numeric ? Qt::AlignRight : Qt::AlignLeft};
        const QRectF box(width + column.indent + cellPadding, 2, column.width - column.indent - 2 * cellPadding, 1);
        cells.push_back({column.cells[line], style, box});
        width += column.width;
        height = std::max(height, textHeight(column.cells[line], style, box.width()));
    }
    const auto draw = [cells, line, width](QPainter& painter, const QRectF& box) {
        painter.translate(box.topLeft());
        if (line % 2 == 0)
            painter.fillRect(QRectF(0, 0, width, box.height()), QColor(line == 0 ? 0xDDE8F1 : 0xF4F6F8));
        for (const SetCell& cell : cells)
            paintText(painter, cell.box, cell.words, cell.style);
    };
    return {{draw}, height + 4};
}

/// A short table stays whole, and a long one leaves at least five rows on each side of a break.
void addTableLines(PageFlow& flow, std::vector<SetColumn> columns) {
    constexpr qsizetype mostInShortTable = 15;
    constexpr qsizetype leastTogether = 5;
    const int fontPixels = fitColumns(columns, flow.width());
    const qsizetype rows = columns.front().cells.size() - 1;
    const std::size_t header = flow.add(lineStrip(columns, 0, fontPixels));
    for (qsizetype row = 0; row < rows; ++row) {
        Strip strip = lineStrip(columns, row + 1, fontPixels);
        const bool mayBreak = rows > mostInShortTable && row >= leastTogether && rows - row >= leastTogether;
        strip.breakCost = !mayBreak                     ? break_costs::lastResort
                          : rows > 2 * mostInShortTable ? break_costs::withinLongTable
                                                        : break_costs::withinBlock;
        strip.header = header;
        flow.add(std::move(strip));
    }
}

} // namespace

void flowTable(PageFlow& flow, const Table& table, std::size_t maxRows) {
    const std::size_t rows = maxRows == 0 ? table.rows.size() : std::min(maxRows, table.rows.size());
    std::vector<SetColumn> columns;
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        if (table.columns[index].detail)
            continue;
        SetColumn column = columnOf(table, index, rows);
        column.indent = !column.numeric && !columns.empty() && columns.back().numeric ? 8 : 0;
        columns.push_back(std::move(column));
    }
    if (rows == 0 || columns.empty())
        return flow.paragraph(text(table.whenEmpty.empty() ? msg("None") : table.whenEmpty), styles::body());
    addTableLines(flow, std::move(columns));
    if (rows < table.rows.size()) {
        flow.skip(3);
        flow.keepWithNext();
        flow.paragraph(text(msg("The first %1 of %2 rows.", rows, table.rows.size())), styles::small());
    }
    flow.skip(10);
}

} // namespace trunkline::ui
