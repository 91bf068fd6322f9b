#include "core/traffic/pair/pair_layout.h"

#include "core/base/sorted_set.h"

#include <bit>
#include <map>

namespace trunkline::traffic {
namespace {

constexpr std::size_t mostSetsOfFlow = 4096;
constexpr double mostSweepWork = 4e8;

template <typename T>
int sizeOf(const std::vector<T>& items) {
    return static_cast<int>(items.size());
}

class PairCompiler {
    using Slots = PairLayout::Slots;

public:
    explicit PairCompiler(const ServiceNetwork& network) : network_(network), partners_(network.groups.size()) {}

    std::optional<PairLayout> compile() && {
        numberGates();
        layout_.orders = network_.orders;
        for (const CallFlow& flow : network_.flows)
            if (!addFlow(flow) || layout_.work > mostSweepWork)
                return std::nullopt;
        numberSides();
        linkSlots();
        if (!addPairs())
            return std::nullopt;
        return std::move(layout_);
    }

private:
    int groupOf(const Gate& gate) const { return network_.shares[gate.share].group; }
    int reservedAt(const Gate& gate) const { return network_.streams[gate.streams[0]].reserved; }

    void numberGates() {
        layout_.groups.assign(network_.groups.size(), {.poissonErlangs = 0});
        for (const Gate& gate : network_.gates) {
            int& reserved = layout_.groups[groupOf(gate)].reserved;
            reserved = std::max(reserved, reservedAt(gate));
        }
        for (int row = 0; row < sizeOf(layout_.groups); ++row) {
            PairLayout::Group& group = layout_.groups[row];
            const int first = sizeOf(layout_.groupOfGate);
            group.gates = {first, first + (group.reserved > 0 ? 2 : 1)};
            layout_.groupOfGate.resize(group.gates.end, row);
            layout_.linksOfSide = std::max(layout_.linksOfSide, group.gates.size());
        }
    }

    bool addFlow(const CallFlow& flow) {
        const int slotCount = sizeOf(flow.plan.groups);
        if (slotCount > PairLayout::mostSlots)
            return false;
        const auto gates = std::span(network_.gates).subspan(flow.firstGate, slotCount);
        const int firstSlot = sizeOf(layout_.gateOfSlot);
        for (const Gate& gate : gates) {
            layout_.gateOfSlot.push_back(layout_.groups[groupOf(gate)].gates.first + (reservedAt(gate) > 0 ? 1 : 0));
            for (const Gate& other : gates)
                if (groupOf(other) != groupOf(gate))
                    partners_[groupOf(gate)].push_back(groupOf(other));
        }
        for (int index = 0; index < sizeOf(flow.plan.steps); ++index) {
            const std::vector<int>& slots = flow.plan.steps[index].slots;
            for (const int slot : slots) {
                PairLayout::Group& group = layout_.groups[groupOf(gates[slot])];
                group.onFirstRoute = group.onFirstRoute || (index == 0 && flow.erlangs > 0);
                std::optional<double>& erlangs = group.poissonErlangs;
                const bool poisson = erlangs && index == 0 && slots.size() == 1 && flow.retryShare == 0;
                erlangs = poisson ? std::optional(*erlangs + flow.erlangs) : std::nullopt;
            }
        }
        const int firstSet = sizeOf(layout_.sets);
        const int firstStep = sizeOf(layout_.steps);
        if (!multiplyOut(flow.plan, gates))
            return false;
        layout_.flows.push_back({flow.erlangs,
                                 flow.tariff,
                                 {firstSlot, firstSlot + slotCount},
                                 0,
                                 {firstSet, sizeOf(layout_.sets)},
                                 {firstStep, sizeOf(layout_.steps)},
                                 flow.retryShare});
        addSigns(layout_.flows.back());
        return true;
    }

    /// Writes "this route is open and no earlier step is" as a signed sum of "all of this set are open".
    bool multiplyOut(const RoutePlan& plan, std::span<const Gate> gates) {
        // A group's gate for overflow is open only if its other gate is, so it stands for both.
        const auto strictest = [&](Slots slots) {
            for (std::size_t slot = 0; slot < gates.size(); ++slot)
                if (gates[slot].outer >= 0 && (slots >> slot & 1) != 0)
                    slots &= ~(Slots{1} << gates[slot].outer);
            return slots;
        };
        std::map<Slots, int> noneOpen{{0, 1}};
        std::map<Slots, int> numberOfSet;
        for (const PlanStep& step : plan.steps) {
            Slots own = 0;
            for (const int slot : step.slots)
                own |= Slots{1} << slot;
            std::map<Slots, int> taken;
            for (const auto& [slots, sign] : noneOpen)
                taken[strictest(slots | own)] += sign;
            const int firstTerm = sizeOf(layout_.terms);
            for (const auto& [slots, sign] : taken) {
                noneOpen[slots] -= sign;
                if (sign == 0 || step.route < 0)
                    continue;
                const auto [entry, isNew] = numberOfSet.try_emplace(slots, static_cast<int>(numberOfSet.size()));
                if (isNew)
                    layout_.sets.push_back({slots});
                layout_.terms.push_back({entry->second, sign});
            }
            layout_.steps.push_back({strictest(own), step.route >= 0, {firstTerm, sizeOf(layout_.terms)}});
            std::erase_if(noneOpen, [](const auto& term) { return term.second == 0; });
            if (std::max(noneOpen.size(), numberOfSet.size()) > mostSetsOfFlow)
                return false;
        }
        return true;
    }

