#pragma once

#include <QString>

namespace trunkline::ui {

/// Rounds to twelve digits, which drops the noise that scaling leaves: 0.07 * 100 becomes 7, not 7.000000000000001.
inline double tidied(double value) {
    return QString::number(value, 'g', 12).toDouble();
}

} // namespace trunkline::ui
