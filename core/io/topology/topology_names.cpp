#include "core/io/topology/topology_names.h"

#include "core/base/unicode.h"
#include "core/io/text/words.h"

namespace trunkline::io {

std::string tidyLabel(std::string_view label) {
    std::string name;
    for (const char byte : validUtf8(excerpt(label, 200))) {
        const bool blank = static_cast<unsigned char>(byte) <= ' ';
        if (!blank || !name.ends_with(' '))
            name += blank ? ' ' : byte;
    }
    return std::string(trimmed(name));
}

std::string UniqueNames::take(const std::string& wanted) {
    std::string name = wanted;
    while (!taken_.insert(name).second)
        name = wanted + " (" + std::to_string(++repeats_[wanted] + 1) + ")";
    return name;
}

} // namespace trunkline::io
