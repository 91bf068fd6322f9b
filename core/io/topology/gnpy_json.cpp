// The network file of GNPy (Telecom Infra Project): optical elements, and one-way connections between them.
#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/import/imported.h"
#include "core/io/text/number_text.h"
#include "core/io/text/units.h"
#include "core/io/text/words.h"
#include "core/io/topology/json_topology.h"

#include <map>
#include <unordered_map>

namespace trunkline::io {
namespace {

/// The form that follows GNPy's YANG model wraps the same lists.
const Json& gnpyRoot(const Json& document) {
    return document.contains("elements") ? document : jsonMember(document, {"gnpy-network-topology:topology"});
}

bool isGnpyNetwork(const Json& document) {
    const Json& elements = jsonMember(gnpyRoot(document), {"elements"});
    return elements.is_array() && std::ranges::any_of(elements, [](const Json& each) { return each.contains("uid"); });
}

class GnpyJsonReader {
public:
    explicit GnpyJsonReader(const std::stop_token& stop) : stop_(stop) {}

    Topology read(const Json& root) {
        topology_.name = jsonText(jsonMember(root, {"network_name"}));
        topology_.mayBeGrid = true;
        for (const Json& element : jsonMember(root, {"elements"}))
            addElement(element);
        for (const Json& connection : jsonMember(root, {"connections"}))
            connect(connection);
        for (std::size_t row = 0; row < elements_.size(); ++row)
            if (endsLines(elements_[row]))
                for (const std::size_t next : elements_[row].next)
                    followLine(row, next);
        addSites();
        addNotes();
        return std::move(topology_);
    }

private:
    struct Element {
        std::string uid;
        std::string type; ///< Folded.
        const Json* json = nullptr;
        std::optional<double> fibreKm;
        std::set<std::size_t> next;
        std::size_t inputs = 0;
        bool isSite = false;
        bool onLine = false;
    };

    /// What leads from one end to the next, through elements with one input and one output.
    struct Line {
        std::size_t from = 0;
        std::size_t to = 0;
        std::optional<double> fibreKm;
    };

    static bool endsLines(const Element& element) {
        return isOneOf(element.type, {"roadm", "transceiver"}) || element.inputs > 1 || element.next.size() > 1;
    }

    static const Json& locationOf(const Element& element) {
        return jsonMember(jsonMember(*element.json, {"metadata"}), {"location"});
    }

    double fibreLength(const Element& fibre) {
        const Json& params = jsonMember(*fibre.json, {"params"});
        const std::string text = jsonText(jsonMember(params, {"length"}));
        const std::string unitName = jsonText(jsonMember(params, {"length_units"}));
        const std::optional<double> length = ungroupedNumber(text);
        const Unit* unit = findUnit(unitName.empty() ? "km" : unitName);
        if (!length || *length < 0 || *length > 1e9 || unit == nullptr || unit->quantity != Quantity::Length)
            throw InputError("bad-length", msg("The fibre “%1” has “%2” for a length.", excerpt(fibre.uid),
                                               excerpt(trimmed(text + " " + unitName))));
        if (unitName.empty())
            withoutUnit_.push_back(excerpt(fibre.uid));
        return converted(*length, *unit, *findUnit("km"));
    }

    void addElement(const Json& json) {
        heedStop(stop_);
        if (elements_.size() >= limits::elementsInList)
            throw tooManyItems(limits::elementsInList);
        Element& element = elements_.emplace_back(
            Element{jsonText(jsonMember(json, {"uid"})), folded(jsonText(jsonMember(json, {"type"}))), &json});
        if (element.uid.empty() || element.type.empty())
            throw InputError("bad-element", msg("Element %1 lacks its “uid” or its “type”.", elements_.size()));
        if (!rows_.emplace(element.uid, elements_.size() - 1).second)
            throw InputError("repeated-node", msg("Two nodes have the id “%1”.", excerpt(element.uid)));
        element.isSite = element.type == "roadm";
        if (element.type.ends_with("fiber") || jsonMember(json, {"params"}).contains("length"))
            element.fibreKm = fibreLength(element);
    }

