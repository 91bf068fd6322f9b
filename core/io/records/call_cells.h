#pragma once

#include "core/io/text/units.h"

/// The duration and the result of a call, in the spellings that switches use.
namespace trunkline::io {

struct DurationSpelling {
    const Unit* unit = nullptr; ///< Of a bare number. Null is seconds.
    char decimalMark = '.';     ///< For a number such as "1,250", which reads both ways.
};

/// The seconds in "95", "95,5", "1:35", "0:01:35", "1m35s", "1.5 min" or "PT1M35S". It may be negative.
std::optional<double> secondsInDuration(std::string_view text, const DurationSpelling& spelling);

enum class CallResult {
    Unknown,
    Answered,
    NotAnswered, ///< For a reason of the caller's or the callee's: busy, silent, cancelled, a wrong number.
    Congested    ///< The network had no room for it.
};

/// The meaning of a word, a SIP response (RFC 3261) or a cause (ITU-T Q.850).
/// `congestion` lists more words and codes that mean congestion.
CallResult callResultOf(std::string_view text, const std::vector<std::string>& congestion = {});

} // namespace trunkline::io
