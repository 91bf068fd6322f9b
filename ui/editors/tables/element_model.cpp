#include "ui/editors/tables/element_model.h"

#include "core/io/text/value_text.h"
#include "core/model/references.h"
#include "ui/document/item_rows.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/editors/inherited_prices.h"
#include "ui/editors/new_elements.h"
#include "ui/editors/percentages.h"
#include "ui/language/language.h"

#include <QCollator>
#include <QGuiApplication>
#include <QPalette>

namespace trunkline::ui {
namespace {

bool isNumeric(const ElementColumn& column) {
    return column.shown->type == FieldType::Number || column.shown->type == FieldType::Integer;
}

QStringList onlyChoicesOf(const Field& field) {
    if (field.type == FieldType::Flag)
        return {text(msg("Yes")), text(msg("No"))};
    QStringList titles;
    for (const Choice& choice : field.choices)
        titles << text(choice.title);
    return titles;
}

} // namespace

ElementModel::ElementModel(Workspace& workspace, ListKind list, QObject* parent)
    : GridModel(parent), workspace_(workspace), list_(list), schema_(schemaOf(list)), allColumns_(columnsOf(list)),
      project_(std::make_shared<const Project>()) {
    rebuild();
}

void ElementModel::setKind(std::optional<ComponentKind> kind) {
    if (std::exchange(kind_, kind) != kind)
        rebuild();
}

void ElementModel::setAllColumns(bool all) {
    if (std::exchange(showsAll_, all) != all)
        rebuild();
}

void ElementModel::setFilter(const QStringList& words) {
    if (std::exchange(words_, words) != words)
        rebuild();
}

void ElementModel::headRowsByName(bool byName) {
    if (std::exchange(headedByName_, byName) != byName && rowCount() > 0)
        Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

void ElementModel::sort(int column, Qt::SortOrder order) {
    sortedBy_ = column >= 0 && column < columnCount() ? std::optional(columns_[column]) : std::nullopt;
    sortOrder_ = order;
    rebuild();
}

void ElementModel::refresh() {
    const Document& document = workspace_.document();
    if (std::exchange(revision_, document.revision()) == document.revision())
        return;
    const Snapshot old = std::exchange(
        project_, list_ == ListKind::Catalogue ? std::make_shared<const Project>(fullCatalogue(document.project()))
                                               : document.shown());
    if (list_ == ListKind::Components)
        fills_ = fillPercentages(*project_);
    bool sameRows = schema_.size(*old) == schema_.size(*project_);
    for (std::size_t row = 0; sameRows && row < schema_.size(*old); ++row)
        sameRows = schema_.id(*old, row) == schema_.id(*project_, row);
    if (!sameRows || usefulColumns() != columns_)
        rebuild();
    else if (!order_.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

void ElementModel::rebuild() {
    // The old rows go first, as views read the model when they hear of the reset.
    order_.clear();
    beginResetModel();
    for (std::size_t row = 0; row < schema_.size(*project_); ++row)
        if (passesFilter(row))
            order_.push_back(row);
    sortRows();
    columns_ = usefulColumns();
    endResetModel();
}

bool ElementModel::passesFilter(std::size_t row) const {
    if (kind_ && list_ == ListKind::Components && project_->components[row].kind != *kind_)
        return false;
    return std::ranges::all_of(words_, [&](const QString& word) {
        return std::ranges::any_of(allColumns_, [&](const ElementColumn& column) {
            const FieldType type = column.shown->type;
            return !isNumeric(column) && type != FieldType::Position && type != FieldType::Flag &&
                   cellText(row, column, Qt::DisplayRole).contains(word, Qt::CaseInsensitive);
        });
    });
}

void ElementModel::sortRows() {
    if (!sortedBy_)
        return;
    QCollator collator;
    collator.setNumericMode(true);
    collator.setCaseSensitivity(Qt::CaseInsensitive);
    std::vector<std::pair<double, QString>> keys(schema_.size(*project_));
    for (const std::size_t row : order_) {
        Value value = sortedBy_->appliesAt(*project_, list_, row) ? valueAt(row, *sortedBy_) : Value();
        if (value.index() == 0)
            value = inheritedPrice(*sortedBy_->shown, *project_, list_, row);
        const auto* number = std::get_if<double>(&value);
        keys[row] = {number != nullptr ? *number : -1,
                     isNumeric(*sortedBy_) ? QString() : cellText(row, *sortedBy_, Qt::DisplayRole)};
    }
    std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) {
        const auto& [first, second] =
            sortOrder_ == Qt::AscendingOrder ? std::tie(keys[a], keys[b]) : std::tie(keys[b], keys[a]);
        return isNumeric(*sortedBy_) ? first.first < second.first : collator(first.second, second.second);
    });
}

std::vector<ElementColumn> ElementModel::usefulColumns() const {
    std::vector<ElementColumn> columns = allColumns_;
    std::erase_if(columns, [this](const ElementColumn& column) {
        if (column.isFill)
            return std::ranges::all_of(order_, [this](std::size_t row) { return fills_[row].index() == 0; });
        const Field& field = *column.shown;
        const bool otherKind = kind_ && !field.kinds.empty() && std::ranges::count(field.kinds, *kind_) == 0;
        const auto isGiven = [&](std::size_t row) { return isInUse(field, *project_, list_, row); };
        return (otherKind || (field.advanced && !showsAll_)) && std::ranges::none_of(order_, isGiven);
    });
    return columns;
}

int ElementModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int ElementModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QString ElementModel::cellText(std::size_t row, const ElementColumn& column, int role) const {
    if (!column.appliesAt(*project_, list_, row))
        return {};
    if (list_ == ListKind::Catalogue && column.shown->key == "id")
        return text(catalogueKinds().choices[row].title);
    if (list_ == ListKind::Flows && column.shown->type == FieldType::IdLists && role != CopyRole)
        return role == Qt::EditRole
                   ? qs(io::routesAsExchanges(*project_, project_->flows[row]))
                   : routesText(workspace_.document().project(), workspace_.document().ids(), project_->flows[row]);
    const bool inForce = role != CopyRole && column.shown->type == FieldType::Choice;
    Value value = inForce ? valueInForce(*column.shown, *project_, row) : valueAt(row, column);
    if (role == Qt::DisplayRole && value.index() == 0)
        value = inheritedPrice(*column.shown, *project_, list_, row);
    const QString exact = editorText(*column.shown, value);
    if (role == CopyRole && !isNumeric(column) && column.shown->type != FieldType::Position)
        return qs(io::guardedText(exact.toStdString()));
    // What was typed shows as typed; what came of a calculation is rounded.
    const auto* number = std::get_if<double>(&value);
    const bool rounded = role == Qt::DisplayRole && number != nullptr && (!column.stored || exact.size() > 10);
    return rounded ? text(Number{*number}) : exact;
}

QVariant ElementModel::data(const QModelIndex& index, int role) const {
    if (index.row() >= rowCount())
        return {};
    const std::size_t row = order_[index.row()];
    const ElementColumn& column = columns_[index.column()];
    const auto inherits = [&] { return inheritedPrice(*column.shown, *project_, list_, row).index() != 0; };
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
    case CopyRole:
        return cellText(row, column, role);
    case Qt::DecorationRole:
        if (const std::optional<ProblemMark> mark = index.column() == 0 ? markAt(index) : std::nullopt)
            return markIcon(mark->severity);
        return {};
    case Qt::ToolTipRole:
        if (const std::optional<ProblemMark> mark = markAt(index))
            return plainTip(mark->words);
        if (inherits())
            return plainTip(text(msg("Its kind's price, from the catalogue.")));
        if (const QString words = cellText(row, column, Qt::EditRole); words.size() > 16)
            return plainTip(words);
        return {};
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (isNumeric(column) ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::ForegroundRole:
        return inherits() ? QVariant(QGuiApplication::palette().placeholderText()) : QVariant();
    case Qt::BackgroundRole:
        return flags(index).testFlag(Qt::ItemIsEditable) ? QVariant() : QColor(128, 128, 128, 28);
    case OnlyChoicesRole:
        return onlyChoicesOf(*column.shown);
    case SuggestionsRole:
        return column.shown->refersTo ? toStringList(candidatesFor(*project_, *column.shown)) : QStringList();
    default:
        return {};
    }
}

QVariant ElementModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical && headedByName_ && role == Qt::DisplayRole && section < rowCount())
        return cellText(order_[section], columns_.front(), role);
    if (orientation == Qt::Vertical)
        return GridModel::headerData(section, orientation, role);
    if (section >= columnCount())
        return {};
    const ElementColumn& column = columns_[section];
    if (role == Qt::DisplayRole)
        return text(column.shown->title) + (column.shown->unit.empty() ? "" : "\n(" + text(column.shown->unit) + ")");
    if (role == Qt::ToolTipRole)
        return plainTip(text(column.shown->help));
    return role == CopyRole ? text(column.heading()) : QVariant();
}

