#include "ui/editors/tables/matrix_model.h"

#include "core/io/text/value_text.h"
#include "core/io/text/words.h"
#include "core/model/edits.h"
#include "ui/document/workspace.h"
#include "ui/editors/new_elements.h"
#include "ui/language/language.h"

#include <QColor>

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
    for (std::size_t row = 0; row < project_->flows.size(); ++row) {
        const Flow& flow = project_->flows[row];
        const auto from = places.find(flow.from);
        const auto to = places.find(flow.to);
        if (from == places.end() || to == places.end() || from == to || flow.packetKbps ||
            (!service_.empty() && flow.service != service_))
            continue;
        flows_.push_back({{from->second, to->second}, row});
    }
    std::ranges::sort(flows_);
    if (exchanges_ != before)
        arrange();
    else if (!origins_.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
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
    if (role == Qt::DisplayRole || role == CopyRole)
        return qs(role == CopyRole ? io::guardedText(exchanges_[exchange]) : exchanges_[exchange]);
    if (role != Qt::ToolTipRole)
        return {};
    double total = 0;
    for (const auto& [pair, row] : flows_)
        total += (origin ? pair.first : pair.second) == exchange ? project_->flows[row].erlangs : 0;
    return plainTip(text(origin ? msg("From %1 to other exchanges: %2 E", exchanges_[exchange], total)
                                : msg("To %1 from other exchanges: %2 E", exchanges_[exchange], total)));
}

Qt::ItemFlags MatrixModel::flags(const QModelIndex& index) const {
    if (!index.isValid() || index.row() >= rowCount())
        return {};
    const bool editable = service_.empty() || origins_[index.row()] != index.column();
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

void MatrixModel::write(const Message& stepName, const std::vector<Entry>& entries, const Language& read) {
    Field traffic = *schemaOf(ListKind::Flows).field("erlangs");
    traffic.required = false;
    Problems problems;
    std::map<Pair, double> wanted;
    for (const Entry& entry : entries) {
        io::ParsedValue parsed = io::parseValue(traffic, io::trimmed(entry.typed) == "-" ? "" : entry.typed, read);
        const double erlangs = parsed.value.index() == 0 ? 0 : std::get<double>(parsed.value);
        if (entry.pair.first == entry.pair.second && !service_.empty() && erlangs > 0)
            parsed.error = msg("Internal traffic belongs to no service.");
        if (parsed.error)
            problems.push_back({.code = "bad-value", .message = *parsed.error, .place = entry.place});
        else if (erlangs != erlangsOf(entry.pair).value_or(0))
            wanted[entry.pair] = erlangs;
    }
    if (!problems.empty())
        throw InputError(std::move(problems));
    workspace_.document().edit(text(stepName), [&](Project& project) {
        const std::size_t firstNew = project.flows.size();
        std::optional<FreeIds> freeIds;
        for (const auto& [pair, erlangs] : wanted) {
            const auto flows = flowsOf(pair);
            const double old = erlangsOf(pair).value_or(0);
            for (const auto& entry : flows) {
                double& own = project.flows[entry.second].erlangs;
                own = old > 0 ? erlangs * (own / old) : erlangs / static_cast<double>(flows.size());
            }
            if (pair.first == pair.second) {
                project.components[componentRows_[pair.first]].internalErlangs = erlangs;
            } else if (flows.empty()) {
                const std::string& from = exchanges_[pair.first];
                const std::string& to = exchanges_[pair.second];
                FreeIds& names = freeIds ? *freeIds : freeIds.emplace(project);
                project.flows.push_back(
                    {names.takeForLink(ListKind::Flows, std::string(from).append("-").append(to)), from, to, erlangs});
                project.flows.back().service = service_;
            }
        }
        routeNewFlows(project, firstNew);
    });
}

void MatrixModel::fill(const QModelIndexList& cells, const std::string& typed) {
    std::vector<Entry> entries;
    for (const QModelIndex& cell : cells)
        if (flags(cell).testFlag(Qt::ItemIsEditable))
            entries.push_back({pairAt(cell.row(), cell.column()), typed});
    write(msg("Change “%1”", msg("Traffic")), entries, language());
}

void MatrixModel::paste(io::TextRows block, const QModelIndex& corner) {
    std::map<std::string_view, int> places;
    for (const std::string& name : exchanges_)
        places.emplace(name, places.size());
    const auto placeOf = [&](const std::string& name) {
        const auto found = places.find(places.contains(name) ? name : io::trimmed(name));
        return found == places.end() ? -1 : found->second;
    };
    // Exchanges may be named by numbers, so headings also need a first cell that is no traffic.
    const std::vector<std::string>& top = block.front();
    const bool headed = block.size() > 1 && top.size() > 1 && io::parseNumber(top[0]).error && !block[1].empty() &&
                        (placeOf(top[1]) >= 0 || placeOf(block[1][0]) >= 0);
    const auto named = [&](std::size_t line, std::size_t at) {
        const std::string name = at < block[line].size() ? block[line][at] : std::string();
        if (placeOf(name) < 0)
            throw InputError(Problems{{.code = "unknown-id",
                                       .message = msg("There is no exchange “%1”.", name),
                                       .place = placeInBlock(line, at)}});
        return placeOf(name);
    };
    std::vector<Entry> entries;
    const std::size_t first = headed ? 1 : 0;
    for (std::size_t line = first; line < block.size(); ++line) {
        for (std::size_t at = first; at < block[line].size(); ++at) {
            const int row = std::max(0, corner.row()) + static_cast<int>(line);
            const int column = std::max(0, corner.column()) + static_cast<int>(at);
            if (!headed && (row >= rowCount() || column >= columnCount()))
                throw InputError("too-large", msg("The pasted cells reach beyond the edge of the matrix."));
            entries.push_back({headed ? Pair{named(line, 0), named(0, at)} : pairAt(row, column), block[line][at],
                               placeInBlock(line, at)});
        }
    }
    write(msg("Paste"), entries, languageOfBlock(block));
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
