#pragma once

#include "ui/report/report_pages.h"
#include "ui/report/text_style.h"

namespace trunkline::ui {

/// How bad a page break is in each place. A page left a third empty counts about 0.7.
namespace break_costs {
inline constexpr double chapter = 0;
inline constexpr double section = 0.06;
inline constexpr double block = 0.1;
inline constexpr double withinLongTable = 0.15;
inline constexpr double withinBlock = 0.45;
inline constexpr double lastResort = 100;
} // namespace break_costs

/// A band across the column, which a page break cannot cut.
struct Strip {
    PageItem item;
    double height = 0;
    double shrink = 0; ///< How much a figure may lose or gain, to fill its page.
    double stretch = 0;
    double spaceAbove = 0;                 ///< Dropped at the top of a page.
    double breakCost = break_costs::block; ///< Of a break above it.
    std::optional<std::size_t> header;     ///< The strip to repeat above it at the top of a page.
    std::optional<Bookmark> bookmark;
};

/// Gathers the strips of a column, top to bottom.
class PageFlow {
public:
    explicit PageFlow(QSizeF column) : column_(column) {}

    double width() const { return column_.width(); }
    double pageHeight() const { return column_.height(); }
    const std::vector<Strip>& strips() const { return strips_; }

    /// Returns its index.
    std::size_t add(Strip strip);
    /// Leaves at least this much space above the next strip.
    void skip(double height);
    void keepWithNext() { keep_ = true; }

    // A heading stays with what follows it. Those of chapters and sections are bookmarked.
    void chapter(const QString& words, const TextStyle& style = styles::chapter());
    void section(const QString& words);
    /// A section's first heading is dropped if it repeats the section's title.
    void heading(const QString& words);

    /// Wrapped text, which may run on over pages.
    void paragraph(const QString& words, const TextStyle& style, double spaceBelow = 6);
    /// The same on a tinted ground, with a bar down its left.
    void callout(const QString& words, const TextStyle& style, const QColor& ground, const QColor& bar);

private:
    void addHeading(const QString& words, const TextStyle& style, Strip strip);

    QSizeF column_;
    std::vector<Strip> strips_;
    double space_ = 0;
    bool keep_ = false;
    QString bareSection_; ///< The title of the section, until it has a heading.
};

} // namespace trunkline::ui
