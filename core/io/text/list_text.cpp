#include "core/io/text/list_text.h"

#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

namespace trunkline::io {
namespace {

/// Splits `text` into known names, or gives none if it cannot. Names may hold the separator, so the longest wins.
Ids splitAtSeparator(std::string_view text, std::string_view separator,
                     const std::function<bool(std::string_view)>& isKnown) {
    constexpr int mostSeparatorsInName = 8;
    Ids names;
    while (!text.empty()) {
        std::size_t longest = 0;
        std::size_t end = 0;
        for (int separators = 0; separators <= mostSeparatorsInName && end < text.size(); ++separators) {
            end = std::min(text.find(separator, end + 1), text.size());
            if (isKnown(trimmed(text.substr(0, end))))
                longest = end;
        }
        if (longest == 0)
            return {};
        names.emplace_back(trimmed(text.substr(0, longest)));
        text = trimmed(text.substr(std::min(longest + separator.size(), text.size())));
    }
    return names;
}

} // namespace

std::vector<std::string_view> splitOutsideQuotes(std::string_view text, Separators separators) {
    std::vector<std::string_view> pieces;
    std::size_t start = 0;
    const auto cutAt = [&](std::size_t end) {
        if (const std::string_view piece = trimmed(text.substr(start, end - start)); !piece.empty())
            pieces.push_back(piece);
    };
    bool inside = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        inside = inside != (text[at] == '"');
        if (inside || at < start)
            continue;
        for (const std::string_view separator : separators) {
            if (text[at] == separator.front() && text.substr(at).starts_with(separator)) {
                cutAt(at);
                start = at + separator.size();
                break;
            }
        }
    }
    if (inside)
        throw BadText(msg("A quotation mark is never closed."));
    cutAt(text.size());
    return pieces;
}

std::string inQuotes(std::string_view text) {
    std::string quoted = "\"";
    for (const char byte : text)
        quoted.append(byte == '"' ? 2 : 1, byte);
    return quoted + '"';
}

std::string quotedIfNeeded(std::string_view name) {
    const bool plain = !name.empty() && name == trimmed(name) &&
                       name.find_first_of(",;|>=\"\n\r\t") == std::string_view::npos &&
                       name.find("→") == std::string_view::npos;
    return plain ? std::string(name) : inQuotes(name);
}

std::string unquoted(std::string_view piece) {
    if (piece.size() < 2 || piece.front() != '"' || piece.back() != '"')
        return std::string(piece);
    std::string text;
    for (std::size_t at = 1; at + 1 < piece.size(); ++at) {
        text += piece[at];
        if (piece[at] == '"' && piece[at + 1] == '"')
            ++at;
    }
    return text;
}

std::string namesText(const Ids& names) {
    std::string text;
    for (const std::string& name : names)
        text.append(text.empty() ? "" : ", ").append(quotedIfNeeded(name));
    return text;
}

Ids namesFromText(std::string_view text) {
    Ids names;
    for (const std::string_view piece : splitOutsideQuotes(text, {",", ";", "|", "->", ">", "→", "\n", "\t"}))
        names.push_back(unquoted(piece));
    return names;
}

Ids splitIntoKnown(const Ids& names, const std::function<bool(std::string_view)>& isKnown) {
    Ids result;
    for (const std::string& name : names) {
        Ids parts;
        if (!isKnown(name))
            for (const std::string_view separator : {"-", "–", "+", "/", " "})
                if (parts.empty())
                    parts = splitAtSeparator(name, separator, isKnown);
        if (parts.empty())
            result.push_back(name);
        result.insert(result.end(), parts.begin(), parts.end());
    }
    return result;
}

} // namespace trunkline::io
