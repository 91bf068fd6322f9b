#pragma once

#include "core/findings/findings.h"
#include "core/findings/json_writer.h"
#include "core/io/records/measured_project.h"

namespace trunkline::io {

/// All that is said of a set of call records.
struct RecordsReport {
    MeasuredTraffic measured;
    MeasuredProject applied;
    /// By flow id: the model's blocking of the measured traffic, with nothing failed. Empty if the project has errors.
    std::map<std::string, double> modelledBlocking;
    std::map<std::string, double> formerErlangs; ///< By flow id: the traffic that the measurement replaces.
    Problems notes;                              ///< The warnings first.
};

/// Throws InputError as measureTraffic() does.
RecordsReport reportOnRecords(const Project& project, const std::vector<RecordFile>& files,
                              const RecordChoices& choices, const Language& language, const RunControl& control = {});

/// The notes are left to the caller, here and in the JSON.
Findings recordsFindings(const RecordsReport& report);

/// "5551…", or a word for those that have no start to show.
Message partiesName(const UnmatchedParties& parties);

/// Writes the members of `measure` into the object that is open.
void writeRecordsMembers(JsonWriter& json, const RecordsReport& report);

} // namespace trunkline::io
