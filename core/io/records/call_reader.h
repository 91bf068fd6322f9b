#pragma once

#include "core/io/records/record_layout.h"

#include <unordered_map>
#include <variant>

namespace trunkline::io {

/// Longer than this, a call is taken for a fault of the switch or the file.
inline constexpr int longestCallHours = 48;

/// Why a row is not a call. None of them needs the row to be quoted.
enum class RecordFault {
    TooFewCells,
    TooManyCells,
    NoStart,
    BadStart,
    SwappableDate,
    NoDuration,
    BadDuration,
    BadEnd,
    Negative,
    TooLong,
    StrayDate
};

std::string_view keyOf(RecordFault fault);
Message describe(RecordFault fault);

/// One row. Its texts last as long as the row's cells.
struct RecordedCall {
    double start = 0;   ///< In seconds from 1970, by the local clock.
    double seconds = 0; ///< Ringing included. 0 if it met congestion.
    CallResult result = CallResult::Answered;
    std::string_view resultText;
    std::string_view caller;
    std::string_view callee;
    std::string_view callerTrunk;
    std::string_view calleeTrunk;
};

/// Turns the rows of one table into calls. The layout, which must lack no column, and the choices must outlive it.
class CallReader {
public:
    CallReader(const RecordLayout& layout, const RecordChoices& choices);

    std::variant<RecordedCall, RecordFault> read(std::span<const std::string_view> cells);
    /// Files that were joined end to end have such rows.
    bool repeatsHeader(std::span<const std::string_view> cells) const;

private:
    /// The meanings of texts that are slow to read and come again and again.
    template <typename Meaning>
    class Memo {
    public:
        Meaning of(std::string_view text, const auto& read);

    private:
        struct Hash : std::hash<std::string_view> {
            using is_transparent = void; // NOLINT(readability-identifier-naming): the standard's name
        };
        std::unordered_map<std::string, Meaning, Hash, std::equal_to<>> known_;
    };

    std::string_view cell(RecordPart part) const;
    void readResult(RecordedCall& call);
    std::optional<WrittenTime> timeIn(RecordPart part, RecordPart date) const;
    std::optional<double> spanIn(RecordPart part);
    std::optional<double> secondsUntil(const WrittenTime& start, RecordPart part) const;
    std::variant<double, RecordFault> durationFrom(const std::optional<WrittenTime>& start, CallResult result);

    const RecordLayout& layout_;
    const RecordChoices& choices_;
    std::size_t cellsNeeded_ = 0;
    std::span<const std::string_view> cells_;
    Memo<CallResult> results_;
    std::array<Memo<std::optional<double>>, recordPartCount> spans_;
};

} // namespace trunkline::io
