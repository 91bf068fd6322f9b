#pragma once

#include "app/cli/command.h"

namespace trunkline::cli {

Command importCommand();

} // namespace trunkline::cli
