#include "core/io/project/json_parsing.h"

#include "core/io/text/text_decoding.h"
#include "core/model/limits.h"

#include <charconv>
#include <set>

namespace trunkline::io {
namespace {

InputError brokenJson(std::string_view text, std::size_t offset, Message cause) {
    return InputError({{.code = "broken-json", .message = std::move(cause), .place = placeInText(text, offset)}});
}

bool isNonFinite(std::string_view token) {
    double value = 0;
    const auto [end, error] = std::from_chars(token.data(), token.data() + token.size(), value);
    const bool underflow = token.find("e-") != std::string_view::npos || token.find("E-") != std::string_view::npos;
    return end == token.data() + token.size() &&
           (error == std::errc::result_out_of_range ? !underflow : !std::isfinite(value));
}

/// What a pass over the text finds that the JSON library cannot report.
struct Survey {
    /// The text with each non-finite number turned into a 0 of the same length, so that offsets still hold.
    std::string text;
    std::set<std::size_t> nonFinite; ///< Their places in the order of all the numbers.
};

Survey survey(std::string_view text, Problems& problems) {
    Survey found{std::string(text)};
    std::vector<std::set<std::string_view>> keys;
    std::size_t numbers = 0;
    std::size_t repeats = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char character = text[at];
        if (character == '"') {
            const std::size_t start = at;
            for (++at; at < text.size() && text[at] != '"'; ++at)
                at += text[at] == '\\' ? 1 : 0;
            const std::size_t next = text.find_first_not_of(" \t\n", at + 1);
            const std::string_view name = text.substr(start + 1, at - start - 1);
            const bool isKey = !keys.empty() && next != std::string_view::npos && text[next] == ':';
            if (isKey && !keys.back().insert(name).second && ++repeats <= 100)
                problems.push_back({.code = "repeated-key",
                                    .message = msg("The key “%1” is given twice.", name),
                                    .place = placeInText(text, start)});
        } else if (character == '{' || character == '[') {
            if (keys.emplace_back(); keys.size() > limits::nesting)
                throw brokenJson(text, at, msg("The file nests deeper than the limit of %1 levels.", limits::nesting));
        } else if ((character == '}' || character == ']') && !keys.empty()) {
            keys.pop_back();
        } else if (std::string_view("-0123456789NI").find(character) != std::string_view::npos) {
            const std::string_view token = text.substr(at, text.find_first_of(",]} \t\n\"[{", at) - at);
            if (isNonFinite(token)) {
                found.text.replace(at, token.size(), token.size(), ' ')[at] = '0';
                found.nonFinite.insert(numbers);
            }
            ++numbers;
            at += token.size() - 1;
        }
    }
    return found;
}

Message syntaxCause(std::string_view text, std::size_t offset) {
    if (text.find_first_not_of(" \t\n") == std::string_view::npos)
        return msg("The file is empty.");
    if (offset >= text.size())
        return msg("The JSON ends too early: a bracket or a quotation mark is not closed.");
    const std::size_t previous = offset == 0 ? std::string_view::npos : text.find_last_not_of(" \t\n", offset - 1);
    const char before = previous == std::string_view::npos ? ' ' : text[previous];
    if (before == ',' && (text[offset] == '}' || text[offset] == ']'))
        return msg("JSON allows no comma before a closing bracket.");
    if (text[offset] == '/' || text[offset] == '#')
        return msg("JSON allows no comments.");
    if (before == ',' && offset > 1 && std::isdigit(static_cast<unsigned char>(text[offset - 2])) != 0)
        return msg("This is not valid JSON. A number takes a decimal point, not a comma.");
    return msg("This is not valid JSON. Look for a missing comma, colon, bracket or straight quotation mark.");
}

} // namespace

Json parseJson(std::string_view text, Problems& problems) {
    const Survey surveyed = survey(text, problems);
    std::size_t numbers = 0;
    const Json::parser_callback_t restore = [&](int, Json::parse_event_t event, Json& value) {
        if (event == Json::parse_event_t::value && value.is_number() && surveyed.nonFinite.contains(numbers++))
            value = std::numeric_limits<double>::infinity();
        return true;
    };
    try {
        return Json::parse(surveyed.text, surveyed.nonFinite.empty() ? nullptr : restore);
    } catch (const Json::parse_error& error) {
        const std::size_t offset = error.byte > 0 ? error.byte - 1 : 0;
        throw brokenJson(text, offset, syntaxCause(text, offset));
    } catch (const Json::out_of_range&) {
        throw InputError("broken-json", msg("The file holds a number that is too large."));
    }
}

} // namespace trunkline::io
