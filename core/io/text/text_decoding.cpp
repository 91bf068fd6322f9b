#include "core/io/text/text_decoding.h"

#include "core/base/unicode.h"
#include "core/io/text/code_pages.h"

#include <algorithm>
#include <optional>

namespace trunkline::io {
namespace {

using namespace std::string_view_literals;

/// Mends UTF-8 into which a few bytes of Latin-1 have been pasted. Gives nothing if more than a fifth of the bytes
/// beyond ASCII are such strays, as the text is then in another encoding.
std::optional<std::string> mendedUtf8(std::string_view bytes, Problems& notes) {
    std::string text = validUtf8(bytes);
    const std::size_t strays = text.size() - bytes.size();
    const auto accented =
        static_cast<std::size_t>(std::ranges::count_if(bytes, [](unsigned char byte) { return byte >= 0x80; }));
    if (accented < 5 * strays)
        return std::nullopt;
    notes.push_back({.severity = Severity::Warning,
                     .code = "stray-bytes",
                     .message = msg("The file is UTF-8 but for a few characters, which were read as Latin-1."),
                     .place = placeInText(text, std::ranges::mismatch(bytes, text).in1 - bytes.begin())});
    return text;
}

std::optional<std::string> toUtf8(std::string_view bytes, Problems& notes, const std::string& declared) {
    if (const char* wide = wideEncoding(bytes))
        return recode(bytes, wide);
    if (isUtf8(bytes))
        return std::string(bytes);
    if (!declared.empty())
        if (auto text = recode(bytes, declared.c_str()))
            return text;
    if (auto text = mendedUtf8(bytes, notes))
        return text;
    if (bytes.starts_with("\xEF\xBB\xBF"))
        return std::nullopt;
    return fromLikeliestCodePage(bytes, notes);
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at)
        if (text[at] != '\r' || text[at + 1] != '\n')
            text[kept++] = text[at] == '\r' ? '\n' : text[at];
    text.resize(kept);
}

} // namespace

const char* wideEncoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv))
        return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv))
        return "UTF-32BE";
    const std::string_view sample = bytes.substr(0, 512);
    std::size_t evenZeros = 0;
    std::size_t oddZeros = 0;
    for (std::size_t at = 0; at < sample.size(); ++at)
        (at % 2 == 0 ? evenZeros : oddZeros) += sample[at] == '\0' ? 1 : 0;
    if (bytes.starts_with("\xFF\xFE") || (oddZeros > sample.size() / 4 && evenZeros < oddZeros / 4))
        return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF") || (evenZeros > sample.size() / 4 && oddZeros < evenZeros / 4))
        return "UTF-16BE";
    return nullptr;
}

std::string decodeText(std::string_view bytes, Problems& notes, const std::string& declared) {
    std::optional<std::string> text = toUtf8(bytes, notes, declared);
    // Some editors end a file with Ctrl-Z or pad it with zeros.
    if (text)
        text->erase(text->find_last_not_of("\0\x1A"sv) + 1);
    if (!text || text->find('\0') != std::string::npos)
        throw InputError("not-text", msg("The file is not text in any encoding that Trunkline knows."));
    while (text->starts_with("\xEF\xBB\xBF"))
        text->erase(0, 3);
    if (text->find('\r') != std::string::npos)
        unifyLineEnds(*text);
    return std::move(*text);
}

Message placeInText(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    return msg("line %1, column %2", std::to_string(std::ranges::count(before, '\n') + 1),
               std::to_string(characterCount(line) + 1));
}

} // namespace trunkline::io
