#pragma once

#include "core/findings/figures.h"

#include <QString>

#include <limits>

namespace trunkline::ui {

struct Tick {
    double place = 0;
    QString label;
};

/// Maps an axis's values to evenly spaced places (their logarithms on a logarithmic axis), and labels them.
class AxisScale {
public:
    explicit AxisScale(Axis axis) : axis_(std::move(axis)) {}

    /// False for a value that has no place: one that is not finite, or not positive on a logarithmic axis.
    bool shows(double value) const;
    void include(double value);
    /// Fixes the range around what was included. With `forBars`, place 0 is where bars start.
    void settle(bool forBars = false);

    double placeOf(double value) const;
    double valueAt(double place) const;
    double low() const { return low_; }
    double high() const { return high_; }

    /// At most about `most` round values between two places, in the user's locale.
    std::vector<Tick> ticks(double from, double to, int most) const;

private:
    std::vector<double> roundValues(double from, double to, int most) const;

    Axis axis_;
    double low_ = std::numeric_limits<double>::infinity();
    double high_ = -std::numeric_limits<double>::infinity();
    double origin_ = 0;
};

} // namespace trunkline::ui
