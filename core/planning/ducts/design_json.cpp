#include "core/planning/ducts/design_json.h"

#include <algorithm>

namespace trunkline::planning {
namespace {

void writeDesignInBrief(JsonWriter& json, const DuctStudy& study, const DuctDesign& design) {
    json.member("method", keyOf(design.method)).member("length_km", design.lengthKm);
    json.member("duct_count", design.ducts.size()).member("feasible", design.feasible());
    if (const std::optional<double> gap = gapToBound(study, design))
        json.member("gap", *gap);
}

void writeDuctFaults(JsonWriter& json, const std::vector<DuctFault>& faults) {
    const auto bridged = std::ranges::find_if(faults, [](const auto& fault) { return !fault.bridge.empty(); });
    if (bridged != faults.end())
        json.member("bridge", bridged->bridge);
    json.array("faults", [&] {
        for (const DuctFault& fault : faults) {
            json.object([&] {
                json.member("sites", Ids{fault.site, fault.otherSite});
                json.member("bridge", fault.bridge.empty() ? std::nullopt : std::optional(fault.bridge));
                json.member("message", describeFault(fault).render());
            });
        }
    });
}

} // namespace

void writeDuctStudy(JsonWriter& json, const DuctStudy& study, const DuctDesign& shown) {
    writeDesignInBrief(json, study, shown);
    if (study.lowerBoundKm)
        json.member("lower_bound_km", *study.lowerBoundKm);
    json.member("cut_short", study.cutShort).member("possible", study.impossible.empty());
    writeDuctFaults(json, study.impossible.empty() ? shown.faults : study.impossible);
    json.member("ducts", shown.ducts);
    json.array("removals", [&] {
        for (const DuctRemoval& removal : shown.removals)
            json.object([&] {
                json.member("ducts", removal.ducts).member("channels", removal.channels);
                json.member("length_km", removal.lengthAfterKm);
            });
    });
    json.array("designs", [&] {
        for (const DuctDesign& design : study.designs)
            json.object([&] { writeDesignInBrief(json, study, design); });
    });
}

} // namespace trunkline::planning
