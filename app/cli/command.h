#pragma once

#include "core/findings/element_counts.h"
#include "core/findings/findings.h"
#include "core/findings/json_writer.h"
#include "core/model/problem.h"
#include "core/model/project.h"
#include "core/model/run_control.h"

#include <filesystem>
#include <map>

namespace trunkline::cli {

/// The name of an option that takes any further files after the first.
inline const std::string moreFiles = "MORE";

struct Option {
    std::string names;     ///< "--fail", or "-o,--output". It is looked up by its last name. Or moreFiles.
    std::string valueName; ///< "IDS"; empty for a flag.
    Message help;
    bool required = false;
    std::vector<std::string> choices;
    bool several = false; ///< It takes any number of values, as a shell gives for "*.csv".
};

/// Bad usage: the program exits with 2. Bad input is an InputError, and exits with 1.
struct UsageError : std::exception {
    explicit UsageError(Message cause) : message(std::move(cause)) {}
    Message message;
};

/// One call of a command: its options, its project and its output.
class Invocation {
public:
    Invocation(std::filesystem::path file, std::map<std::string, std::string> options, std::string studyGroup,
               RunControl control, Language language);

    const std::filesystem::path& file() const { return file_; }
    const RunControl& control() const { return control_; }
    const Language& language() const { return language_; }

    // Options go by their long names, such as "--fail". A value of the wrong form is a UsageError.
    bool has(const std::string& option) const { return options_.contains(option); }
    std::string text(const std::string& option, const std::string& fallback = {}) const;
    double number(const std::string& option, double fallback, double minimum, double maximum) const;
    std::int64_t integer(const std::string& option, std::int64_t fallback, double minimum, double maximum) const;
    /// Comma-separated names. Quote one that holds a comma.
    Ids list(const std::string& option) const;
    /// The values of an option that takes several.
    Ids several(const std::string& option) const;

    /// The file's project, free of errors, with the study options applied. Warnings go to standard error.
    Project base() const;
    /// As base(), inside the scenario that --scenario names.
    Project project() const;
    /// The scenario of `base` that --scenario names, or else `base` itself.
    Project inScenario(Project base) const;

    /// Prints the JSON object whose members `members` writes if --json was given, and otherwise the findings.
    void print(const std::function<void(JsonWriter&)>& members, const std::function<Findings()>& findings) const;
    /// Prints problems on standard error.
    void warn(const Problems& problems) const;

private:
    void applyStudyOptions(Project& project) const;

    std::filesystem::path file_;
    std::map<std::string, std::string> options_;
    std::string studyGroup_;
    RunControl control_;
    Language language_;
    std::size_t rows_ = 0;
};

struct Command {
    std::string name;
    Message summary;
    std::vector<std::string> examples; ///< Arguments after the program's name.
    std::vector<Option> options;       ///< Beside --json, --scenario, --threads, --seed, --rows and the study's keys.
    std::string studyGroup;            ///< "sla" also makes an option of each "sla.KEY" in the study.
    std::function<void(const Invocation&)> run;
    bool readsFile = true; ///< If not, it has only its own options and --json.
};

/// Says that an option's value is none of those known.
UsageError unknownChoice(const std::string& option, const std::string& given, const Ids& known);

/// Throws InputError if the work was stopped.
void requireFinished(bool stopped);

/// Writes the member "counts".
void writeCounts(JsonWriter& json, const std::vector<ListCount>& counts);

/// Writes the member "problems".
void writeProblems(JsonWriter& json, const Problems& problems, std::string_view key = "problems");

Command checkCommand();
Command measureCommand();
Command erlangCommand();
std::vector<Command> blockingCommands();
std::vector<Command> simulationCommands();
std::vector<Command> comparisonCommands();
std::vector<Command> transportCommands();
std::vector<Command> planningCommands();
std::vector<Command> moneyCommands();
std::vector<Command> conversionCommands();

} // namespace trunkline::cli
