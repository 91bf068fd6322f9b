#pragma once

#include <string_view>

namespace trunkline::testing {

/// Feeds bytes to the named parser. It may refuse them with InputError; any other exception escapes, and a result that
/// breaks a promise, such as an invalid project, aborts.
void checkParser(std::string_view parser, std::string_view bytes);

} // namespace trunkline::testing
