#include "ui/views/result_grid.h"

#include <QHeaderView>
#include <QScrollBar>

#include <algorithm>
#include <numeric>
#include <utility>

namespace trunkline::ui {
namespace {

constexpr int headingPadding = 12;
/// Up to this many rows, text is wrapped instead of shortened. Measuring more would be slow.
constexpr int mostWrappedRows = 40;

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
    // Sorting and filtering reset the model, and with it the heights of rows.
    connect(model, &QAbstractItemModel::modelReset, this, [this] {
        fitRows();
        placeNames();
    });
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
    needs_.clear();
    setWordWrap(false);
    const int leastText = 16 * fontMetrics().averageCharWidth(); // Wider than any number.
    for (int column = 0; column < model()->columnCount(); ++column) {
        const int cells = sizeHintForColumn(column) + 4;
        ColumnNeeds needs{std::max(cells, horizontalHeader()->sectionSizeHint(column)) + 4, std::min(cells, leastText)};
        for (const QString& word : model()->headerData(column, Qt::Horizontal).toString().simplified().split(' '))
            needs.least = std::max(needs.least, fontMetrics().horizontalAdvance(word) + headingPadding);
        needs.whole = std::max(needs.whole, needs.least);
        needs_ << needs;
    }
    fittedRoom_ = -1;
    horizontalHeader()->setSortIndicatorShown(sorted);
    fitColumns();
}

QList<int> ResultGrid::widthsFor(int room) const {
    int whole = 0;
    int least = 0;
    for (const ColumnNeeds& needs : needs_) {
        whole += needs.whole;
        least += needs.least;
    }
    QList<int> widths;
    // Names that cannot be wrapped are worth more than a last column.
    const bool wraps = model()->rowCount() <= mostWrappedRows;
    if (whole <= room || (wraps ? least <= room + room / 8 : whole <= room + room / 8 && least <= room)) {
        const double share = whole <= room ? 1 : std::max(0.0, 1.0 * (room - least) / std::max(1, whole - least));
        for (const ColumnNeeds& needs : needs_)
            widths << needs.least + static_cast<int>(share * (needs.whole - needs.least));
        // The first column holds names, and long ones can wrap further, so it gives up what is still too much.
        if (least > room && !widths.isEmpty() && widths.front() > room / 6)
            widths.front() -= std::min(least - room, widths.front() / 4);
        return widths;
    }
    const auto noWiderThan = [this](int widest) {
        QList<int> capped;
        for (const ColumnNeeds& needs : needs_)
            capped << std::max(needs.least, std::min(needs.whole, widest));
        return capped;
    };
    // Several columns of long names would push the figures out of sight, so they share the room that those leave.
    const bool severalLong =
        std::ranges::count_if(needs_, [&](const ColumnNeeds& needs) { return needs.whole > room / 4; }) > 1;
    widths = noWiderThan(room * 2 / 5);
    for (int widest = room * 2 / 5; severalLong && widest >= room / 6; --widest) {
        if (const QList<int> capped = noWiderThan(widest); std::reduce(capped.begin(), capped.end()) <= room) {
            widths = capped;
            break;
        }
    }
    // The edge of the view must not cut a number, which would then read as another.
    int inSight = 0;
    int spare = room;
    while (inSight < widths.size() && widths[inSight] <= spare)
        spare -= widths[inSight++];
    for (; inSight > 0; --inSight) {
        const int more = spare / inSight;
        widths[inSight - 1] += more;
        spare -= more;
    }
    return widths;
}

void ResultGrid::fitColumns() {
    // Room is always left for the scroll bar, or its coming and going could change the rows that bring it.
    const int room = width() - 2 * frameWidth() - verticalScrollBar()->sizeHint().width();
    if (std::exchange(fittedRoom_, room) != room) {
        int headingHeight = 0;
        for (int column = 0; const int width : widthsFor(room)) {
            const QString heading = model()->headerData(column, Qt::Horizontal).toString();
            headingHeight = std::max(
                headingHeight,
                fontMetrics().boundingRect(0, 0, width - headingPadding + 2, 0, Qt::TextWordWrap, heading).height());
            setColumnWidth(column++, width);
        }
        horizontalHeader()->setFixedHeight(headingHeight + 8);
        updateGeometries();
        fitRows();
    }
    placeNames();
}

void ResultGrid::fitRows() {
    setWordWrap(model()->rowCount() <= mostWrappedRows);
    for (int row = 0; wordWrap() && row < model()->rowCount(); ++row)
        setRowHeight(row, std::clamp(sizeHintForRow(row) + 4, verticalHeader()->defaultSectionSize(),
                                     3 * fontMetrics().height() + 7));
}

void ResultGrid::placeNames() {
    names_->setVisible(horizontalScrollBar()->value() > 0);
    if (names_->isHidden())
        return;
    names_->setColumnWidth(0, columnWidth(0));
    names_->horizontalHeader()->setFixedHeight(horizontalHeader()->height());
    names_->setGeometry(frameWidth(), frameWidth(), columnWidth(0),
                        horizontalHeader()->height() + viewport()->height());
    names_->setWordWrap(wordWrap());
    for (int row = 0; wordWrap() && row < model()->rowCount(); ++row)
        names_->setRowHeight(row, rowHeight(row));
    names_->doItemsLayout();
    names_->verticalScrollBar()->setValue(verticalScrollBar()->value());
}

void ResultGrid::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

} // namespace trunkline::ui
