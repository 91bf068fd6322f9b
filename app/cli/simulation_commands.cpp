#include "app/cli/command.h"

namespace trunkline::cli {

std::vector<Command> simulationCommands() {
    return {};
}

} // namespace trunkline::cli
