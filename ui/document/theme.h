#pragma once

#include <QColor>
#include <QIcon>
#include <QPalette>

class QLabel;
class QTabBar;

/// Colours that suit colour-blind readers on light and dark backgrounds, and the small widgets that use them.
namespace trunkline::ui {

bool isDark(const QPalette& palette);
/// For secondary text.
QColor mutedText(const QPalette& palette);
/// The colour of the nth series or mark (Okabe and Ito's set).
QColor seriesColour(int index, bool dark);
/// A sequential ramp from 0 (little) to 1 (much), whose far end stands out from the background.
QColor rampColour(double fraction, bool dark);
/// From -1 (blue: lower) through grey to 1 (vermilion: higher).
QColor divergingColour(double signedFraction, bool dark);
/// `share` of `a` and the rest of `b`.
QColor blend(const QColor& a, const QColor& b, double share);

/// resources/icons/NAME.svg, with "currentColor" drawn in the palette's text colour.
QIcon icon(const QString& name);

/// Makes tabs look like a row of buttons, to tell them from the tabs above and below.
void styleAsPills(QTabBar& bar);

/// A wrapping label that never reads its text as markup.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
QLabel* mutedLabel(const QString& text = {}, QWidget* parent = nullptr);
/// A bold plain label, `scale` times the usual size.
QLabel* headingLabel(const QString& text, double scale = 1);
/// A plain label on an amber ground, for warnings.
QLabel* warningLabel(const QString& text = {}, QWidget* parent = nullptr);
/// A plain, centred, muted label that tells what to do in an empty view.
QLabel* emptyStateLabel(const QString& text = {}, QWidget* parent = nullptr);

} // namespace trunkline::ui
