#include "ui/document/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QLabel>
#include <QPainter>
#include <QSvgRenderer>
#include <QTabBar>

#include <algorithm>
#include <array>
#include <span>

namespace trunkline::ui {
namespace {

QColor alongStops(std::span<const QRgb> stops, double fraction) {
    const double place = (fraction > 0 ? std::min(fraction, 1.0) : 0) * static_cast<double>(stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    return blend(QColor(stops[below + 1]), QColor(stops[below]), place - static_cast<double>(below));
}

/// Draws an SVG in the text colour of the moment, so that icons follow a change of appearance.
class TintedIconEngine : public QIconEngine {
public:
    explicit TintedIconEngine(QByteArray svg) : svg_(std::move(svg)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor colour =
            QApplication::palette().color(mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText);
        painter->save();
        painter->setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toLatin1())).render(painter, rect);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

    QIconEngine* clone() const override { return new TintedIconEngine(svg_); }

private:
    QByteArray svg_;
};

class MutedLabel : public QLabel {
public:
    using QLabel::QLabel;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(mutedText(palette()));
        painter.drawText(contentsRect(), static_cast<int>(alignment()) | Qt::TextWordWrap, text());
    }
};

QLabel* asPlain(QLabel* label) {
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

} // namespace

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor mutedText(const QPalette& palette) {
    return blend(palette.color(QPalette::WindowText), palette.color(QPalette::Window), 0.68);
}

QColor seriesColour(int index, bool dark) {
    static constexpr std::array<QRgb, 7> onLight{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x444444};
    static constexpr std::array<QRgb, 7> onDark{0x56B4E9, 0xE69F00, 0x1FBF92, 0xCC79A7, 0xF0E442, 0xE5702A, 0xCCCCCC};
    return {(dark ? onDark : onLight)[static_cast<std::size_t>(index) % onLight.size()]};
}

QColor rampColour(double fraction, bool dark) {
    static constexpr std::array<QRgb, 5> onLight{0xF3D98B, 0xF2A444, 0xE0612F, 0xA82653, 0x470F5C};
    static constexpr std::array<QRgb, 5> onDark{0x4B4684, 0x8F3F8E, 0xD6526A, 0xF8964A, 0xFCEE8F};
    return alongStops(dark ? onDark : onLight, fraction);
}

QColor divergingColour(double signedFraction, bool dark) {
    static constexpr std::array<QRgb, 3> onLight{0x0060A0, 0xD4D4D4, 0xC84B00};
    static constexpr std::array<QRgb, 3> onDark{0x56B4E9, 0x595959, 0xFF8A3D};
    return alongStops(dark ? onDark : onLight, (signedFraction + 1) / 2);
}

QColor blend(const QColor& a, const QColor& b, double share) {
    const auto mix = [share](int x, int y) { return qRound(share * x + (1 - share) * y); };
    return {mix(a.red(), b.red()), mix(a.green(), b.green()), mix(a.blue(), b.blue())};
}

QIcon icon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIconEngine(file.readAll())) : QIcon();
}

void styleAsPills(QTabBar& bar) {
    bar.setDrawBase(false);
    bar.setExpanding(false);
    bar.setStyleSheet("QTabBar::tab { padding: 4px 6px; margin: 3px 1px 1px 2px; border-radius: 4px; }"
                      "QTabBar::tab:hover { background: rgba(128, 128, 128, 50); }"
                      "QTabBar::tab:selected { background: #1F6FB2; color: white; }");
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    return asPlain(new QLabel(text, parent));
}

QLabel* mutedLabel(const QString& text, QWidget* parent) {
    return asPlain(new MutedLabel(text, parent));
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* warningLabel(const QString& text, QWidget* parent) {
    QLabel* label = plainLabel(text, parent);
    label->setStyleSheet("QLabel { background: rgba(230, 159, 0, 45); border-left: 3px solid #E69F00; padding: 4px; }");
    return label;
}

QLabel* emptyStateLabel(const QString& text, QWidget* parent) {
    QLabel* label = mutedLabel(text, parent);
    label->setAlignment(Qt::AlignCenter);
    label->setContentsMargins(24, 8, 24, 8);
    return label;
}

} // namespace trunkline::ui
