#include "ui/editors/percentages.h"

#include "core/io/text/value_text.h"
#include "core/model/rounding.h"
#include "ui/language/language.h"

#include <QStringList>

#include <cmath>

namespace trunkline::ui {
namespace {

bool isPercentage(const Field& field) {
    static const QStringList keys{"accuracy",    "economics.discount_rate", "economics.growth_per_year",
                                  "retry_share", "sla.accepted_risk",       "sla.target"};
    return keys.contains(qs(field.key));
}

QString percentText(double fraction) {
    return text(msg("%1%", Number{toTwelveDigits(100 * fraction), NumberFormat::Exact}));
}

} // namespace

QString editorText(const Field& field, const Value& value) {
    const auto* number = std::get_if<double>(&value);
    if (number != nullptr && isPercentage(field) && !(field.zeroIsNone && *number == 0))
        return percentText(*number);
    const auto* numbers = std::get_if<Numbers>(&value);
    if (numbers == nullptr || !isPercentage(field))
        return qs(io::valueText(field, value, language()));
    QStringList parts;
    for (const double each : *numbers)
        parts << percentText(each);
    return parts.join("; ");
}

std::string withImpliedPercent(const Field& field, const std::string& typed) {
    if (!isPercentage(field))
        return typed;
    QStringList parts = qs(typed).split(';');
    for (QString& part : parts) {
        const io::ParsedValue parsed = io::parseNumber(part.toStdString(), language());
        if (const auto* number = std::get_if<double>(&parsed.value);
            number != nullptr && std::abs(*number) >= 1 && !part.contains('%'))
            part = part.trimmed() + '%';
    }
    return parts.join(';').toStdString();
}

} // namespace trunkline::ui
