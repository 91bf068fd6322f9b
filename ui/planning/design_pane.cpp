#include "ui/planning/design_pane.h"

#include "core/model/scenario.h"
#include "core/planning/ducts/design_findings.h"
#include "core/planning/ducts/duct_adoption.h"
#include "ui/canvas/layer_map.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/project_merge.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/planning/plan_dialog.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace trunkline::ui {

DesignPane::DesignPane(Workspace& workspace, std::shared_ptr<const DesignRun> run, planning::DuctMethod first)
    : workspace_(workspace), run_(std::move(run)), chooser_(new QComboBox),
      adopt_(new QPushButton(text(msg("Adopt as scenario")))),
      map_(new LayerMap(run_->project, {}, &workspace.selection())), figures_(plainLabel()), step_(mutedLabel()),
      removals_(new QSlider(Qt::Horizontal)) {
    chooser_->setAccessibleName(text(msg("Design")));
    for (const planning::DuctDesign& design : run_->study.designs) {
        chooser_->addItem(text(nameOf(design.method)));
        if (design.method == first)
            chooser_->setCurrentIndex(chooser_->count() - 1);
    }
    removals_->setAccessibleName(text(msg("Removal of lightly loaded ducts")));
    removals_->setToolTip(removals_->accessibleName());
    step_->setWordWrap(false);
    // The maps beside each other keep one size whether or not a design has steps.
    QSizePolicy keepsRoom = removals_->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    removals_->setSizePolicy(keepsRoom);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(chooser_, 0, 0);
    layout->addWidget(adopt_, 0, 1);
    layout->addWidget(map_, 1, 0, 1, 2);
    layout->addWidget(figures_, 2, 0, 1, 2);
    layout->addWidget(removals_, 3, 0);
    layout->addWidget(step_, 3, 1);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(1, 1);

    connect(chooser_, &QComboBox::currentIndexChanged, this, &DesignPane::choose);
    connect(removals_, &QSlider::valueChanged, this, &DesignPane::refresh);
    connect(adopt_, &QPushButton::clicked, this, &DesignPane::adopt);
    choose();
}

const planning::DuctDesign& DesignPane::chosen() const {
    return run_->study.designs[chooser_->currentIndex()];
}

planning::DuctDesign DesignPane::shown() const {
    return planning::afterRemovals(*run_->project, chosen(), removals_->value());
}

void DesignPane::choose() {
    const QSignalBlocker quiet(removals_);
    removals_->setMaximum(static_cast<int>(chosen().removals.size()));
    removals_->setValue(removals_->maximum());
    removals_->setVisible(removals_->maximum() > 0);
    refresh();
}

void DesignPane::refresh() {
    const planning::DuctDesign design = shown();
    MapLayer layer = planning::designLayer(*run_->project, design);
    layer.key = "design";
    if (design.removals.size() < chosen().removals.size()) {
        MapLayer::Mark next{msg("Next to go")};
        for (const std::string& duct : chosen().removals[design.removals.size()].ducts)
            next.elements.push_back({ListKind::Components, duct});
        layer.marks.front() = std::move(next);
    }
    map_->setLayer(layer);
    const std::optional<double> gap = planning::gapToBound(run_->study, design);
    if (!design.feasible())
        figures_->setText(text(msg("%1 km, ducts: %2; breaks the rules", design.lengthKm, design.ducts.size())));
    else if (gap)
        figures_->setText(
            text(msg("%1 km, ducts: %2; gap to the bound: %3", design.lengthKm, design.ducts.size(), percent(*gap))));
    else
        figures_->setText(text(msg("%1 km, ducts: %2", design.lengthKm, design.ducts.size())));
    figures_->setToolTip(design.feasible() ? QString() : plainTip(text(describeFault(design.faults.front()))));
    step_->setText(removals_->maximum() > 0 ? text(msg("Removal %1 of %2", removals_->value(), removals_->maximum()))
                                            : QString());
}

bool DesignPane::confirmAdoption(const std::string& scenario, bool scenarioRemoved) {
    const StepInputs selectionInputs{
        .geography = StepInputs::Geography::LinkLengths, .switchedNetwork = false, .failureData = false};
    const planning::PlanBasis now(workspace_.document().base(), scenario);
    if (sameInputs(*run_->project, now.network(), selectionInputs))
        return true;
    const Message question =
        scenarioRemoved
            ? msg("This design was made for the scenario “%1”, which is gone. Adopt it in the base network?",
                  run_->scenario)
            : msg("The network has been edited since this design was made. Adopt it anyway?");
    return askChoice(this, text(question),
                     text(msg("Every duct that is not in the design will be forbidden, new and renamed ones too.")),
                     {text(msg("&Adopt")), text(msg("Cancel"))}) == 0;
}

void DesignPane::adopt() {
    const Scenario* found = followScenario(*run_->base, run_->scenario, workspace_.document().base());
    const std::string scenario = found != nullptr ? found->name : std::string();
    if (!confirmAdoption(scenario, found == nullptr && !run_->scenario.empty()))
        return;
    runPlanStep(workspace_, adopt_->text(), scenario, {.geography = StepInputs::Geography::LinkLengths},
                [design = shown()](const planning::PlanBasis& basis, const RunControl&) {
                    planning::AdoptedDucts adopted = planning::adoptDucts(basis.network(), design.ducts);
                    return PlanResult{std::move(adopted.project), scenarioNameOf(design), 1, adopted.notes};
                });
}

} // namespace trunkline::ui
