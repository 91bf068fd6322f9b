#include "ui/advice/move_list.h"

#include "core/planning/advice/move_text.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>

namespace trunkline::ui {
namespace {

constexpr int reasonRole = Qt::AccessibleDescriptionRole;

/// Draws a move's sentence over its reason, both wrapped to the width of the list.
class MoveDelegate : public QStyledItemDelegate {
public:
    explicit MoveDelegate(QListWidget* list) : QStyledItemDelegate(list), list_(list) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem line = withoutText(option, index);
        line.rect = {0, 0, list_->viewport()->width(), 0};
        return {line.rect.width(), placesOfText(line, index).second.bottom() + margin + 1};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QStyleOptionViewItem line = withoutText(option, index);
        list_->style()->drawControl(QStyle::CE_ItemViewItem, &line, painter, list_);
        const auto [sentence, reason] = placesOfText(line, index);
        const bool picked = line.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setPen(line.palette.color(picked ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(sentence, wrapped, index.data().toString());
        if (!picked)
            painter->setPen(mutedText(line.palette));
        painter->drawText(reason, wrapped, index.data(reasonRole).toString());
        painter->restore();
    }

private:
    static constexpr int margin = 4;
    static constexpr int wrapped = Qt::TextWordWrap;

    QStyleOptionViewItem withoutText(QStyleOptionViewItem option, const QModelIndex& index) const {
        initStyleOption(&option, index);
        option.text.clear();
        return option;
    }

    std::pair<QRect, QRect> placesOfText(const QStyleOptionViewItem& line, const QModelIndex& index) const {
        const int left =
            list_->style()->subElementRect(QStyle::SE_ItemViewItemCheckIndicator, &line, list_).right() + 2 * margin;
        const auto placeAt = [&](int top, const QString& words) {
            QRect place(left, top, std::max(1, line.rect.right() - margin - left), 0);
            place.setHeight(words.isEmpty() ? 0 : line.fontMetrics.boundingRect(place, wrapped, words).height());
            return place;
        };
        const QRect sentence = placeAt(line.rect.top() + margin, index.data().toString());
        return {sentence, placeAt(sentence.bottom() + 1, index.data(reasonRole).toString())};
    }

    QListWidget* list_;
};

Message reasonFor(const planning::AdvisedMove& advised) {
    const bool doubtful = advised.price && advised.chanceOfPaying < 1;
    return sentencesTogether(
               {advised.why, doubtful ? planning::chanceOfPayingSentence(advised.chanceOfPaying) : Message()})
        .text;
}

} // namespace

MoveList::MoveList(Workspace& workspace, std::shared_ptr<const planning::Advice> advice,
                   const std::shared_ptr<MoveChoices>& choices)
    : advice_(std::move(advice)) {
    setObjectName("moveList");
    setAccessibleName(text(msg("Single moves, best first")));
    setItemDelegate(new MoveDelegate(this));
    setResizeMode(Adjust);
    setWordWrap(true); // So that the lines are laid out again whenever the width changes.
    setAlternatingRowColors(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    const Project& project = *advice_->project;
    const IdIndex ids(project);
    for (const planning::AdvisedMove& advised : advice_->moves) {
        auto* line = new QListWidgetItem(text(planning::adviceSentence(project, ids, advised)), this);
        line->setData(reasonRole, text(reasonFor(advised)));
        line->setCheckState(std::ranges::count(choices->ticked, advised.move) > 0 ? Qt::Checked : Qt::Unchecked);
        if (choices->current == advised.move)
            setCurrentItem(line);
    }
    const auto pick = [this, &workspace, choices] {
        if (selectedItems().empty())
            return;
        const planning::Move& move = advice_->moves[row(selectedItems().front())].move;
        choices->current = move;
        std::vector<ElementRef> elements = planning::elementsOf(*advice_->project, IdIndex(*advice_->project), move);
        std::erase_if(elements,
                      [&](const ElementRef& element) { return workspace.document().ids().find(element) < 0; });
        workspace.selection().set(elements);
    };
    connect(this, &QListWidget::itemSelectionChanged, this, pick);
    connect(this, &QListWidget::itemClicked, this, pick); // The line may be picked already, and the map have moved on.
    connect(this, &QListWidget::itemChanged, this, [this, choices] { choices->ticked = tickedMoves(); });
}

std::vector<planning::Move> MoveList::tickedMoves() const {
    std::vector<planning::Move> moves;
    for (int line = 0; line < count(); ++line)
        if (item(line)->checkState() == Qt::Checked)
            moves.push_back(advice_->moves[line].move);
    return moves;
}

} // namespace trunkline::ui
