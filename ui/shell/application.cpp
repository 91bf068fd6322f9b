#include "ui/shell/application.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QApplication>
#include <QLabel>
#include <QPointer>
#include <QProxyStyle>
#include <QSettings>
#include <QStandardPaths>
#include <QStyleOption>

namespace trunkline::ui {
namespace {

QPalette makePalette(const QColor& window, const QColor& base, const QColor& ink, const QColor& accent) {
    QPalette palette(blend(ink, window, isDark(QPalette(window)) ? 0.07 : 0), window);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, ink);
        palette.setColor(QPalette::Disabled, role, blend(ink, window, 0.42));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, blend(ink, base, 0.04));
    palette.setColor(QPalette::PlaceholderText, blend(ink, base, 0.55));
    palette.setColor(QPalette::Highlight, QColor(0x1F6FB2));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, accent);
    palette.setColor(QPalette::LinkVisited, accent);
    return palette;
}

/// Qt does not pass a new palette to every widget, and style sheets and links keep the colours they began with.
void refreshPalette(QWidget& widget) {
    if (!widget.styleSheet().isEmpty())
        widget.setStyleSheet(widget.styleSheet());
    else if (!widget.testAttribute(Qt::WA_SetPalette))
        widget.setPalette({});
    if (auto* label = qobject_cast<QLabel*>(&widget); label != nullptr && label->textFormat() == Qt::RichText) {
        const QString markup = label->text();
        label->clear();
        label->setText(markup);
    }
}

/// Fusion, whose empty tick boxes and text fields cannot be seen on a dark ground without help.
class ReadableFusion : public QProxyStyle {
public:
    ReadableFusion() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element == PE_FrameLineEdit && isDark(option->palette)) {
            // Fusion derives the frame from the window's colour, by darkening it.
            QStyleOptionFrame frame;
            frame.QStyleOption::operator=(*option);
            frame.palette.setColor(QPalette::Window,
                                   blend(option->palette.text().color(), option->palette.window().color(), 0.5));
            return QProxyStyle::drawPrimitive(element, &frame, painter, widget);
        }
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        if (button == nullptr || !isDark(option->palette) ||
            (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton))
            return QProxyStyle::drawPrimitive(element, option, painter, widget);
        QStyleOptionButton lighter = *button;
        lighter.palette.setColor(QPalette::Base,
                                 blend(option->palette.text().color(), option->palette.base().color(), 0.27));
        QProxyStyle::drawPrimitive(element, &lighter, painter, widget);
    }
};

} // namespace

void prepareApplication() {
    QApplication::setOrganizationName("trunkline");
    QApplication::setApplicationName("trunkline");
    QApplication::setApplicationDisplayName("Trunkline");
    QApplication::setDesktopFileName("trunkline");
    QApplication::setWindowIcon(icon("trunkline"));
    QApplication::setStyle(new ReadableFusion);
    const QSettings settings;
    installLanguage(settings.value("language").toString());
    applyAppearance(settings.value("appearance").toString());
}

void applyAppearance(const QString& name) {
    static const bool desktopIsDark = isDark(QApplication::palette());
    const bool dark = name.isEmpty() ? desktopIsDark : name == "dark";
    QApplication::setPalette(dark ? makePalette(0x2B2E33, 0x1E2024, 0xE6E8EB, 0x6CBDF0)
                                  : makePalette(0xF3F4F6, 0xFFFFFF, 0x1C2128, 0x0B63A5));
    const QWidgetList all = QApplication::allWidgets();
    for (const QPointer<QWidget>& widget : QList<QPointer<QWidget>>(all.begin(), all.end()))
        if (widget)
            refreshPalette(*widget);
}

QString logFilePath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/trunkline.log";
}

} // namespace trunkline::ui
