#pragma once

#include "core/model/project.h"

#include <span>

namespace trunkline::transport {

/// The sites and the links between them, to count those that a disaster leaves joined to the hub.
class SiteLinks {
public:
    /// `struck` are the rows that can fail. Links of a layer under all those struck are left out: a duct whose cable
    /// is cut joins nothing. Throws InputError if the study's hub is no site.
    SiteLinks(const Project& project, const std::vector<int>& struck);

    /// Its row; -1 in a project without sites.
    int hub() const { return hub_; }
    /// Those that count: neither the hub nor passage points.
    int servedSites() const { return servedSites_; }
    int sitesJoined(std::span<const int> failed) const;
    /// Roughly the elementary steps that sitesJoined() takes.
    double work() const { return work_; }

private:
    struct Hop {
        int link;
        int site;
    };
    // By component row.
    std::vector<std::vector<Hop>> hops_;
    std::vector<std::vector<int>> takesDown_;
    std::vector<bool> served_;
    int hub_ = -1;
    int servedSites_ = 0;
    double work_ = 0;
};

} // namespace trunkline::transport
