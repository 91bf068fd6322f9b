#include "core/io/project/kept_json.h"

#include "core/io/project/file_keys.h"
#include "core/io/project/json_values.h"
#include "core/io/project/versions.h"
#include "core/io/text/number_text.h"
#include "core/model/repeats.h"

namespace trunkline::io {
namespace {

Json jsonInCell(std::string_view text) {
    try {
        return parseJson(text, [](Json&, const RepeatedKey& repeat) { throw BadText(givenTwice(repeat.key)); });
    } catch (const InputError& error) {
        throw BadText(error.problems().front().message);
    }
}

} // namespace

std::string keptJson(std::string_view text) {
    return keptText(jsonInCell(text));
}

std::string unknownKeysText(const UnknownKeys& keys) {
    std::string text;
    for (const auto& [key, json] : keys)
        text.append(text.empty() ? "{" : ", ").append(Json(key).dump()).append(": ").append(json);
    return text.empty() ? text : text + "}";
}

UnknownKeys unknownKeysFromText(ListKind list, std::string_view text, bool allowsForeign) {
    const Json json = jsonInCell(text);
    if (!json.is_object())
        throw BadText(mustBe(msg("an object in braces"), json));
    UnknownKeys keys;
    for (const auto& member : json.items()) {
        const KeyPath path = pathOfUnknownKey(list, member.key());
        if (std::ranges::count(knownKeys(list, path.group), path.key) > 0 &&
            !(allowsForeign && isForeign(list, path.group, path.key, member.value())))
            throw BadText(knownKeyAmongOthers(path.key));
        keys.emplace_back(member.key(), keptText(member.value()));
    }
    sortByGroup(list, keys);
    return keys;
}

} // namespace trunkline::io
