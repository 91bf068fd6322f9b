#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"
#include "core/model/run_control.h"

namespace trunkline::planning {

enum class DuctMethod { Ears, DoubleTree, RepairedDoubleTree, Loading, Best };

/// A rule that a set of ducts breaks.
struct DuctFault {
    std::string site;
    std::string otherSite;
    std::string bridge; ///< The duct that every path between the two takes; empty if nothing joins them.
};

struct DuctRemoval {
    Ids ducts;
    double channels = 0; ///< What they carried.
    double lengthAfterKm = 0;
};

struct DuctDesign {
    DuctMethod method = DuctMethod::Best;
    Ids ducts; ///< In file order.
    double lengthKm = 0;
    std::vector<DuctFault> faults; ///< From a maximum-flow check that shares nothing with the heuristics.
    // Of the method of loading.
    double loadedLengthKm = 0;
    std::vector<DuctRemoval> removals;

    bool feasible() const { return faults.empty(); }
};

struct DuctStudy {
    std::vector<DuctDesign> designs; ///< In the order asked for. An infeasible double tree is followed by its repair.
    /// What even all the ducts cannot give. The designs then meet the other rules, and are infeasible.
    std::vector<DuctFault> impossible;
    std::optional<double> lowerBoundKm;
    bool cutShort = false;  ///< By the user or the time limit, before the best design was proven least.
    double availableKm = 0; ///< Of all the ducts that are not forbidden.
    /// What the project asks for that selection does not weigh, and that the last design would not give.
    Problems unmetNeeds;
};

struct DuctRequest {
    std::vector<DuctMethod> methods{DuctMethod::Ears, DuctMethod::DoubleTree, DuctMethod::Loading, DuctMethod::Best};
    double maxSeconds = 25; ///< For the best design.
};

/// Chooses ducts of least total length that join all served sites, and give any two special ones two duct-disjoint
/// paths. Throws InputError if the project has no ducts or served sites, or a duct's length cannot be told.
DuctStudy selectDucts(const Project& project, const DuctRequest& request, const RunControl& control);

/// The design of loading after only its first `count` removals.
DuctDesign afterRemovals(const Project& project, const DuctDesign& loading, std::size_t count);

Message nameOf(DuctMethod method);
/// As in the command line and its JSON.
std::string keyOf(DuctMethod method);
Message describeFault(const DuctFault& fault);

/// How far the design may be from the least, as a share of the bound.
std::optional<double> gapToBound(const DuctStudy& study, const DuctDesign& design);

} // namespace trunkline::planning
