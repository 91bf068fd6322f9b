#include "core/compare/description.h"

#include "core/findings/element_namer.h"
#include "core/findings/findings.h"
#include "core/model/changes.h"
#include "core/model/dependencies.h"
#include "core/model/scenario.h"

#include <algorithm>
#include <set>

namespace trunkline::compare {
namespace {

constexpr std::size_t mostNamedInDescription = 3;

/// Changes that one sentence can tell.
struct AlikeChanges {
    ElementChange::Kind kind;
    ListKind list;
    const Field* field;
    int direction; ///< The sign of the change in circuits or in the number of routes.
    std::vector<const ElementChange*> members;
};

/// The circuits of a group's bundles, or the number of a flow's routes; 0 for any other value.
double amountIn(const Value& value, const Field* field) {
    double amount = 0;
    if (const auto* bundles = std::get_if<Bundles>(&value))
        for (const Bundle& bundle : *bundles)
            amount += bundle.circuits;
    if (const auto* routes = std::get_if<IdLists>(&value); routes != nullptr && field->key == "routes")
        amount = static_cast<double>(routes->size());
    return amount;
}

double growthOf(const ElementChange& change) {
    return amountIn(change.after, change.field) - amountIn(change.before, change.field);
}

std::vector<AlikeChanges> groupAlike(const std::vector<ElementChange>& changes) {
    std::vector<AlikeChanges> groups;
    for (const ElementChange& change : changes) {
        const double growth = growthOf(change);
        const int direction = growth > 0 ? 1 : growth < 0 ? -1 : 0;
        auto same = std::ranges::find_if(groups, [&](const AlikeChanges& group) {
            return group.kind == change.kind && group.list == change.element.list && group.field == change.field &&
                   group.direction == direction;
        });
        if (same == groups.end())
            same = groups.insert(same, {change.kind, change.element.list, change.field, direction});
        same->members.push_back(&change);
    }
    return groups;
}

/// Empty for a value that is too long for a sentence.
Message briefValue(const Value& value, const Field& field) {
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? msg("“%1”", msg("Yes")) : msg("“%1”", msg("No"));
    if (const auto* number = std::get_if<double>(&value))
        return valueWithUnit({{.unit = field.unit, .format = NumberFormat::Exact}, *number});
    if (const auto* key = std::get_if<std::string>(&value))
        if (const auto choice = std::ranges::find(field.choices, *key, &Choice::key); choice != field.choices.end())
            return msg("“%1”", choice->title);
    return {};
}

class ChangeWriter {
public:
    ChangeWriter(const Project& before, const Project& after) : before_(before), after_(after), ids_(after) {}

    Message sentence(const AlikeChanges& group) const {
        const Message who = subject(group);
        if (group.kind == ElementChange::Kind::Added)
            return msg("Adds %1.", who);
        if (group.kind == ElementChange::Kind::Removed)
            return msg("Removes %1.", who);
        if (group.field->type == FieldType::Bundles)
            return circuitsSentence(group, who);
        if (group.list == ListKind::Flows && group.field->key == "routes")
            return sentencesTogether({group.direction > 0   ? msg("Gives %1 more routes.", who)
                                      : group.direction < 0 ? msg("Leaves %1 with fewer routes.", who)
                                                            : msg("Reroutes %1.", who),
                                      tandemsSentence(group)})
                .text;
        const Value& first = group.members.front()->after;
        const Message value = briefValue(first, *group.field);
        const bool same = std::ranges::all_of(group.members, [&](const auto* each) { return each->after == first; });
        return same && !value.empty() ? msg("Sets “%1” to %2 for %3.", group.field->title, value, who)
                                      : msg("Changes “%1” for %2.", group.field->title, who);
    }

private:
    Message subject(const AlikeChanges& group) const {
        Message count = countOf(group.list, group.members.size());
        if (group.members.size() > mostNamedInDescription)
            return count;
        std::vector<ElementRef> elements(group.members.size());
        std::ranges::transform(group.members, elements.begin(), &ElementChange::element);
        if (elements.size() == 1)
            return ElementNamer(group.kind == ElementChange::Kind::Removed ? before_ : after_).list(elements);
        Ids names(elements.size());
        std::ranges::transform(elements, names.begin(), &ElementRef::id);
        return msg("%1 (%2)", count, listOf(names));
    }

    static Message circuitsSentence(const AlikeChanges& group, const Message& who) {
        double growth = 0;
        for (const ElementChange* change : group.members)
            growth += growthOf(*change);
        const Number circuits{std::abs(growth), NumberFormat::Integer};
        const Message amount = circuits.value == 1 ? msg("one circuit") : msg("%1 circuits", circuits);
        return growth > 0   ? msg("Adds %1 to %2.", amount, who)
               : growth < 0 ? msg("Takes %1 from %2.", amount, who)
                            : msg("Lays %1 on other paths.", who);
    }

    /// The exchanges in the middle of the new routes, if they are few.
    Message tandemsSentence(const AlikeChanges& group) const {
        std::set<std::string> tandems;
        for (const ElementChange* change : group.members) {
            const Flow& flow = after_.flows[ids_.find(change->element)];
            const auto* old = std::get_if<IdLists>(&change->before);
            for (const Ids& route : flow.routes) {
                const Ids stops = exchangesAlong(after_, ids_, flow.from, route);
                if (stops.size() > 2 && (old == nullptr || std::ranges::count(*old, route) == 0))
                    tandems.insert(stops.begin() + 1, stops.end() - 1);
            }
        }
        return tandems.empty() || tandems.size() > mostNamedInDescription
                   ? Message()
                   : msg("The new routes pass through %1.", listOf({tandems.begin(), tandems.end()}));
    }

    const Project& before_;
    const Project& after_;
    IdIndex ids_;
};

} // namespace

Message countOf(ListKind list, std::size_t count) {
    switch (list) {
    case ListKind::Components:
        return msg("%1 components", count);
    case ListKind::Trunks:
        return msg("%1 trunk groups", count);
    case ListKind::Flows:
        return msg("%1 flows", count);
    case ListKind::Connections:
        return msg("%1 connections", count);
    default:
        return msg("%1 rows of “%2”", count, schemaOf(list).title);
    }
}

Message describeChanges(const Project& base, const Scenario& scenario) {
    constexpr std::size_t mostSentences = 6;
    const Project network = patched(base, scenario);
    const std::vector<ElementChange> changes = changesBetween(base, network);
    const ChangeWriter writer(base, network);
    std::vector<Message> sentences;
    if (const Number step{std::abs(scenario.trafficScale - 1), NumberFormat::Percent}; step.value > 0)
        sentences.push_back(scenario.trafficScale > 1 ? msg("Raises all traffic by %1.", step)
                                                      : msg("Lowers all traffic by %1.", step));
    std::size_t untold = 0;
    for (const AlikeChanges& group : groupAlike(changes)) {
        if (sentences.size() < mostSentences)
            sentences.push_back(writer.sentence(group));
        else
            untold += group.members.size();
    }
    if (untold > 0)
        sentences.push_back(msg("Other changes: %1.", untold));
    return sentences.empty() ? msg("The same as the base network.") : sentencesTogether(sentences).text;
}

Message describeScenario(const Project& base, const std::string& name) {
    const Scenario* scenario = name.empty() ? nullptr : findScenario(base, name);
    if (scenario == nullptr)
        return {};
    return scenario->description.empty() ? describeChanges(base, *scenario) : verbatim(scenario->description);
}

} // namespace trunkline::compare
