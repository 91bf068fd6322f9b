#pragma once

#include "core/traffic/services/service_network.h"

#include <ranges>

namespace trunkline::traffic {

/// A half-open range of indices.
struct IndexRange {
    int first = 0;
    int end = 0;

    int size() const { return end - first; }
    auto all() const { return std::views::iota(first, end); }
    template <typename T>
    std::span<const T> of(const std::vector<T>& items) const {
        return {items.data() + first, items.data() + end};
    }
};

/// Who depends on whom in the pair model, in flat arrays. It holds no circuits, so one layout serves every state.
///
/// Gates (see Occupancy) are numbered through the network. Two groups form a *pair* if one flow can use both. A *side*
/// is a group's view of one gate of a partner, and a *link* joins one of the group's own gates to a side. A flow's
/// *slots* are the gates that it names, in the order in which its routes first do.
struct PairLayout {
    /// The most gates that one flow may name.
    static constexpr int mostSlots = 64;
    using Slots = std::uint64_t; ///< A bit for each.

    struct Group {
        int reserved = 0;
        IndexRange gates;
        IndexRange sides;
        /// Set if all its calls are on a direct first route, and so are Poisson whatever other groups do.
        std::optional<double> poissonErlangs;
        bool onFirstRoute = false; ///< Or else it carries only overflow.
    };
    /// A group's side of a third group's gate, and its partner's side of the same gate. There are millions, so each is
    /// counted from its group's first side.
    struct Triple {
        std::uint16_t own;
        std::uint16_t partners;
    };
    /// Each array is for the lower-numbered group and then the higher.
    struct Pair {
        std::array<int, 2> groups{};
        std::array<int, 2> firstSides{};   ///< Of the other group's gates.
        std::array<IndexRange, 2> triples; ///< The third gates that move this group's arrival rate.
    };
    /// The chance that a call takes a route is a signed sum of chances that all the gates of a set are open.
    struct Term {
        int set; ///< Counted from the flow's first.
        int sign;
    };
    struct Step {
        Slots slots = 0;
        bool isRoute = false; ///< Or else a loss path, which has no terms.
        IndexRange terms;
    };
    struct Set {
        Slots slots = 0;
        int firstSign = 0; ///< In `signs`: for each member, the set's signs summed over the routes through it.
    };
    struct Flow {
        double erlangs = 0;
        double tariff = 0;
        IndexRange slots;  ///< In `gateOfSlot`.
        int firstLink = 0; ///< In `links`: a row for each slot, with its link to each other slot.
        IndexRange sets;
        IndexRange steps;
        double retryShare = 0;
    };

    std::vector<Group> groups; ///< By group row.
    std::vector<int> groupOfGate;
    std::vector<int> gateOfSide;
    std::vector<Pair> pairs;
    std::vector<Triple> triples;
    RouteOrders orders;
    std::vector<Flow> flows; ///< One for each of the orders.
    std::vector<int> gateOfSlot;
    std::vector<int> links;
    std::vector<Step> steps;
    std::vector<Term> terms;
    std::vector<Set> sets;
    std::vector<int> signs;
    int linksOfSide = 1; ///< 2 if any group has reservation.
    double work = 0;     ///< Roughly the elementary steps of one sweep, a nanosecond or so each.

    int link(int side, int ownGate) const { return side * linksOfSide + ownGate; }
    /// One more than there are, so that slots of one group, which have no link, can point to a spare one.
    int linkCount() const { return link(static_cast<int>(gateOfSide.size()), 1); }
};

/// For calls of one channel, with or without reservation. Empty if the flows' routes are too many or too long.
std::optional<PairLayout> layOutPairs(const ServiceNetwork& network);

} // namespace trunkline::traffic
