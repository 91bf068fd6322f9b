#include "core/io/topology/topology.h"

#include "core/io/import/import_limits.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

#include <cmath>
#include <map>

namespace trunkline::io {

const TopologyFormat* topologyFormatOf(std::string_view text) {
    static const std::vector<TopologyFormat> formats{graphmlFormat(), sndlibXmlFormat(), net2planFormat(),
                                                     sndlibTextFormat(), gmlFormat()};
    const auto found = std::ranges::find_if(formats, [&](const auto& format) { return format.recognises(text); });
    return found == formats.end() ? nullptr : &*found;
}

std::optional<double> topologyNumber(std::string_view text) {
    std::string digits(text);
    std::ranges::replace(digits, ',', '.');
    return plainNumber(digits);
}

std::optional<Point> topologyPoint(std::string_view x, std::string_view y) {
    const std::optional<double> across = topologyNumber(x);
    const std::optional<double> along = topologyNumber(y);
    if (!across || !along || std::abs(*across) > 1e11 || std::abs(*along) > 1e11)
        return std::nullopt;
    return Point{*across, *along};
}

double demandAmount(std::string_view text, const std::string& demand) {
    const std::optional<double> amount = topologyNumber(text);
    if (!amount || *amount < 0 || *amount > 1e100)
        throw InputError("bad-demand", msg("The demand “%1” must be a number that is not negative, and is “%2”.",
                                           excerpt(demand), excerpt(text)));
    return *amount;
}

void requireWithinLimits(const Topology& topology) {
    if (topology.nodes.size() > limits::topologyNodes || topology.links.size() > limits::topologyLinks ||
        topology.demands.size() > limits::elementsInList)
        throw InputError("too-many", msg("The network is beyond the limit of %1 nodes, %2 links or %3 demands.",
                                         limits::topologyNodes, limits::topologyLinks, limits::elementsInList));
}

void markIfAllOpposed(std::vector<TopologyLink>& links) {
    std::map<std::pair<std::string, std::string>, int> balance;
    for (const TopologyLink& link : links)
        if (link.from != link.to)
            balance[std::minmax(link.from, link.to)] += link.from < link.to ? 1 : -1;
    if (balance.size() > 1 && std::ranges::all_of(balance, [](const auto& pair) { return pair.second == 0; }))
        for (TopologyLink& link : links)
            link.oneWay = true;
}

} // namespace trunkline::io
