#include "tests/support/random_edits.h"

#include "core/model/edits.h"
#include "core/model/references.h"
#include "core/model/scenario.h"
#include "tests/support/testing.h"

namespace trunkline::testing {

Project townWithEverything() {
    Project town = loadCase("traffic-town");
    town.connections.push_back({"leased", "North", "East", 1, {"link-NE"}, {"link-NC", "link-EC"}});
    town.trunks[4].bundles.push_back({5, {"leased"}});
    town.services.push_back({"video"});
    town.flows[0].service = "video";
    town.trunks[0].serviceLimits = {{"video", 4}};
    town.multipartyCalls.push_back({.id = "meeting", .legs = {"N-E", "N-S"}});
    town.subscribers.push_back({.id = "homes", .exchange = "N", .count = 10, .destinations = {{"E", 1}, {"N", 2}}});
    Flow& shared = *findById(town.flows, "E-N");
    shared.alsoTo = {"T"};
    shared.routes.push_back({"ET"});
    shared.shares = {5, 3, 2};
    shared.retryShare = 0.5;
    findById(town.components, "T")->maxCalls = 80;
    findById(town.components, "N")->prefixes = {"+351", "021"};
    town.study.extraStates = {{"duct-NC", "T"}, {"S"}};
    town.study.disaster.hub = "Centre";
    town.study.sla.connection = "leased";

    Project bigger = town;
    bigger.trunks.push_back({.id = "WN", .from = "W", .to = "N", .bundles = {{10, {"link-WC", "link-NC"}}}});
    findById(bigger.flows, "W-N")->routes.push_back({"WN"});
    findById(bigger.flows, "E-N")->erlangs = 20;
    findById(bigger.flows, "E-N")->shares = {1, 0, 1};
    Project smaller = town;
    deleteElements(smaller, {{ListKind::Components, "W"}});
    town.scenarios = {difference(town, bigger, "bigger"), difference(town, smaller, "smaller")};
    town.scenarios[0].trafficScale = 2;
    return town;
}

Value randomValue(const Project& project, ListKind list, const Field& field, Dice& dice) {
    const std::size_t rows = schemaOf(list).size(project);
    const Ids candidates = holdsReferences(field) ? candidatesFor(project, field) : Ids();
    const auto names = [&](int count) {
        Ids ids;
        while (!candidates.empty() && std::ssize(ids) < count)
            ids.push_back(candidates[dice.below(candidates.size())]);
        return ids;
    };
    if (!field.required && dice.chance(0.1))
        return {};
    if (field.type == FieldType::Choice)
        return field.choices[dice.below(field.choices.size())].key;
    if (field.type == FieldType::Flag)
        return dice.chance(0.5);
    if (field.type == FieldType::Integer || field.type == FieldType::Number)
        return std::min(field.maximum, field.minimum + 1 + dice.below(40));
    if (field.type == FieldType::Failure && dice.chance(0.5))
        return Failure{.fitPerKm = 100, .mttrHours = 4};
    if (field.key == "shares")
        return Numbers(1 + dice.below(3), dice.below(5));
    if (candidates.empty() || dice.chance(0.2))
        return field.get(project, dice.below(rows));
    switch (field.type) {
    case FieldType::Id:
        return names(1).front();
    case FieldType::Ids:
        return names(field.key == "ends" && dice.chance(0.9) ? 2 : 1 + dice.below(2));
    case FieldType::IdLists:
        return IdLists{names(1 + dice.below(2))};
    case FieldType::Shares:
        return Shares{{names(1).front(), 0.5 * dice.below(9)}};
    default:
        return Bundles{{30, names(dice.below(3))}, {15, names(1)}};
    }
}

const Field& randomField(ListKind list, Dice& dice) {
    const std::vector<Field>& fields = schemaOf(list).fields;
    for (;;) {
        const Field& field = fields[dice.below(fields.size())];
        if (field.key != "id" && (holdsReferences(field) || dice.chance(list == ListKind::Study ? 0.01 : 0.25)))
            return field;
    }
}

int seedCount(int usual) {
    const int asked = qEnvironmentVariableIntValue("TRUNKLINE_SEEDS");
    return asked > 0 ? asked : usual;
}

} // namespace trunkline::testing
