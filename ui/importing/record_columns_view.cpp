#include "ui/importing/record_columns_view.h"

#include "core/io/records/record_privacy.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/language/language.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QTableWidget>

namespace trunkline::ui {

RecordColumnsView::RecordColumnsView()
    : caption_(mutedLabel()), preview_(new QTableWidget), dates_(new Chooser(msg("Order of dates"))) {
    preview_->setObjectName("recordsPreview");
    preview_->setAccessibleName(text(msg("The first records")));
    preview_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    preview_->setSelectionMode(QAbstractItemView::NoSelection);
    preview_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    preview_->verticalHeader()->hide();
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(caption_);
    layout->addWidget(preview_, 1);
    layout->addWidget(makeOptions());
}

QWidget* RecordColumnsView::makeOptions() {
    const QString automatic = text(msg("As the records show"));
    dates_->setObjectName("recordsDates");
    dates_->addItems({automatic, text(msg("Day first")), text(msg("Month first")), text(msg("Year first"))});
    connect(dates_, &QComboBox::currentIndexChanged, this, [this](int index) {
        choices_.dateOrder = static_cast<io::DateOrder>(index);
        Q_EMIT changed();
    });
    auto* unit = new Chooser(msg("Unit of durations"));
    unit->setObjectName("recordsUnit");
    unit->addItems({automatic, "ms", "s", "min", "h"});
    connect(unit, &QComboBox::currentIndexChanged, this, [this, unit](int index) {
        choices_.durationUnit = index == 0 ? nullptr : io::findUnit(unit->currentText().toStdString());
        Q_EMIT changed();
    });
    auto* offset = new CommitLine(msg("Local offset from UTC"), [this](const std::string& typed) {
        if (!typed.empty() && !io::utcOffsetIn(typed))
            return false;
        choices_.utcOffset = io::utcOffsetIn(typed);
        Q_EMIT changed();
        return true;
    });
    offset->setObjectName("recordsOffset");
    offset->setPlaceholderText(text(msg("Such as %1", "-03:00")));
    offset->setToolTip(text(msg("Convert times that give their zone, or count from 1970, to this clock.")));
    auto* congestion = new CommitLine(msg("Other codes for congestion"), [this](const std::string& typed) {
        try {
            choices_.congestion = io::namesFromText(typed);
        } catch (const io::BadText&) {
            return false;
        }
        Q_EMIT changed();
        return true;
    });
    congestion->setObjectName("recordsCongestion");
    congestion->setPlaceholderText(text(msg("Such as %1", "FAILED, 480")));

    auto* options = new QWidget;
    auto* grid = new QGridLayout(options);
    grid->setContentsMargins({});
    int column = 0;
    for (QWidget* control : std::initializer_list<QWidget*>{dates_, unit, offset, congestion}) {
        grid->addWidget(plainLabel(control->accessibleName()), 0, column);
        grid->addWidget(control, 1, column);
        grid->setColumnStretch(column++, 1);
    }
    return options;
}

void RecordColumnsView::chooseDateOrder(io::DateOrder order) {
    dates_->setCurrentIndex(static_cast<int>(order));
}

void RecordColumnsView::showLayout(io::RecordLayout layout) {
    layout_ = std::move(layout);
    caption_->setText(text(
        msg("The first records of %1. Digits that could be of a telephone number are hidden.", layout_.table.name())));
    const io::TextRows rows = io::previewOf(layout_);
    preview_->setRowCount(static_cast<int>(rows.size()));
    preview_->setColumnCount(static_cast<int>(layout_.width));
    for (std::size_t column = 0; column < layout_.width; ++column) {
        const int at = static_cast<int>(column);
        const std::string letters = io::columnLetters(column);
        const std::string& header = rows.front()[column];
        preview_->setHorizontalHeaderItem(
            at, new QTableWidgetItem(header.empty() ? qs(letters) : text(msg("%1: %2", letters, header))));
        auto* chooser = qobject_cast<QComboBox*>(preview_->cellWidget(0, at));
        if (chooser == nullptr) { // One that is there may have the keyboard.
            chooser = new Chooser(msg("Column %1", letters));
            chooser->setObjectName(qs("recordsColumn" + letters));
            chooser->setSizeAdjustPolicy(QComboBox::AdjustToContents);
            chooser->setMaxVisibleItems(io::recordPartCount + 1);
            chooser->addItem(text(msg("Leave out")));
            for (const io::RecordPartName& name : io::recordPartNames())
                chooser->addItem(text(name.title));
            connect(chooser, &QComboBox::activated, this, [this, column](int index) {
                choosePart(column, index == 0 ? std::nullopt : std::optional(static_cast<io::RecordPart>(index - 1)));
            });
            preview_->setCellWidget(0, at, chooser);
        }
        const std::optional<io::RecordPart> part = layout_.columns.partIn(column);
        chooser->setCurrentIndex(part ? static_cast<int>(*part) + 1 : 0);
        for (std::size_t row = 1; row < rows.size(); ++row) {
            auto* item = new QTableWidgetItem(qs(rows[row][column]));
            if (!part)
                item->setForeground(mutedText(palette()));
            preview_->setItem(static_cast<int>(row), at, item);
        }
    }
    preview_->resizeColumnsToContents();
    preview_->doItemsLayout(); // Or the last chooser keeps its first size.
}

/// By its header if that is its own, as other files may have it in another place.
void RecordColumnsView::choosePart(std::size_t column, std::optional<io::RecordPart> part) {
    const std::string header(layout_.header(column));
    choices_.columns.emplace_back(layout_.columnNamed(header) == column ? header : std::to_string(column + 1), part);
    Q_EMIT changed();
}

} // namespace trunkline::ui
