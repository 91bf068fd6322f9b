#include "app/cli/command.h"

namespace trunkline::cli {

std::vector<Command> conversionCommands() {
    return {};
}

} // namespace trunkline::cli
