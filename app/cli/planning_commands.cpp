#include "app/cli/command.h"

namespace trunkline::cli {

std::vector<Command> planningCommands() {
    return {};
}

} // namespace trunkline::cli
