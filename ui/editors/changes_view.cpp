#include "ui/editors/changes_view.h"

#include "core/model/element_names.h"
#include "core/model/shape_field.h"
#include "ui/editors/percentages.h"
#include "ui/editors/tables/element_columns.h"
#include "ui/language/language.h"

#include <QHeaderView>

#include <algorithm>
#include <array>
#include <map>
#include <tuple>

namespace trunkline::ui {

class ChangesModel : public QAbstractItemModel {
public:
    using Group = std::vector<ElementChange>;

    ChangesModel(QStringList headings, QObject* parent) : QAbstractItemModel(parent), headings_(std::move(headings)) {}

    void compare(Snapshot before, Snapshot after) {
        beginResetModel();
        std::map<std::tuple<ListKind, ElementChange::Kind, const Field*>, Group> groups;
        for (ElementChange& change : changesBetween(*before, *after))
            groups[{change.element.list, change.kind, change.field}].push_back(std::move(change));
        groups_.clear();
        for (auto& entry : groups)
            groups_.push_back(std::move(entry.second));
        sides_ = {Side{std::move(before)}, Side{std::move(after)}};
        endResetModel();
    }

    const std::vector<Group>& groups() const { return groups_; }

    // The id of an index is 0 for a group, and for a change the row of its group plus 1.
    QModelIndex index(int row, int column, const QModelIndex& parent) const override {
        return hasIndex(row, column, parent)
                   ? createIndex(row, column, parent.isValid() ? static_cast<quintptr>(parent.row()) + 1 : 0)
                   : QModelIndex();
    }
    QModelIndex parent(const QModelIndex& child) const override {
        return child.internalId() == 0 ? QModelIndex() : createIndex(static_cast<int>(child.internalId() - 1), 0);
    }
    int rowCount(const QModelIndex& parent) const override {
        if (!parent.isValid())
            return static_cast<int>(groups_.size());
        return parent.internalId() == 0 && parent.column() == 0 ? static_cast<int>(groups_[parent.row()].size()) : 0;
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return 3; }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
        return role == Qt::DisplayRole ? headings_.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const bool isGroup = index.internalId() == 0;
        if (role == Qt::FontRole && isGroup) {
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        if (role == Qt::TextAlignmentRole)
            return int(Qt::AlignLeft | Qt::AlignTop);
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
            return {};
        if (isGroup)
            return index.column() == 0 && role == Qt::DisplayRole ? text(titleOf(groups_[index.row()])) : QVariant();
        const ElementChange& change = groups_[index.internalId() - 1][index.row()];
        if (index.column() == 0 && role == Qt::ToolTipRole) {
            const Side& side = sides_[change.kind == ElementChange::Kind::Removed ? 0 : 1];
            return plainTip(text(nameOf(*side.project, side.ids(), change.element, NameForm::Heading)));
        }
        const QString words = index.column() == 0 ? qs(change.element.id) : valueText(change, index.column() == 2);
        return role == Qt::DisplayRole ? words : plainTip(words);
    }

private:
    struct Side {
        Snapshot project;
        mutable std::optional<IdIndex> index;

        const IdIndex& ids() const { return index ? *index : index.emplace(*project); }
    };

    static Message titleOf(const Group& group) {
        const ElementChange& first = group.front();
        const Message& list = schemaOf(first.element.list).title;
        if (first.kind == ElementChange::Kind::Set)
            return msg("%1 (%2)", msg("%1: %2", list, first.field->title), group.size());
        return first.kind == ElementChange::Kind::Added ? msg("%1: added (%2)", list, group.size())
                                                        : msg("%1: removed (%2)", list, group.size());
    }

    static QString fieldText(const Field& field, const Value& value) {
        if (const auto* shape = std::get_if<Numbers>(&value); shape != nullptr && field.type == FieldType::Shape)
            return text(pointCount(shape->size() / 2));
        const auto* number = std::get_if<double>(&value);
        QString words = editorText(field, value);
        if (number != nullptr && words.size() > 10)
            words = text(Number{*number});
        return number != nullptr && !field.unit.empty() ? words + " " + text(field.unit) : words;
    }

