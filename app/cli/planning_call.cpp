#include "app/cli/planning_call.h"

#include "core/io/project_file.h"
#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"

namespace trunkline::cli {
namespace {

Project checkedBase(const Invocation& call) {
    for (const char* option : {"--name", "--apply"})
        if (call.has(option) && !call.has("--output"))
            throw UsageError(msg("%1 needs %2.", option, "-o"));
    if (call.has("--name") && call.text("--name").empty())
        throw UsageError(msg("%1 needs %2.", "--name", "NAME"));
    Project base = call.base();
    call.inScenario(base); // Refuses an unknown scenario.
    return base;
}

} // namespace

std::vector<Option> withOutputOptions(std::vector<Option> options) {
    options.push_back({"-o,--output", "OUT", msg("Write the project, with the result as a new scenario.")});
    options.push_back({"--name", "NAME", msg("The name of that scenario.")});
    options.push_back({"--apply", "", msg("Make the result the base network instead.")});
    return options;
}

PlanningCall::PlanningCall(const Invocation& call)
    : call_(call), base_(checkedBase(call)), basis_(base_, call.text("--scenario")) {}

void PlanningCall::save(const Project& edited, const Message& step, double growth) {
    if (!call_.has("--output"))
        return;
    Scenario scenario = basis_.scenarioFor(edited, step.render(call_.language()), growth);
    Project project = base_;
    if (call_.has("--name")) {
        scenario.name = call_.text("--name");
        if (findScenario(project, scenario.name) != nullptr)
            throw InputError("duplicate-scenario", msg("There is already a scenario “%1”.", scenario.name));
    }
    project.scenarios.push_back(scenario);
    if (call_.has("--apply")) {
        makeBase(project, scenario.name, scenario.name);
        project.scenarios.pop_back(); // The former base, which took the scenario's place.
    }
    io::saveProject(project, call_.text("--output"));
    scenario_ = call_.has("--apply") ? std::nullopt : std::optional(scenario.name);
}

void PlanningCall::print(const Problems& notes, const std::function<void(JsonWriter&)>& members,
                         const std::function<Findings()>& findings) const {
    call_.warn(notes);
    call_.print(
        [&](JsonWriter& json) {
            members(json);
            json.member("scenario", scenario_);
            writeProblems(json, notes);
        },
        [&] {
            Findings shown = findings();
            shown.sections.back().blocks.emplace_back(Paragraph{whereItWent()});
            return shown;
        });
}

Message PlanningCall::whereItWent() const {
    if (!call_.has("--output"))
        return msg("Nothing was written: add -o OUT to keep the result.");
    return scenario_ ? msg("Wrote “%1”, with the scenario “%2”.", call_.text("--output"), *scenario_)
                     : msg("Wrote “%1”.", call_.text("--output"));
}

} // namespace trunkline::cli
