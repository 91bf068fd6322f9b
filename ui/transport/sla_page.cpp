#include "core/model/element_names.h"
#include "core/sla/sla_topic.h"
#include "ui/document/lazy_refresh.h"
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

/// Chooses the connection under contract, or leaves that to the analysis.
QWidget* makeConnectionChooser(Document& document) {
    auto* chooser = new Chooser(msg("Connection"));
    chooser->setObjectName("slaConnection");
    chooser->setToolTip(text(msg("The connection under contract")));
    chooser->setMinimumWidth(36 * chooser->fontMetrics().averageCharWidth());
    auto* listing = new LazyRefresh(chooser, [&document, chooser] {
        const std::string& chosen = document.base().study.sla.connection;
        QStringList names{text(msg("The least available connection"))};
        for (const Connection& connection : document.project().connections)
            names << qs(shortNameOf(document.project(), document.ids(), {ListKind::Connections, connection.id}));
        chooser->setItems(names);
        chooser->setPlaceholderText(qs(chosen)); // It may be in another scenario only.
        const int row = document.ids().find(ListKind::Connections, chosen);
        chooser->setCurrentIndex(chosen.empty() || row >= 0 ? row + 1 : -1);
    });
    QObject::connect(&document, &Document::changed, listing, &LazyRefresh::request);
    QObject::connect(chooser, &QComboBox::activated, chooser, [&document](int index) {
        document.edit(text(msg("Choose the connection")), [&](Project& project) {
            project.study.sla.connection = index > 0 ? document.project().connections.at(index - 1).id : std::string();
        });
    });
    return chooser;
}

QWidget* makeContractSettings(Document& document) {
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->addWidget(sectionLabel(msg("Contract")));
    layout->addWidget(new FieldForm(document, {"sla.period_h", "sla.target", "sla.accepted_risk", "sla.fee"}));
    layout->addWidget(new CreditsEditor(document));
    layout->addStretch(1);
    return panel;
}

QWidget* makeSlaMethodSettings(Document& document) {
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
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

void addSlaQuestion(Workspace& workspace) {
    Document& document = workspace.document();
    TopicPage* page = addQuestion(workspace, sla::slaTopic(), msg("What availability can I promise?"),
                                  msg("Run to see what availability you can promise, and at what risk."));
    page->controls()->addWidget(makeConnectionChooser(document));
    QWidget* period = makePeriodChooser(document);
    period->setMinimumWidth(20 * period->fontMetrics().averageCharWidth());
    page->controls()->addWidget(period);
    page->setSettings({makeContractSettings(document), makeSlaMethodSettings(document)});
}

} // namespace trunkline::ui