    /// What an added or removed element is, in brief.
    static QString outline(const Side& side, ListKind list, int row) {
        const Project& project = *side.project;
        const ListSchema& schema = schemaOf(list);
        QStringList parts{qs(placeOf(project, side.ids(), {list, schema.id(project, row)}))};
        for (const char* key : {"kind", "erlangs", "count", "bundles", "working"})
            if (const Field* field = schema.field(key))
                parts << fieldText(*field, field->get(project, row));
        if (list == ListKind::Flows)
            parts << routesText(project, side.ids(), project.flows[row]);
        parts.removeAll(QString());
        return parts.empty() ? text(schema.noun) : parts.join(" · ");
    }

    QString valueText(const ElementChange& change, bool after) const {
        const Side& side = sides_[after ? 1 : 0];
        const int row = side.ids().find(change.element);
        if (row < 0)
            return "–";
        if (change.field == nullptr)
            return outline(side, change.element.list, row);
        const Value& value = after ? change.after : change.before;
        QStringList parts;
        if (const auto* bundles = std::get_if<Bundles>(&value);
            bundles != nullptr && std::ranges::equal(std::get<Bundles>(change.before), std::get<Bundles>(change.after),
                                                     {}, &Bundle::via, &Bundle::via)) {
            // The paths are the same on both sides, and would only hide the numbers.
            for (const Bundle& bundle : *bundles)
                parts << QString::number(bundle.circuits);
            return parts.join(" + ");
        }
        QString words = change.field->key == "routes" ? routesText(*side.project, side.ids(), side.project->flows[row])
                                                      : fieldText(*change.field, value);
        // A line for each, or the column would end just where the two sides begin to differ.
        if (change.field->type == FieldType::IdLists || change.field->type == FieldType::Bundles)
            words.replace(";  ", "\n").replace("; ", "\n");
        return words.isEmpty() ? "–" : words;
    }

    QStringList headings_;
    std::vector<Group> groups_;
    std::array<Side, 2> sides_;
};

ChangesView::ChangesView(const Message& beforeTitle, const Message& afterTitle)
    : model_(new ChangesModel({text(msg("Element")), text(beforeTitle), text(afterTitle)}, this)) {
    setAccessibleName(text(msg("Changes")));
    setModel(model_);
    setAlternatingRowColors(true);
    setSelectionMode(ExtendedSelection);
    setIndentation(14);
    header()->setSectionsMovable(false);
    header()->setSectionResizeMode(1, QHeaderView::Stretch);
    header()->setSectionResizeMode(2, QHeaderView::Stretch);
    setColumnWidth(0, 20 * fontMetrics().averageCharWidth());
}

void ChangesView::compare(Snapshot before, Snapshot after) {
    model_->compare(std::move(before), std::move(after));
    const std::size_t groups = model_->groups().size();
    for (int row = 0; row < static_cast<int>(groups); ++row) {
        setFirstColumnSpanned(row, {}, true);
        // A long group stays shut while it would push others out of sight.
        setExpanded(model_->index(row, 0, {}),
                    row + 1 == static_cast<int>(groups) || model_->groups()[row].size() <= 12);
    }
}

std::size_t ChangesView::changeCount() const {
    std::size_t count = 0;
    for (const ChangesModel::Group& group : model_->groups())
        count += group.size();
    return count;
}

std::vector<ElementChange> ChangesView::selectedChanges() const {
    std::vector<ElementChange> changes;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            if (range.parent().isValid())
                changes.push_back(model_->groups()[range.parent().row()][row]);
            else
                std::ranges::copy(model_->groups()[row], std::back_inserter(changes));
        }
    }
    return changes;
}

} // namespace trunkline::ui
