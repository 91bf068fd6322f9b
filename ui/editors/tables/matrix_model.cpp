#include "ui/editors/tables/matrix_model.h"

#include "core/io/text/value_text.h"
#include "core/io/text/words.h"
#include "core/model/edits.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QColor>
#include <numeric>

namespace trunkline::ui {

MatrixModel::MatrixModel(Workspace& workspace, QObject* parent) : GridModel(parent), workspace_(workspace) {}

void MatrixModel::setService(const std::string& service) {
    if (std::exchange(service_, service) != service)
        read();
}

void MatrixModel::refresh() {
    if (project_ != workspace_.document().shown())
        read();
}

void MatrixModel::setFilter(const QStringList& words) {
    if (std::exchange(words_, words) != words)
        arrange();
}

void MatrixModel::sort(int column, Qt::SortOrder order) {
    sortedBy_ = column;
    sortOrder_ = order;
    arrange();
}

void MatrixModel::read() {
    project_ = workspace_.document().shown();
    const Ids before = std::exchange(exchanges_, {});
    std::unordered_map<std::string_view, int> places;
    componentRows_.clear();
    // Tandems seldom have traffic of their own, so they come last.
    for (const ExchangeRole role : {ExchangeRole::Local, ExchangeRole::Transit}) {
        for (std::size_t row = 0; row < project_->components.size(); ++row) {
            const Component& component = project_->components[row];
            if (component.kind == ComponentKind::Exchange && component.role == role &&
                places.emplace(component.id, exchanges_.size()).second) {
                exchanges_.push_back(component.id);
                componentRows_.push_back(row);
            }
        }
    }
    flows_.clear();
    sent_.assign(exchanges_.size(), 0);
    received_ = sent_;
    for (std::size_t row = 0; row < project_->flows.size(); ++row) {
        const Flow& flow = project_->flows[row];
        const auto from = places.find(flow.from);
        const auto to = places.find(flow.to);
        if (from == places.end() || to == places.end() || from == to || flow.packetKbps ||
            (!service_.empty() && flow.service != service_))
            continue;
        flows_.push_back({{from->second, to->second}, row});
        sent_[from->second] += flow.erlangs;
        received_[to->second] += flow.erlangs;
    }
    std::ranges::sort(flows_);
    if (exchanges_ != before) {
        arrange();
    } else if (!origins_.empty()) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    }
}

double MatrixModel::totalErlangs() const {
    return std::accumulate(sent_.begin(), sent_.end(), 0.0);
}

void MatrixModel::arrange() {
    origins_.clear();
    beginResetModel();
    for (int exchange = 0; exchange < columnCount(); ++exchange) {
        const auto holds = [&](const QString& word) {
            return qs(exchanges_[exchange]).contains(word, Qt::CaseInsensitive);
        };
        if (std::ranges::all_of(words_, holds))
            origins_.push_back(exchange);
    }
    if (sortedBy_ >= 0 && sortedBy_ < columnCount())
        std::ranges::stable_sort(origins_, {}, [this](int origin) {
            return (sortOrder_ == Qt::AscendingOrder ? 1 : -1) * erlangsOf({origin, sortedBy_}).value_or(-1);
        });
    endResetModel();
}

auto MatrixModel::flowsOf(Pair pair) const -> std::span<const std::pair<Pair, std::size_t>> {
    const auto first = std::ranges::lower_bound(flows_, std::pair(pair, std::size_t{0}));
    return {first, std::find_if(first, flows_.end(), [&](const auto& entry) { return entry.first != pair; })};
}

std::optional<double> MatrixModel::erlangsOf(Pair pair) const {
    if (pair.first == pair.second && service_.empty())
        return project_->components[componentRows_[pair.first]].internalErlangs;
    std::optional<double> sum;
    for (const auto& entry : flowsOf(pair))
        sum = sum.value_or(0) + project_->flows[entry.second].erlangs;
    return sum;
}

int MatrixModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(origins_.size());
}

int MatrixModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(exchanges_.size());
}

