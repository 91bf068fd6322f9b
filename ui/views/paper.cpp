#include "ui/views/paper.h"

#include <QGuiApplication>

namespace trunkline::ui {

QPalette paperPalette() {
    QPalette palette(Qt::white, Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, QColor(0x1C2128));
    palette.setColor(QPalette::WindowText, QColor(0x1C2128));
    return palette;
}

QFont paperFont(int pixels, bool bold) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping); // A search of the PDF would not find words that have ligatures.
    return font;
}

} // namespace trunkline::ui
