#include "ui/importing/sheet_matcher.h"

#include "core/io/text/words.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSpinBox>
#include <QTableWidget>

namespace trunkline::ui {
namespace {

constexpr std::size_t previewRows = 60;
constexpr std::size_t previewColumns = 60;

} // namespace

SheetMatcher::SheetMatcher(const std::vector<io::Sheet>& sheets, std::vector<io::SheetPlan> plans, QWidget* parent)
    : QWidget(parent), sheets_(sheets), plans_(std::move(plans)), sheetChooser_(new QComboBox),
      useChooser_(new QComboBox), headerRow_(new QSpinBox), decimalChooser_(new QComboBox), preview_(new QTableWidget) {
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

void SheetMatcher::fillPreview() {
    const std::size_t firstRow = plan().firstRow;
    const std::size_t top = firstRow > 10 ? firstRow - 10 : 0;
    const std::size_t end = std::min(sheet().rows.size(), top + previewRows);
    std::size_t width = 0;
    for (std::size_t row = top; row < end; ++row)
        width = std::min(std::max(width, sheet().rows[row].size()), previewColumns);
    preview_->setRowCount(0);
    preview_->setRowCount(static_cast<int>(end - top) + 1);
    preview_->setColumnCount(static_cast<int>(width));
    QStringList rowNames{text(msg("Read as"))};
    for (std::size_t row = top; row < end; ++row) {
        rowNames << QString::number(row + 1);
        for (std::size_t column = 0; column < width; ++column) {
            auto* item = new QTableWidgetItem(qs(io::excerpt(sheet().at(row, column).text, 40)));
            QFont font = item->font();
            font.setBold(row + 1 == firstRow);
            item->setFont(font);
            if (row + 1 < firstRow || column >= plan().columns.size() || plan().columns[column].empty())
                item->setForeground(mutedText(palette()));
            preview_->setItem(static_cast<int>(row - top) + 1, static_cast<int>(column), item);
        }
    }
    preview_->setVerticalHeaderLabels(rowNames);
    for (int column = 0; column < static_cast<int>(width); ++column) {
        preview_->setHorizontalHeaderItem(column, new QTableWidgetItem(qs(io::columnLetters(column))));
        QComboBox* chooser = makeColumnChooser(column);
        preview_->setCellWidget(0, column, chooser);
        preview_->setRowHeight(0, chooser->sizeHint().height() + 2);
    }
    preview_->resizeColumnsToContents();
}

QComboBox* SheetMatcher::makeColumnChooser(int column) {
    auto* chooser = new QComboBox;
    chooser->setObjectName("importColumn" + qs(io::columnLetters(column)));
    chooser->setAccessibleName(text(msg("Column %1", io::columnLetters(column))));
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
    showSheet();
    Q_EMIT changed();
}

void SheetMatcher::matchColumn(int column, const std::string& key) {
    io::matchColumn(plan(), column, key);
    fillPreview();
    if (QWidget* chooser = preview_->cellWidget(0, column))
        chooser->setFocus();
    Q_EMIT changed();
}

} // namespace trunkline::ui
