#include "ui/views/result_table_model.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QCollator>
#include <QGuiApplication>

#include <algorithm>

namespace trunkline::ui {
namespace {

/// The end of the maps' scale of differences, made dark or light enough for text.
QColor changeColour(bool worse, const QPalette& palette) {
    return blend(divergingColour(worse ? 1 : -1, isDark(palette)), palette.text().color(), 0.85);
}

} // namespace

bool isNumeric(const Table& table, std::size_t column) {
    const auto filled =
        std::ranges::find_if(table.rows, [column](const Row& row) { return row.cells[column].index() != 0; });
    return filled != table.rows.end() && std::holds_alternative<double>(filled->cells[column]);
}

void ResultTableModel::setTable(Table table) {
    beginResetModel();
    table_ = std::move(table);
    numeric_.clear();
    for (std::size_t column = 0; column < table_.columns.size(); ++column)
        numeric_.push_back(isNumeric(table_, column));
    arrange();
    endResetModel();
}

void ResultTableModel::setView(const QString& filter, int sortColumn, Qt::SortOrder order) {
    beginResetModel();
    filter_ = filter.trimmed();
    sortColumn_ = sortColumn;
    sortOrder_ = order;
    arrange();
    endResetModel();
}

void ResultTableModel::arrange() {
    const auto matches = [this](const Row& row) {
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            if (!std::holds_alternative<double>(row.cells[column]) &&
                textAt(row, column).contains(filter_, Qt::CaseInsensitive))
                return true;
        return false;
    };
    order_.clear();
    for (std::size_t row = 0; row < table_.rows.size(); ++row)
        if (filter_.isEmpty() || matches(table_.rows[row]))
            order_.push_back(static_cast<int>(row));
    if (sortColumn_ < 0 || sortColumn_ >= columnCount())
        return;
    const auto column = static_cast<std::size_t>(sortColumn_);
    QStringList texts;
    for (const Row& row : table_.rows)
        texts << (std::holds_alternative<double>(row.cells[column]) ? QString() : textAt(row, column));
    // The C locale's collator cannot put L2 before L10.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    std::ranges::stable_sort(order_, [&](int a, int b) {
        if (table_.rows[a].cells[column].index() == 0 || table_.rows[b].cells[column].index() == 0)
            return table_.rows[a].cells[column].index() != 0;
        if (sortOrder_ == Qt::DescendingOrder)
            std::swap(a, b);
        const auto* first = std::get_if<double>(&table_.rows[a].cells[column]);
        const auto* second = std::get_if<double>(&table_.rows[b].cells[column]);
        if (first != nullptr || second != nullptr)
            return first != nullptr && (second == nullptr || *first < *second);
        return collator.compare(texts[a], texts[b]) < 0;
    });
}

Table ResultTableModel::excerpt(const std::vector<int>& rows) const {
    Table part{table_.key, table_.title, table_.columns};
    for (const int row : rows)
        part.rows.push_back(rowAt(row));
    return part;
}

QString ResultTableModel::textAt(const Row& row, std::size_t column) const {
    return qs(shownText(table_, row, column, language()));
}

int ResultTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int ResultTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_.columns.size());
}

QVariant ResultTableModel::data(const QModelIndex& index, int role) const {
    const Row& row = rowAt(index.row());
    const auto column = static_cast<std::size_t>(index.column());
    const auto* number = std::get_if<double>(&row.cells[column]);
    switch (role) {
    case Qt::DisplayRole:
        return textAt(row, column);
    case Qt::ToolTipRole:
        if (row.isState && column == 0)
            return plainTip(textAt(row, column) + '\n' + text(msg("Double-click a state to see it in What If.")));
        return number == nullptr && textAt(row, column).size() > 14 ? plainTip(textAt(row, column)) : QVariant();
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter |
                                (number != nullptr || numeric_[column] ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::ForegroundRole:
        if (!table_.columns[column].change || number == nullptr || *number == 0)
            return {};
        return changeColour(*number > 0, QGuiApplication::palette());
    case Qt::UserRole:
        return number != nullptr ? QVariant(*number) : QVariant();
    default:
        return {};
    }
}

QVariant ResultTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section >= columnCount())
        return {};
    const Column& column = table_.columns[static_cast<std::size_t>(section)];
    switch (role) {
    case Qt::DisplayRole:
        if (const QString title = text(heading(column)); title.size() > 12)
            return onTwoLines(title);
        return text(heading(column));
    case Qt::ToolTipRole:
        return plainTip(text(column.help.empty() ? column.title : column.help));
    case Qt::TextAlignmentRole:
        return Qt::TextWordWrap |
               static_cast<int>(Qt::AlignVCenter |
                                (numeric_[static_cast<std::size_t>(section)] ? Qt::AlignRight : Qt::AlignLeft));
    default:
        return {};
    }
}

} // namespace trunkline::ui