    void connect(const Json& connection) {
        heedStop(stop_);
        const auto rowOf = [&](const char* end) {
            const std::string uid = jsonText(jsonMember(connection, {end}));
            const auto row = rows_.find(uid);
            if (row == rows_.end())
                throw InputError("unknown-node", msg("A connection has “%1” for its “%2”, and no element has that uid.",
                                                     excerpt(uid), end));
            return row->second;
        };
        const std::size_t from = rowOf("from_node");
        const std::size_t to = rowOf("to_node");
        if (elements_[from].next.insert(to).second)
            ++elements_[to].inputs;
        for (const std::size_t row : {from, to})
            if (elements_[row].fibreKm && endsLines(elements_[row]))
                throw InputError("branching-fibre",
                                 msg("The fibre “%1” has several inputs or outputs. Give each direction its own fibre.",
                                     excerpt(elements_[row].uid)));
    }

    void followLine(std::size_t from, std::size_t at) {
        heedStop(stop_);
        std::vector<std::size_t> passed;
        std::optional<double> fibreKm;
        for (; !endsLines(elements_[at]); at = *elements_[at].next.begin()) {
            if (elements_[at].next.empty())
                return;
            if (elements_[at].fibreKm)
                fibreKm = fibreKm.value_or(0) + *elements_[at].fibreKm;
            passed.push_back(at);
        }
        for (const std::size_t row : passed)
            elements_[row].onLine = true;
        lines_.push_back({from, at, fibreKm});
        // Where a fibre ends without a ROADM, the transceiver or splitter there stands for the site.
        if (fibreKm)
            elements_[from].isSite = elements_[at].isSite = true;
    }

    void addSites() {
        const auto cityOf = [](const Element& element) { return jsonText(jsonMember(locationOf(element), {"city"})); };
        std::map<std::string, int> sitesInCity;
        for (const Element& element : elements_)
            if (element.isSite)
                ++sitesInCity[cityOf(element)];
        for (const Element& element : elements_) {
            if (!element.isSite)
                continue;
            const std::string city = cityOf(element);
            const Json& location = locationOf(element);
            topology_.nodes.push_back({element.uid, !city.empty() && sitesInCity[city] == 1 ? city : element.uid,
                                       topologyPoint(jsonText(jsonMember(location, {"longitude"})),
                                                     jsonText(jsonMember(location, {"latitude"})))});
            if (!topology_.nodes.back().geographic && !jsonMember(location, {"longitude", "latitude"}).is_null())
                topology_.unread.insert("location");
        }
        for (const Line& line : lines_)
            if (elements_[line.from].isSite && elements_[line.to].isSite)
                topology_.links.push_back({.from = elements_[line.from].uid,
                                           .to = elements_[line.to].uid,
                                           .lengthKm = line.fibreKm.value_or(0),
                                           .direction = LinkDirection::OneWay});
    }

    void addNotes() {
        Ids loose;
        Ids equipment;
        for (const Element& element : elements_) {
            if (element.fibreKm && !element.onLine)
                loose.push_back(excerpt(element.uid));
            else if (!element.fibreKm && !element.isSite)
                equipment.push_back(excerpt(element.uid));
        }
        noteAbout(topology_.notes, "loose-fibres", loose, msg("Fibres that do not join two sites were left out: %1."),
                  Severity::Warning);
        noteAbout(topology_.notes, "line-equipment", equipment,
                  msg("Transceivers, amplifiers and splices were left out, so their failures do not count: %1."),
                  Severity::Warning);
        noteAbout(topology_.notes, "assumed-unit", withoutUnit_,
                  msg("These fibres have no “length_units”, and were read in kilometres: %1."), Severity::Warning);
    }

    const std::stop_token& stop_;
    std::vector<Element> elements_;
    std::unordered_map<std::string, std::size_t> rows_;
    std::vector<Line> lines_;
    Ids withoutUnit_;
    Topology topology_;
};

} // namespace

JsonTopologyFormat gnpyFormat() {
    return {verbatim("GNPy JSON"), isGnpyNetwork, [](const Json& document, const std::stop_token& stop) {
                return GnpyJsonReader(stop).read(gnpyRoot(document));
            }};
}

} // namespace trunkline::io
