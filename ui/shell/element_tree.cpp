#include "ui/shell/element_tree.h"

#include "core/model/fields.h"
#include "core/model/kind_names.h"
#include "ui/document/item_rows.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTreeView>
#include <QVBoxLayout>

namespace trunkline::ui {

struct TreeBranch {
    QString title;
    ListKind list;
    Ids ids;
    bool operator==(const TreeBranch&) const = default;
};

namespace {

std::vector<TreeBranch> branchesOf(const Project& project, const QString& search) {
    std::vector<TreeBranch> branches;
    for (const ComponentKind kind : componentKinds())
        branches.push_back({text(pluralOf(kind)), ListKind::Components, {}});
    const auto add = [&search](TreeBranch& branch, const std::string& id) {
        if (search.isEmpty() || qs(id).contains(search, Qt::CaseInsensitive))
            branch.ids.push_back(id);
    };
    for (const Component& component : project.components)
        add(branches[static_cast<std::size_t>(component.kind)], component.id);
    for (const ListKind list : elementLists()) {
        if (list == ListKind::Components || list == ListKind::Catalogue)
            continue;
        const ListSchema& schema = schemaOf(list);
        branches.push_back({text(schema.title), list, {}});
        for (std::size_t row = 0; row < schema.size(project); ++row)
            add(branches.back(), schema.id(project, row));
    }
    std::erase_if(branches, [](const TreeBranch& branch) { return branch.ids.empty(); });
    return branches;
}

} // namespace

/// Two levels. An element's internal id is its branch's row plus one; a branch's is zero.
class ElementTreeModel : public QAbstractItemModel {
public:
    using QAbstractItemModel::QAbstractItemModel;

    const std::vector<TreeBranch>& branches() const { return branches_; }
    void setBranches(std::vector<TreeBranch> branches) {
        beginResetModel();
        branches_ = std::move(branches);
        endResetModel();
    }
    ElementRef element(const QModelIndex& index) const {
        const TreeBranch& branch = branches_[index.internalId() - 1];
        return {branch.list, branch.ids[index.row()]};
    }

    QModelIndex index(int row, int column, const QModelIndex& parent) const override {
        return createIndex(row, column, static_cast<quintptr>(parent.isValid() ? parent.row() + 1 : 0));
    }
    QModelIndex parent(const QModelIndex& child) const override {
        return child.internalId() == 0 ? QModelIndex() : index(static_cast<int>(child.internalId() - 1), 0, {});
    }
    int rowCount(const QModelIndex& parent) const override {
        if (!parent.isValid())
            return static_cast<int>(branches_.size());
        return parent.internalId() == 0 ? static_cast<int>(branches_[parent.row()].ids.size()) : 0;
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return 1; }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return index.internalId() == 0 ? Qt::ItemIsEnabled
                                       : Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemNeverHasChildren;
    }
    QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::DisplayRole)
            return {};
        if (index.internalId() != 0)
            return qs(element(index).id);
        const TreeBranch& branch = branches_[index.row()];
        return text(msg("%1 (%2)", branch.title.toStdString(), branch.ids.size()));
    }

private:
    std::vector<TreeBranch> branches_;
};

ElementTree::ElementTree(Workspace& workspace)
    : workspace_(workspace), model_(new ElementTreeModel(this)), search_(new QLineEdit), tree_(new QTreeView),
      empty_(emptyStateLabel()) {
    search_->setObjectName("elementSearch");
    search_->setPlaceholderText(text(msg("Search elements")));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    tree_->setObjectName("elementTree");
    tree_->setAccessibleName(text(msg("Elements")));
    tree_->setModel(model_);
    tree_->setHeaderHidden(true);
    tree_->setUniformRowHeights(true);
    tree_->setIndentation(14);
    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(search_);
    layout->addWidget(tree_);
    layout->addWidget(empty_, 1);

    connect(search_, &QLineEdit::textChanged, this, &ElementTree::refresh);
    connect(&workspace.document(), &Document::replaced, search_, &QLineEdit::clear);
    connect(&workspace.document(), &Document::changed, this, &ElementTree::refresh);
    connect(&workspace.selection(), &Selection::changed, this, &ElementTree::followSelection);
    connect(tree_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ElementTree::publishSelection);
    connect(tree_, &QTreeView::activated, this, [this](const QModelIndex& index) {
        if (index.parent().isValid())
            Q_EMIT workspace_.revealRequested(model_->element(index), {});
    });
    refresh();
}

void ElementTree::refresh() {
    std::vector<TreeBranch> branches = branchesOf(workspace_.document().project(), search_->text());
    tree_->setVisible(!branches.empty());
    empty_->setVisible(branches.empty());
    empty_->setText(search_->text().isEmpty() ? text(msg("What you draw or import is listed here."))
                                              : text(msg("No element has that name.")));
    if (branches == model_->branches())
        return;
    QStringList open;
    for (int row = 0; row < model_->rowCount({}); ++row)
        if (tree_->isExpanded(model_->index(row, 0, {})))
            open << model_->branches()[row].title;
    const int scrolled = tree_->verticalScrollBar()->value();
    model_->setBranches(std::move(branches));
    for (int row = 0; row < model_->rowCount({}); ++row)
        tree_->setExpanded(model_->index(row, 0, {}),
                           !search_->text().isEmpty() || open.contains(model_->branches()[row].title));
    tree_->doItemsLayout();
    tree_->verticalScrollBar()->setValue(scrolled);
    followSelection();
}

void ElementTree::publishSelection() {
    if (syncing_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    std::vector<ElementRef> elements;
    for (const QModelIndex& index : tree_->selectionModel()->selectedIndexes())
        elements.push_back(model_->element(index));
    workspace_.selection().set(elements);
}

void ElementTree::followSelection() {
    if (syncing_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    const Selection& selection = workspace_.selection();
    QItemSelection rows;
    for (int branch = 0; branch < model_->rowCount({}) && !selection.elements().empty(); ++branch) {
        const QModelIndex parent = model_->index(branch, 0, {});
        rows << rowsWhere(*model_, parent,
                          [&](int row) { return selection.contains(model_->element(model_->index(row, 0, parent))); });
    }
    tree_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (selection.elements().size() == 1 && !rows.isEmpty() && tree_->isExpanded(rows.front().parent()))
        tree_->scrollTo(rows.front().topLeft());
}

} // namespace trunkline::ui
