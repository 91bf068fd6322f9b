#include "ui/importing/sheet_matcher.h"

#include "core/io/records/parties.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/words.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPointer>
#include <QSpinBox>
#include <QTableWidget>

namespace trunkline::ui {
namespace {

constexpr std::size_t previewColumns = 60;
constexpr int meaningRow = 0;
constexpr int unitRow = 1;
constexpr int firstCellRow = 2;

QTableWidgetItem* previewItem(const io::Sheet& sheet, const io::SheetPlan& plan, const io::SheetPreview& reading,
                              std::size_t row, std::size_t column, const QPalette& palette) {
    const std::string& cell = sheet.at(row, column).text;
    const bool unread = column >= plan.columns.size() || plan.columns[column].empty();
    const bool hidden = unread && io::holdsTelephoneNumber(cell);
    const std::string typed = hidden ? io::withoutDigits(cell) : io::excerpt(cell, 40);
    auto* item = new QTableWidgetItem(qs(typed).simplified());
    if (hidden)
        item->setToolTip(text(msg("It could be a telephone number, so it is hidden while its column is left out.")));
    QFont font = item->font();
    font.setBold(row + 1 == plan.firstRow);
    bool muted = row + 1 < plan.firstRow || unread;
    const auto rowLeftOut = reading.rowsLeftOut.find(row);
    const auto columnLeftOut = reading.columnsLeftOut.find(column);
    if (const auto read = reading.readAs.find({row, column}); read != reading.readAs.end()) {
        item->setText(qs(io::excerpt(read->second.render(language()), 40)).simplified());
        item->setToolTip(plainTip(text(msg("In the file: %1", typed))));
    }
    if (rowLeftOut != reading.rowsLeftOut.end() || columnLeftOut != reading.columnsLeftOut.end()) {
        muted = true;
        font.setStrikeOut(true);
        item->setToolTip(
            plainTip(text((rowLeftOut != reading.rowsLeftOut.end() ? rowLeftOut : columnLeftOut)->second)));
    }
    if (const auto problem = reading.problems.find({row, column}); problem != reading.problems.end()) {
        item->setIcon(icon(problem->second.severity == Severity::Error ? "error" : "warning"));
        item->setToolTip(plainTip(text(problem->second.message)));
    }
    item->setFont(font);
    if (muted)
        item->setForeground(mutedText(palette));
    return item;
}

} // namespace

SheetMatcher::SheetMatcher(const std::vector<io::Sheet>& sheets, std::vector<io::SheetPlan> plans, QWidget* parent)
    : QWidget(parent), sheets_(sheets), plans_(std::move(plans)), readings_(sheets.size()),
      sheetChooser_(new QComboBox), useChooser_(new QComboBox), headerRow_(new QSpinBox),
      decimalChooser_(new QComboBox), preview_(new QTableWidget) {
    for (const io::Sheet& each : sheets_)
        sheetChooser_->addItem(qs(io::excerpt(each.name, 40)));
    sheetChooser_->setEnabled(sheets_.size() > 1);
    useChooser_->addItem(text(msg("Leave out")));
    for (const io::SheetUse& use : io::sheetUses())
        useChooser_->addItem(text(use.title), qs(use.key));
    headerRow_->setSpecialValueText(text(msg("None")));
    headerRow_->setKeyboardTracking(false);
    decimalChooser_->addItem(text(msg("Automatic")));
    decimalChooser_->addItem("1,234.5", ".");
    decimalChooser_->addItem("1.234,5", ",");
    preview_->setObjectName("importPreview");
    preview_->setAccessibleName(text(msg("Preview")));
    preview_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    preview_->setSelectionMode(QAbstractItemView::NoSelection);
    preview_->setTabKeyNavigation(false);
    preview_->setWordWrap(false);
    preview_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    int column = 0;
    const auto addControl = [&](QWidget* control, const char* name, const QString& title) {
        control->setObjectName(name);
        control->setAccessibleName(title);
        layout->addWidget(mutedLabel(title), 0, column);
        layout->addWidget(control, 1, column);
        layout->setColumnStretch(column++, 1);
    };
    addControl(sheetChooser_, "importSheet", text(msg("Sheet")));
    addControl(useChooser_, "importUse", text(msg("It holds")));
    addControl(headerRow_, "importHeaderRow", text(msg("Header row")));
    addControl(decimalChooser_, "importDecimal", text(msg("Numbers")));
    layout->addWidget(preview_, 2, 0, 1, column);

    connect(sheetChooser_, &QComboBox::currentIndexChanged, this, &SheetMatcher::showSheet);
    connect(useChooser_, &QComboBox::activated, this, [this] { replan({}); });
    connect(headerRow_, &QSpinBox::valueChanged, this, [this](int row) { replan(row); });
    connect(decimalChooser_, &QComboBox::currentIndexChanged, this, &SheetMatcher::changed);
    const auto isList = [](const io::SheetPlan& each) {
        return each.use != nullptr && each.use->shape != io::SheetUse::Shape::Settings;
    };
    if (const auto first = std::ranges::find_if(plans_, isList); first != plans_.end())
        sheetChooser_->setCurrentIndex(static_cast<int>(first - plans_.begin()));
    showSheet();
}

std::string SheetMatcher::decimalMark() const {
    return decimalChooser_->currentData().toString().toStdString();
}

const io::Sheet& SheetMatcher::sheet() const {
    return sheets_[sheetChooser_->currentIndex()];
}

io::SheetPlan& SheetMatcher::plan() {
    return plans_[sheetChooser_->currentIndex()];
}

void SheetMatcher::showSheet() {
    const QSignalBlocker quiet(headerRow_);
    useChooser_->setCurrentIndex(plan().use == nullptr ? 0 : useChooser_->findData(qs(plan().use->key)));
    headerRow_->setMaximum(static_cast<int>(sheet().rows.size()));
    headerRow_->setValue(static_cast<int>(plan().firstRow));
    headerRow_->setEnabled(plan().use != nullptr);
    fillPreview();
}

void SheetMatcher::showReading(std::vector<io::SheetPreview> readings) {
    readings_ = std::move(readings);
    readings_.resize(sheets_.size());
    fillCells();
}

std::size_t SheetMatcher::topRow() {
    constexpr std::size_t rowsAboveData = 10;
    return plan().firstRow > rowsAboveData ? plan().firstRow - rowsAboveData : 0;
}

void SheetMatcher::fillPreview() {
    const std::size_t end = std::min(sheet().rows.size(), plan().firstRow + io::SheetPreview::mostRows);
    std::size_t width = 0;
    QStringList rowNames{text(msg("Read as")), text(msg("Unit"))};
    for (std::size_t row = topRow(); row < end; ++row) {
        width = std::min(std::max(width, sheet().rows[row].size()), previewColumns);
        rowNames << QString::number(row + 1);
    }
    preview_->setRowCount(0);
    preview_->setRowCount(static_cast<int>(rowNames.size()));
    preview_->setColumnCount(static_cast<int>(width));
    preview_->setVerticalHeaderLabels(rowNames);
    bool anyUnit = false;
    for (int column = 0; column < static_cast<int>(width); ++column) {
        preview_->setHorizontalHeaderItem(column, new QTableWidgetItem(qs(io::columnLetters(column))));
        preview_->setCellWidget(meaningRow, column, makeColumnChooser(column));
        if (QComboBox* units = makeUnitChooser(column)) {
            preview_->setCellWidget(unitRow, column, units);
            anyUnit = true;
        }
    }
    for (const int row : {meaningRow, unitRow})
        preview_->setRowHeight(row, useChooser_->sizeHint().height() + 2);
    preview_->setRowHidden(unitRow, !anyUnit);
    fillCells();
}

void SheetMatcher::fillCells() {
    const io::SheetPreview& reading = readings_[sheetChooser_->currentIndex()];
    for (int column = 0; column < preview_->columnCount(); ++column) {
        for (int row = firstCellRow; row < preview_->rowCount(); ++row)
            preview_->setItem(row, column,
                              previewItem(sheet(), plan(), reading, topRow() + row - firstCellRow, column, palette()));
        auto* units = qobject_cast<QComboBox*>(preview_->cellWidget(unitRow, column));
        const auto unit = reading.units.find(column);
        if (units != nullptr && units->currentIndex() == 0 && unit != reading.units.end())
            units->setItemText(0, text(msg("%1 (automatic)", unit->second->symbol)));
    }
    preview_->resizeColumnsToContents();
    for (int column = 0; column < preview_->columnCount(); ++column) // Short cells must not squeeze the choosers.
        for (const int row : {meaningRow, unitRow})
            if (const QWidget* chooser = preview_->cellWidget(row, column))
                preview_->setColumnWidth(column, std::max(preview_->columnWidth(column), chooser->sizeHint().width()));
}

QComboBox* SheetMatcher::makeUnitChooser(int column) {
    if (column >= std::ssize(plan().columns) || io::unitOfField(plan().columns[column]) == nullptr)
        return nullptr;
    auto* chooser = new QComboBox;
    chooser->setObjectName("importUnit" + qs(io::columnLetters(column)));
    chooser->setAccessibleName(text(msg("Unit of column %1", io::columnLetters(column))));
    chooser->setToolTip(plainTip(text(msg("The unit of the numbers that have none beside them."))));
    chooser->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    chooser->addItem(text(msg("Automatic")));
    for (const io::Unit& unit : io::knownUnits()) {
        if (!io::unitSuits(plan().columns[column], unit))
            continue;
        chooser->addItem(qs(std::string(unit.symbol)), qs(std::string(unit.symbol)));
        if (io::plannedUnit(plan(), column) == &unit)
            chooser->setCurrentIndex(chooser->count() - 1);
    }
    connect(
        chooser, &QComboBox::activated, this,
        [this, column, chooser = QPointer(chooser)] {
            if (chooser != nullptr)
                chooseUnit(column, chooser->currentData().toString().toStdString());
        },
        Qt::QueuedConnection);
    return chooser;
}

QComboBox* SheetMatcher::makeColumnChooser(int column) {
    auto* chooser = new QComboBox;
    chooser->setObjectName("importColumn" + qs(io::columnLetters(column)));
    chooser->setAccessibleName(text(msg("Column %1", io::columnLetters(column))));
    chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    chooser->addItem(text(msg("Leave out")));
    chooser->setEnabled(plan().use != nullptr);
    if (plan().use == nullptr)
        return chooser;
    for (const Field& field : io::columnFields(*plan().use)) {
        chooser->addItem(text(field.title), qs(field.key));
        chooser->setItemData(chooser->count() - 1, plainTip(text(field.help)), Qt::ToolTipRole);
        if (column < std::ssize(plan().columns) && plan().columns[column] == field.key)
            chooser->setCurrentIndex(chooser->count() - 1);
    }
    // The column is as wide as its present meaning, and the list as wide as the longest.
    chooser->setMinimumContentsLength(std::max(3, static_cast<int>(chooser->currentText().size()) - 2));
    chooser->view()->setMinimumWidth(chooser->view()->sizeHintForColumn(0) + 30);
    // Queued, because matching the column deletes the combo box that sends this signal.
    connect(
        chooser, &QComboBox::activated, this,
        [this, column, use = plan().use](int index) {
            if (use == plan().use)
                matchColumn(column, index == 0 ? std::string() : io::columnFields(*use)[index - 1].key);
        },
        Qt::QueuedConnection);
    return chooser;
}

void SheetMatcher::replan(std::optional<std::size_t> firstRow) {
    const io::SheetUse* use = io::findSheetUse(useChooser_->currentData().toString().toStdString());
    plan() = use == nullptr ? io::SheetPlan() : io::planSheet(sheet(), language(), use, firstRow);
    readings_[sheetChooser_->currentIndex()] = {};
    showSheet();
    Q_EMIT changed();
}

void SheetMatcher::matchColumn(int column, const std::string& key) {
    io::matchColumn(plan(), column, key);
    planChanged(meaningRow, column);
}

void SheetMatcher::chooseUnit(int column, const std::string& symbol) {
    if (column >= std::ssize(plan().columns))
        return;
    io::chooseUnit(plan(), column, symbol);
    planChanged(unitRow, column);
}

void SheetMatcher::planChanged(int row, int column) {
    readings_[sheetChooser_->currentIndex()] = {};
    fillPreview();
    if (QWidget* chooser = preview_->cellWidget(row, column))
        chooser->setFocus();
    Q_EMIT changed();
}

} // namespace trunkline::ui
