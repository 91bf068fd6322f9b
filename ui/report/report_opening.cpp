#include "ui/report/report_opening.h"

#include "ui/language/language.h"

#include <QDate>
#include <QLocale>

#include <algorithm>

namespace trunkline::ui {

QString shortened(const QString& words, qsizetype most) {
    constexpr qsizetype lineLength = 90; // What a line break is counted as.
    qsizetype end = 0;
    for (qsizetype used = 0; end < words.size() && (most == 0 || used < most); ++end)
        used += words[end] == '\n' || words[end] == QChar::LineSeparator ? lineLength : 1;
    if (end == words.size())
        return words;
    const qsizetype space = words.lastIndexOf(' ', end);
    return text(msg("%1… (shortened)", words.left(space > end / 2 ? space : end).trimmed().toStdString()));
}

void flowOpening(PageFlow& flow, const QString& title, const ReportContent& content, const Conclusion& conclusion,
                 qsizetype mostCharacters) {
    const qsizetype mostInName = std::min<qsizetype>(mostCharacters, 120);
    flow.paragraph(text(msg("What failures cost the network")), styles::subtitle(), 2);
    flow.paragraph(shortened(title, mostInName), styles::title(), 4);
    if (!content.scenario.empty())
        flow.paragraph(shortened(text(msg("Scenario “%1”", content.scenario)), mostInName), styles::section(), 4);
    const QString date = QLocale().toString(QDate::currentDate(), QLocale::LongFormat);
    flow.paragraph(content.author.empty() ? date : shortened(qs(content.author), mostInName) + " · " + date,
                   styles::subtitle(), 10);
    if (!content.project->description.empty())
        flow.paragraph(shortened(qs(content.project->description), mostCharacters), styles::caption());

    if (!conclusion.finding.empty())
        flow.chapter(text(msg("Finding")), styles::section());
    for (const Message& sentence : conclusion.finding)
        flow.paragraph(shortened(text(sentence), mostCharacters), styles::body());

    const QString own = qs(content.recommendation).trimmed();
    const QString recommendation = own.isEmpty() ? text(conclusion.suggestion) : own;
    if (recommendation.isEmpty())
        return;
    flow.chapter(text(own.isEmpty() ? msg("What the analysis suggests") : msg("Recommendation")), styles::section());
    flow.callout(shortened(recommendation, 3 * mostCharacters), {13, false, styles::body().colour}, QColor(0xE6F0F8),
                 styles::title().colour);
}

} // namespace trunkline::ui
