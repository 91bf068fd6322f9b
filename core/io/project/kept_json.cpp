#include "core/io/project/kept_json.h"

#include "core/io/project/json_values.h"
#include "core/io/text/number_text.h"

namespace trunkline::io {
namespace {

Json checkedJson(std::string_view text) {
    try {
        Problems problems;
        Json json = parseJson(text, problems);
        if (hasErrors(problems))
            throw InputError(problems);
        keptText(json);
        return json;
    } catch (const InputError& error) {
        throw BadText(error.problems().front().message);
    } catch (const WrongType& error) {
        throw BadText(error.cause);
    }
}

} // namespace

std::string keptJson(std::string_view text) {
    return checkedJson(text).dump();
}

std::string unknownKeysText(const UnknownKeys& keys) {
    std::string text;
    for (const auto& [key, json] : keys)
        text.append(text.empty() ? "{" : ", ").append(Json(key).dump()).append(": ").append(json);
    return text.empty() ? text : text + "}";
}

UnknownKeys unknownKeysFromText(std::string_view text) {
    const Json json = checkedJson(text);
    if (!json.is_object())
        throw BadText(mustBe(msg("an object in braces"), json));
    UnknownKeys keys;
    for (const auto& member : json.items())
        keys.emplace_back(member.key(), member.value().dump());
    return keys;
}

} // namespace trunkline::io
