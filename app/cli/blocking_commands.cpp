#include "app/cli/command.h"

namespace trunkline::cli {

std::vector<Command> blockingCommands() {
    return {};
}

} // namespace trunkline::cli
