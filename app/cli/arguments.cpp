#include "app/cli/arguments.h"

#include "app/cli/study_options.h"

#include <CLI/CLI.hpp>

namespace trunkline::cli {
namespace {

Option jsonOption() {
    return {"--json", "", msg("Print one JSON document instead of tables.")};
}

std::vector<Option> commonOptions() {
    return {jsonOption(),
            {"--rows", "N", msg("Show this many rows of each table; 0 shows all. The default is 15.")},
            {"--scenario", "NAME", msg("Work in this scenario instead of the base network.")},
            {"--threads", "N", msg("Use this many threads instead of every core. The results are the same.")},
            {"--seed", "N", msg("Seed the random numbers. The default is 1.")},
            {"--verbose", "", msg("Log what the program does on standard error.")}};
}

std::string examplesText(const std::vector<std::string>& examples, const Language& language) {
    std::string text = msg("Examples:").render(language);
    for (const std::string& example : examples)
        text += "\n  trunkline-cli " + example;
    return text;
}

void addOption(CLI::App& app, const Option& option, const Message& group, const Language& language) {
    const std::string help = option.help.render(language);
    CLI::Option* added = option.valueName.empty()
                             ? app.add_flag(option.names)->description(help)
                             : app.add_option(option.names)->description(help)->type_name(option.valueName);
    added->required(option.required)->group(group.render(language));
    if (!option.choices.empty())
        added->check(CLI::IsMember(option.choices));
    if (option.several)
        added->expected(1, -1)->allow_extra_args();
    if (option.valueName == "true|false")
        added->expected(0, 1)->default_str("true");
}

void addCommand(CLI::App& app, const Command& command, std::filesystem::path& file, const Language& language) {
    CLI::App& parser = *app.add_subcommand(command.name, command.summary.render(language));
    parser.group(msg("Commands").render(language));
    parser.footer(examplesText(command.examples, language));
    // Before the options, which may take further files.
    if (command.readsFile)
        parser
            .add_option_function<std::string>(
                "FILE", [&file](const std::string& name) { file = name; }, msg("The file to read.").render(language))
            ->required()
            ->type_name("");
    for (const Option& option : command.options)
        addOption(parser, option, msg("Options"), language);
    if (!command.readsFile)
        return addOption(parser, jsonOption(), msg("Options"), language);
    for (const Option& option : commonOptions())
        addOption(parser, option, msg("Options"), language);
    for (const Field* field : studyOptions(command.studyGroup)) {
        const bool own = field->key.starts_with(command.studyGroup + ".");
        if (parser.get_option_no_throw(optionName(*field)) == nullptr)
            addOption(parser, {optionName(*field), optionValueName(*field), field->help},
                      own ? msg("Options") : msg("Study settings, in place of the file's"), language);
    }
}

} // namespace

Arguments parseArguments(int argc, char** argv, const std::vector<Command>& commands, const Language& language) {
    CLI::App app(msg("Trunkline: what failures cost a telecom network.").render(language), "trunkline-cli");
    app.option_defaults()->group(msg("Options").render(language));
    app.set_help_flag("-h,--help", msg("Show this help.").render(language));
    app.set_version_flag("--version", TRUNKLINE_VERSION, msg("Show the version.").render(language));
    app.get_formatter()->label("Usage", msg("Usage").render(language));
    app.get_formatter()->label("Positionals", msg("Arguments").render(language));
    app.get_formatter()->label("REQUIRED", msg("(required)").render(language));
    app.require_subcommand(0, 1);
    Arguments arguments;
    std::vector<std::string> examples;
    for (const Command& command : commands) {
        addCommand(app, command, arguments.file, language);
        examples.push_back(command.examples.front());
    }
    app.footer(examplesText(examples, language));
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return {nullptr, app.exit(error) == 0 ? 0 : 2};
    }
    if (app.get_subcommands().empty()) {
        std::cerr << app.help();
        return {nullptr, 2};
    }
    const CLI::App& chosen = *app.get_subcommands().front();
    arguments.command = &*std::ranges::find(commands, chosen.get_name(), &Command::name);
    for (const CLI::Option* option : chosen.get_options())
        if (option->count() > 0)
            arguments.options[option->nonpositional() ? "--" + option->get_lnames().back() : option->get_name()] =
                option->results().back().empty() && option->get_expected_min() == 0
                    ? "true"
                    : CLI::detail::join(option->results(), std::string(1, '\0'));
    return arguments;
}

} // namespace trunkline::cli
