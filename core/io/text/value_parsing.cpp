#include "core/base/unicode.h"
#include "core/io/project/kept_json.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/numerals.h"
#include "core/io/text/route_text.h"
#include "core/io/text/shape_text.h"
#include "core/io/text/value_text.h"
#include "core/io/text/words.h"
#include "core/model/failure_forms.h"
#include "core/model/repeats.h"
#include "core/model/validation.h"

#include <cmath>

namespace trunkline::io {
namespace {

constexpr std::string_view arabicComma = "\u060C";
constexpr std::string_view arabicSemicolon = "\u061B";

/// The number, which may be followed by its unit.
double quantityFromText(std::string_view text, std::string_view unit, const Language& language) {
    return typedNumber(withoutUnit(text, unit), language.decimalMark);
}

bool flagFromText(std::string_view text, const Language& language) {
    const std::string word = folded(text);
    if (word == folded(msg("Yes").render(language)) ||
        isOneOf(word, {"yes", "y", "true", "t", "1", "x", "on", "sim", "si", "s", "verdadeiro", "verdadero", "oui",
                       "vrai", "ja", "wahr"}))
        return true;
    if (word == folded(msg("No").render(language)) ||
        isOneOf(word, {"no", "n", "false", "f", "0", "off", "nao", "falso", "non", "faux", "nein", "falsch"}))
        return false;
    throw BadText(msg("“%1” is neither yes nor no.", excerpt(text)));
}

/// The key of the choice that the text names, or else the text, for whyInvalid() to refuse.
std::string choiceFromText(const Field& field, std::string_view text, const Language& language) {
    const std::string word = folded(text);
    for (const Choice& choice : field.choices)
        if (word == folded(choice.title.render(language)))
            return choice.key;
    for (const Choice& choice : field.choices)
        if (word == folded(choice.key) || word == folded(choice.title.render()))
            return choice.key;
    return std::string(text);
}

Numbers numbersFromText(std::string_view text, const Language& language) {
    if (text.size() > 1 && isOneOf(std::string{text.front(), text.back()}, {"[]", "()"}))
        text = text.substr(1, text.size() - 2);
    std::vector<std::string_view> pieces = splitOutsideQuotes(text, {";", arabicSemicolon, "|", "\n", "\t"});
    if (pieces.size() == 1 && !(withAsciiNumerals(text).ends_with('%') && looksLikeNumber(text)))
        pieces = splitOutsideQuotes(text, {", ", arabicComma, " "});
    if (pieces.size() == 1 && !looksLikeNumber(text))
        pieces = splitOutsideQuotes(text, {","});
    Numbers numbers;
    for (const std::string_view piece : pieces)
        numbers.push_back(typedNumber(piece, language.decimalMark));
    return numbers;
}

/// Shares are also written as a ratio: "70/30" or "2:1".
Numbers weightsFromText(std::string_view text, const Language& language) {
    std::string list(text);
    std::ranges::replace_if(
        list, [](char each) { return each == '/' || each == ':'; }, ';');
    return numbersFromText(list, language);
}

Point pointFromText(std::string_view text, Language language) {
    if (language.decimalMark.empty()) // Coordinates often have three decimals, and never thousands separators.
        language.decimalMark = text.find('.') == std::string_view::npos ? "," : ".";
    const std::vector<std::string_view> halves = splitOutsideQuotes(text, {","});
    if (halves.size() == 2 && plainNumber(halves[0]) && plainNumber(halves[1]))
        return {*plainNumber(halves[0]), *plainNumber(halves[1])};
    return pointOf(numbersFromText(text, language));
}

/// The two sides of each "name = value", which a colon or a space may also join.
std::vector<std::pair<std::string_view, std::string_view>> pairsFromText(std::string_view text, const char* example) {
    std::vector<std::pair<std::string_view, std::string_view>> pairs;
    for (const std::string_view piece : splitOutsideQuotes(text, {";", ", ", "|", "\n"})) {
        std::vector<std::string_view> sides = splitOutsideQuotes(piece, {"="});
        if (sides.size() == 1)
            sides = splitOutsideQuotes(piece, {":"});
        if (sides.size() == 1)
            sides = splitOutsideQuotes(piece, {" "});
        if (sides.size() != 2)
            throw BadText(msg("“%1” is not of the form “%2”.", excerpt(piece), example));
        pairs.emplace_back(sides[0], sides[1]);
    }
    return pairs;
}

Failure failureFromText(std::string_view text, const Language& language) {
    Failure failure;
    if (looksLikeNumber(text)) {
        failure.unavailability = typedNumber(text, language.decimalMark);
        return failure;
    }
    for (const auto& [name, content] : pairsFromText(text, "fit = 5000; mttr_h = 2")) {
        const auto member = failureMemberNamed(name);
        if (member != nullptr && !(name.starts_with('"') && content.starts_with('"'))) {
            if (failure.*member)
                throw BadText(givenTwice(unquoted(name)));
            failure.*member = quantityFromText(content, "h", language);
        } else if (name.starts_with('"')) {
            failure.unknown.emplace_back(unquoted(name), keptJson(unquoted(content)));
        } else {
            throw BadText(msg("“%1” is none of %2.", excerpt(name), listOf(failureKeys())));
        }
    }
    return failure;
}

/// The bytes before the first character that no count holds.
std::size_t countLength(std::string_view text) {
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t start = text.size() - rest.size();
        takeCharacter(rest);
        const std::string character = withAsciiNumerals(text.substr(start, text.size() - rest.size() - start));
        if (character.find_first_not_of("0123456789.,' -+") != std::string::npos && character != arabicDecimalMark)
            return start;
    }
    return text.size();
}

Bundle bundleFromText(std::string_view text, const Language& language) {
    static const Field count{.maximum = 1e9, .type = FieldType::Integer};
    std::size_t end = countLength(text);
    while (end > 0 && (text[end - 1] == ',' || text[end - 1] == ' '))
        --end;
    if (end == 0)
        throw BadText(msg("“%1” is not of the form “%2”.", excerpt(text), "30 via a, b"));
    const double circuits = typedNumber(text.substr(0, end), language.decimalMark);
    if (const std::optional<Message> why = whyInvalid(count, circuits))
        throw BadText(*why);
    Bundle bundle{static_cast<int>(circuits)};
    std::string_view rest = trimmed(text.substr(end));
    for (const std::string_view link : {"via ", "Via ", "VIA ", ":", "@"}) {
        if (rest.starts_with(link)) {
            rest.remove_prefix(link.size());
            break;
        }
    }
    for (const std::string_view piece : splitOutsideQuotes(rest, {",", "->", ">", "→"})) {
        const std::vector<std::string_view> sides = splitOutsideQuotes(piece, {"="});
        if (sides.size() == 2 && piece.starts_with('"'))
            bundle.unknown.emplace_back(unquoted(sides[0]), keptJson(unquoted(sides[1])));
        else
            bundle.via.push_back(unquoted(piece));
    }
    return bundle;
}

template <typename Read>
auto groupsFromText(std::string_view text, const Read& read) {
    std::vector<decltype(read(text))> groups;
    for (const std::string_view piece : splitOutsideQuotes(text, {";", "|", "\n"}))
        groups.push_back(read(piece));
    return groups;
}

Value valueFromText(const Field& field, std::string_view text, const Language& language) {
    if (text.empty())
        return {};
    switch (field.type) {
    case FieldType::Text:
    case FieldType::Id:
        return std::string(text);
    case FieldType::Choice:
        return choiceFromText(field, text, language);
    case FieldType::Flag:
        return flagFromText(text, language);
    case FieldType::Integer:
    case FieldType::Number:
        if (field.zeroIsNone && (folded(text) == "none" || folded(text) == folded(msg("None").render(language))))
            return 0.0;
        return quantityFromText(text, field.unit.render(language), language);
    case FieldType::Ids: {
        Ids ids = namesFromText(text);
        for (std::string& id : ids)
            id = field.choices.empty() ? id : choiceFromText(field, id, language);
        return ids;
    }
    case FieldType::IdLists:
        return groupsFromText(text,
                              [](std::string_view piece) { return piece == "()" ? Ids() : namesFromText(piece); });
    case FieldType::Numbers:
        return field.key == "shares" ? weightsFromText(text, language) : numbersFromText(text, language);
    case FieldType::Shares: {
        Shares shares;
        for (const auto& [name, share] : pairsFromText(text, "a = 10; b = 20"))
            shares.emplace_back(field.choices.empty() ? unquoted(name)
                                                      : choiceFromText(field, unquoted(name), language),
                                typedNumber(share, language.decimalMark));
        return shares;
    }
    case FieldType::Position:
        return pointFromText(text, language);
    case FieldType::Shape:
        return shapeFromText(text);
    case FieldType::Failure:
        return failureFromText(text, language);
    case FieldType::Bundles:
        break;
    }
    return groupsFromText(text, [&](std::string_view piece) { return bundleFromText(piece, language); });
}

ParsedValue readAndChecked(const Field& field, const std::function<Value()>& read) {
    try {
        Value value = read();
        if (std::optional<Message> why = whyInvalid(field, value))
            return {{}, std::move(why)};
        return {std::move(value)};
    } catch (const BadText& error) {
        return {{}, error.cause};
    }
}

} // namespace

