#pragma once

#include "core/io/records/call_cells.h"
#include "core/io/records/record_columns.h"
#include "core/io/records/record_rows.h"
#include "core/io/records/written_time.h"
#include "core/model/problem.h"
#include "core/model/value.h"

/// How each table of call records is to be read.
namespace trunkline::io {

/// What the user says of the records. Whatever is left open is worked out from them.
struct RecordChoices {
    /// What a column holds, or with no part that it is left out. It goes by its header, its letter or its number.
    std::vector<std::pair<std::string, std::optional<RecordPart>>> columns;
    DateOrder dateOrder = DateOrder::Unsettled;
    const Unit* durationUnit = nullptr;
    std::optional<int> utcOffset; ///< Of the clock to which times that give their zone are converted, in seconds.
    Ids congestion;               ///< More results that mean congestion.
};

struct RecordLayout {
    RecordTable table;
    TextRows firstRows;          ///< They hold telephone numbers: show only previewOf().
    std::size_t firstRecord = 0; ///< Among those. The header, if there is one, is the row before.
    std::size_t width = 0;       ///< The cells in most rows.
    RecordColumns columns;
    std::array<DurationSpelling, recordPartCount> spellings; ///< Of the parts that are spans of time.
    DateOrder dateOrder = DateOrder::Unsettled;
    std::optional<int> utcOffset;
    Problems notes; ///< What was assumed.

    std::span<const std::vector<std::string>> sample() const { return std::span(firstRows).subspan(firstRecord); }
    /// Blank where there is none.
    std::string_view header(std::size_t column) const;
    /// The column with that header, letter or number.
    std::optional<std::size_t> columnNamed(std::string_view name) const;
};

/// The layout of each table in the file, from its first rows. The columns may be incomplete, and the order of the dates
/// is left as it was chosen. Throws InputError if the file cannot be read.
std::vector<RecordLayout> layoutsOf(const RecordFile& file, const RecordChoices& choices = {},
                                    const std::stop_token& stop = {});

/// The one that lacks the fewest columns. Null if none has more than a row, as in a log that was just rotated.
const RecordLayout* likeliestLayout(const std::vector<RecordLayout>& layouts);

} // namespace trunkline::io
