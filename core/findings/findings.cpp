#include "core/findings/findings.h"

namespace trunkline {
namespace {

/// Breaks a paragraph into lines that fit a terminal.
std::string wrapped(std::string text) {
    constexpr std::size_t width = 100;
    for (std::size_t start = 0; text.size() - start > width;) {
        const std::size_t space = text.rfind(' ', start + width);
        if (space == std::string::npos || space < start)
            break;
        text[space] = '\n';
        start = space + 1;
    }
    return text + "\n";
}

} // namespace

Paragraph sentencesTogether(const std::vector<Message>& sentences) {
    Message text;
    for (const Message& sentence : sentences)
        if (!sentence.empty())
            text = text.empty() ? sentence : msg("%1 %2", text, sentence);
    return {text};
}

std::vector<const Table*> tablesOf(const Findings& findings) {
    std::vector<const Table*> tables;
    for (const Section& section : findings.sections)
        for (const Block& block : section.blocks)
            if (const auto* table = std::get_if<Table>(&block))
                tables.push_back(table);
    return tables;
}

Headline rangedHeadline(Column measure, const Ranged& figure) {
    return {std::move(measure), figure.value, figure.lower, figure.upper, true, figure.error};
}

Number shownValue(const Headline& headline) {
    return {headline.value, headline.measure.format,
            headline.lower && headline.upper ? (*headline.upper - *headline.lower) / 2
                                             : headline.error.value_or(Uncertainty()).halfWidth()};
}

Message interval(const Headline& headline) {
    if (!headline.lower || !headline.upper)
        return {};
    const double margin = shownValue(headline).margin;
    const Number lower{*headline.lower, headline.measure.format, margin};
    const Number upper{*headline.upper, headline.measure.format, margin};
    return formatNumber(lower) == formatNumber(upper) ? Message() : msg("%1 to %2", lower, upper);
}

Message valueWithUnit(const Headline& headline) {
    const Number value = shownValue(headline);
    return headline.measure.unit.empty() ? verbatim(value) : msg("%1 %2", value, headline.measure.unit);
}

std::string plainText(const Findings& findings, const Language& language, std::size_t maxRows) {
    std::string text;
    const auto add = [&text](const std::string& part) { text += (text.empty() ? "" : "\n") + part; };
    for (const Section& section : findings.sections) {
        for (const Block& block : section.blocks) {
            if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
                const Message words = paragraph->warning ? msg("Warning: %1", paragraph->text) : paragraph->text;
                add(wrapped(withoutControls(words.render(language))));
            } else if (const auto* table = std::get_if<Table>(&block)) {
                add(plainText(*table, language, maxRows));
            } else if (const auto* headlines = std::get_if<Headlines>(&block)) {
                Table figures{{}, section.title, {{.title = msg("Measure")}, {.title = msg("Value")}, {}}};
                for (const Headline& headline : *headlines) {
                    figures.rows.push_back({{headline.measure.title, valueWithUnit(headline), interval(headline)}});
                    if (!interval(headline).empty())
                        figures.columns.back().title = msg("Range");
                }
                add(plainText(figures, language, 0));
            }
        }
    }
    return text;
}

} // namespace trunkline
