#include "core/io/project/json_values.h"

#include "core/io/import/import_limits.h"
#include "core/io/text/value_text.h"
#include "core/model/failure_forms.h"
#include "core/model/validation.h"

namespace trunkline::io {
namespace {

void expect(bool holds, const Message& wanted, const Json& found) {
    if (!holds)
        throw BadText(mustBe(wanted, found));
}

std::string textFrom(const Json& json) {
    if (!json.is_string())
        throw BadText(mustBe(msg("text in quotation marks"), json));
    return json.get<std::string>();
}

double numberFrom(const Json& json) {
    if (!json.is_number())
        throw BadText(mustBe(msg("a number"), json));
    const auto number = json.get<double>();
    if (!std::isfinite(number))
        throw BadText(msg("It must be a finite number."));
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

Numbers shapeFrom(const Json& json) {
    expect(json.is_array(), msg("a list"), json);
    Numbers numbers;
    numbers.reserve(2 * json.size());
    try {
        for (const Json& item : json) {
            const Point point = item.is_array() && item.size() == 2 ? Point{numberFrom(item[0]), numberFrom(item[1])}
                                                                    : pointOf(listFrom(item, numberFrom));
            numbers.push_back(point.x);
            numbers.push_back(point.y);
        }
    } catch (const BadText& error) {
        throw BadText(msg("Point %1: %2", numbers.size() / 2 + 1, error.cause));
    }
    return numbers;
}

/// Reads each member of an object, and puts the member's key before the cause of any fault.
template <typename Read>
void readMembers(const Json& json, const Read& read) {
    expect(json.is_object(), msg("an object in braces"), json);
    for (const auto& member : json.items()) {
        try {
            read(member.key(), member.value());
        } catch (const BadText& error) {
            throw BadText(msg("%1: %2", member.key(), error.cause));
        }
    }
}

Failure failureFrom(const Json& json, const UnknownKeyHandler& onUnknown) {
    Failure failure;
    readMembers(json, [&](const std::string& key, const Json& value) {
        const auto part =
            std::ranges::find_if(failureParts(), [&](const FailurePart& each) { return each.field.key == key; });
        if (part == failureParts().end()) {
            failure.unknown.emplace_back(key, keptText(value));
            onUnknown(key, failureKeys());
        } else if (!value.is_null()) {
            failure.*part->member = numberFrom(value);
        }
    });
    return failure;
}

/// A number that an integer member can hold is read even if it is out of range, which is left to validation.
double integerFrom(const Field& field, const Json& json) {
    const double number = numberFrom(json);
    if (number != std::floor(number) || std::abs(number) > std::numeric_limits<int>::max())
        if (std::optional<Message> why = whyInvalid(field, number))
            throw BadText(*why);
    return number;
}

Bundle bundleFrom(const Json& json, const UnknownKeyHandler& onUnknown) {
    static const Field count{.minimum = -1e9, .maximum = 1e9, .type = FieldType::Integer};
    Bundle bundle;
    readMembers(json, [&](const std::string& key, const Json& value) {
        if (key == "circuits") {
            bundle.circuits = value.is_null() ? 0 : static_cast<int>(integerFrom(count, value));
        } else if (key == "via") {
            bundle.via = value.is_null() ? Ids() : idsFrom(value);
        } else {
            bundle.unknown.emplace_back(key, keptText(value));
            onUnknown(key, {"circuits", "via"});
        }
    });
    if (!json.contains("circuits") || json["circuits"].is_null())
        throw BadText(msg("%1: %2", "circuits", msg("It is missing.")));
    return bundle;
}

/// An enumeration cannot hold an unknown choice for validation to find later.
std::string choiceFrom(const Field& field, const Json& json) {
    std::string key = textFrom(json);
    if (std::optional<Message> why = whyInvalid(field, key))
        throw BadText(*why);
    return key;
}

void requireKeepable(const Json& json, std::size_t depth) {
    if (json.is_number())
        numberFrom(json);
    if (!json.is_structured())
        return;
    if (depth >= limits::nesting)
        throw BadText(nestedTooDeep());
    for (const Json& item : json)
        requireKeepable(item, depth + 1);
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
    requireKeepable(json, 0);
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
        return choiceFrom(field, json);
    case FieldType::Flag:
        expect(json.is_boolean(), msg("true or false"), json);
        return json.get<bool>();
    case FieldType::Integer:
        return integerFrom(field, json);
    case FieldType::Number:
        if (field.zeroIsNone && !json.is_number()) {
            expect(json == "none", msg("a number or “none”"), json);
            return 0.0;
        }
        return numberFrom(json);
    case FieldType::Ids:
        return idsFrom(json);
    case FieldType::IdLists:
        return listFrom(json, idsFrom);
    case FieldType::Numbers:
        return listFrom(json, numberFrom);
    case FieldType::Shares: {
        Shares shares;
        readMembers(json, [&](const std::string& id, const Json& share) {
            if (!share.is_null())
                shares.emplace_back(id, numberFrom(share));
        });
        return shares;
    }
    case FieldType::Position:
        return pointOf(listFrom(json, numberFrom));
    case FieldType::Shape:
        return shapeFrom(json);
    case FieldType::Failure:
        return failureFrom(json, onUnknown);
    case FieldType::Bundles:
        break;
    }
    return listFrom(json, [&](const Json& bundle) { return bundleFrom(bundle, onUnknown); });
}

} // namespace trunkline::io
