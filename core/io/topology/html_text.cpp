#include "core/io/topology/html_text.h"

#include "core/base/unicode.h"
#include "core/io/text/words.h"

#include <array>
#include <charconv>
#include <map>

namespace trunkline::io {
namespace {

/// The character that an entity such as "amp", "eacute" or "#233" names, or 0.
char32_t entityCode(std::string_view name) {
    static constexpr std::array<std::string_view, 96> fromA0{
        "nbsp",   "iexcl",  "cent",   "pound",  "curren", "yen",    "brvbar", "sect",   "uml",    "copy",   "ordf",
        "laquo",  "not",    "shy",    "reg",    "macr",   "deg",    "plusmn", "sup2",   "sup3",   "acute",  "micro",
        "para",   "middot", "cedil",  "sup1",   "ordm",   "raquo",  "frac14", "frac12", "frac34", "iquest", "Agrave",
        "Aacute", "Acirc",  "Atilde", "Auml",   "Aring",  "AElig",  "Ccedil", "Egrave", "Eacute", "Ecirc",  "Euml",
        "Igrave", "Iacute", "Icirc",  "Iuml",   "ETH",    "Ntilde", "Ograve", "Oacute", "Ocirc",  "Otilde", "Ouml",
        "times",  "Oslash", "Ugrave", "Uacute", "Ucirc",  "Uuml",   "Yacute", "THORN",  "szlig",  "agrave", "aacute",
        "acirc",  "atilde", "auml",   "aring",  "aelig",  "ccedil", "egrave", "eacute", "ecirc",  "euml",   "igrave",
        "iacute", "icirc",  "iuml",   "eth",    "ntilde", "ograve", "oacute", "ocirc",  "otilde", "ouml",   "divide",
        "oslash", "ugrave", "uacute", "ucirc",  "uuml",   "yacute", "thorn",  "yuml"};
    static const std::map<std::string_view, char32_t> others{
        {"amp", 0x26},     {"quot", 0x22},    {"apos", 0x27},     {"lt", 0x3C},      {"gt", 0x3E},
        {"OElig", 0x152},  {"oelig", 0x153},  {"Scaron", 0x160},  {"scaron", 0x161}, {"Yuml", 0x178},
        {"ndash", 0x2013}, {"mdash", 0x2014}, {"lsquo", 0x2018},  {"rsquo", 0x2019}, {"ldquo", 0x201C},
        {"rdquo", 0x201D}, {"bull", 0x2022},  {"hellip", 0x2026}, {"euro", 0x20AC},  {"trade", 0x2122},
        {"larr", 0x2190},  {"rarr", 0x2192},  {"harr", 0x2194}};
    if (name.starts_with('#')) {
        const bool hex = name.starts_with("#x") || name.starts_with("#X");
        const char* end = name.data() + name.size();
        unsigned code = 0;
        return std::from_chars(name.data() + (hex ? 2 : 1), end, code, hex ? 16 : 10).ptr == end ? code : 0;
    }
    if (const auto* letter = std::ranges::find(fromA0, name); letter != fromA0.end())
        return letter == fromA0.begin() ? U' ' : static_cast<char32_t>(0xA0 + (letter - fromA0.begin()));
    const auto other = others.find(name);
    return other == others.end() ? 0 : other->second;
}

} // namespace

std::string withoutEntities(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t end = text[at] == '&' ? text.substr(at, 12).find(';') : std::string_view::npos;
        if (const char32_t code = end == std::string_view::npos ? 0 : entityCode(text.substr(at + 1, end - 1))) {
            appendUtf8(plain, code);
            at += end;
        } else {
            plain += text[at];
        }
    }
    return plain;
}

std::string withoutHtml(std::string_view label) {
    if (!label.starts_with('<') || folded(label.substr(1, 4)) != "html")
        return std::string(label);
    std::string words;
    bool hidden = false;
    while (!label.empty()) {
        const std::size_t opening = std::min(label.find('<'), label.size());
        const std::size_t closing = label.find('>', opening);
        if (!hidden)
            words += label.substr(0, closing == std::string_view::npos ? label.size() : opening);
        if (closing == std::string_view::npos)
            break;
        const std::string_view tag = label.substr(opening + 1, closing - opening - 1);
        const std::string name = folded(tag.substr(0, tag.find_first_of(" \t\n")));
        if (isOneOf(name, {"style", "title", "script"}))
            hidden = !tag.starts_with('/');
        else if (isOneOf(name, {"br", "p", "div", "td", "th", "li", "hr", "center", "h1", "h2", "h3", "h4"}))
            words += '\n';
        label.remove_prefix(closing + 1);
    }
    return std::string(trimmed(withoutEntities(words)));
}

} // namespace trunkline::io
