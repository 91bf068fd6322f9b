#pragma once

#include "core/base/sorted_set.h"
#include "core/network/physical_graph.h"

#include <set>

namespace trunkline::planning {

/// The name of the site at which a component stands, or nothing.
std::string siteNameOf(const Project& project, const IdIndex& ids, const std::string& component);

/// Whether the links and connections in `path` lead from the site of one end to that of the other, with no dead end.
bool joinsEnds(const Project& project, const IdIndex& ids, const Ids& path, const std::string& from,
               const std::string& to);

/// Finds physical paths that keep clear of other paths, and of links that are about to go.
/// It points into the project, which may have errors, and in which only paths may change meanwhile.
class PathFinder {
public:
    PathFinder(const Project& project, const IdIndex& ids, const std::set<ElementRef>& closed = {});

    struct Request {
        std::string from; ///< A site, or a component that stands at one.
        std::string to;
        Ids apartFrom;             ///< The path shares as few ducts, cables and carriers with these as it can.
        bool needsPartner = false; ///< Another path is to follow, which the shortest might leave no way.
        ComponentKind top = layersFromTop.front();
        ComponentKind bottom = layersFromTop.back();
        int link = -1; ///< The row of the cable or carrier to be laid, which cannot lie on what rests on it.
    };
    /// The links of a path on the highest layer, from `top` down to `bottom`, that joins the ends.
    std::optional<Ids> find(const Request& request) const;

    /// `links`, and the equipment and other causes in `old` that do not stand at a site off the new path.
    Ids withEquipment(Ids links, const Ids& old, const Request& request) const;
    /// The lowest layer that the path names, or that of the connections in it.
    std::optional<ComponentKind> lowestLayer(const Ids& path) const;
    /// The ducts, cables and carriers in the path and under it, as rows.
    SortedSet linksUnder(const Ids& path) const;
    double lengthKm(const Ids& links) const;

private:
    int nodeOf(const std::string& id) const { return physical_.nodeOf(ids_.component(id)); }
    std::vector<int> componentRows(const Ids& path) const;
    std::optional<GraphPath> search(const Request& request, std::vector<double> lengths, ComponentKind top,
                                    ComponentKind bottom) const;

    const Project& project_;
    const IdIndex& ids_;
    Dependencies dependencies_;
    PhysicalGraph physical_;
    std::vector<double> lengths_;
    double sharedLinkPenalty_ = 1; ///< More than the length of any path.
};

} // namespace trunkline::planning
