#include "app/cli/command.h"

namespace trunkline::cli {

std::vector<Command> transportCommands() {
    return {};
}

} // namespace trunkline::cli
