#include "ui/transport/credits_editor.h"

#include "core/io/text/value_text.h"
#include "core/model/fields.h"
#include "core/model/rounding.h"
#include "ui/document/document.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/language/language.h"

#include <QHeaderView>
#include <QTableWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

const Field& creditField(int column) {
    return *schemaOf(ListKind::Study).field(column == 0 ? "sla.credit_below" : "sla.credit_share");
}

} // namespace

CreditsEditor::CreditsEditor(Document& document)
    : document_(document), table_(new QTableWidget(0, 2)), refusal_(warningLabel()) {
    table_->setObjectName("credits");
    table_->setAccessibleName(text(msg("Service credits")));
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->setHorizontalHeaderLabels({text(msg("Below (%)")), text(msg("Credit (%)"))});
    for (const int column : {0, 1})
        table_->horizontalHeaderItem(column)->setToolTip(plainTip(text(creditField(column).help)));
    remove_ = smallButton("removeCredit", msg("Remove"), {}, [this] { removeTier(); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(rowOf({sectionLabel(msg("Service credits")),
                             smallButton("addCredit", msg("Add"), {}, [this] { addTier(); }), remove_}));
    layout->addWidget(table_);
    layout->addWidget(refusal_);
    connect(table_, &QTableWidget::cellChanged, this, &CreditsEditor::takeCell);
    connect(&document, &Document::changed, this, &CreditsEditor::refresh);
    refresh();
}

void CreditsEditor::refresh() {
    const SlaSettings& settings = document_.base().study.sla;
    const QSignalBlocker blocker(table_);
    const auto rows = static_cast<int>(std::max(settings.creditBelow.size(), settings.creditShare.size()));
    table_->setRowCount(rows);
    for (const int column : {0, 1}) {
        const Numbers& values = column == 0 ? settings.creditBelow : settings.creditShare;
        for (int row = 0; row < rows; ++row) {
            if (table_->item(row, column) == nullptr)
                table_->setItem(row, column, new QTableWidgetItem);
            QTableWidgetItem& item = *table_->item(row, column);
            item.setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            item.setText(row < std::ssize(values) ? text(Number{toTwelveDigits(100 * values[row]), NumberFormat::Exact})
                                                  : QString());
        }
    }
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() + 2 * table_->frameWidth() +
                           std::clamp(rows, 1, 8) * table_->verticalHeader()->defaultSectionSize());
    remove_->setEnabled(rows > 0);
    refusal_->hide();
}

void CreditsEditor::takeCell(int row, int column) {
    const QString typed = table_->item(row, column)->text().remove('%').remove(u'\u066A').remove(u'\uFF05').trimmed();
    const io::ParsedValue parsed = io::parseNumber(typed.toStdString(), language());
    const double* percentage = parsed.error ? nullptr : std::get_if<double>(&parsed.value);
    const double most = 100 * creditField(column).maximum;
    if (percentage != nullptr && *percentage >= 0 && *percentage <= most) {
        edit([&](Numbers& below, Numbers& share) {
            (column == 0 ? below : share)[row] = toTwelveDigits(*percentage / 100);
        });
        refresh();
        return;
    }
    refresh();
    refusal_->setText(
        text(msg("“%1” is not a percentage from 0 to %2.", typed.toStdString(), Number{most, NumberFormat::Integer})));
    refusal_->show();
}

void CreditsEditor::addTier() {
    edit([](Numbers& below, Numbers& share) {
        below.push_back(below.empty() ? 0.999 : toTwelveDigits(std::max(0.0, 1 - 2 * (1 - below.back()))));
        share.push_back(share.empty() ? 0.1 : share.back());
    });
    table_->setCurrentCell(table_->rowCount() - 1, 0);
    table_->setFocus();
}

void CreditsEditor::removeTier() {
    const int row = table_->currentRow() >= 0 ? table_->currentRow() : table_->rowCount() - 1;
    edit([row](Numbers& below, Numbers& share) {
        below.erase(below.begin() + row);
        share.erase(share.begin() + row);
    });
}

void CreditsEditor::edit(const std::function<void(Numbers&, Numbers&)>& change) {
    document_.editBase(text(msg("Change the service credits")), [&](Project& project) {
        SlaSettings& settings = project.study.sla;
        settings.creditBelow.resize(static_cast<std::size_t>(table_->rowCount()));
        settings.creditShare.resize(settings.creditBelow.size());
        change(settings.creditBelow, settings.creditShare);
    });
}

} // namespace trunkline::ui
