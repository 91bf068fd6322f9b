#include "ui/compare/why_pane.h"

#include "ui/document/selection.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/language/language.h"
#include "ui/views/result_grid.h"
#include "ui/views/result_table_model.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QToolButton>

namespace trunkline::ui {

WhyPane::WhyPane(Selection& selection)
    : sentences_(plainLabel()), caption_(mutedLabel()),
      follow_(smallButton("followBlame", msg("Whose traffic?"), {}, [this, &selection] { selection.set({blamed_}); })),
      model_(new ResultTableModel(this)), grid_(new ResultGrid(model_)) {
    setObjectName("whyPane");
    sentences_->setObjectName("whySentences");
    sentences_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    follow_->setAutoRaise(false);
    grid_->setSelectionMode(QAbstractItemView::SingleSelection);
    grid_->setMinimumHeight(70);
    grid_->horizontalHeader()->setSectionsClickable(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(sentences_);
    layout->addWidget(grid_, 1);
    layout->addLayout(rowOf({caption_, follow_}));
    // Queued, as the selection replaces the table that is still handling the user's input.
    const auto pick = [this, &selection](const QModelIndex& index) {
        if (const std::vector<ElementRef>& elements = model_->rowAt(index.row()).elements; !elements.empty())
            QMetaObject::invokeMethod(
                this, [&selection, elements] { selection.set(elements); }, Qt::QueuedConnection);
    };
    connect(grid_, &QTableView::clicked, this, pick);
    connect(grid_, &QTableView::activated, this, pick);
}

void WhyPane::display(const compare::Why& why) {
    const Table& table = why.table;
    sentences_->setText(text(why.sentences.text));
    caption_->setText(text(table.rows.empty() ? table.whenEmpty : table.caption));
    blamed_ = why.blamed.value_or(ElementRef());
    follow_->setVisible(blamed_.list == ListKind::Trunks);
    follow_->setToolTip(plainTip(text(msg("See whose traffic came to or left %1", blamed_.id))));
    grid_->setObjectName(qs(table.key));
    grid_->setAccessibleName(text(table.title));
    grid_->setVisible(!table.rows.empty());
    model_->setTable(table);
    grid_->measureColumns();
}

} // namespace trunkline::ui
