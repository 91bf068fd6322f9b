#include "core/proximity/proximity_findings.h"

#include "core/findings/connection_columns.h"
#include "core/findings/element_namer.h"
#include "core/model/year.h"
#include "core/network/link_lines.h"

#include <algorithm>

namespace trunkline::proximity {
namespace {

Column sharedColumn() {
    return {"shared_km", msg("Together"), msg("km"),
            msg("The length of the first duct that lies within the distance of the second.")};
}

class ProximityWriter {
public:
    ProximityWriter(const Project& project, const Proximity& result)
        : project_(project), result_(result),
          namer_(project), metres_{project.study.proximityMetres, NumberFormat::Exact} {}

    Findings findings() const {
        Findings findings{{{"proximity", msg("Summary"), {verdict()}}}, method(), headlines()};
        std::vector<Block>& blocks = findings.sections.front().blocks;
        for (Paragraph& caveat : caveats())
            blocks.emplace_back(std::move(caveat));
        if (!result_.effects.empty())
            blocks.emplace_back(effectsTable());
        blocks.emplace_back(pairsTable());
        if (!result_.pairs.empty())
            blocks.emplace_back(layer());
        return findings;
    }

private:
    ElementRef component(int row) const { return {ListKind::Components, project_.components[row].id}; }
    ElementRef connection(int row) const { return {ListKind::Connections, project_.connections[row].id}; }

    Headlines headlines() const {
        double all = 0;
        double diverse = 0;
        for (const DuctPair& pair : result_.pairs) {
            all += pair.sharedKm;
            diverse += pair.joins.empty() ? 0 : pair.sharedKm;
        }
        return {{{"diverse_shared_km", msg("Shared by diverse paths"), msg("km"),
                  msg("The length over which paths and their backups run together, summed over the pairs of ducts.")},
                 diverse},
                {.measure = {"all_shared_km", msg("Shared by any ducts"), msg("km"),
                             msg("The length over which ducts run together, summed over the pairs.")},
                 .value = all,
                 .lowerIsBetter = std::nullopt}};
    }

    Paragraph verdict() const {
        if (result_.pairs.empty())
            return {
                result_.stopped
                    ? msg("No pair was found so far.")
                    : msg("No two ducts run within %1 m of each other, except at the sites that they share.", metres_)};
        const auto joining =
            std::ranges::count_if(result_.pairs, [](const DuctPair& pair) { return !pair.joins.empty(); });
        std::vector<Message> sentences{
            msg("Pairs of ducts that run within %1 m of each other: %2.", metres_, result_.pairs.size()),
            joining == 0 ? msg("None carries both a path and its backup.")
                         : msg("Those where one cut could take both a path and its backup: %1.", joining)};
        if (!result_.effects.empty()) {
            const ConnectionEffect& worst = result_.effects.front();
            sentences.push_back(
                msg("The paths of %1 run together for %2 km, which takes its downtime from %3 to %4 min a year.",
                    project_.connections[worst.row].id, worst.sharedKm, minutesInYear * worst.unavailabilityApart,
                    minutesInYear * worst.unavailabilityTogether));
        }
        if (joining > 0)
            sentences.push_back(std::ranges::any_of(result_.pairs, &DuctPair::isHidden)
                                    ? msg("The other results leave this out until these pairs are made shared risks.")
                                    : msg("The other results allow for this."));
        return sentencesTogether(sentences);
    }

    std::vector<Paragraph> caveats() const {
        std::vector<Paragraph> caveats;
        if (result_.stopped)
            caveats.push_back({msg("It was stopped, so pairs may be missing."), true});
        if (!result_.withoutLine.empty()) {
            std::vector<ElementRef> ducts(result_.withoutLine.size());
            std::ranges::transform(result_.withoutLine, ducts.begin(), [this](int row) { return component(row); });
            caveats.push_back({msg("Left out, for want of two ends with positions: %1.", namer_.list(ducts)), true});
        }
        if (!result_.whyNoEffects.empty())
            caveats.push_back({msg("%1: %2", msg("Availability"), describe(result_.whyNoEffects.front())), true});
        // Four or more stretches, on average under twenty times the distance long, are mere crossings.
        const auto weaves = [this](const DuctPair& pair) {
            const auto count = static_cast<double>(pair.stretches.size());
            return count >= 4 && 1000 * pair.sharedKm < 20 * metres_.value * count;
        };
        if (metres_.value < 1000 && std::ranges::any_of(result_.pairs, weaves))
            caveats.push_back(
                {msg("Some ducts cross each other again and again, as lines traced roughly along one road do. "
                     "Try a larger distance, such as %1 m: they may share much more.",
                     2000),
                 true});
        if (result_.straightDucts > 0)
            caveats.push_back(
                {msg("Ducts that have no shape, and were taken as straight: %1.", result_.straightDucts)});
        return caveats;
    }

    /// Those that join diverse paths come first.
    Table pairsTable() const {
        Table table{
            .key = "near_ducts",
            .title = msg("Ducts that run together"),
            .columns = {{"first", msg("Duct"), {}, msg("Of the two, the one that comes first in the project.")},
                        {"second", msg("Beside"), {}, msg("The duct that runs beside it, or crosses it.")},
                        sharedColumn(),
                        {"joins",
                         msg("Diverse paths of"),
                         {},
                         msg("The connections, trunk groups and standby groups that have a path in each duct.")},
                        {"shared_risk",
                         msg("Shared risk"),
                         {},
                         msg("The risk on which both already rest, for all this length. Without one they count as "
                             "failing independently.")}},
            .whenEmpty = msg("No pair was found. Lines that were traced by hand may need a larger distance.")};
        for (const DuctPair& pair : result_.pairs) {
            Ids joined(pair.joins.size());
            std::ranges::transform(pair.joins, joined.begin(), &ElementRef::id);
            table.rows.push_back(
                {{namer_.cell(component(pair.first)), namer_.cell(component(pair.second)), pair.sharedKm,
                  joined.empty() ? Cell() : NamedElements{listOf(joined, joined.size()), listOf(joined, 3)},
                  pair.risk < 0 ? Cell() : project_.components[pair.risk].id},
                 {component(pair.first), component(pair.second)}});
        }
        std::ranges::stable_partition(table.rows, [](const Row& row) { return row.cells[3].index() != 0; });
        return table;
    }

