#include "core/io/text/value_text.h"
#include "core/planning/advice/advice_findings.h"
#include "ui/advice/advice_pages.h"
#include "ui/advice/advice_views.h"
#include "ui/document/lazy_refresh.h"
#include "ui/language/language.h"
#include "ui/planning/plan_dialog.h"
#include "ui/views/findings_view.h"
#include "ui/views/topic_page.h"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace trunkline::ui {
namespace {

Published withAdvice(Published result, const planning::Advice& advice, bool complete) {
    result.findings = std::make_shared<const Findings>(planning::adviceFindings(advice));
    result.complete = complete && !advice.stopped;
    return result;
}

class AdvicePage : public TopicPage {
public:
    explicit AdvicePage(Workspace& workspace)
        : TopicPage(workspace, planning::adviceTopic(), msg("What should I buy or change first?"),
                    msg("Run to rank changes by what they save in a year. With a price for each kind of element, you "
                        "also get which of them pay, and the best plan within a budget.")),
          shell_(workspace), kinds_(new QPushButton), module_(makeModuleBox()), budget_(new QLineEdit) {
        addKinds();
        addTitled(*controls(), "adviceModule", msg("Circuits per order"), module_);
        addBudgetOrPrices();
        setStarter([this] { start(); });
        findingsView()->setSectionMaker([this](const Section& section) -> QWidget* {
            const SharedAdvice advice = planning::adviceIn(*shown().findings);
            if (advice != nullptr && section.key == "summary")
                return makeMovesView(shell_, section, advice, choices_);
            return advice != nullptr && section.key == "plan" ? makePlanView(shell_, section, advice) : nullptr;
        });
        connect(&workspace.document(), &Document::replaced, this, [this] {
            *choices_ = {};
            budget_->clear();
            keepRequest({chosenKinds(), static_cast<int>(module_->value())});
        });
    }

private:
    void addKinds() {
        kinds_->setObjectName("adviceMoves");
        kinds_->setToolTip(text(msg("The kinds of change to try.")));
        kinds_->setMenu(new QMenu(kinds_));
        const auto count = [this] {
            const std::size_t chosen = chosenKinds().size();
            const std::size_t all = planning::moveKinds().size();
            kinds_->setText(text(chosen == all ? msg("All moves") : msg("Moves: %1 of %2", chosen, all)));
        };
        for (const planning::MoveKindInfo& kind : planning::moveKinds()) {
            QAction* tick = kinds_->menu()->addAction(text(kind.title), this, count);
            tick->setObjectName("move:" + qs(kind.key));
            tick->setCheckable(true);
            tick->setChecked(true);
        }
        count();
        controls()->addWidget(kinds_);
    }

    /// A budget means nothing without prices, so the way to them stands in its place.
    void addBudgetOrPrices() {
        budget_->setPlaceholderText(text(msg("No limit")));
        budget_->setToolTip(text(msg("The most capital that the plan may take.")));
        budget_->setMaximumWidth(14 * fontMetrics().averageCharWidth());
        connect(budget_, &QLineEdit::returnPressed, this, &TopicPage::run);
        QWidget* budget = addTitled(*controls(), "adviceBudget", msg("Budget"), budget_);
        QPushButton* prices = makePricesButton(shell_, msg("Enter prices…"));
        controls()->addWidget(prices);
        auto* following = new LazyRefresh(this, [this, budget, prices] {
            const bool priced = economics::hasPrices(shell_.document().project());
            budget->setVisible(priced);
            prices->setVisible(!priced);
        });
        connect(&shell_.document(), &Document::changed, following, &LazyRefresh::request);
    }

    std::vector<planning::MoveKind> chosenKinds() const {
        std::vector<planning::MoveKind> kinds;
        const QList<QAction*> ticks = kinds_->menu()->actions();
        for (int at = 0; at < ticks.size(); ++at)
            if (ticks[at]->isChecked())
                kinds.push_back(planning::moveKinds()[at].kind);
        return kinds;
    }

    /// Says what is wrong, if the controls make no request.
    std::optional<planning::AdviceRequest> request() {
        module_->interpretText();
        planning::AdviceRequest request{chosenKinds(), static_cast<int>(module_->value())};
        const Project& project = shell_.document().project();
        const io::ParsedValue budget =
            io::parseValue({.unit = verbatim(project.currency), .type = FieldType::Number},
                           economics::hasPrices(project) ? budget_->text().toStdString() : "", language());
        if (request.kinds.empty() || budget.error) {
            shell_.say(text(budget.error ? msg("%1: %2", msg("Budget"), *budget.error)
                                         : msg("Choose at least one kind of move.")));
            (budget.error ? static_cast<QWidget*>(budget_) : kinds_)->setFocus();
            return std::nullopt;
        }
        if (const auto* capital = std::get_if<double>(&budget.value))
            request.budget = *capital;
        return request;
    }

    /// A report that must work the advice out again asks what the page last asked.
    void keepRequest(const planning::AdviceRequest& request) {
        shell_.results().setAnalyser("advice", [request](const Snapshot& project, const RunControl& control) {
            return withAdvice({}, planning::advise(*project, request, control), true);
        });
    }

    void start() {
        const std::optional<planning::AdviceRequest> asked = request();
        if (!asked)
            return;
        keepRequest(*asked);
        choices_ = std::make_shared<MoveChoices>();
        shell_.runner().startInStages<Published>(
            {.key = "advice", .title = text(planning::adviceTopic().title), .owner = this},
            [start = beginRun(), request = *asked](const RunControl& control,
                                                   const std::function<void(Published)>& offer) {
                const auto onRanked = [&](const planning::Advice& first) { offer(withAdvice(start, first, false)); };
                return withAdvice(start, planning::advise(*start.project, request, control, onRanked), true);
            },
            [this](Published result) { shell_.publish("advice", std::move(result)); });
    }

    Workspace& shell_;
    QPushButton* kinds_;
    DecimalBox* module_;
    QLineEdit* budget_;
    std::shared_ptr<MoveChoices> choices_ = std::make_shared<MoveChoices>();
};

} // namespace

void addAdviceQuestion(Workspace& workspace) {
    (new AdvicePage(workspace))->addToWindow();
}

} // namespace trunkline::ui
