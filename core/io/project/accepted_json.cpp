#include "core/io/project/accepted_json.h"

#include "core/findings/json_writer.h"
#include "core/io/project/file_keys.h"

#include <algorithm>

namespace trunkline::io {

std::optional<AcceptedWarning> acceptedWarningFrom(const Json& entry) {
    if (!entry.is_object() || entry.size() != (entry.contains("causes") ? 4U : 3U))
        return std::nullopt;
    const Json code = entry.value("code", Json());
    const Json list = entry.value("list", Json());
    const Json id = entry.value("id", Json());
    const Json causes = entry.value("causes", Json::array());
    const ListSchema* schema = list.is_string() ? elementListWithKey(list.get<std::string>()) : nullptr;
    if (!code.is_string() || schema == nullptr || !id.is_string() || !causes.is_array() ||
        !std::all_of(causes.begin(), causes.end(), [](const Json& cause) { return cause.is_string(); }))
        return std::nullopt;
    return AcceptedWarning{code.get<std::string>(), {schema->kind, id.get<std::string>()}, causes.get<Ids>()};
}

std::string acceptedWarningText(const AcceptedWarning& warning) {
    JsonWriter json(0);
    json.object([&] {
        json.member("code", warning.code).member("list", schemaOf(warning.element.list).key);
        json.member("id", warning.element.id);
        if (!warning.causes.empty())
            json.member("causes", warning.causes);
    });
    return json.text().substr(0, json.text().size() - 1); // Without the line end.
}

} // namespace trunkline::io
