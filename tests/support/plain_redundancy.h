#pragma once

#include "core/model/project.h"

#include <map>
#include <set>

namespace trunkline::testing {

/// A small mesh with standby groups, capacities, every kind of protection and restoration, and a flow that rides on
/// two of its connections. Only `fallible` of its components have failure data, and they are often down.
Project randomRedundancy(unsigned seed, int fallible);

/// The rules of standby, protection and restoration, written plainly for such a network and with none of the product's
/// code: paths are found by trying them all.
class PlainRedundancy {
public:
    struct Fate {
        std::string service;
        Ids path;
        std::size_t backup = 0; ///< Tells apart two backups over the same links.
        bool operator==(const Fate&) const = default;
    };
    struct Outcome {
        std::set<std::string> down;
        std::vector<Fate> connections;
        std::map<std::string, int> restored; ///< The channels taken on each link.
        std::vector<int> circuits;

        bool isOut(std::size_t connection) const { return connections[connection].service == "out"; }
    };

    explicit PlainRedundancy(const Project& project);

    /// Unless `ordered`, a shared backup needs spares for all their claimants at once.
    Outcome outcome(const std::vector<int>& oldestFirst, bool ordered) const;
    int booked(const std::string& link) const;
    int spare(const std::string& link) const { return spares_.at(link); }

    /// The rows of the components with failure data.
    const std::vector<int>& fallible() const { return fallible_; }
    /// Every set of those, with its probability.
    std::map<std::vector<int>, double> states() const;
    /// Every sequence of those, oldest first, with its stationary probability.
    std::map<std::vector<int>, double> orderedStates() const;
    double failureRate(int row) const { return 1 / *project_.components[row].failure->mttfHours; }
    double repairRate(int row) const { return 1 / *project_.components[row].failure->mttrHours; }

private:
    std::set<std::string> downWith(const std::vector<int>& failed) const;
    int claimsOn(const std::string& link, const std::set<std::string>& down) const;
    std::vector<bool> grantSpares(const std::vector<int>& oldestFirst, bool ordered) const;
    std::optional<Ids> shortest(const std::string& from, const std::string& to,
                                const std::set<std::string>& open) const;
    void restore(std::size_t row, Outcome& outcome) const;

    const Project& project_;
    std::map<std::string, const Component*> byId_;
    std::map<std::string, int> spares_;
    std::vector<int> fallible_;
};

} // namespace trunkline::testing
