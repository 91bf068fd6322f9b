#include "ui/report/table_flow.h"

#include "ui/language/language.h"
#include "ui/report/page_flow.h"
#include "ui/views/paper.h"
#include "ui/views/result_table_model.h"

#include <QFontMetricsF>

#include <algorithm>

namespace trunkline::ui {
namespace {

constexpr double cellPadding = 5;

struct SetColumn {
    QStringList cells; ///< The heading first.
    bool numeric = false;
    double least = 0;  ///< The width below which words would break.
    double wanted = 0; ///< The width at which no cell wraps.
    double width = 0;
};

void measureColumn(SetColumn& column, int fontPixels) {
    column.least = column.wanted = 0;
    for (qsizetype row = 0; row < column.cells.size(); ++row) {
        const QFontMetricsF metrics(paperFont(fontPixels, row == 0));
        const auto widthOf = [&](const QString& words) {
            return metrics.horizontalAdvance(words) + 2 * cellPadding + 2;
        };
        const QString& cell = column.cells[row];
        for (const QString& word : row > 0 && column.numeric ? QStringList{cell} : cell.split(' '))
            column.least = std::max(column.least, std::min(widthOf(word), 150.0));
        column.wanted = std::max({column.wanted, column.least, widthOf(cell) * (row == 0 ? 0.6 : 1)});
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

class TableSetter {
public:
    TableSetter(PageFlow& flow, std::vector<SetColumn> columns)
        : flow_(flow), columns_(std::move(columns)), fontPixels_(fitColumns(columns_, flow.column().width())) {}

    void set() {
        const qsizetype lines = columns_.front().cells.size();
        flow_.need(heightOf(0) + heightOf(1) * static_cast<double>(std::min<qsizetype>(lines - 1, 4)));
        setLine(0);
        for (qsizetype line = 1; line < lines; ++line) {
            if (heightOf(line) > flow_.room()) {
                flow_.newPage();
                setLine(0);
            }
            setLine(line);
        }
    }

private:
    QFont fontOf(qsizetype line) const { return paperFont(fontPixels_, line == 0); }

    double heightOf(qsizetype line) const {
        double height = 0;
        for (const SetColumn& column : columns_)
            height = std::max(height, textHeight(column.cells[line], fontOf(line), column.width - 2 * cellPadding));
        return height + 4;
    }

    void setLine(qsizetype line) {
        const QRectF strip = flow_.take(heightOf(line));
        if (line % 2 == 0)
            flow_.fill(strip, QColor(line == 0 ? 0xDDE8F1 : 0xF4F6F8));
        double left = strip.left();
        for (const SetColumn& column : columns_) {
            flow_.drawText({left + cellPadding, strip.top() + 2, column.width - 2 * cellPadding, strip.height()},
                           column.cells[line],
                           {fontOf(line), styles::body().colour, column.numeric ? Qt::AlignRight : Qt::AlignLeft});
            left += column.width;
        }
    }

    PageFlow& flow_;
    std::vector<SetColumn> columns_;
    int fontPixels_;
};

} // namespace

void flowTable(PageFlow& flow, const Table& table, std::size_t maxRows) {
    const std::size_t rows = maxRows == 0 ? table.rows.size() : std::min(maxRows, table.rows.size());
    std::vector<SetColumn> columns;
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        const Column& column = table.columns[index];
        if (column.detail)
            continue;
        columns.push_back({{text(heading(column))}, isNumeric(table, index)});
        // No cell may be taller than a page.
        constexpr qsizetype longest = 600;
        for (std::size_t row = 0; row < rows; ++row) {
            const QString cell = qs(shownText(table, table.rows[row], index, language()));
            columns.back().cells << (cell.size() > longest ? cell.left(longest) + "…" : cell);
        }
    }
    if (rows == 0 || columns.empty())
        return flow.paragraph(text(table.whenEmpty.empty() ? msg("None") : table.whenEmpty), styles::body());
    TableSetter(flow, std::move(columns)).set();
    flow.skip(3);
    if (rows < table.rows.size())
        flow.paragraph(text(msg("The first %1 of %2 rows.", rows, table.rows.size())), styles::small(), 0);
    flow.skip(6);
}

} // namespace trunkline::ui
