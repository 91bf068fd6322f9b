#include "ui/advice/advice_feature.h"

#include "core/model/fields.h"
#include "core/model/prices.h"
#include "core/planning/advice/advice.h"
#include "ui/advice/advice_pages.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/planning/plan_dialog.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace trunkline::ui {

QPushButton* makePricesButton(Workspace& workspace, const Message& title) {
    auto* button = new QPushButton(text(title));
    button->setObjectName("enterPrices");
    button->setToolTip(text(msg("One price for each kind of element, in the catalogue, is enough.")));
    QObject::connect(button, &QPushButton::clicked, &workspace, [&workspace] {
        if (workspace.document().project().trunks.empty())
            Q_EMIT workspace.revealRequested({ListKind::Catalogue, kindChoice(ComponentKind::Cable).key},
                                             "cost.capital_per_km");
        else
            Q_EMIT workspace.revealRequested({ListKind::Catalogue, trunkCatalogueId}, "cost.capital_per_circuit");
    });
    return button;
}

DecimalBox* makeModuleBox() {
    auto* box = new DecimalBox(1, 9999, planning::AdviceRequest().module);
    box->setToolTip(text(msg("The circuits that are ordered at a time, such as 30 for an E1 or 24 for a T1.")));
    return box;
}

QWidget* addTitled(QHBoxLayout& row, const QString& name, const Message& title, QWidget* control) {
    control->setObjectName(name);
    control->setAccessibleName(text(title));
    auto* both = new QWidget;
    auto* layout = new QHBoxLayout(both);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(new QLabel(text(title)));
    layout->addWidget(control);
    both->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    row.addWidget(both);
    return both;
}

void installAdvice(Workspace& workspace) {
    addMoneyQuestion(workspace);
    addAdviceQuestion(workspace);
}

} // namespace trunkline::ui
