#include "ui/compare/verdict_view.h"

#include "core/compare/verdict.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/language/language.h"

#include <QBoxLayout>
#include <QFrame>
#include <QToolButton>
#include <algorithm>

namespace trunkline::ui {
namespace {

QLabel* selectable(QLabel* label) {
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QWidget* makeAlternativeCard(const std::shared_ptr<const compare::Comparison>& comparison,
                             const compare::Judgement& judgement, bool best, const VerdictActions& actions) {
    const std::size_t index = judgement.alternative;
    const compare::Alternative& alternative = comparison->alternatives[index];
    auto* card = new QFrame;
    card->setObjectName("alternativeCard");
    card->setStyleSheet("#alternativeCard { background: rgba(128, 128, 128, 22); border-radius: 4px; }");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(8, 3, 4, 5);
    column->setSpacing(1);
    const Message name = compare::alternativeTitle(alternative.scenario);
    QBoxLayout* head = rowOf({headingLabel(text(best ? msg("%1 (best)", name) : name))});
    column->addLayout(head);
    const auto addButton = [&](const char* name, const Message& title, const Message& tip,
                               const std::function<void()>& act) {
        QToolButton* button = smallButton(name + QString::number(index), title, {}, act);
        button->setAutoRaise(false);
        button->setToolTip(plainTip(text(tip)));
        head->addWidget(button);
    };
    if (const std::optional<ElementRef>& loser = judgement.worstLoser)
        addButton("explainWorstLoser", msg("Why?"), msg("See why %1 gets worse", loser->id),
                  [explain = actions.explain, index, element = *loser] { explain(index, element); });
    if (!alternative.scenario.empty())
        addButton("describeAlternative", msg("Describe…"), msg("Give the scenario a description in your own words"),
                  [describe = actions.describe, comparison, index] { describe(comparison->alternatives[index]); });
    if (!alternative.description.empty())
        column->addWidget(mutedLabel(text(alternative.description)));
    if (!judgement.text.empty())
        column->addWidget(selectable(plainLabel(text(judgement.text))));
    return card;
}

} // namespace

QWidget* makeVerdictView(const std::shared_ptr<const compare::Comparison>& comparison, const VerdictActions& actions) {
    compare::Verdict verdict = compare::verdictOn(comparison->alternatives);
    std::ranges::stable_partition(verdict.judgements,
                                  [&](const auto& each) { return verdict.winner == each.alternative; });
    auto* view = new QWidget;
    auto* column = new QVBoxLayout(view);
    column->setContentsMargins({});
    column->setSpacing(5);
    if (!verdict.headline.empty())
        column->addWidget(selectable(headingLabel(text(verdict.headline))));
    if (!verdict.reasons.empty())
        column->addWidget(selectable(plainLabel(text(verdict.reasons))));
    if (!comparison->alternatives.front().description.empty())
        column->addWidget(
            makeAlternativeCard(comparison, {0, msg("This is the reference.")}, verdict.winner == 0, actions));
    for (const compare::Judgement& judgement : verdict.judgements)
        column->addWidget(makeAlternativeCard(comparison, judgement, verdict.winner == judgement.alternative, actions));
    return view;
}

} // namespace trunkline::ui
