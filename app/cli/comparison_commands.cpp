#include "app/cli/command.h"

namespace trunkline::cli {

std::vector<Command> comparisonCommands() {
    return {};
}

} // namespace trunkline::cli
