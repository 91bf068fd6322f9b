#pragma once

#include "core/findings/findings.h"

class QWidget;

namespace trunkline::ui {

/// The figures in large type, each with its name and range, up to four in a row.
QWidget* makeHeadlineCards(const Headlines& headlines);

/// How many cards go in a row, so that the rows come out even.
int cardsPerRow(std::size_t cards, int most);

} // namespace trunkline::ui
