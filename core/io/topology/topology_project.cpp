#include "core/io/topology/topology_project.h"

#include "core/base/unicode.h"
#include "core/graph/connectivity.h"
#include "core/io/text/words.h"
#include "core/io/topology/link_capacities.h"
#include "core/io/topology/link_pairing.h"
#include "core/io/topology/site_places.h"
#include "core/io/topology/topology_connections.h"
#include "core/model/validation.h"

#include <cassert>
#include <cmath>
#include <map>
#include <set>

namespace trunkline::io {
namespace {

class TopologyBuilder {
public:
    TopologyBuilder(const Topology& topology, const Project& base, const RunControl& control)
        : topology_(topology), base_(base), control_(control), result_{{}, topology.notes} {}

    Imported build() {
        project().name = tidyLabel(topology_.name);
        project().description = validUtf8(trimmed(topology_.description));
        addSites();
        pairLinks();
        placeSites(topology_, spans_, result_);
        addDucts();
        addCapacities(topology_, network_, result_);
        addRisks();
        if (!spans_.empty())
            noteDisconnectedSites();
        else if (base_.components.empty())
            result_.notes.push_back({Severity::Warning, "no-links", msg("The file has no links.")});
        // Otherwise the demands are routed once they are merged, as some may have paths in the project.
        const bool route = !spans_.empty() && base_.connections.empty();
        addConnections(topology_, network_, route, control_.stop, result_);
        warn("left-out", {topology_.unread.begin(), topology_.unread.end()},
             msg("These data in the file were left out: %1."));
        if (!spans_.empty() || base_.components.empty())
            result_.notes.push_back(
                {Severity::Warning, "catalogue", msg("Sites and ducts got the failure rates of the catalogue.")});
        return std::move(result_);
    }

private:
    Project& project() { return result_.project; }
    const std::string& siteId(int site) {
        assert(site >= 0 && site < std::ssize(project().components));
        return project().components[site].id;
    }
    Ids& ductIds() { return network_.ductIds; }
    void warn(const char* code, const Ids& names, Message sentence) {
        noteAbout(result_.notes, code, names, std::move(sentence), Severity::Warning);
    }

    void addSites() {
        Ids renamed;
        Ids unnamed;
        for (const TopologyNode& node : topology_.nodes) {
            const int row = static_cast<int>(project().components.size());
            if (!node.key.empty() && !network_.siteOfKey.emplace(node.key, row).second)
                throw InputError("repeated-node", msg("Two nodes have the id “%1”.", tidyLabel(node.key)));
            const std::string label = node.labelIsId ? node.label : tidyLabel(node.label);
            std::string wanted = label.empty() ? tidyLabel(node.key) : label;
            if (wanted.empty())
                wanted = std::to_string(row + 1);
            project().components.push_back(
                {.id = network_.names.take(wanted), .failure = catalogueFailure(base_, ComponentKind::Site)});
            if (label.empty() || siteId(row) != label)
                (label.empty() ? unnamed : renamed).push_back(siteId(row));
        }
        warn("repeated-label", renamed, msg("Repeated labels were numbered: %1."));
        noteAbout(result_.notes, "no-label", unnamed, msg("Nodes without a label are named by their ids: %1."));
    }

    /// Makes a duct of each link, or of each pair of opposite ones.
    void pairLinks() {
        const std::vector<int> opposites = earlierOpposites(topology_.links);
        std::vector<int> spanOfLink(opposites.size());
        std::set<int> alone;
        Ids loops;
        Ids paired;
        Ids guessed;
        Ids uneven;
        for (std::size_t row = 0; row < opposites.size(); ++row) {
            const TopologyLink& link = topology_.links[row];
            const auto [from, to] = network_.sitesOf(link.from, link.to);
            if (from == to) {
                loops.push_back(siteId(from));
                continue;
            }
            const int span = opposites[row] < 0 ? static_cast<int>(spans_.size()) : spanOfLink[opposites[row]];
            spanOfLink[row] = span;
            network_.edgeOfLink.emplace(link.key, span);
            if (opposites[row] < 0) {
                spans_.push_back({from, to, link.lengthKm, link.unitStated});
                const std::string name = tidyLabel(link.name);
                ductIds().push_back(network_.names.take(name.empty() ? siteId(from) + "-" + siteId(to) : name));
                if (link.direction == LinkDirection::OneWay)
                    alone.insert(span);
                continue;
            }
            alone.erase(span);
            const bool stated = link.direction == LinkDirection::OneWay && !topology_.directionsGuessed;
            (stated ? paired : guessed).push_back(ductIds()[span]);
            std::optional<double>& length = spans_[span].lengthKm;
            if (length && link.lengthKm && std::abs(*length - *link.lengthKm) > *length / 10)
                uneven.push_back(ductIds()[span]);
            if (link.lengthKm > length)
                spans_[span] = {spans_[span].from, spans_[span].to, link.lengthKm, link.unitStated};
        }
        Ids twoWay;
        for (const int span : alone)
            twoWay.push_back(ductIds()[span]);
        warn("self-loop", loops, msg("Links from a node to itself were left out, at: %1."));
        noteAbout(result_.notes, "paired-links", paired, msg("Opposite one-way links became one duct each: %1."));
        warn("opposite-links", guessed,
             msg("Links that are listed once in each direction were taken for one duct each: %1."));
        warn("uneven-lengths", uneven,
             msg("The two directions of these ducts differ in length, and the greater was kept: %1."));
        warn("one-way-links", twoWay, msg("One-way links without an opposite became two-way ducts: %1."));
    }

