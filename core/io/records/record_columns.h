#pragma once

#include "core/io/text/delimited.h"
#include "core/model/message.h"

#include <array>
#include <optional>
#include <span>

/// Which column of a table of call records holds what.
namespace trunkline::io {

enum class RecordPart {
    Date, ///< Of the start, where that is only a time of day.
    Start,
    Answer,
    EndDate,
    End,
    Duration, ///< From the start to the end.
    Talk,     ///< From the answer to the end, as it is billed.
    Ringing,
    Caller,
    Callee,
    CallerTrunk,
    CalleeTrunk,
    Result,
    Cause ///< A second column of results.
};
inline constexpr std::size_t recordPartCount = static_cast<std::size_t>(RecordPart::Cause) + 1;

struct RecordPartName {
    RecordPart part;
    std::string key;
    Message title;
};
/// In the order of the enumerators.
const std::vector<RecordPartName>& recordPartNames();

class RecordColumns {
public:
    std::optional<std::size_t> of(RecordPart part) const { return columns_[static_cast<std::size_t>(part)]; }
    bool has(RecordPart part) const { return of(part).has_value(); }
    std::optional<RecordPart> partIn(std::size_t column) const;
    std::size_t count() const;
    /// The column holds this from now on, and no other column does. No part leaves the column out.
    void set(std::size_t column, std::optional<RecordPart> part);
    /// What a call record needs and these lack.
    std::vector<RecordPart> missing() const;

private:
    std::array<std::optional<std::size_t>, recordPartCount> columns_;
};

/// The cells of one column that are not blank.
std::vector<std::string_view> filledCells(std::span<const std::vector<std::string>> rows, std::size_t column);

/// By the headers, in English or Portuguese, as far as the rows under them agree. Without headers it knows the layouts
/// of Asterisk and FreeSWITCH, and in others finds only the times and the result.
RecordColumns recordColumnsOf(const std::vector<std::string>& headers, std::span<const std::vector<std::string>> rows);

} // namespace trunkline::io
