#include "ui/results/simulation_page.h"

#include "core/blocking/simulation/simulation_findings.h"
#include "core/io/text/value_text.h"
#include "ui/language/language.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace trunkline::ui {
namespace {

constexpr std::int64_t callsInMillion = 1'000'000;

/// A field that holds a list of components, for reading and writing one as the editors do.
const Field& componentListField() {
    return *schemaOf(ListKind::Components).field("depends_on");
}

} // namespace

SimulationPage::SimulationPage(Workspace& workspace)
    : TopicPage(
          workspace, blocking::simulationTopic(), msg("Does the model agree with simulated calls?"),
          msg("Press Run to simulate one state call by call, and see how far the model is from it for each flow.")),
      workspace_(workspace), failed_(new QLineEdit), millions_(new QSpinBox) {
    failed_->setObjectName("simulationFailed");
    failed_->setPlaceholderText(text(msg("Nothing failed")));
    failed_->setToolTip(text(msg("The failed components, separated by commas.")));
    failed_->setClearButtonEnabled(true);
    failed_->setMinimumWidth(110);
    addControl(text(msg("Failed")), failed_, 1);
    auto* take = new QPushButton(text(msg("Use selection")));
    take->setObjectName("simulationSelection");
    take->setToolTip(text(msg("Fail the components that are selected.")));
    take->setEnabled(false);
    controls()->addWidget(take);
    millions_->setObjectName("simulationCalls");
    millions_->setRange(1, 100'000);
    millions_->setValue(blocking::defaultSimulatedCalls / callsInMillion);
    millions_->setToolTip(text(msg("Four times the calls halve the confidence intervals.")));
    addControl(text(msg("Million calls")), millions_, 0);

    setStarter([this] { simulate(); });
    connect(take, &QPushButton::clicked, this, &SimulationPage::takeSelection);
    connect(failed_, &QLineEdit::returnPressed, this, &TopicPage::run);
    connect(&workspace.selection(), &Selection::changed, this,
            [this, take] { take->setEnabled(!workspace_.selection().ids(ListKind::Components).empty()); });
    connect(&workspace.document(), &Document::replaced, failed_, &QLineEdit::clear);
}

void SimulationPage::addControl(const QString& title, QWidget* control, int stretch) {
    auto* label = new QLabel(title);
    label->setBuddy(control);
    control->setAccessibleName(title);
    controls()->addWidget(label);
    controls()->addWidget(control, stretch);
}

void SimulationPage::takeSelection() {
    failed_->setText(qs(io::valueText(componentListField(), workspace_.selection().ids(ListKind::Components))));
}

void SimulationPage::simulate() {
    const Topic topic = blocking::simulationTopic();
    const io::ParsedValue typed = io::parseValue(componentListField(), failed_->text().toStdString());
    if (typed.error)
        return workspace_.showProblems(text(topic.title), {{Severity::Error, "bad-value", *typed.error}});
    const Ids failed = typed.value.index() == 0 ? Ids() : std::get<Ids>(typed.value);
    workspace_.runner().start(
        {qs(topic.key), text(topic.title), this},
        [start = beginRun(), failed, calls = millions_->value() * callsInMillion](const RunControl& control) {
            Published result = start;
            result.findings = std::make_shared<const Findings>(
                blocking::simulationFindings(blocking::checkBySimulation(*start.project, failed, calls, control)));
            return result;
        },
        [this, key = topic.key](Published result) { workspace_.publish(key, std::move(result)); });
}

} // namespace trunkline::ui
