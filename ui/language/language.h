#pragma once

#include "core/model/message.h"

#include <QString>

namespace trunkline::ui {

/// Loads the translations and number format for a locale name such as "pt_BR"; an empty name takes the system's.
void installLanguage(const QString& name = {});

/// The installed translations and number marks, for rendering core's messages and tables.
const Language& language();

QString text(const Message& message);
QString text(Number number);
inline QString qs(const std::string& utf8) {
    return QString::fromStdString(utf8);
}

/// The words with a line break in place of the space nearest their middle, if they have one.
QString onTwoLines(QString words);

/// Text made safe for a tooltip or any other place where Qt would read markup.
QString plainTip(const QString& plain);

} // namespace trunkline::ui
