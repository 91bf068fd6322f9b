#include "core/io/project/json_values.h"

#include "core/io/project/failure_keys.h"
#include "core/model/validation.h"

namespace trunkline::io {
namespace {

void expect(bool holds, const Message& wanted, const Json& found) {
    if (!holds)
        throw WrongType(mustBe(wanted, found));
}

std::string textFrom(const Json& json) {
    if (!json.is_string())
        throw WrongType(mustBe(msg("text in quotation marks"), json));
    return json.get<std::string>();
}

double numberFrom(const Json& json) {
    if (!json.is_number())
        throw WrongType(mustBe(msg("a number"), json));
    const auto number = json.get<double>();
    if (!std::isfinite(number))
        throw WrongType(msg("It must be a finite number."));
    return number;
}

template <typename Read>
auto listFrom(const Json& json, const Read& read) {
    expect(json.is_array(), msg("a list"), json);
    std::vector<decltype(read(json))> items;
    items.reserve(json.size());
    for (const Json& item : json)
        items.push_back(read(item));
    return items;
}

Ids idsFrom(const Json& json) {
    return listFrom(json, textFrom);
}

/// Reads each member of an object, and puts the member's key before the cause of any fault.
template <typename Read>
void readMembers(const Json& json, const Read& read) {
    expect(json.is_object(), msg("an object in braces"), json);
    for (const auto& member : json.items()) {
        try {
            if (!member.value().is_null())
                read(member.key(), member.value());
        } catch (const WrongType& error) {
            throw WrongType(msg("%1: %2", member.key(), error.cause));
        }
    }
}

Failure failureFrom(const Json& json, const UnknownKeyHandler& onUnknown) {
    Failure failure;
    readMembers(json, [&](const std::string& key, const Json& value) {
        Ids known;
        for (const auto& [name, member] : failureKeys) {
            if (key == name) {
                failure.*member = numberFrom(value);
                return;
            }
            known.emplace_back(name);
        }
        failure.unknown.emplace_back(key, keptText(value));
        onUnknown(key, known);
    });
    return failure;
}

Bundle bundleFrom(const Json& json, const UnknownKeyHandler& onUnknown) {
    static const Field count{.minimum = -1e9, .maximum = 1e9, .type = FieldType::Integer};
    Bundle bundle;
    readMembers(json, [&](const std::string& key, const Json& value) {
        if (key == "circuits") {
            if (std::optional<Message> why = whyInvalid(count, numberFrom(value)))
                throw WrongType(*why);
            bundle.circuits = static_cast<int>(numberFrom(value));
        } else if (key == "via") {
            bundle.via = idsFrom(value);
        } else {
            bundle.unknown.emplace_back(key, keptText(value));
            onUnknown(key, {"circuits", "via"});
        }
    });
    if (!json.contains("circuits") || json["circuits"].is_null())
        throw WrongType(msg("%1: %2", "circuits", msg("It is missing.")));
    return bundle;
}

/// For the types whose members cannot hold a bad value until validation finds it.
Value checked(const Field& field, Value value) {
    if (std::optional<Message> why = whyInvalid(field, value))
        throw WrongType(*why);
    return value;
}

} // namespace

Message mustBe(const Message& wanted, const Json& found) {
    Message actual = msg("an object in braces");
    if (found.is_string())
        actual = msg("the text “%1”", found.get<std::string>());
    else if (found.is_array())
        actual = msg("a list");
    else if (!found.is_object())
        actual = verbatim(found.dump());
    return msg("It must be %1, not %2.", wanted, actual);
}

std::string keptText(const Json& json) {
    if (json.is_number())
        numberFrom(json);
    else if (json.is_structured())
        std::for_each(json.begin(), json.end(), keptText);
    return json.dump();
}

Value valueFromJson(const Field& field, const Json& json, const UnknownKeyHandler& onUnknown) {
    if (json.is_null())
        return {};
    switch (field.type) {
    case FieldType::Text:
    case FieldType::Id:
        return textFrom(json);
    case FieldType::Choice:
        return checked(field, textFrom(json));
    case FieldType::Flag:
        expect(json.is_boolean(), msg("true or false"), json);
        return json.get<bool>();
    case FieldType::Integer:
        return checked(field, numberFrom(json));
    case FieldType::Number:
        return numberFrom(json);
    case FieldType::Ids:
        return idsFrom(json);
    case FieldType::IdLists:
        return listFrom(json, idsFrom);
    case FieldType::Numbers:
        return listFrom(json, numberFrom);
    case FieldType::Shares: {
        Shares shares;
        readMembers(json,
                    [&](const std::string& id, const Json& share) { shares.emplace_back(id, numberFrom(share)); });
        return shares;
    }
    case FieldType::Position: {
        const Numbers numbers = listFrom(json, numberFrom);
        if (numbers.size() != 2)
            throw WrongType(msg("It must hold two numbers, not %1.", numbers.size()));
        return Point{numbers[0], numbers[1]};
    }
    case FieldType::Failure:
        return failureFrom(json, onUnknown);
    case FieldType::Bundles:
        break;
    }
    return listFrom(json, [&](const Json& bundle) { return bundleFrom(bundle, onUnknown); });
}

} // namespace trunkline::io
