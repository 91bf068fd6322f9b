#include "core/failure/state_list.h"

namespace trunkline::failure {

Findings stateListFindings(const Project& project, const StateList& list) {
    Table table{"states",
                msg("Failure states"),
                {{.key = "rank",
                  .title = msg("State"),
                  .help = msg("Its place in order of probability."),
                  .format = NumberFormat::Integer},
                 {.key = "probability",
                  .title = msg("Probability"),
                  .help = msg("The chance that exactly these components are failed.")},
                 {.key = "coverage",
                  .title = msg("Coverage"),
                  .help = msg("The probability of this state and all those before it."),
                  .format = NumberFormat::NearOne},
                 {.key = "failed", .title = msg("Failed"), .help = msg("The components that are failed.")}}};
    CompensatedSum coverage;
    for (const FailureState& state : list.states) {
        coverage.add(state.probability);
        std::string names;
        for (const int component : state.failed)
            names += (names.empty() ? "" : ", ") + project.components[component].id;
        table.rows.push_back({{static_cast<double>(table.rows.size() + 1), state.probability, coverage.value(),
                               names.empty() ? Cell(msg("None")) : Cell(std::move(names))}});
    }
    const Message summary = msg("States: %1. Coverage: %2. Stopped by: %3.", list.states.size(),
                                Number{list.coverage, NumberFormat::NearOne}, stopKey(list.stoppedBy));
    Findings findings{{{"states", {}, {Paragraph{summary}}}}};
    findings.sections.front().blocks.emplace_back(std::move(table));
    return findings;
}

} // namespace trunkline::failure
