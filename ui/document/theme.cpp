#include "ui/document/theme.h"

#include "core/findings/layer_colours.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QLabel>
#include <QPainter>
#include <QSvgRenderer>
#include <QTabBar>

#include <algorithm>

namespace trunkline::ui {
namespace {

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
    return {seriesRgb(index, dark)};
}

QColor rampColour(double fraction, bool dark) {
    return {rampRgb(fraction, dark)};
}

QColor divergingColour(double signedFraction, bool dark) {
    return {divergingRgb(signedFraction, dark)};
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
