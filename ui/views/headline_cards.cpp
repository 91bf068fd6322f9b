#include "ui/views/headline_cards.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QGridLayout>
#include <QLabel>

namespace trunkline::ui {
namespace {

QLabel* smallPrint(const Message& words) {
    QLabel* label = mutedLabel(text(words));
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * 0.9);
    label->setFont(font);
    return label;
}

} // namespace

int cardsPerRow(std::size_t cards, int most) {
    const int count = std::max(1, static_cast<int>(cards));
    const int rows = (count + most - 1) / most;
    return (count + rows - 1) / rows;
}

QWidget* makeHeadlineCards(const Headlines& headlines) {
    auto* cards = new QWidget;
    auto* grid = new QGridLayout(cards);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    const int columns = cardsPerRow(headlines.size(), 4);
    int index = 0;
    for (const Headline& headline : headlines) {
        auto* card = new QFrame;
        card->setObjectName(qs(headline.measure.key));
        card->setBackgroundRole(QPalette::Base);
        card->setAutoFillBackground(true);
        card->setToolTip(plainTip(text(headline.measure.help)));
        auto* lines = new QVBoxLayout(card);
        lines->setContentsMargins(7, 4, 3, 4);
        lines->setSpacing(0);
        lines->addWidget(smallPrint(headline.measure.title));
        auto* figure = new QHBoxLayout;
        QLabel* value = headingLabel(text(shownValue(headline)), 1.35);
        value->setWordWrap(false);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        QLabel* unit = smallPrint(headline.measure.unit);
        figure->setSpacing(4);
        figure->addWidget(value);
        figure->addWidget(unit, 1);
        lines->addLayout(figure);
        if (const Message range = interval(headline); !range.empty())
            lines->addWidget(smallPrint(range));
        lines->addStretch();
        grid->addWidget(card, index / columns, index % columns);
        grid->setColumnStretch(index++ % columns, 1);
    }
    return cards;
}

} // namespace trunkline::ui