Qt::ItemFlags ElementModel::flags(const QModelIndex& index) const {
    if (!index.isValid() || index.row() >= rowCount())
        return {};
    const ElementColumn& column = columns_[index.column()];
    const bool editable = column.stored != nullptr && column.appliesAt(*project_, list_, order_[index.row()]) &&
                          !(list_ == ListKind::Catalogue && index.column() == 0);
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

void ElementModel::setProblems(const Problems& problems) {
    marks_ = ProblemMarks(problems, list_);
}

std::optional<ProblemMark> ElementModel::markAt(const QModelIndex& cell) const {
    if (!cell.isValid() || cell.row() >= rowCount())
        return std::nullopt;
    // The name stands for the whole row, as the cell at fault may be scrolled out of sight.
    const Field* field = columns_[cell.column()].stored;
    return marks_.on({idAt(cell.row())}, [&](const std::string& key) {
        return cell.column() == 0 || (field != nullptr && key == field->key);
    });
}

std::vector<ElementRef> ElementModel::elementsIn(const QItemSelection& cells) const {
    std::vector<ElementRef> elements;
    if (list_ == ListKind::Catalogue)
        return elements;
    for (const QItemSelectionRange& range : cells)
        for (int row = range.top(); row <= range.bottom(); ++row)
            elements.push_back({list_, idAt(row)});
    return elements;
}

QModelIndex ElementModel::cellOf(const std::string& id, const std::string& key) const {
    const auto row = std::ranges::find(order_, id, [this](std::size_t each) { return schema_.id(*project_, each); });
    const auto column = std::ranges::find(columns_, key, [](const ElementColumn& each) { return each.shown->key; });
    return index(static_cast<int>(row - order_.begin()), static_cast<int>(column - columns_.begin()));
}

QItemSelection ElementModel::cellsOf(const Selection& selection) const {
    if (selection.elements().empty())
        return {};
    return rowsWhere(*this, {}, [&](int row) { return selection.contains({list_, idAt(row)}); });
}

} // namespace trunkline::ui
