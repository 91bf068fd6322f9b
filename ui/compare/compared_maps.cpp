#include "ui/compare/compared_maps.h"

#include "core/compare/comparison_findings.h"
#include "core/compare/score_changes.h"
#include "ui/canvas/layer_map.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>

namespace trunkline::ui {

ComparedMaps::ComparedMaps(Workspace& workspace, std::shared_ptr<const compare::Comparison> comparison)
    : comparison_(std::move(comparison)), scores_(compare::comparableScores(comparison_->alternatives)),
      measure_(new QComboBox), differences_(new QCheckBox(text(msg("Show the differences")))),
      left_(makeSide(workspace, 0, "left", text(msg("First alternative")))),
      right_(makeSide(workspace, 1, "right", text(msg("Second alternative")))) {
    measure_->setObjectName("comparedMeasure");
    measure_->setAccessibleName(text(msg("Measure")));
    differences_->setObjectName("showDifferences");
    for (const MapLayer* score : scores_) {
        measure_->addItem(text(score->title));
        if (score == compare::mappedScore(comparison_->alternatives))
            measure_->setCurrentIndex(measure_->count() - 1);
    }
    left_.map->linkView(right_.map);
    workspace.replaceMap(this);

    auto* layout = new QVBoxLayout(this);
    const auto addRow = [layout](QWidget* first, QWidget* second, int stretch) {
        auto* row = new QHBoxLayout;
        row->addWidget(first, 1);
        row->addWidget(second, 1);
        layout->addLayout(row, stretch);
    };
    addRow(measure_, differences_, 0);
    addRow(left_.alternative, right_.alternative, 0);
    addRow(left_.map, right_.map, 1);
    for (QComboBox* box : {measure_, left_.alternative, right_.alternative})
        connect(box, &QComboBox::currentIndexChanged, this, &ComparedMaps::redraw);
    connect(differences_, &QCheckBox::toggled, this, &ComparedMaps::redraw);
    redraw();
}

ComparedMaps::Side ComparedMaps::makeSide(Workspace& workspace, int alternative, const QString& name,
                                          const QString& title) {
    const Side side{new QComboBox, new LayerMap(comparison_->alternatives.front().project, {}, &workspace.selection())};
    side.map->setObjectName(name + "Map");
    side.map->setAccessibleName(title);
    side.alternative->setObjectName(name + "Alternative");
    side.alternative->setAccessibleName(title);
    side.alternative->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const compare::Alternative& each : comparison_->alternatives)
        side.alternative->addItem(text(compare::alternativeTitle(each.scenario)));
    side.alternative->setCurrentIndex(alternative);
    return side;
}

void ComparedMaps::redraw() {
    const std::vector<compare::Alternative>& alternatives = comparison_->alternatives;
    const MapLayer& score = *scores_.at(measure_->currentIndex());
    const std::size_t left = left_.alternative->currentIndex();
    const std::size_t right = right_.alternative->currentIndex();
    left_.map->setHidden(differences_->isChecked());
    if (differences_->isChecked()) {
        right_.map->setLayer(compare::differenceMap(alternatives[left], alternatives[right], score));
    } else {
        left_.map->setLayer(compare::scoreMap(alternatives, score, left));
        right_.map->setLayer(compare::scoreMap(alternatives, score, right));
    }
}

} // namespace trunkline::ui
