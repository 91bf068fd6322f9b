#include "core/io/topology/json_topology.h"

#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"

#include <cmath>

namespace trunkline::io {

const JsonTopologyFormat* jsonTopologyFormatOf(const Json& document) {
    static const std::vector<JsonTopologyFormat> formats{nodeLinkFormat(), gnpyFormat()};
    const auto found = std::ranges::find_if(formats, [&](const auto& format) { return format.recognises(document); });
    return found == formats.end() ? nullptr : &*found;
}

Json parseForeignJson(std::string_view text, Problems& notes) {
    Ids repeated;
    std::size_t firstOffset = 0;
    Json document = parseJson(text, [&](Json& /*object*/, const RepeatedKey& repeat) {
        if (repeated.empty())
            firstOffset = repeat.offset;
        repeated.push_back(excerpt(repeat.key));
    });
    if (!repeated.empty())
        notes.push_back(
            {.severity = Severity::Warning,
             .code = "repeated-key",
             .message = msg("An object repeats these keys, and only the first value was read: %1.", listOf(repeated)),
             .place = placeInText(text, firstOffset)});
    return document;
}

const Json& jsonMember(const Json& object, std::initializer_list<const char*> keys) {
    static const Json absent;
    for (const char* key : keys)
        if (const auto found = object.find(key); found != object.end() && !found->is_null())
            return *found;
    return absent;
}

std::string jsonText(const Json& value) {
    if (value.is_string())
        return value.get<std::string>();
    if (value.is_null())
        return {};
    if (value.is_number() && !std::isfinite(value.get<double>()))
        return "NaN";
    return value.is_number() ? plainInteger(value.dump()) : value.dump();
}

} // namespace trunkline::io
