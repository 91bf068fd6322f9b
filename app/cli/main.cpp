#include "app/cli/arguments.h"
#include "app/logging.h"
#include "app/terminal.h"
#include "ui/language/language.h"

#include <QCoreApplication>
#include <spdlog/spdlog.h>
#include <spdlog/stopwatch.h>

#include <iostream>

namespace trunkline::cli {
namespace {

std::vector<Command> allCommands() {
    std::vector<Command> commands{checkCommand()};
    for (const std::vector<Command>& group :
         {blockingCommands(), simulationCommands(), comparisonCommands(), transportCommands(), planningCommands(),
          moneyCommands(), conversionCommands()})
        commands.insert(commands.end(), group.begin(), group.end());
    commands.push_back(measureCommand());
    commands.push_back(erlangCommand());
    return commands;
}

int execute(const Arguments& arguments, const std::stop_token& stop) {
    const Language& language = ui::language();
    startLogging(arguments.options.contains("--verbose"));
    try {
        const spdlog::stopwatch watch;
        const RunControl control{stop, [&](const Progress& progress) { drawProgress(progress, language); }};
        arguments.command->run({arguments.file, arguments.options, arguments.command->studyGroup, control, language});
        spdlog::debug("{} took {:.3f} s", arguments.command->name, watch.elapsed().count());
        return 0;
    } catch (const UsageError& error) {
        printProblems("trunkline-cli", {{Severity::Error, "usage", error.message}}, language);
        return 2;
    } catch (const std::exception& error) {
        printProblems(arguments.options.contains(moreFiles) ? "trunkline-cli" : arguments.file, problemsOf(error),
                      language);
        return 1;
    }
}

} // namespace
} // namespace trunkline::cli

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): only running out of memory can
    using namespace trunkline;
    const cli::Interruption interruption;
    // Qt gets no arguments, so that it takes none for its own.
    int qtArguments = 1;
    const QCoreApplication application(qtArguments, argv);
    ui::installLanguage();
    const std::vector<cli::Command> commands = cli::allCommands();
    const cli::Arguments arguments = cli::parseArguments(argc, argv, commands, ui::language());
    return arguments.command != nullptr ? cli::execute(arguments, interruption.token()) : arguments.exitCode;
}
