#include "tests/support/call_records.h"

namespace trunkline::testing {

Project fourOffices() {
    Project project;
    for (const auto& [id, prefix] : {std::pair{"A", "5551"}, {"B", "5552"}, {"C", "55520"}, {"D", "5554"}})
        project.components.push_back({.id = id, .kind = ComponentKind::Exchange, .prefixes = {prefix}});
    project.trunks = {{.id = "AB", .from = "A", .to = "B", .bundles = {{10}}},
                      {.id = "AC", .from = "A", .to = "C", .bundles = {{10}}}};
    project.flows = {{"A-B", "A", "B", 1, {{"AB"}}}, {"B-A", "B", "A", 1, {{"AB"}}}};
    return project;
}

io::MeasuredTraffic measureText(const std::string& text, const io::RecordChoices& choices, const Project& project) {
    return io::measureTraffic(project, {io::recordFileOf("calls.csv", text)}, choices);
}

std::string timeInMarch(std::int64_t seconds) {
    constexpr int monday = 20150;
    const auto inDay = static_cast<int>(seconds % io::secondsInDay);
    return io::dayText(monday + static_cast<int>(seconds / io::secondsInDay)) + " " + io::clockText(inDay) + ":" +
           std::to_string(100 + inDay % 60).substr(1);
}

} // namespace trunkline::testing
