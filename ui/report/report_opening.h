#pragma once

#include "ui/report/conclusion.h"
#include "ui/report/page_flow.h"

namespace trunkline::ui {

/// The text, cut after a word and marked as cut if it is longer than `most` characters or has many lines.
/// 0 is no limit.
QString shortened(const QString& words, qsizetype most);

/// Sets what both presets open with: the title, the author and date, the finding and the recommendation.
/// With `mostCharacters`, each text is shortened().
void flowOpening(PageFlow& flow, const QString& title, const ReportContent& content, const Conclusion& conclusion,
                 qsizetype mostCharacters = 0);

} // namespace trunkline::ui
