#include "ui/views/result_grid.h"

#include <QHeaderView>
#include <QScrollBar>

#include <algorithm>

namespace trunkline::ui {
namespace {

void styleGrid(QTableView& grid, QAbstractItemModel* model) {
    grid.setModel(model);
    grid.setSelectionBehavior(QAbstractItemView::SelectRows);
    grid.setAlternatingRowColors(true);
    grid.setShowGrid(false);
    grid.setWordWrap(false);
    grid.setTabKeyNavigation(false);
    grid.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    grid.setContextMenuPolicy(Qt::CustomContextMenu);
    grid.verticalHeader()->hide();
    grid.verticalHeader()->setDefaultSectionSize(grid.fontMetrics().height() + 7);
    QHeaderView* header = grid.horizontalHeader();
    header->setHighlightSections(false);
    header->setStyleSheet("QHeaderView::section { padding: 2px 4px; border: solid rgba(128, 128, 128, 70); "
                          "border-width: 0 1px 1px 0; background: rgba(128, 128, 128, 25); }");
    header->setResizeContentsPrecision(40);
    header->setSortIndicatorClearable(true);
}

} // namespace

ResultGrid::ResultGrid(QAbstractItemModel* model) : names_(new QTableView(this)) {
    styleGrid(*this, model);
    styleGrid(*names_, model);
    names_->setSelectionModel(selectionModel());
    names_->setFrameShape(QFrame::NoFrame);
    names_->setFocusProxy(this);
    names_->setAutoScroll(false);
    names_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    names_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    names_->hide();
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, &ResultGrid::placeNames);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, names_->verticalScrollBar(), &QScrollBar::setValue);
    connect(names_->verticalScrollBar(), &QScrollBar::actionTriggered, this,
            [this] { verticalScrollBar()->setValue(names_->verticalScrollBar()->sliderPosition()); });
    connect(names_, &QTableView::doubleClicked, this, &QTableView::doubleClicked);
    connect(names_, &QWidget::customContextMenuRequested, this, &QWidget::customContextMenuRequested);
    connect(names_->horizontalHeader(), &QHeaderView::sortIndicatorChanged, horizontalHeader(),
            &QHeaderView::setSortIndicator);
    // The header makes room for the arrow in every column, so it has one only while the table is sorted.
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this,
            [this](int column) { horizontalHeader()->setSortIndicatorShown(column >= 0); });
}

void ResultGrid::measureColumns() {
    const bool sorted = horizontalHeader()->isSortIndicatorShown();
    horizontalHeader()->setSortIndicatorShown(false);
    naturalWidths_.clear();
    for (int column = 0; column < model()->columnCount(); ++column)
        naturalWidths_ << std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)) + 8;
    horizontalHeader()->setSortIndicatorShown(sorted);
    fitColumns();
}

void ResultGrid::fitColumns() {
    const int room = viewport()->width();
    const auto widthOf = [this](int column, int most) {
        return std::min(naturalWidths_[column], std::max(most, horizontalHeader()->sectionSizeHint(column)));
    };
    const auto total = [&](int most) {
        int sum = 0;
        for (int column = 0; column < naturalWidths_.size(); ++column)
            sum += widthOf(column, most);
        return sum;
    };
    const int least = 24 * fontMetrics().averageCharWidth(); // Wider than any number.
    int most = room;
    while (most > least && total(most) > room)
        most -= 4;
    if (total(most) > room)
        most = std::max(least, room * 2 / 5);
    for (int column = 0; column < naturalWidths_.size(); ++column)
        setColumnWidth(column, widthOf(column, most));
    placeNames();
}

void ResultGrid::placeNames() {
    names_->setVisible(horizontalScrollBar()->value() > 0);
    if (names_->isHidden())
        return;
    names_->setColumnWidth(0, columnWidth(0));
    names_->horizontalHeader()->setFixedHeight(horizontalHeader()->height());
    names_->setGeometry(frameWidth(), frameWidth(), columnWidth(0),
                        horizontalHeader()->height() + viewport()->height());
    names_->doItemsLayout();
    names_->verticalScrollBar()->setValue(verticalScrollBar()->value());
}

void ResultGrid::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

} // namespace trunkline::ui
