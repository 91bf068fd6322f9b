#include "ui/compare/paired_what_if.h"

#include "core/compare/why/solved_traffic.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/results/failure_picker.h"

#include <QBoxLayout>
#include <QLabel>

#include <algorithm>
#include <array>

namespace trunkline::ui {
namespace {

constexpr const char* pairedWhatIfKey = "comparison/what-if";

/// The failures that can happen in the alternative. It notes those that cannot.
Ids failuresIn(const compare::Alternative& alternative, const Ids& failed, std::vector<Paragraph>& notes) {
    Ids present;
    Ids absent;
    for (const std::string& id : failed)
        (findById(alternative.project->components, id) != nullptr ? present : absent).push_back(id);
    if (!absent.empty())
        notes.push_back(
            {msg("“%1” does not have %2.", compare::alternativeTitle(alternative.scenario), listOf(absent))});
    return present;
}

} // namespace

PairedWhatIf::PairedWhatIf(Workspace& workspace, SharedComparison comparison)
    : workspace_(workspace), comparison_(std::move(comparison)), picker_(new FailurePicker(workspace.document())),
      summary_(plainLabel()) {
    setObjectName("pairedWhatIf");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(picker_);
    layout->addWidget(summary_);
    connect(picker_, &FailurePicker::changed, this, &PairedWhatIf::solve);
    hide();
}

void PairedWhatIf::start(std::size_t index) {
    if (const QSignalBlocker quiet(picker_); picker_->failed().empty())
        picker_->setFailed(workspace_.selection().ids(ListKind::Components));
    index_ = index;
    show();
    solve();
}

void PairedWhatIf::stop() {
    index_ = 0;
    hide();
    solve();
}

PairedWhatIf::Outcome PairedWhatIf::playBoth(const compare::Comparison& comparison, std::size_t index, Bases bases,
                                             const Ids& failed, const RunControl& control,
                                             const std::function<void(Outcome)>& offer) {
    const std::array<std::size_t, 2> indices{0, index};
    compare::Comparison pair{std::vector<compare::Alternative>(2)};
    std::array<Ids, 2> failures;
    for (std::size_t side = 0; side < 2; ++side) {
        const compare::Alternative& alternative = comparison.alternatives[indices[side]];
        failures[side] = failuresIn(alternative, failed, pair.omissions);
        if (std::shared_ptr<const WhatIfBasis>& basis = bases[indices[side]]; !basis)
            basis = makeWhatIfBasis(*alternative.project, control.stop);
    }
    // Both get their first figures before either is simulated, which can take many seconds.
    for (const bool rough : {true, false}) {
        bool early = false;
        for (std::size_t side = 0; side < 2 && !control.stopped(); ++side) {
            std::stop_source enough;
            const std::stop_callback forward(control.stop, [&enough] { enough.request_stop(); });
            RunControl part = control;
            std::optional<WhatIfAnswer> first;
            std::function<void(WhatIfAnswer)> takeFirst;
            if (rough) {
                part.stop = enough.get_token();
                takeFirst = [&](WhatIfAnswer offered) {
                    if (enough.request_stop())
                        first = std::move(offered);
                };
            }
            const WhatIfAnswer last = answerWhatIf(bases[indices[side]], failures[side], part, takeFirst);
            const WhatIfAnswer answer = first.value_or(last);
            pair.alternatives[side] = compare::underFailures(comparison.alternatives[indices[side]], *answer.findings,
                                                             answer.transport.get());
            early = early || first.has_value();
        }
        if (control.stopped())
            return {};
        if (!early)
            break;
        offer({std::make_shared<const compare::Comparison>(pair), bases, false});
    }
    return {std::make_shared<const compare::Comparison>(std::move(pair)), std::move(bases)};
}

void PairedWhatIf::solve() {
    if (index_ == 0 || picker_->failed().empty()) {
        workspace_.runner().abandon(pairedWhatIfKey);
        summary_->setText(text(msg("Fail a component to see both alternatives without it.")));
        Q_EMIT played(nullptr);
        return;
    }
    summary_->setText(text(msg("Working…")));
    workspace_.runner().startInStages<Outcome>(
        {pairedWhatIfKey,
         {},
         this,
         [this](const Problems& problems) {
             summary_->setText(text(msg("What If is waiting: %1", describe(problems.front()))));
             Q_EMIT played(nullptr);
         }},
        [comparison = comparison_, index = index_, bases = bases_,
         failed = picker_->failed()](const RunControl& control, const auto& offer) {
            return playBoth(*comparison, index, bases, failed, control, offer);
        },
        [this](const Outcome& outcome) {
            if (!outcome.pair)
                return;
            bases_ = outcome.bases;
            const std::vector<compare::Alternative>& both = outcome.pair->alternatives;
            std::vector<Message> sentences{compare::failuresSentence(both.front(), both.back()).text};
            for (const Paragraph& note : outcome.pair->omissions)
                sentences.push_back(note.text);
            if (!outcome.final)
                sentences.push_back(msg("Simulation has not yet checked these figures."));
            summary_->setText(text(sentencesTogether(sentences).text));
            Q_EMIT played(outcome.pair);
        });
}

} // namespace trunkline::ui
