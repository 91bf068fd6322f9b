#pragma once

#include "core/io/records/record_layout.h"

/// Keeps telephone numbers off the screen: tells call records from other tables, and says what may be shown of them.
namespace trunkline::io {

enum class CallRecords {
    No,
    Likely, ///< It has telephone numbers as call records do, but some of their columns were not found.
    Yes     ///< It has all the columns of call records, and is unlikely to be anything else.
};

/// Of the table in the file that is most like them.
CallRecords holdsCallRecords(const RecordFile& file, const std::stop_token& stop = {});
/// Of the file that is most like them. One that cannot be read is not, nor is a pipe, which can be read only once.
CallRecords holdsCallRecords(const std::vector<std::filesystem::path>& paths, const std::stop_token& stop = {});

/// The headers, and then the first few records. Every digit is hidden but those of times, durations and results.
TextRows previewOf(const RecordLayout& layout);

} // namespace trunkline::io
