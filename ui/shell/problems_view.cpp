#include "ui/shell/problems_view.h"

#include "core/findings/problem_findings.h"
#include "core/model/accepted_warnings.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/shell/problem_actions.h"

#include <QContextMenuEvent>
#include <QDockWidget>
#include <QHeaderView>
#include <QMenu>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QToolButton>

#include <algorithm>

namespace trunkline::ui {
namespace {

constexpr std::size_t mostProblemRows = 1000; ///< At one level.

void addRemarkRow(QTreeWidgetItem* parent, const Message& remark) {
    (new QTreeWidgetItem(parent, {text(remark)}))->setFlags(Qt::NoItemFlags);
}

/// Draws a column's text as links.
class LinkDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->font.setUnderline(true);
        option->palette.setColor(QPalette::Text, seriesColour(0, isDark(option->palette)));
    }
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(12, 0);
    }
};

} // namespace

/// One problem, a group of them, or all that are accepted.
class ProblemsView::Row : public QTreeWidgetItem {
public:
    Row(QTreeWidgetItem* parent, Problems its, bool isAccepted, const Message& words)
        : QTreeWidgetItem(parent, UserType), problems(std::move(its)), accepted(isAccepted),
          key((isAccepted ? "+" : "-") + ui::text(words)) {
        const QString shown = ui::text(problems.size() > 1 ? msg("%1 (%2)", words, problems.size()) : words);
        setText(Words, shown.simplified());
        setToolTip(Words, plainTip(shown));
        if (accepted) {
            setText(Accept, ui::text(msg("Warn again")));
            return;
        }
        setIcon(Words,
                static_cast<ProblemsView*>(treeWidget())->icons_[problems.front().severity == Severity::Error ? 0 : 1]);
        setText(Fix, ui::text(fixTitleOf(problems)));
        if (std::ranges::all_of(problems, canBeAccepted)) {
            setText(Accept, ui::text(msg("Accept")));
            setToolTip(Accept,
                       ui::text(msg("Stop listing it. This is saved with the project, and can be taken back.")));
        }
    }

    static const Row* of(const QTreeWidgetItem* item) {
        return item != nullptr && item->type() == UserType ? static_cast<const Row*>(item) : nullptr;
    }

    Problems problems;
    bool accepted;
    QString key;
    bool holdsGroups = false;
};

ProblemsView::ProblemsView(Workspace& workspace) : workspace_(workspace), icons_{icon("error"), icon("warning")} {
    setObjectName("problemsView");
    setAccessibleName(text(msg("Problems")));
    setColumnCount(3);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setMouseTracking(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(Words, QHeaderView::Stretch);
    for (const Column column : {Fix, Accept}) {
        header()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
        setItemDelegateForColumn(column, new LinkDelegate(this));
    }
    connect(&workspace.check(), &ProjectCheck::problemsChanged, this, &ProblemsView::list);
    connect(this, &QTreeWidget::itemClicked, this, &ProblemsView::use);
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) { use(item, Words); });
    connect(this, &QTreeWidget::itemExpanded, this, &ProblemsView::addMembers);
    connect(this, &QTreeWidget::itemCollapsed, this, [this](const QTreeWidgetItem* item) {
        if (const Row* row = Row::of(item))
            opened_.remove(row->key);
    });
}

QWidget* ProblemsView::makeSummaryButton(QDockWidget* dock) {
    dock_ = dock;
    summary_ = new QToolButton;
    summary_->setObjectName("problemsSummary");
    summary_->setAutoRaise(true);
    summary_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(summary_, &QToolButton::clicked, dock->toggleViewAction(), &QAction::trigger);
    list();
    return summary_;
}

void ProblemsView::list() {
    const ProjectCheck& check = workspace_.check();
    const Problems& problems = check.problems();
    const bool errors = hasErrors(problems);
    if (!std::exchange(hadErrors_, errors) && errors)
        dock_->show();
    const int scrolled = verticalScrollBar()->value();
    clear();
    const Message counts =
        problems.empty() && !check.isCurrent() ? msg("Checking the project") : problemCounts(problems, 0);
    if (problems.empty())
        addRemarkRow(invisibleRootItem(), counts);
    addGroups(invisibleRootItem(), problems, false);
    if (!check.accepted().empty()) {
        auto* row = new Row(invisibleRootItem(), check.accepted(), true, msg("Accepted warnings"));
        row->holdsGroups = true;
        row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        row->setExpanded(opened_.contains(row->key));
    }
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    summary_->setIcon(problems.empty() ? QIcon() : icons_[errors ? 0 : 1]);
    summary_->setText(text(counts));
}

void ProblemsView::addGroups(QTreeWidgetItem* parent, const Problems& problems, bool accepted) {
    const Document& document = workspace_.document();
    std::vector<ProblemGroup> groups = groupByCause(problems);
    for (std::size_t index = 0; index < std::min(groups.size(), mostProblemRows); ++index) {
        const Message words = describeGroup(document.project(), document.ids(), groups[index]);
        auto* row = new Row(parent, std::move(groups[index]), accepted, words);
        if (row->problems.size() > 1) {
            row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
            row->setExpanded(opened_.contains(row->key));
        }
    }
    if (groups.size() > mostProblemRows)
        addRemarkRow(parent, msg("And %1 more.", groups.size() - mostProblemRows));
}

/// A group gets its rows when it is first opened, so that thousands of warnings cost an edit nothing.
void ProblemsView::addMembers(QTreeWidgetItem* item) {
    const Row* group = Row::of(item);
    if (group == nullptr)
        return;
    opened_.insert(group->key);
    if (item->childCount() > 0)
        return;
    if (group->holdsGroups)
        return addGroups(item, group->problems, true);
    const Document& document = workspace_.document();
    for (std::size_t index = 0; index < std::min(group->problems.size(), mostProblemRows); ++index) {
        const Problem& problem = group->problems[index];
        new Row(item, {problem}, group->accepted, describeIn(document.project(), document.ids(), problem));
    }
    if (group->problems.size() > mostProblemRows)
        addRemarkRow(item, msg("And %1 more.", group->problems.size() - mostProblemRows));
}

void ProblemsView::use(const QTreeWidgetItem* item, int column) {
    const Row* row = Row::of(item);
    if (row == nullptr)
        return;
    const Problems problems = row->problems; // An edit may make the list again.
    if (column == Fix && !row->text(Fix).isEmpty())
        fixProblems(workspace_, problems);
    else if (column == Accept && !row->text(Accept).isEmpty())
        setAccepted(workspace_, problems, !row->accepted);
    else if (!row->holdsGroups)
        goToProblems(workspace_, problems);
}

/// The links of the current row, for those who use the keyboard.
void ProblemsView::contextMenuEvent(QContextMenuEvent* event) {
    const Row* row = Row::of(currentItem());
    if (row == nullptr || (row->text(Fix).isEmpty() && row->text(Accept).isEmpty()))
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (!row->text(Fix).isEmpty())
        menu->addAction(row->text(Fix), this, [this, problems = row->problems] { fixProblems(workspace_, problems); });
    if (!row->text(Accept).isEmpty())
        menu->addAction(row->text(Accept), this, [this, problems = row->problems, accepted = row->accepted] {
            setAccepted(workspace_, problems, !accepted);
        });
    menu->popup(event->globalPos());
}

void ProblemsView::mouseMoveEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    const bool onLink = index.column() > Words && !index.data().toString().isEmpty();
    viewport()->setCursor(onLink ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QTreeWidget::mouseMoveEvent(event);
}

} // namespace trunkline::ui
