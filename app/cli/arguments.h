#pragma once

#include "app/cli/command.h"

namespace trunkline::cli {

struct Arguments {
    const Command* command = nullptr; ///< Null once help, the version or a usage error has been printed.
    int exitCode = 0;
    std::filesystem::path file;
    std::map<std::string, std::string> options; ///< By long name. Several values have a zero byte between them.
};

Arguments parseArguments(int argc, char** argv, const std::vector<Command>& commands, const Language& language);

} // namespace trunkline::cli