    void addSigns(const PairLayout::Flow& flow) {
        for (const int number : flow.sets.all()) {
            PairLayout::Set& set = layout_.sets[number];
            const int size = std::popcount(set.slots);
            set.firstSign = sizeOf(layout_.signs);
            layout_.signs.resize(layout_.signs.size() + size);
            layout_.work += 15 + 5.0 * size * size + 0.3 * size * size * size;
        }
        for (const PairLayout::Step& step : flow.steps.of(layout_.steps)) {
            for (const PairLayout::Term& term : step.terms.of(layout_.terms)) {
                const PairLayout::Set& set = layout_.sets[flow.sets.first + term.set];
                int* sign = &layout_.signs[set.firstSign];
                for (Slots left = set.slots; left != 0; left &= left - 1)
                    *sign++ += (step.slots >> std::countr_zero(left) & 1) != 0 ? term.sign : 0;
            }
        }
    }

    void numberSides() {
        for (int row = 0; row < sizeOf(layout_.groups); ++row) {
            sortUnique(partners_[row]);
            const int first = sizeOf(layout_.gateOfSide);
            for (const int partner : partners_[row])
                for (const int gate : layout_.groups[partner].gates.all())
                    layout_.gateOfSide.push_back(gate);
            layout_.groups[row].sides = {first, sizeOf(layout_.gateOfSide)};
        }
        movesRate_.resize(layout_.gateOfSide.size());
    }

    int sideOf(int group, int gate) const {
        const IndexRange sides = layout_.groups[group].sides;
        return sides.first + placeIn(sides.of(layout_.gateOfSide), gate);
    }

    void linkSlots() {
        for (PairLayout::Flow& flow : layout_.flows) {
            flow.firstLink = sizeOf(layout_.links);
            const std::span<const int> gates = flow.slots.of(layout_.gateOfSlot);
            for (const int gate : gates) {
                const int group = layout_.groupOfGate[gate];
                for (const int other : gates)
                    layout_.links.push_back(
                        layout_.groupOfGate[other] == group
                            ? layout_.linkCount() - 1
                            : layout_.link(sideOf(group, other), gate - layout_.groups[group].gates.first));
            }
            for (const PairLayout::Set& set : flow.sets.of(layout_.sets))
                noteDependencies(flow, set);
        }
    }

    /// A gate's arrival rate depends on the other gates of each set that counts in a route through it.
    void noteDependencies(const PairLayout::Flow& flow, const PairLayout::Set& set) {
        const int* sign = &layout_.signs[set.firstSign];
        for (Slots own = set.slots; own != 0; own &= own - 1) {
            const int slot = std::countr_zero(own);
            const int* links = &layout_.links[flow.firstLink + slot * flow.slots.size()];
            for (Slots others = *sign++ != 0 ? set.slots & ~(Slots{1} << slot) : 0; others != 0; others &= others - 1)
                if (const int link = links[std::countr_zero(others)]; link != layout_.linkCount() - 1)
                    movesRate_[link / layout_.linksOfSide] = true;
        }
    }

    bool addPairs() {
        std::vector<int> movingSide(layout_.groupOfGate.size(), -1); // By gate, for the group in hand.
        std::vector<int> pairOfSide(layout_.gateOfSide.size());
        for (int row = 0; row < sizeOf(layout_.groups); ++row) {
            const PairLayout::Group& group = layout_.groups[row];
            for (const int side : group.sides.all())
                movingSide[layout_.gateOfSide[side]] = movesRate_[side] ? side : -1;
            for (const int partner : partners_[row]) {
                const int side = sideOf(row, layout_.groups[partner].gates.first);
                const int back = sideOf(partner, group.gates.first);
                if (row < partner) {
                    pairOfSide[back] = sizeOf(layout_.pairs);
                    layout_.pairs.push_back({{row, partner}, {side, back}});
                }
                const int first = sizeOf(layout_.triples);
                if (!group.poissonErlangs)
                    for (const int partners : layout_.groups[partner].sides.all())
                        if (const int own = movingSide[layout_.gateOfSide[partners]]; own >= 0)
                            layout_.triples.push_back(
                                {static_cast<std::uint16_t>(own - group.sides.first),
                                 static_cast<std::uint16_t>(partners - layout_.groups[partner].sides.first)});
                (row < partner ? layout_.pairs.back().triples[0]
                               : layout_.pairs[pairOfSide[side]].triples[1]) = {first, sizeOf(layout_.triples)};
                layout_.work += 30 + 1.5 * (sizeOf(layout_.triples) - first);
            }
            for (const int side : group.sides.all())
                movingSide[layout_.gateOfSide[side]] = -1;
            layout_.work += group.poissonErlangs ? 50 : 3000 + 12.0 * network_.groups[row].nominalCircuits;
            constexpr std::size_t mostTriples = 30'000'000;
            if (layout_.triples.size() > mostTriples || group.sides.size() > UINT16_MAX)
                return false;
        }
        return true;
    }

    const ServiceNetwork& network_;
    PairLayout layout_;
    std::vector<SortedSet> partners_; ///< By group.
    std::vector<bool> movesRate_;     ///< By side.
};

} // namespace

std::optional<PairLayout> layOutPairs(const ServiceNetwork& network) {
    return PairCompiler(network).compile();
}

} // namespace trunkline::traffic
