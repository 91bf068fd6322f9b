#include "core/base/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cassert>

namespace trunkline {
namespace {

/// Returns the length of the UTF-8 sequence that starts the text, or a negative number if it is not valid.
utf8proc_ssize_t decodeFirst(std::string_view text, utf8proc_int32_t& code) {
    return utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &code);
}

std::size_t columnsOfCharacter(char32_t code) {
    return static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)));
}

} // namespace

char32_t takeCharacter(std::string_view& text) {
    assert(!text.empty());
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length = decodeFirst(text, code);
    if (length < 0)
        code = static_cast<unsigned char>(text.front());
    text.remove_prefix(length < 0 ? 1 : static_cast<std::size_t>(length));
    return static_cast<char32_t>(code);
}

void appendUtf8(std::string& text, char32_t code) {
    const auto point = static_cast<utf8proc_int32_t>(code);
    std::array<utf8proc_uint8_t, 4> bytes{};
    const utf8proc_ssize_t length =
        utf8proc_encode_char(utf8proc_codepoint_valid(point) ? point : 0xFFFD, bytes.data());
    text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<std::size_t>(length));
}

bool isAscii(std::string_view bytes) {
    return std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; });
}

bool isUtf8(std::string_view bytes) {
    if (isAscii(bytes))
        return true;
    for (utf8proc_int32_t code = 0; !bytes.empty();) {
        const utf8proc_ssize_t length = decodeFirst(bytes, code);
        if (length < 0)
            return false;
        bytes.remove_prefix(static_cast<std::size_t>(length));
    }
    return true;
}

std::string validUtf8(std::string_view bytes) {
    if (isUtf8(bytes))
        return std::string(bytes);
    std::string text;
    while (!bytes.empty())
        appendUtf8(text, takeCharacter(bytes));
    return text;
}

std::size_t characterCount(std::string_view text) {
    std::size_t count = 0;
    for (; !text.empty(); ++count)
        takeCharacter(text);
    return count;
}

std::string_view firstBytes(std::string_view text, std::size_t bytes) {
    for (std::string_view rest = text; text.size() > bytes;) {
        const std::size_t end = text.size() - rest.size();
        takeCharacter(rest);
        if (text.size() - rest.size() > bytes)
            return text.substr(0, end);
    }
    return text;
}

std::size_t displayWidth(std::string_view text) {
    std::size_t columns = 0;
    while (!text.empty())
        columns += columnsOfCharacter(takeCharacter(text));
    return columns;
}

std::string_view firstColumns(std::string_view text, std::size_t columns) {
    std::size_t used = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t end = text.size() - rest.size();
        used += columnsOfCharacter(takeCharacter(rest));
        if (used > columns)
            return text.substr(0, end);
    }
    return text;
}

} // namespace trunkline
