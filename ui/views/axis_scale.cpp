#include "ui/views/axis_scale.h"

#include "core/model/rounding.h"
#include "ui/language/language.h"

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

/// Multiples of 1, 2 or 5 times a power of ten.
std::vector<double> evenSteps(double from, double to, int most, double leastStep) {
    const double rough = std::max((to - from) / most, leastStep);
    std::vector<double> values;
    if (!(rough > 1e-13 * std::max(std::abs(from), std::abs(to))))
        return values;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    const double ratio = rough / power;
    const double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    const auto first = static_cast<long long>(std::ceil(from / step - 1e-9));
    for (long long multiple = first; static_cast<double>(multiple) <= to / step + 1e-9; ++multiple)
        values.push_back(toTwelveDigits(static_cast<double>(multiple) * step));
    return values;
}

/// "1e-8" becomes "10⁻⁸", and "3e-8" becomes "3×10⁻⁸".
QString withPowerOfTen(const QString& number) {
    const qsizetype mark = number.indexOf('e');
    if (mark < 0)
        return number;
    QString power = number.left(mark) == "1" ? "10" : number.left(mark) + "×10";
    for (const QChar digit : number.mid(mark + 1))
        power += digit == '-' ? QChar(u'⁻') : QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
    return power;
}

} // namespace

bool AxisScale::shows(double value) const {
    return std::isfinite(value) && (!axis_.logarithmic || value > 0);
}

void AxisScale::include(double value) {
    if (shows(value)) {
        low_ = std::min(low_, placeOf(value));
        high_ = std::max(high_, placeOf(value));
    }
}

void AxisScale::settle(bool forBars) {
    if (low_ > high_)
        low_ = high_ = 0;
    if (axis_.logarithmic)
        low_ = std::max(low_, high_ - 16); // Smaller values are noise, and would flatten the rest.
    if (forBars && axis_.logarithmic) {
        origin_ = std::floor(low_ - 0.05);
        high_ -= origin_;
        low_ = 0;
    } else if (forBars) {
        low_ = std::min(low_, 0.0);
        high_ = std::max(high_, 0.0);
    }
    const double least = axis_.logarithmic ? 0.3 : high_ == 0 ? 1 : 0.05 * std::abs(high_);
    const double margin = high_ - low_ > 1e-9 * least ? 0.03 * (high_ - low_) : least;
    if (low_ != 0 || (axis_.logarithmic && !forBars))
        low_ -= margin;
    high_ += margin;
}

double AxisScale::placeOf(double value) const {
    return axis_.logarithmic ? std::log10(value) - origin_ : value;
}

double AxisScale::valueAt(double place) const {
    return axis_.logarithmic ? std::pow(10, place + origin_) : place;
}

std::vector<double> AxisScale::roundValues(double from, double to, int most) const {
    const double decades = to - from;
    if (!axis_.logarithmic || decades < 0.9)
        return evenSteps(valueAt(from), valueAt(to), most, axis_.format == NumberFormat::Integer ? 1 : 0);
    const std::vector<double> factors = 3 * decades <= most + 1 ? std::vector<double>{1, 2, 5}
                                        : decades < 2.5         ? std::vector<double>{1, 3}
                                                                : std::vector<double>{1};
    const int stride = std::max(1, static_cast<int>(std::ceil(decades / (most + 1))));
    std::vector<double> values;
    for (int power = static_cast<int>(std::floor(from + origin_)); power <= to + origin_; ++power)
        for (const double factor : factors)
            if (const double value = toTwelveDigits(factor * std::pow(10, power));
                power % stride == 0 && placeOf(value) >= from - 1e-9 && placeOf(value) <= to)
                values.push_back(value);
    return values;
}

std::vector<Tick> AxisScale::ticks(double from, double to, int most) const {
    std::vector<Tick> ticks;
    const bool percentage = axis_.format == NumberFormat::Percent || axis_.format == NumberFormat::NearOne;
    for (const double value : roundValues(from, to, std::max(most, 2))) {
        const double shown = percentage ? toTwelveDigits(100 * value) : value;
        const bool grouped = std::abs(shown) >= 1000 && std::abs(shown) < 1e12 && shown == std::round(shown);
        ticks.push_back({placeOf(value),
                         withPowerOfTen(text(Number{shown, grouped ? NumberFormat::Integer : NumberFormat::Exact})) +
                             (percentage ? "%" : "")});
    }
    return ticks;
}

} // namespace trunkline::ui
