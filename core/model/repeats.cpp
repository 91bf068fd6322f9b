#include "core/model/repeats.h"

#include "core/model/failure_forms.h"

#include <algorithm>
#include <map>
#include <set>

namespace trunkline {
namespace {

template <typename Pairs>
std::optional<Message> whyNameRepeated(const Pairs& pairs) {
    std::set<std::string_view> seen;
    for (const auto& pair : pairs)
        if (!seen.insert(pair.first).second)
            return givenTwice(pair.first);
    return std::nullopt;
}

std::optional<Message> whyKeysClash(const UnknownKeys& unknown, const Ids& known) {
    for (const auto& entry : unknown)
        if (std::ranges::count(known, entry.first) > 0)
            return knownKeyAmongOthers(entry.first);
    return whyNameRepeated(unknown);
}

} // namespace

Message givenTwice(std::string_view name) {
    return msg("“%1” is given twice.", name);
}

Message knownKeyAmongOthers(std::string_view key) {
    return msg("“%1” is a key that Trunkline knows, so it cannot be kept as an unknown one.", key);
}

std::optional<Message> whyRepeated(const Value& value) {
    if (const auto* shares = std::get_if<Shares>(&value))
        return whyNameRepeated(*shares);
    if (const auto* failure = std::get_if<Failure>(&value))
        return whyKeysClash(failure->unknown, failureKeys());
    if (const auto* bundles = std::get_if<Bundles>(&value)) {
        static const Ids bundleKeys{"circuits", "via"};
        for (const Bundle& bundle : *bundles)
            if (std::optional<Message> why = whyKeysClash(bundle.unknown, bundleKeys))
                return why;
    }
    return std::nullopt;
}

bool repeatsAddUp(const Field& field) {
    return field.key == "destinations";
}

void mergeRepeats(const Field& field, Shares& shares) {
    Shares merged;
    std::map<std::string_view, std::size_t> places;
    for (const auto& [name, share] : shares) {
        const auto [place, isFirst] = places.try_emplace(name, merged.size());
        if (isFirst)
            merged.emplace_back(name, share);
        else if (repeatsAddUp(field))
            merged[place->second].second += share;
    }
    shares = std::move(merged);
}

} // namespace trunkline