QVariant MatrixModel::data(const QModelIndex& index, int role) const {
    if (index.row() >= rowCount())
        return {};
    const Pair pair = pairAt(index.row(), index.column());
    const bool internal = pair.first == pair.second;
    const std::optional<double> erlangs = erlangsOf(pair);
    const auto exact = [&] { return erlangs ? text(Number{*erlangs, NumberFormat::Exact}) : QString(); };
    switch (role) {
    case Qt::DisplayRole:
        return exact().size() > 7 ? text(Number{*erlangs}) : exact();
    case Qt::EditRole:
    case CopyRole:
        return exact();
    case Qt::ToolTipRole:
        if (const std::optional<ProblemMark> mark = markAt(index))
            return plainTip(mark->words);
        return plainTip(text(internal
                                 ? msg("Internal traffic of %1, in erlangs", exchanges_[pair.first])
                                 : msg("From %1 to %2, in erlangs", exchanges_[pair.first], exchanges_[pair.second])));
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | Qt::AlignRight);
    case Qt::BackgroundRole:
        return internal ? QColor(128, 128, 128, 40) : QVariant();
    default:
        return {};
    }
}

QVariant MatrixModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool origin = orientation == Qt::Vertical;
    if (section >= (origin ? rowCount() : columnCount()))
        return {};
    const int exchange = origin ? origins_[section] : section;
    const double total = (origin ? sent_ : received_)[exchange];
    // In the headings the totals stay in sight, however far the matrix is scrolled.
    if (role == Qt::DisplayRole)
        return qs(exchanges_[exchange]) + (origin ? "   Σ " : "\nΣ ") + text(Number{total});
    if (role == CopyRole)
        return qs(io::guardedText(exchanges_[exchange]));
    if (role != Qt::ToolTipRole)
        return {};
    return plainTip(text(origin ? msg("From %1 to other exchanges: %2 E", exchanges_[exchange], total)
                                : msg("To %1 from other exchanges: %2 E", exchanges_[exchange], total)));
}

Qt::ItemFlags MatrixModel::flags(const QModelIndex& index) const {
    if (!index.isValid() || index.row() >= rowCount())
        return {};
    const bool editable = service_.empty() || origins_[index.row()] != index.column();
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

void MatrixModel::setProblems(const Problems& problems) {
    marks_ = ProblemMarks(problems, ListKind::Flows);
}

std::optional<ProblemMark> MatrixModel::markAt(const QModelIndex& cell) const {
    Ids ids;
    if (cell.isValid() && cell.row() < rowCount())
        for (const auto& entry : flowsOf(pairAt(cell.row(), cell.column())))
            ids.push_back(project_->flows[entry.second].id);
    return marks_.on(ids);
}

void MatrixModel::appendElements(Pair pair, std::vector<ElementRef>& elements) const {
    for (const auto& entry : flowsOf(pair))
        elements.push_back({ListKind::Flows, project_->flows[entry.second].id});
}

std::vector<ElementRef> MatrixModel::elementsIn(const QItemSelection& cells) const {
    std::vector<ElementRef> elements;
    for (const QItemSelectionRange& range : cells)
        for (int row = range.top(); row <= range.bottom(); ++row)
            for (int column = range.left(); column <= range.right(); ++column)
                appendElements(pairAt(row, column), elements);
    return elements;
}

QItemSelection MatrixModel::cellsOf(const Selection& selection) const {
    QItemSelection cells;
    for (int row = 0; row < rowCount() && !selection.elements().empty(); ++row) {
        const auto isPicked = [&](int column) {
            return std::ranges::any_of(flowsOf(pairAt(row, column)), [&](const auto& entry) {
                return selection.contains({ListKind::Flows, project_->flows[entry.second].id});
            });
        };
        for (int column = 0; column < columnCount(); ++column) {
            const int first = column;
            while (column < columnCount() && isPicked(column))
                ++column;
            if (column > first)
                cells.select(index(row, first), index(row, column - 1));
        }
    }
    return cells;
}

} // namespace trunkline::ui
