#include "core/io/project/json_parsing.h"

#include "core/io/import/import_limits.h"
#include "core/io/text/text_decoding.h"

#include <cassert>
#include <charconv>
#include <set>
#include <span>
#include <unordered_set>

namespace trunkline::io {
namespace {

/// An unknown key's value may nest to the limit wherever it is, and edits move it between the base and a scenario.
/// The deepest place is a bundle that a scenario sets.
constexpr std::size_t levelsAroundValue = 8;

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

/// What a first pass over the text finds, since the JSON library cannot report it.
struct Prescan {
    /// The text with each non-finite number turned into a 0 of the same length, so that offsets still hold.
    std::string text;
    std::set<std::size_t> nonFinite; ///< Which numbers those were, counting all the numbers from 0.
    std::vector<std::size_t> keyOffsets;
};

Prescan prescan(std::string_view text) {
    Prescan found{std::string(text)};
    std::size_t depth = 0;
    std::size_t numbers = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char character = text[at];
        if (character == '"') {
            const std::size_t start = at;
            for (++at; at < text.size() && text[at] != '"'; ++at)
                at += text[at] == '\\' ? 1 : 0;
            const std::size_t next = text.find_first_not_of(" \t\n\r", at + 1);
            if (next != std::string_view::npos && text[next] == ':')
                found.keyOffsets.push_back(start);
        } else if (character == '{' || character == '[') {
            if (++depth > limits::nesting + levelsAroundValue)
                throw brokenJson(text, at, nestedTooDeep());
        } else if ((character == '}' || character == ']') && depth > 0) {
            --depth;
        } else if (std::string_view("-0123456789NI").find(character) != std::string_view::npos) {
            const std::string_view token = text.substr(at, text.find_first_of(",]} \t\n\r\"[{", at) - at);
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

/// Builds the document from the parser's events. The library's own builder would drop all but the last of a repeated
/// key's values in silence.
class JsonBuilder : public Json::json_sax_t {
public:
    JsonBuilder(std::string_view text, const RepeatHandler& onRepeat)
        : text_(text), scan_(prescan(text)), onRepeat_(onRepeat) {}

    Json build() {
        Json::sax_parse(scan_.text, this);
        return std::move(document_);
    }

    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return addNumber(value); }
    bool number_unsigned(number_unsigned_t value) override { return addNumber(value); }
    bool number_float(number_float_t value, const string_t& /*digits*/) override { return addNumber(value); }
    bool string(string_t& value) override { return add(std::move(value)); }
    bool binary(binary_t& /*value*/) override { return false; }

    bool start_array(std::size_t /*size*/) override {
        open_.emplace_back();
        return true;
    }
    bool end_array() override { return close(std::move(open_.back().items)); }

    bool start_object(std::size_t /*size*/) override {
        open_.emplace_back();
        return true;
    }
    bool key(string_t& name) override {
        // A key that lacks its colon has no offset, and is about to be a syntax error.
        open_.back().keys.emplace_back(std::move(name), keys_ < scan_.keyOffsets.size() ? scan_.keyOffsets[keys_] : 0);
        ++keys_;
        return true;
    }
    bool end_object() override {
        OpenValue& open = open_.back();
        assert(open.keys.size() == open.items.size());
        Json object = Json::object();
        auto& members = object.get_ref<Json::object_t&>();
        members.reserve(open.keys.size());
        std::unordered_set<std::string_view> seen;
        std::vector<std::size_t> repeats;
        for (std::size_t at = 0; at < open.keys.size(); ++at) {
            if (seen.insert(open.keys[at].first).second)
                members.emplace_back(open.keys[at].first, std::move(open.items[at]));
            else
                repeats.push_back(at);
        }
        for (const std::size_t at : repeats)
            onRepeat_(object, repeatAt(at));
        return close(std::move(object));
    }

    bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& error) override {
        if (dynamic_cast<const Json::out_of_range*>(&error) != nullptr)
            throw InputError("broken-json", msg("The file holds a number that is too large."));
        const std::size_t offset = position > 0 ? position - 1 : 0;
        throw brokenJson(text_, offset, syntaxCause(text_, offset));
    }

private:
    /// An array or object whose closing bracket is still to come.
    struct OpenValue {
        Json::array_t items;
        std::vector<std::pair<std::string, std::size_t>> keys; ///< Of an object's items, each with its offset.
    };

    bool add(Json value) {
        if (open_.empty())
            document_ = std::move(value);
        else
            open_.back().items.push_back(std::move(value));
        return true;
    }
    bool addNumber(Json number) {
        return add(scan_.nonFinite.contains(numbers_++) ? Json(HUGE_VAL) : std::move(number));
    }
    bool close(Json value) {
        open_.pop_back();
        return add(std::move(value));
    }

    RepeatedKey repeatAt(std::size_t at) {
        OpenValue& object = open_.back();
        RepeatedKey repeat{object.keys[at].first, std::move(object.items[at]), object.keys[at].second};
        for (const OpenValue& outer : std::span(open_).first(open_.size() - 1)) {
            if (outer.keys.empty())
                continue;
            repeat.path.push_back(outer.keys.back().first);
            if (!outer.items.empty() && outer.keys.front().first == "id" && outer.items.front().is_string())
                repeat.ownerId = outer.items.front().get<std::string>();
        }
        return repeat;
    }

    std::string_view text_;
    Prescan scan_;
    const RepeatHandler& onRepeat_;
    std::vector<OpenValue> open_;
    Json document_;
    std::size_t numbers_ = 0;
    std::size_t keys_ = 0;
};

} // namespace

Json parseJson(std::string_view text, const RepeatHandler& onRepeat) {
    return JsonBuilder(text, onRepeat).build();
}

} // namespace trunkline::io
