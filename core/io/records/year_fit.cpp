#include "core/io/records/year_fit.h"

#include "core/model/year.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace trunkline::io {
namespace {

/// Erlangs in each hour of a weekday, and then of a weekend day. The hours start as the busy hour does.
using WeekHours = std::array<double, 48>;

double hoursAYearLike(std::size_t hour) {
    return hoursInYear / 24 * (hour < 24 ? 5 : 2) / 7;
}

WeekHours weekHoursOf(const MeasuredFlow& flow, const MeasuredTraffic& measured) {
    constexpr int nightQuarters = 6 * 4;
    const DayCurve& weekday = measured.weekdays > 0 ? flow.weekday : flow.weekend;
    const double night = std::reduce(weekday.begin(), weekday.begin() + nightQuarters) / nightQuarters;
    WeekHours hours{};
    for (std::size_t step = 0; step < quartersInDay; ++step) {
        const std::size_t quarter =
            (static_cast<std::size_t>(measured.busyHour / secondsInQuarter) + step) % quartersInDay;
        hours[step / 4] += weekday[quarter] / 4;
        hours[24 + step / 4] += (measured.weekendDays > 0 ? flow.weekend[quarter] : night) / 4;
    }
    return hours;
}

struct LoadBand {
    Message name;
    std::vector<std::size_t> hours;

    double sum(const WeekHours& erlangs) const {
        double erlangHours = 0;
        for (const std::size_t hour : hours)
            erlangHours += hoursAYearLike(hour) * erlangs[hour];
        return erlangHours;
    }
};

/// Blocking rises steeply with load, so the bands are narrow near the top. Each costs the analyses a run.
std::vector<LoadBand> loadBands(const WeekHours& together, double busyErlangs, const WeekHours& apart) {
    std::vector<LoadBand> bands{{msg("Weekend peak")}, {msg("Busy hours")},  {msg("Peak of other flows")},
                                {msg("Daytime")},      {msg("Light hours")}, {msg("Quiet hours")}};
    const double peakApart = std::ranges::max(apart);
    for (std::size_t hour = 0; hour < together.size(); ++hour) {
        const double scale = together[hour] / busyErlangs;
        const std::size_t band = scale > 1.1 && hour >= 24       ? 0
                                 : scale >= 0.9                  ? 1
                                 : apart[hour] > 0.8 * peakApart ? 2
                                 : scale >= 0.6                  ? 3
                                 : scale >= 0.25                 ? 4
                                                                 : 5;
        bands[band].hours.push_back(hour);
    }
    std::erase_if(bands, [](const LoadBand& band) { return band.hours.empty(); });
    return bands;
}

double toFiveDecimals(double number) {
    return std::round(number * 1e5) / 1e5;
}

} // namespace

FittedYear fitYear(const MeasuredTraffic& measured, const Language& language) {
    FittedYear year{.periodErlangs = std::vector<Shares>(measured.flows.size())};
    const auto setsScale = [](const MeasuredFlow& flow) { return !flow.peaksApart && flow.erlangs > 0; };
    const bool anySetsScale = std::ranges::any_of(measured.flows, setsScale);
    // Internal traffic can only follow the periods' scales.
    const auto isApart = [&](const MeasuredFlow& flow) {
        return flow.peaksApart && anySetsScale && flow.kind != MeasuredFlow::Kind::Internal;
    };
    WeekHours together{};
    WeekHours apart{};
    double busyErlangs = 0;
    for (const MeasuredFlow& flow : measured.flows) {
        WeekHours& sum = isApart(flow) ? apart : together;
        std::ranges::transform(sum, weekHoursOf(flow, measured), sum.begin(), std::plus());
        busyErlangs += isApart(flow) ? 0 : flow.erlangs;
    }
    if (busyErlangs <= 0)
        return year;
    double hoursSoFar = 0;
    for (const LoadBand& band : loadBands(together, busyErlangs, apart)) {
        double hours = 0;
        for (const std::size_t hour : band.hours)
            hours += hoursAYearLike(hour);
        const double wholeHours = std::round(hoursSoFar + hours) - std::round(hoursSoFar);
        hoursSoFar += hours;
        const std::string name = band.name.render(language);
        year.periods.push_back({name, wholeHours, toFiveDecimals(band.sum(together) / hours / busyErlangs)});
        year.erlangHours += band.sum(together) + band.sum(apart);
        for (std::size_t row = 0; row < measured.flows.size(); ++row)
            if (isApart(measured.flows[row]))
                year.periodErlangs[row].emplace_back(
                    name, toFiveDecimals(band.sum(weekHoursOf(measured.flows[row], measured)) / hours));
    }
    return year;
}

} // namespace trunkline::io