    Table effectsTable() const {
        const Message apart = msg("If the ducts of its paths were cut independently.");
        const Message together = msg("With one cut taking both ducts wherever they run together.");
        Column shared = sharedColumn();
        shared.help = msg("The length over which its paths run together, summed over the pairs of ducts.");
        Table table{
            "shared_route_effects",
            msg("What it does to availability"),
            {connection_columns::connection(),
             shared,
             {"availability_apart", msg("Availability if apart"), {}, apart, NumberFormat::NearOne},
             {"availability_together", msg("Availability as laid"), {}, together, NumberFormat::NearOne},
             {"minutes_apart", msg("Downtime if apart"), msg("min/year"), apart},
             {"minutes_together", msg("Downtime as laid"), msg("min/year"), together},
             {"counted",
              msg("In other results"),
              {},
              msg("Whether all its pairs share a risk, so that the other analyses give the figures as laid.")}}};
        for (const ConnectionEffect& effect : result_.effects)
            table.rows.push_back(
                {{namer_.cell(connection(effect.row)), effect.sharedKm, 1 - effect.unavailabilityApart,
                  1 - effect.unavailabilityTogether, minutesInYear * effect.unavailabilityApart,
                  minutesInYear * effect.unavailabilityTogether, effect.counted ? msg("Yes") : msg("No")},
                 {connection(effect.row)}});
        return table;
    }

    MapLayer layer() const {
        MapLayer layer{
            .key = "shared_stretches",
            .title = msg("Where ducts run together"),
            .marks = {{msg("A path and its backup")}, {msg("Other ducts together")}, {msg("Already a shared risk")}},
            .caption = msg("The stretches in which two ducts are within %1 m of each other.", metres_)};
        const IdIndex ids(project_);
        for (const DuctPair& pair : result_.pairs) {
            const Line line = linkLine(project_, ids, pair.first);
            MapLayer::Mark& mark = layer.marks[pair.risk >= 0 ? 2 : pair.joins.empty() ? 1 : 0];
            for (const Stretch stretch : pair.stretches)
                mark.stretches.push_back(simplifiedKm(lineOfStretch(line, stretch), metres_.value / 1000 / 50,
                                                      project_.coordinates == Coordinates::Degrees));
        }
        return layer;
    }

    std::vector<Paragraph> method() const {
        return {
            {msg("Two ducts run together where one is within %1 m of the other, further than four times that from "
                 "any site that they share. A crossing counts, with its short length.",
                 metres_)},
            {msg("A shared stretch is cut at the ducts' own rate per km, the higher of the two, and takes both down. "
                 "That length is taken out of each duct's own rate, so that it is not counted twice.")}};
    }

    const Project& project_;
    const Proximity& result_;
    ElementNamer namer_;
    Number metres_;
};

} // namespace

Findings proximityFindings(const Project& project, const Proximity& result) {
    return ProximityWriter(project, result).findings();
}

void writeProximity(JsonWriter& json, const Project& project, const Proximity& result) {
    const auto writePair = [&](const DuctPair& pair) {
        json.member("ducts", Ids{project.components[pair.first].id, project.components[pair.second].id});
        json.member("shared_km", pair.sharedKm);
        for (const auto& [key, list] : {std::pair{"connections", ListKind::Connections},
                                        {"trunks", ListKind::Trunks},
                                        {"standby_groups", ListKind::Components}}) {
            Ids joined;
            for (const ElementRef& element : pair.joins)
                if (element.list == list)
                    joined.push_back(element.id);
            json.member(key, joined);
        }
        json.member("shared_risk", pair.risk < 0 ? std::nullopt : std::optional(project.components[pair.risk].id));
    };
    json.member("within_m", project.study.proximityMetres).member("count", result.pairs.size());
    json.array("pairs", [&] {
        for (const DuctPair& pair : result.pairs)
            json.object([&] { writePair(pair); });
    });
    json.object("connections", [&] {
        for (const ConnectionEffect& effect : result.effects)
            json.object(project.connections[effect.row].id, [&] {
                json.member("shared_km", effect.sharedKm).member("unavailability_apart", effect.unavailabilityApart);
                json.member("unavailability_together", effect.unavailabilityTogether);
            });
    });
    json.member("stopped", result.stopped);
}

Topic proximityTopic() {
    return {"proximity", msg("Shared routes"),
            msg("Import the ducts' routes from a map, or draw them, with positions in km or in degrees."),
            [](const Project& project) {
                const auto isShaped = [](const Component& each) {
                    return each.kind == ComponentKind::Duct && !each.shape.empty();
                };
                return project.coordinates != Coordinates::Pixels &&
                       std::ranges::any_of(project.components, isShaped) &&
                       std::ranges::count(project.components, ComponentKind::Duct, &Component::kind) > 1;
            },
            [](const Project& project, const RunControl& control) {
                return proximityFindings(project, analyse(project, control));
            }};
}

} // namespace trunkline::proximity
