#include "core/io/project/repeated_keys.h"

#include "core/io/project/file_keys.h"
#include "core/io/text/text_decoding.h"
#include "core/model/repeats.h"

namespace trunkline::io {
namespace {

/// Finding a place means counting lines from the start, so a file with countless repeats gets only the first listed.
constexpr std::size_t mostRepeatsListed = 100;

/// The list and field that a path such as "subscribers", "destinations" leads to, in the base or in a scenario.
std::pair<const ListSchema*, const Field*> fieldAtPath(const Ids& path) {
    const bool inScenario = path.size() == 4 && path[0] == "scenarios" && path[1] == "set";
    const ListSchema* schema = path.size() == 2 || inScenario ? elementListWithKey(path[path.size() - 2]) : nullptr;
    return {schema, schema != nullptr ? schema->field(path.back()) : nullptr};
}

Message mergeShare(const Field& field, Json& first, const RepeatedKey& repeat) {
    const Number earlier{first.get<double>(), NumberFormat::Exact};
    const Number later{repeat.value.get<double>(), NumberFormat::Exact};
    if (!repeatsAddUp(field))
        return msg("“%1” is given twice, as %2 and %3. The first was kept.", repeat.key, earlier, later);
    first = earlier.value + later.value;
    return msg("“%1” is given twice, as %2 and %3. The two were added together.", repeat.key, earlier, later);
}

Message keepUnderFreeKey(Json& object, RepeatedKey& repeat) {
    std::string key = repeat.key + " (repeated)";
    if (object.contains(key))
        key += " " + std::to_string(repeat.offset);
    while (object.contains(key))
        key += "+";
    object[key] = std::move(repeat.value);
    return msg("The key “%1” is given twice. The first value counts, and the second is kept as “%2”.", repeat.key, key);
}

} // namespace

Json parseProjectJson(std::string_view text, Problems& problems) {
    std::size_t warnings = 0;
    std::size_t errors = 0;
    Json json = parseJson(text, [&](Json& object, RepeatedKey repeat) {
        const auto [schema, field] = fieldAtPath(repeat.path);
        const FieldType type = field != nullptr ? field->type : FieldType::Text;
        Problem problem{Severity::Error, repeatedKeyCode};
        if (type == FieldType::Shares || type == FieldType::Failure || type == FieldType::Bundles)
            problem = {Severity::Warning, repeatedKeyCode, {}, {schema->kind, repeat.ownerId}, field->key};
        const bool shares = type == FieldType::Shares && object[repeat.key].is_number() && repeat.value.is_number();
        problem.message = shares ? mergeShare(*field, object[repeat.key], repeat) : keepUnderFreeKey(object, repeat);
        if (++(problem.severity == Severity::Error ? errors : warnings) > mostRepeatsListed)
            return;
        problem.place = placeInText(text, repeat.offset);
        problems.push_back(std::move(problem));
    });
    if (warnings > mostRepeatsListed)
        problems.push_back(
            {Severity::Warning, repeatedKeyCode,
             msg("%1 more repeated keys were dealt with in the same way.", warnings - mostRepeatsListed)});
    return json;
}

} // namespace trunkline::io