ParsedValue parseValue(const Field& field, std::string_view text, const Language& language) {
    return readAndChecked(field, [&] { return valueFromText(field, trimmed(text), language); });
}

ParsedValue parseValue(const Field& field, std::string_view text, const Project& project, ListKind list,
                       std::size_t row, const Language& language) {
    if (list == ListKind::Flows && field.key == "routes" && row < project.flows.size()) {
        const Flow& flow = project.flows[row];
        return readAndChecked(field, [&] { return RouteReader(project).routes(text, flow); });
    }
    ParsedValue parsed = parseValue(field, text, language);
    if (!field.refersTo)
        return parsed;
    const ListSchema& target = schemaOf(*field.refersTo);
    const auto exists = [&](std::string_view id) {
        for (std::size_t other = 0, size = target.size(project); other < size; ++other)
            if (target.id(project, other) == id)
                return true;
        return false;
    };
    if (auto* ids = std::get_if<Ids>(&parsed.value))
        *ids = splitIntoKnown(*ids, exists);
    else if (field.type == FieldType::Id && text != trimmed(text) && exists(text))
        return {std::string(text)};
    return parsed;
}

Point pointOf(const Numbers& numbers) {
    if (numbers.size() != 2)
        throw BadText(msg("It must hold two numbers, not %1.", numbers.size()));
    return {numbers[0], numbers[1]};
}

ParsedValue parseNumber(std::string_view text, const Language& language) {
    static const Field anyNumber{.minimum = -HUGE_VAL, .type = FieldType::Number};
    return readAndChecked(anyNumber, [&] { return typedNumber(text, language.decimalMark); });
}

std::optional<double> Failure::*failureMemberNamed(std::string_view word) {
    const std::string name = folded(word);
    if (isOneOf(name, {"unavailability", "u", "indisponibilidade", "indisponibilidad"}))
        return &Failure::unavailability;
    if (isOneOf(name, {"mttfh", "mttf", "timetofailure", "meantimetofailure"}))
        return &Failure::mttfHours;
    if (isOneOf(name, {"fit", "fits"}))
        return &Failure::fit;
    if (isOneOf(name, {"fitperkm", "fitkm"}))
        return &Failure::fitPerKm;
    if (isOneOf(name, {"mttrh", "mttr", "repairtime", "meantimetorepair"}))
        return &Failure::mttrHours;
    return nullptr;
}

} // namespace trunkline::io
