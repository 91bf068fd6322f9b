#include "ui/shell/application.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QApplication>
#include <QPointer>
#include <QSettings>
#include <QStandardPaths>
#include <QWidget>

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

} // namespace

void prepareApplication() {
    QApplication::setOrganizationName("trunkline");
    QApplication::setApplicationName("trunkline");
    QApplication::setApplicationDisplayName("Trunkline");
    QApplication::setDesktopFileName("trunkline");
    QApplication::setWindowIcon(icon("trunkline"));
    QApplication::setStyle("Fusion");
    const QSettings settings;
    installLanguage(settings.value("language").toString());
    applyAppearance(settings.value("appearance").toString());
}

void applyAppearance(const QString& name) {
    static const bool desktopIsDark = isDark(QApplication::palette());
    const bool dark = name.isEmpty() ? desktopIsDark : name == "dark";
    QApplication::setPalette(dark ? makePalette(0x2B2E33, 0x1E2024, 0xE6E8EB, 0x6CBDF0)
                                  : makePalette(0xF3F4F6, 0xFFFFFF, 0x1C2128, 0x0B63A5));
    // A style sheet holds on to the palette that it was first applied with.
    QList<QPointer<QWidget>> styled;
    for (QWidget* widget : QApplication::allWidgets())
        if (!widget->styleSheet().isEmpty())
            styled << widget;
    QCoreApplication::sendPostedEvents(nullptr, QEvent::ApplicationPaletteChange);
    for (const QPointer<QWidget>& widget : styled)
        if (widget)
            widget->setStyleSheet(widget->styleSheet());
}

QString logFilePath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/trunkline.log";
}

} // namespace trunkline::ui
