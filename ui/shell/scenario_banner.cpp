#include "ui/shell/scenario_banner.h"

#include "ui/document/document.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace trunkline::ui {

ScenarioBanner::ScenarioBanner(Document& document) {
    setObjectName("scenarioBanner");
    // Green, as amber stands for warnings and blue for what is selected.
    setStyleSheet("#scenarioBanner { background: rgba(0, 158, 115, 60); border-left: 4px solid #009E73; }");
    QLabel* words = plainLabel();
    auto* back = new QToolButton;
    back->setObjectName("backToBase");
    back->setText(text(msg("Back to the base")));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 1, 4, 1);
    row->addWidget(words, 1);
    row->addWidget(back);
    hide();
    connect(back, &QToolButton::clicked, &document, [&document] { document.setScenario({}); });
    connect(&document, &Document::changed, this, [this, words, &document] {
        words->setText(text(msg("Edits go into the scenario “%1”, not into the base network.", document.scenario())));
        setHidden(document.scenario().empty());
    });
}

} // namespace trunkline::ui
