#include "ui/importing/prefixes_view.h"

#include "core/io/records/findings/records_report.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/language/language.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>
#include <QToolTip>

#include <algorithm>

namespace trunkline::ui {
namespace {

QTableWidget* prefixTable(const QString& name, const Message& title, std::initializer_list<Message> headers) {
    auto* table = new QTableWidget(0, static_cast<int>(headers.size()));
    table->setObjectName(name);
    table->setAccessibleName(text(title));
    int column = 0;
    for (const Message& header : headers)
        table->setHorizontalHeaderItem(column++, new QTableWidgetItem(text(header)));
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->verticalHeader()->hide();
    return table;
}

QTableWidgetItem* fixedItem(const QString& content, Qt::Alignment alignment = Qt::AlignLeft) {
    auto* item = new QTableWidgetItem(content);
    item->setFlags(item->flags() & ~Qt::ItemIsEditable);
    item->setData(Qt::TextAlignmentRole, (alignment | Qt::AlignVCenter).toInt());
    return item;
}

} // namespace

PrefixesView::PrefixesView()
    : unmatched_(prefixTable("recordsUnmatched", msg("Matched no exchange"),
                             {msg("Starts with"), msg("As caller"), msg("As callee")})),
      exchanges_(prefixTable("recordsPrefixes", msg("Exchanges"), {msg("Exchange"), msg("Prefixes")})),
      unmatchedHeading_(headingLabel(unmatched_->accessibleName())), owner_(new Chooser(msg("Exchange"))),
      give_(new QPushButton(text(msg("Add to its prefixes")))) {
    unmatched_->setSelectionBehavior(QAbstractItemView::SelectRows);
    owner_->setObjectName("recordsOwner");
    give_->setAutoDefault(false);
    give_->setEnabled(false);
    QLabel* lead = plainLabel(text(msg("The selected rows belong to")));
    lead->setWordWrap(false);
    auto* giving = new QHBoxLayout;
    giving->addWidget(lead);
    giving->addWidget(owner_, 1);
    giving->addWidget(give_);
    auto* grid = new QGridLayout(this);
    grid->addWidget(unmatchedHeading_, 0, 0);
    grid->addWidget(unmatched_, 1, 0);
    grid->addLayout(giving, 2, 0);
    grid->addWidget(headingLabel(exchanges_->accessibleName()), 0, 1);
    grid->addWidget(exchanges_, 1, 1);
    grid->addWidget(
        mutedLabel(text(msg("Type leading digits or trunk names, with commas between. The longest match wins."))), 2,
        1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    connect(unmatched_, &QTableWidget::itemSelectionChanged, this,
            [this] { give_->setEnabled(!shown_.empty() && !chosenStarts().empty()); });
    connect(give_, &QPushButton::clicked, this, &PrefixesView::giveChosen);
    connect(exchanges_, &QTableWidget::cellChanged, this, &PrefixesView::takeTyped);
}

Project PrefixesView::withPrefixes(Project project) const {
    for (const auto& [id, prefixes] : edited_)
        if (Component* exchange = findById(project.components, id))
            exchange->prefixes = prefixes;
    return project;
}

void PrefixesView::showExchanges(const Project& project) {
    decltype(shown_) exchanges;
    QStringList names;
    for (const Component& component : project.components) {
        if (component.kind == ComponentKind::Exchange) {
            exchanges.emplace_back(component.id, component.prefixes);
            names << qs(component.id);
        }
    }
    if (exchanges == shown_)
        return;
    shown_ = std::move(exchanges);
    owner_->setItems(names);
    const QSignalBlocker blocker(exchanges_);
    exchanges_->setRowCount(static_cast<int>(shown_.size()));
    for (int row = 0; row < exchanges_->rowCount(); ++row) {
        exchanges_->setItem(row, 0, fixedItem(names[row]));
        exchanges_->setItem(row, 1, new QTableWidgetItem(qs(io::namesText(shown_[row].second))));
    }
}

void PrefixesView::showUnmatched(std::vector<io::UnmatchedParties> parties, bool measured) {
    constexpr std::size_t mostShown = 1000;
    unmatchedHeading_->setText(measured && parties.empty() ? text(msg("Every caller and callee matched an exchange"))
                                                           : unmatched_->accessibleName());
    unmatched_->clearSelection();
    parties_ = std::move(parties);
    unmatched_->setRowCount(static_cast<int>(std::min(parties_.size(), mostShown)));
    for (int row = 0; row < unmatched_->rowCount(); ++row) {
        unmatched_->setItem(row, 0, fixedItem(text(io::partiesName(parties_[row]))));
        unmatched_->setItem(row, 1,
                            fixedItem(text(Number{static_cast<double>(parties_[row].asCaller), NumberFormat::Integer}),
                                      Qt::AlignRight));
        unmatched_->setItem(row, 2,
                            fixedItem(text(Number{static_cast<double>(parties_[row].asCallee), NumberFormat::Integer}),
                                      Qt::AlignRight));
    }
}

Ids PrefixesView::chosenStarts() const {
    Ids starts;
    for (const QModelIndex& row : unmatched_->selectionModel()->selectedRows())
        if (const std::string& start = parties_[row.row()].start; !start.empty())
            starts.push_back(start);
    return starts;
}

void PrefixesView::giveChosen() {
    const auto& [id, old] = shown_[owner_->currentIndex()];
    Ids prefixes = old;
    for (const std::string& start : chosenStarts())
        if (std::ranges::count(prefixes, start) == 0)
            prefixes.push_back(start);
    edited_[id] = std::move(prefixes);
    Q_EMIT changed();
}

void PrefixesView::takeTyped(int row) {
    auto& [id, prefixes] = shown_[row];
    QTableWidgetItem* item = exchanges_->item(row, 1);
    try {
        edited_[id] = prefixes = io::namesFromText(item->text().toStdString());
    } catch (const io::BadText& error) {
        const QSignalBlocker blocker(exchanges_);
        item->setText(qs(io::namesText(prefixes)));
        return QToolTip::showText(exchanges_->viewport()->mapToGlobal(exchanges_->visualItemRect(item).bottomLeft()),
                                  plainTip(text(error.cause)));
    }
    Q_EMIT changed();
}

} // namespace trunkline::ui
