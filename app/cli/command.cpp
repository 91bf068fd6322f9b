#include "app/cli/command.h"

#include "app/cli/study_options.h"
#include "app/terminal.h"
#include "core/base/threads.h"
#include "core/io/project_file.h"
#include "core/model/scenario.h"
#include "core/model/validation.h"

#include <spdlog/spdlog.h>

#include <iostream>
#include <sstream>

namespace trunkline::cli {

Invocation::Invocation(std::filesystem::path file, std::map<std::string, std::string> options, std::string studyGroup,
                       RunControl control, Language language)
    : file_(std::move(file)), options_(std::move(options)), studyGroup_(std::move(studyGroup)),
      control_(std::move(control)), language_(std::move(language)) {
    control_.threads = static_cast<unsigned>(integer("--threads", 0, 0, 1024));
    control_.seed = static_cast<std::uint64_t>(integer("--seed", 1, 0, 9e15));
    rows_ = static_cast<std::size_t>(integer("--rows", 15, 0, 1e9));
    Project scratch;
    applyStudyOptions(scratch); // Bad usage is reported before the file is read.
}

std::string Invocation::text(const std::string& option, const std::string& fallback) const {
    return has(option) ? options_.at(option) : fallback;
}

double Invocation::number(const std::string& option, double fallback, double minimum, double maximum) const {
    const Field field{.minimum = minimum, .maximum = maximum, .type = FieldType::Number};
    return has(option) ? std::get<double>(optionValue(field, option, text(option))) : fallback;
}

std::int64_t Invocation::integer(const std::string& option, std::int64_t fallback, double minimum,
                                 double maximum) const {
    const Field field{.minimum = minimum, .maximum = maximum, .type = FieldType::Integer};
    return has(option) ? static_cast<std::int64_t>(std::get<double>(optionValue(field, option, text(option))))
                       : fallback;
}

Ids Invocation::list(const std::string& option) const {
    return splitOption(text(option));
}

Ids Invocation::several(const std::string& option) const {
    Ids values;
    std::istringstream all(text(option));
    for (std::string value; std::getline(all, value, '\0');)
        values.push_back(value);
    return values;
}

void Invocation::applyStudyOptions(Project& project) const {
    // A precision in the file would otherwise override the coverage that was asked for.
    if (has("--coverage"))
        project.study.precision.reset();
    for (const Field* field : studyOptions(studyGroup_))
        if (const std::string option = optionName(*field); has(option))
            field->set(project, 0, optionValue(*field, option, text(option)));
}

Project Invocation::base() const {
    io::ProjectFile read;
    runOnThreads(control_, [&] { read = io::readProject(file_); });
    if (hasErrors(read.problems))
        throw InputError(std::move(read.problems));
    spdlog::debug("Read {}: {} components, {} trunk groups, {} flows, {} connections", file_.string(),
                  read.project.components.size(), read.project.trunks.size(), read.project.flows.size(),
                  read.project.connections.size());
    warn(abridged(std::move(read.problems)));
    const Study fromFile = read.project.study;
    applyStudyOptions(read.project);
    if (read.project.study.extraStates != fromFile.extraStates || read.project.study.sla != fromFile.sla ||
        read.project.study.disaster != fromFile.disaster)
        requireValid(read.project); // These options name elements.
    return std::move(read.project);
}

Project Invocation::project() const {
    return inScenario(base());
}

Project Invocation::inScenario(Project base) const {
    if (!has("--scenario"))
        return base;
    return scenarioNamed(base, text("--scenario"));
}

void Invocation::print(const std::function<void(JsonWriter&)>& members,
                       const std::function<Findings()>& findings) const {
    eraseProgress();
    if (has("--json")) {
        JsonWriter json;
        std::cout << json.object([&] { members(json); }).text();
    } else {
        std::cout << plainText(findings(), language_, rows_);
    }
    if (!std::cout.flush())
        throw InputError("cannot-write", msg("The results could not be written to standard output."));
}

void Invocation::warn(const Problems& problems) const {
    printProblems(has(moreFiles) ? "trunkline-cli" : file_, problems, language_); // Each names its own file.
}

UsageError unknownChoice(const std::string& option, const std::string& given, const Ids& known) {
    return UsageError(msg("%1: %2", option, msg("“%1” is none of %2.", given, listOf(known, known.size()))));
}

void requireFinished(bool stopped) {
    if (stopped)
        throw InputError("stopped", msg("It was stopped, and nothing was changed."));
}

void writeCounts(JsonWriter& json, const std::vector<ListCount>& counts) {
    json.object("counts", [&] {
        for (const ListCount& entry : counts)
            json.member(entry.key, entry.count);
    });
}

void writeProblems(JsonWriter& json, const Problems& problems, std::string_view key) {
    json.array(key, [&] {
        for (const Problem& problem : problems) {
            json.object([&] {
                static const Ids severities{"error", "warning", "note"};
                json.member("severity", severities[static_cast<std::size_t>(problem.severity)]);
                json.member("code", problem.code).member("list", schemaOf(problem.element.list).key);
                json.member("element", problem.element.id).member("field", problem.field);
                if (!problem.scenario.empty())
                    json.member("scenario", problem.scenario);
                if (!problem.causes.empty())
                    json.member("causes", problem.causes);
                json.member("message", describe(problem).render());
            });
        }
    });
}

} // namespace trunkline::cli
