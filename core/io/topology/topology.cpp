#include "core/io/topology/topology.h"

#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/io/topology/link_pairing.h"

#include <cmath>

namespace trunkline::io {

const TopologyFormat* topologyFormatOf(std::string_view text) {
    static const std::vector<TopologyFormat> formats{graphmlFormat(), sndlibXmlFormat(), net2planFormat(),
                                                     sndlibTextFormat(), gmlFormat()};
    const auto found = std::ranges::find_if(formats, [&](const auto& format) { return format.recognises(text); });
    return found == formats.end() ? nullptr : &*found;
}

std::optional<Point> topologyPoint(std::string_view x, std::string_view y) {
    const std::optional<double> across = ungroupedNumber(x);
    const std::optional<double> along = ungroupedNumber(y);
    if (!across || !along || std::abs(*across) > 1e11 || std::abs(*along) > 1e11)
        return std::nullopt;
    return Point{*across, *along};
}

double demandAmount(std::string_view text, const std::string& demand) {
    const std::optional<double> amount = ungroupedNumber(text);
    if (!amount || *amount < 0 || *amount > 1e100)
        throw InputError("bad-demand", msg("The demand “%1” must be a number that is not negative, and is “%2”.",
                                           excerpt(demand), excerpt(text)));
    return *amount;
}

std::string plainInteger(std::string_view text) {
    const bool negative = text.starts_with('-');
    std::string_view digits = text.substr(negative || text.starts_with('+') ? 1 : 0);
    if (digits.ends_with(".0"))
        digits.remove_suffix(2);
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos)
        return std::string(text);
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
    return std::string(negative && digits != "0" ? "-" : "").append(digits);
}

std::string withPlainSpaces(std::string_view text) {
    std::string plain;
    for (std::size_t at = text.find("\u00A0"); at != std::string_view::npos; at = text.find("\u00A0")) {
        plain.append(text.substr(0, at)).append(" ");
        text.remove_prefix(at + 2);
    }
    return plain.append(text);
}

void heedLimitsAndStop(const Topology& topology, const std::stop_token& stop) {
    heedStop(stop);
    if (topology.nodes.size() > limits::topologyNodes || topology.links.size() > limits::topologyLinks ||
        topology.demands.size() > limits::elementsInList)
        throw InputError("too-many", msg("The network is beyond the limit of %1 nodes, %2 links or %3 demands.",
                                         limits::topologyNodes, limits::topologyLinks, limits::elementsInList));
}

void markIfAllOpposed(Topology& topology) {
    if (!allOpposed(topology.links))
        return;
    for (TopologyLink& link : topology.links) {
        topology.directionsGuessed = topology.directionsGuessed || link.direction != LinkDirection::OneWay;
        link.direction = LinkDirection::OneWay;
    }
}

void addNodesOfDemands(Topology& topology) {
    if (!topology.nodes.empty() || !topology.links.empty())
        return;
    std::set<std::string_view> seen;
    for (const TopologyDemand& demand : topology.demands)
        for (const std::string* key : {&demand.from, &demand.to})
            if (seen.insert(*key).second)
                topology.nodes.push_back({*key, *key});
}

} // namespace trunkline::io