    void addDucts() {
        const std::vector<double> lengths = ductLengths(spans_, ductIds(), result_);
        std::vector<GraphEdge> edges;
        std::map<std::pair<int, int>, int> ductsBetween;
        Ids parallel;
        for (std::size_t duct = 0; duct < spans_.size(); ++duct) {
            const DuctSpan& span = spans_[duct];
            project().components.push_back({.id = ductIds()[duct],
                                            .kind = ComponentKind::Duct,
                                            .ends = {siteId(span.from), siteId(span.to)},
                                            .lengthKm = lengths[duct],
                                            .failure = catalogueFailure(base_, ComponentKind::Duct)});
            edges.push_back({span.from, span.to, lengths[duct]});
            if (++ductsBetween[std::minmax(span.from, span.to)] > 1)
                parallel.push_back(ductIds()[duct]);
        }
        network_.graph = {static_cast<int>(topology_.nodes.size()), std::move(edges)};
        warn("parallel-links", parallel, msg("Parallel links were kept as ducts that fail apart: %1."));
    }

    /// The rows of the components that a risk takes down. Links that did not become ducts have none.
    std::set<std::size_t> membersOf(const TopologyRisk& risk, bool& complete) const {
        std::set<std::size_t> rows;
        const auto add = [&](const KeyNumbers& numbers, const Ids& keys, std::size_t firstRow) {
            for (const std::string& key : keys) {
                if (const auto found = numbers.find(key); found != numbers.end())
                    rows.insert(firstRow + found->second);
                else
                    complete = false;
            }
        };
        add(network_.siteOfKey, risk.nodes, 0);
        add(network_.edgeOfLink, risk.links, topology_.nodes.size());
        return rows;
    }

    void addRisks() {
        const Field& failureField = *schemaOf(ListKind::Components).field("failure");
        Ids added;
        Ids empty;
        Ids incomplete;
        Ids sound;
        Ids unrated;
        for (const TopologyRisk& risk : topology_.risks) {
            const std::string name = tidyLabel(risk.name);
            const std::string id =
                network_.names.take(name.empty() ? "Risk " + std::to_string(added.size() + empty.size() + 1) : name);
            bool complete = true;
            const std::set<std::size_t> members = membersOf(risk, complete);
            (members.empty() ? empty : added).push_back(id);
            if (members.empty())
                continue;
            if (!complete)
                incomplete.push_back(id);
            for (const std::size_t row : members)
                project().components[row].dependsOn.push_back(id);
            Component& component = project().components.emplace_back(Component{.id = id, .kind = ComponentKind::Risk});
            if (risk.neverFails) {
                sound.push_back(id);
            } else if (risk.failure && !whyInvalid(failureField, *risk.failure)) {
                component.failure = risk.failure;
            } else {
                component.failure = catalogueFailure(base_, ComponentKind::Risk);
                unrated.push_back(id);
            }
        }
        noteAbout(result_.notes, "shared-risks", added,
                  msg("Shared-risk groups fail in addition to their sites and ducts: %1."));
        warn("empty-risks", empty, msg("Shared-risk groups that hold no site or duct were left out: %1."));
        warn("incomplete-risks", incomplete,
             msg("These shared-risk groups lost the members that are not sites or ducts: %1."));
        warn("sound-risks", sound, msg("The file says that these shared-risk groups never fail: %1."));
        warn("unrated-risks", unrated,
             msg("The file has no usable failure data for these shared-risk groups, so they got the catalogue's: %1."));
    }

    void noteDisconnectedSites() {
        const std::vector<int> part = connectedComponents(network_.graph);
        std::vector<int> sizes(part.size());
        for (int site = 0; site < network_.graph.nodeCount(); ++site)
            ++sizes[part[site]];
        const auto largest = std::ranges::max_element(sizes) - sizes.begin();
        Ids apart;
        for (int site = 0; site < network_.graph.nodeCount(); ++site)
            if (part[site] != largest)
                apart.push_back(siteId(site));
        warn("disconnected", apart, msg("No ducts join these sites to the main network: %1."));
    }

    const Topology& topology_;
    const Project& base_;
    const RunControl& control_;
    Imported result_;
    TopologyNetwork network_;
    std::vector<DuctSpan> spans_;
};

} // namespace

Imported projectFromTopology(const Topology& topology, const Project& base, const RunControl& control) {
    heedLimitsAndStop(topology, control.stop);
    if (topology.nodes.empty())
        throw InputError("no-nodes", msg("The file has no nodes."));
    return TopologyBuilder(topology, base, control).build();
}

} // namespace trunkline::io
