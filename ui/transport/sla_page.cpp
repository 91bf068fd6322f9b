#include "core/sla/sla_topic.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_form.h"
#include "ui/language/language.h"
#include "ui/transport/credits_editor.h"
#include "ui/transport/transport_pages.h"
#include "ui/views/topic_page.h"

#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

/// Sets the period to a month, a quarter or a year.
QWidget* makePeriodChooser(Document& document) {
    static const Numbers hours{730, 2190, 8760};
    auto* chooser = new Chooser(msg("Period"));
    chooser->setObjectName("slaPeriod");
    chooser->setItems({text(msg("A month")), text(msg("A quarter")), text(msg("A year"))});
    chooser->setPlaceholderText(text(msg("Another period")));
    const auto follow = [&document, chooser] {
        const auto found = std::ranges::find(hours, document.base().study.sla.periodHours);
        chooser->setCurrentIndex(found == hours.end() ? -1 : static_cast<int>(found - hours.begin()));
    };
    follow();
    QObject::connect(&document, &Document::changed, chooser, follow);
    QObject::connect(chooser, &QComboBox::activated, chooser, [&document](int index) {
        document.editBase(text(msg("Change the period")),
                          [index](Project& project) { project.study.sla.periodHours = hours[index]; });
    });
    return chooser;
}

QWidget* makeSlaSettings(Document& document) {
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->addWidget(
        new FieldForm(document, {"sla.connection", "sla.period_h", "sla.target", "sla.accepted_risk", "sla.fee"}));
    layout->addWidget(new CreditsEditor(document));
    layout->addWidget(sectionLabel(msg("Repair times")));
    layout->addWidget(new FieldForm(document, {"sla.repair_h", "sla.repair_kinds"}));
    layout->addWidget(sectionLabel(msg("Method")));
    auto* method =
        new FieldForm(document, {"sla.method", "sla.overlay", "sla.repair_law", "sla.repair_variation", "sla.periods"});
    layout->addWidget(method);
    layout->addStretch();
    const auto follow = [&document, method] {
        method->setFieldVisible("sla.repair_variation", document.base().study.sla.repairLaw == RepairLaw::Lognormal);
    };
    follow();
    QObject::connect(&document, &Document::changed, method, follow);
    return panel;
}

} // namespace

TopicPage* makeSlaPage(Workspace& workspace) {
    auto* page = new TopicPage(workspace, sla::slaTopic(),
                               text(msg("Run to see what availability you can promise, and at what risk.")));
    page->controls()->addWidget(makePeriodChooser(workspace.document()));
    page->setSettings(makeSlaSettings(workspace.document()));
    return page;
}

} // namespace trunkline::ui
