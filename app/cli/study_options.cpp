#include "app/cli/study_options.h"

#include "app/cli/command.h"
#include "core/base/unicode.h"
#include "core/io/text/value_text.h"
#include "core/model/validation.h"

#include <algorithm>
#include <charconv>

namespace trunkline::cli {
namespace {

UsageError badOption(const std::string& option, const Message& cause) {
    return UsageError(msg("%1: %2", option, cause));
}

double optionNumber(const std::string& option, const std::string& text) {
    // Under an Arabic or Persian locale we print numbers with marks beyond ASCII.
    if (const io::ParsedValue local = io::parseNumber(text, {.decimalMark = ""}); !isAscii(text) && !local.error)
        return std::get<double>(local.value);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size())
        throw badOption(option, msg("“%1” is not a number. Write it with a decimal point, like 0.999 or 1e6.", text));
    return value;
}

Value uncheckedValue(const Field& field, const std::string& option, const std::string& text) {
    switch (field.type) {
    case FieldType::Flag:
        if (text != "true" && text != "false" && text != "1" && text != "0")
            throw badOption(option, msg("It must be %1, not %2.", msg("true or false"), text));
        return text == "true" || text == "1";
    case FieldType::Integer:
    case FieldType::Number:
        if (text == "none" && (field.optional || field.zeroIsNone))
            return field.optional ? Value() : Value(0.0);
        return optionNumber(option, text);
    case FieldType::Ids:
        return splitOption(text);
    case FieldType::IdLists: {
        IdLists lists;
        for (const std::string& list : splitOption(text, ';'))
            lists.push_back(splitOption(list));
        return lists;
    }
    case FieldType::Numbers: {
        Numbers numbers;
        for (const std::string& item : splitOption(text))
            numbers.push_back(optionNumber(option, item));
        return numbers;
    }
    default:
        return text;
    }
}

} // namespace

std::vector<const Field*> studyOptions(const std::string& group) {
    std::vector<const Field*> fields;
    for (const Field& field : schemaOf(ListKind::Study).fields)
        if ((field.key.find('.') == std::string::npos && field.type != FieldType::Shares) ||
            field.key.starts_with("thresholds.") || field.key.starts_with(group + "."))
            fields.push_back(&field);
    return fields;
}

std::string optionName(const Field& field) {
    std::string name = "--" + field.key.substr(field.key.find('.') + 1);
    std::ranges::replace(name, '_', '-');
    return name;
}

std::string optionValueName(const Field& field) {
    std::string choices;
    for (const Choice& choice : field.choices)
        choices += (choices.empty() ? "" : "|") + choice.key;
    switch (field.type) {
    case FieldType::Flag:
        return "true|false";
    case FieldType::Integer:
        return "N";
    case FieldType::Number:
        return field.zeroIsNone ? "X|none" : "X";
    case FieldType::Numbers:
        return "X,Y,..";
    case FieldType::Ids:
        return choices.empty() ? "A,B,.." : choices + ",..";
    case FieldType::IdLists:
        return "\"A,B;C\"";
    default:
        return choices.empty() ? "ID" : choices;
    }
}

Value optionValue(const Field& field, const std::string& option, const std::string& text) {
    Value value = uncheckedValue(field, option, text);
    if (const std::optional<Message> why = whyInvalid(field, value))
        throw badOption(option, *why);
    return value;
}

Ids splitOption(const std::string& text, char separator) {
    Ids items(1);
    bool quoted = false;
    for (const char character : text) {
        quoted = quoted != (character == '"');
        if (character == separator && !quoted)
            items.emplace_back();
        else if (character != ' ' || quoted || !items.back().empty())
            items.back() += character;
    }
    for (std::string& item : items) {
        item.erase(item.find_last_not_of(' ') + 1);
        if (separator == ',' && item.size() >= 2 && item.front() == '"' && item.back() == '"')
            item = item.substr(1, item.size() - 2);
    }
    std::erase(items, "");
    return items;
}

} // namespace trunkline::cli
