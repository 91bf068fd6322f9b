#include "core/io/text/words.h"

#include <array>

namespace trunkline::io {
namespace {

constexpr std::array<std::string_view, 5> wideBlanks{"\u00A0", "\u202F", "\u2009", "\u200B", "\uFEFF"};

bool isAsciiBlank(char byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

bool isContinuation(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// The length of the valid UTF-8 sequence that starts the text, or 0.
std::size_t sequenceLength(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80)
        return 1;
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length)
        return 0;
    char32_t code = lead & (0x7F >> length);
    for (std::size_t at = 1; at < length; ++at)
        code = code << 6 | (text[at] & 0x3F);
    std::string again;
    appendUtf8(again, code);
    return text.substr(0, length) == again ? length : 0;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; !text.empty() && before != text.size();) {
        before = text.size();
        while (!text.empty() && isAsciiBlank(text.front()))
            text.remove_prefix(1);
        while (!text.empty() && isAsciiBlank(text.back()))
            text.remove_suffix(1);
        if (text.empty() || ((text.front() | text.back()) & 0x80) == 0)
            break;
        for (const std::string_view blank : wideBlanks) {
            if (text.starts_with(blank))
                text.remove_prefix(blank.size());
            if (text.ends_with(blank))
                text.remove_suffix(blank.size());
        }
    }
    return text;
}

std::string folded(std::string_view text) {
    // U+00C0 to U+00DF, which the lower-case letters repeat.
    constexpr std::string_view unaccented = "aaaaaaaceeeeiiiidnoooooxouuuuyps";
    std::string word;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = static_cast<unsigned char>(text[at]);
        if (byte == 0xC3 && at + 1 < text.size())
            word += unaccented[text[++at] & 0x1F];
        else if (byte == 0xC2 || byte == 0xCC) // Signs such as the no-break space, and combining accents.
            ++at;
        else if (byte == 0xE2 || text.substr(at).starts_with("\uFEFF")) // Dashes, quotation marks and spaces.
            at += 2;
        else if (byte >= 'A' && byte <= 'Z')
            word += static_cast<char>(byte - 'A' + 'a');
        else if ((byte >= 'a' && byte <= 'z') || (byte >= '0' && byte <= '9') || byte >= 0x80)
            word += text[at];
    }
    return word;
}

std::string foldedName(std::string_view name) {
    std::string key;
    while (!name.empty()) {
        const std::size_t mark = std::min(name.find_first_of("!#$%&'()*+,-./:;<=>?@[]^_{|}~"), name.size());
        key.append(folded(name.substr(0, mark))).append(name.substr(mark, 1));
        name.remove_prefix(std::min(mark + 1, name.size()));
    }
    return key;
}

std::string excerpt(std::string_view text, std::size_t mostBytes) {
    if (text.size() <= mostBytes)
        return std::string(text);
    while (mostBytes > 0 && isContinuation(text[mostBytes]))
        --mostBytes;
    return std::string(text.substr(0, mostBytes)) + "…";
}

void appendUtf8(std::string& text, char32_t code) {
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        code = 0xFFFD;
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    const int following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(0xFF80 >> following | code >> (6 * following));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6)
        text += static_cast<char>(0x80 | (code >> shift & 0x3F));
}

std::string validUtf8(std::string_view bytes) {
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        const std::size_t length = sequenceLength(bytes);
        if (length > 0)
            text += bytes.substr(0, length);
        else
            appendUtf8(text, static_cast<unsigned char>(bytes.front()));
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

} // namespace trunkline::io
