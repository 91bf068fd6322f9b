#include "core/economics/money_text.h"

#include <algorithm>

namespace trunkline::economics {

Number withDigits(double value, int digits, NumberFormat format) {
    if (value == 0)
        return {0, format};
    // A margin of five units of the last digit keeps that digit and no more.
    return {value, format, 5 * std::pow(10.0, std::floor(std::log10(std::abs(value))) + 1 - digits)};
}

Message fullMoney(const Project& project, double amount, double margin) {
    const Number number{std::abs(amount) < 0.005 ? 0 : amount, NumberFormat::Significant, margin};
    return project.currency.empty() ? verbatim(number) : msg("%1 %2", number, project.currency);
}

Message money(const Project& project, double amount, double margin) {
    return fullMoney(project, amount, std::max(margin, withDigits(amount, 3).margin));
}

Column moneyColumn(const Project& project, std::string key, Message title, Message help) {
    return {std::move(key), std::move(title), project.currency.empty() ? Message() : verbatim(project.currency),
            std::move(help)};
}

Column yearlyColumn(const Project& project, std::string key, Message title, Message help) {
    return {std::move(key), std::move(title),
            project.currency.empty() ? msg("per year") : msg("%1/year", project.currency), std::move(help)};
}

Message timeSpan(double years) {
    const auto months = static_cast<int>(std::ceil(std::min(years, 100.0) * 12));
    if (months <= 1)
        return msg("a month");
    return months < 24 ? msg("%1 months", months) : msg("%1 years", withDigits(years, 2));
}

Number wholePercent(double share) {
    const double rounded = std::round(100 * share);
    return percent((share > 0 && share < 1 ? std::clamp(rounded, 1.0, 99.0) : rounded) / 100);
}

} // namespace trunkline::economics
