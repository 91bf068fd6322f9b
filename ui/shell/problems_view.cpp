#include "ui/shell/problems_view.h"

#include "core/model/fields.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QDockWidget>
#include <QToolButton>

#include <algorithm>

namespace trunkline::ui {
namespace {

/// The problem with its field named as the editors name it, not by its file key.
Message inEditorsWords(Problem problem) {
    if (const Field* field = schemaOf(problem.element.list).field(problem.field))
        problem.field = field->title.render(language());
    return describe(problem);
}

} // namespace

ProblemsView::ProblemsView(Workspace& workspace) : workspace_(workspace) {
    setObjectName("problemsView");
    setAccessibleName(text(msg("Problems")));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&workspace.check(), &ProjectCheck::problemsChanged, this, [this] { list(workspace_.check().problems()); });
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated})
        connect(this, signal, this, [this](const QModelIndex& index) { goTo(index.row()); });
}

QWidget* ProblemsView::makeSummaryButton(QDockWidget* dock) {
    dock_ = dock;
    summary_ = new QToolButton;
    summary_->setObjectName("problemsSummary");
    summary_->setAutoRaise(true);
    summary_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(summary_, &QToolButton::clicked, dock->toggleViewAction(), &QAction::trigger);
    list({});
    return summary_;
}

void ProblemsView::list(Problems problems) {
    if (hasErrors(problems) && !hasErrors(problems_))
        dock_->show();
    problems_ = std::move(problems);
    clear();
    const Message none = workspace_.check().isCurrent() ? msg("No problems found.") : msg("Checking the project");
    constexpr std::size_t most = 2000;
    const QIcon errorIcon = icon("error");
    const QIcon warningIcon = icon("warning");
    for (std::size_t row = 0; row < std::min(most, problems_.size()); ++row) {
        const QString words = text(inEditorsWords(problems_[row]));
        auto* item =
            new QListWidgetItem(problems_[row].severity == Severity::Error ? errorIcon : warningIcon, words, this);
        item->setToolTip(plainTip(words));
    }
    if (problems_.size() > most || problems_.empty())
        (new QListWidgetItem(text(problems_.empty() ? none : msg("And %1 more.", problems_.size() - most)), this))
            ->setFlags(Qt::NoItemFlags);
    const auto errors = std::ranges::count(problems_, Severity::Error, &Problem::severity);
    summary_->setIcon(problems_.empty() ? QIcon() : errors > 0 ? errorIcon : warningIcon);
    summary_->setText(
        text(problems_.empty() ? none : msg("Errors: %1. Warnings: %2.", errors, std::ssize(problems_) - errors)));
}

void ProblemsView::goTo(int row) {
    if (row >= std::ssize(problems_))
        return;
    const Problem problem = problems_[static_cast<std::size_t>(row)];
    Document& document = workspace_.document();
    if (problem.element.list == ListKind::Scenarios)
        return document.setScenario(problem.element.id);
    if (!problem.scenario.empty())
        document.setScenario(problem.scenario);
    if (document.ids().find(problem.element) >= 0)
        workspace_.selection().set({problem.element});
    Q_EMIT workspace_.revealRequested(problem.element, problem.field);
}

} // namespace trunkline::ui
