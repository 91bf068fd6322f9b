#pragma once

#include "core/findings/table.h"
#include "core/model/project.h"

/// Sums of money, as people read them.
namespace trunkline::economics {

/// A number to be shown with so many significant digits, four at most.
Number withDigits(double value, int digits, NumberFormat format = NumberFormat::Significant);

/// "4,128 EUR": with the digits of a table or a headline, which are fewer where `margin` makes them meaningless.
Message fullMoney(const Project& project, double amount, double margin = 0);
/// "4,130 EUR": the same with three significant digits at most.
Message money(const Project& project, double amount, double margin = 0);

/// A column in the project's currency, and one in that currency a year.
Column moneyColumn(const Project& project, std::string key, Message title, Message help);
Column yearlyColumn(const Project& project, std::string key, Message title, Message help);

/// "5 months", "2.4 years".
Message timeSpan(double years);

/// A share in whole percent, which says 100% only if it is.
Number wholePercent(double share);

} // namespace trunkline::economics
