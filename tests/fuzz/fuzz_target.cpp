#include "tests/fuzz/parser_checks.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    trunkline::testing::checkParser(TRUNKLINE_PARSER, {reinterpret_cast<const char*>(data), size});
    return 0;
}
