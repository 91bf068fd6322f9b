#include "core/traffic/pair/correlations.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace trunkline::traffic {

struct Correlations::Inputs {
    std::span<const Occupancy> groups;
    const GateChances& gates;
    const RouteDemands& demands;
};

Correlations::Correlations(const PairLayout& layout)
    : layout_(&layout), matrices_(layout.pairs.size()), givenShut_(layout.gateOfSide.size()),
      drives_(layout.gateOfSide.size()), feedbacks_(layout.groups.size()) {}

void Correlations::clear() {
    std::ranges::fill(matrices_, BasisMatrix());
}

void Correlations::readOff(std::span<const Occupancy> groups, GateChances& gates) {
    assert(groups.size() == layout_->groups.size());
    BasisMatrix* matrix = matrices_.data();
    for (const PairLayout::Pair& pair : layout_->pairs) {
        const Occupancy& lower = groups[pair.groups[0]];
        const Occupancy& higher = groups[pair.groups[1]];
        if (!lower.isCorrelated() || !higher.isCorrelated())
            *matrix = {};
        const BasisMatrix higherByLower = transposed(*matrix);
        for (int own = 0; own < lower.gateCount(); ++own)
            givenShut_[pair.firstSides[1] + own] = times(lower.gate(own).whenShut, *matrix);
        for (int other = 0; other < higher.gateCount(); ++other) {
            const int side = pair.firstSides[0] + other;
            const BasisVector given = givenShut_[side] = times(higher.gate(other).whenShut, higherByLower);
            for (int own = 0; own < lower.gateCount(); ++own) {
                const double one = lower.gate(own).shut;
                const double two = higher.gate(other).shut;
                const double both =
                    std::max(std::min(one * two * (1.0 + dot(given, lower.gate(own).whenShut)), std::min(one, two)),
                             std::max(one + two - 1, 0.0));
                gates.covariances[layout_->link(side, own)] = both - one * two;
                gates.covariances[layout_->link(pair.firstSides[1] + own, other)] = both - one * two;
            }
        }
        ++matrix;
    }
}

void Correlations::findDrives(const Inputs& in) {
    for (std::size_t row = 0; row < in.groups.size(); ++row) {
        const Occupancy& group = in.groups[row];
        if (!group.isCorrelated() || layout_->groups[row].poissonErlangs)
            continue;
        BasisMatrix feedback;
        for (const int side : layout_->groups[row].sides.all()) {
            BasisVector drive = {};
            for (int own = 0; own < group.gateCount(); ++own) {
                const auto pull = static_cast<float>(in.demands.slopes[layout_->link(side, own)] *
                                                     in.gates.shut[layout_->gateOfSide[side]]);
                drive += pull * (group.gate(own).rise + times(givenShut_[side], group.gate(own).riseTimesOne));
            }
            drives_[side] = drive;
            addOuterProduct(feedback, givenShut_[side], drive);
        }
        feedbacks_[row] = feedback;
    }
}

/// The flow into the mean products that comes from one group's arrival rate depending on other gates, less the part
/// that its own birth-death law already holds.
inline Correlations::Half Correlations::halfOf(const Inputs& in, const PairLayout::Pair& pair, int which,
                                               const BasisMatrix& partnerByOwn) const {
    const int row = pair.groups[which];
    const Occupancy& group = in.groups[row];
    const Occupancy& partner = in.groups[pair.groups[1 - which]];
    Half half{{}, group.decayRates()};
    if (layout_->groups[row].poissonErlangs)
        return half;
    // Third gates are the one place where a joint law of three groups is approximated.
    BasisMatrix flow;
    const BasisVector* const partnerGiven = givenShut_.data() + layout_->groups[pair.groups[1 - which]].sides.first;
    const BasisVector* const drives = drives_.data() + layout_->groups[row].sides.first;
    for (const PairLayout::Triple triple : pair.triples[which].of(layout_->triples))
        addOuterProduct(flow, partnerGiven[triple.partners], drives[triple.own]);
    BasisMatrix feedback = feedbacks_[row];
    for (int other = 0; other < partner.gateCount(); ++other) {
        const int side = pair.firstSides[which] + other;
        const BasisVector given = givenShut_[side];
        const Occupancy::Gate& theirs = partner.gate(other);
        addOuterProduct(feedback, -given, drives_[side]);
        if (other == 0) // A full group has just one value of each function, which makes this term simple.
            addOuterProduct(flow, theirs.whenShut, drives_[side]);
        for (int own = 0; own < group.gateCount(); ++own) {
            const auto pull = static_cast<float>(in.demands.slopes[layout_->link(side, own)] * theirs.shut);
            if (pull == 0)
                continue;
            const Occupancy::Gate& gate = group.gate(own);
            addMultiple(feedback, pull, gate.riseTimesOne);
#pragma GCC unroll 4
            for (int function = 0; function < basisSize; ++function)
                addMultiple(feedback, pull * given[function], gate.riseTimesTwo[function]);
            if (other > 0) {
                addOuterProduct(flow, theirs.whenShut, pull * gate.rise);
                addMultiple(flow, pull, times(times(theirs.productWhenShut, partnerByOwn), gate.riseTimesOne));
            }
        }
    }
    addMultiple(flow, -1, times(partnerByOwn, feedback));
    half.flow = flow;
    half.stiffness += BasisVector{std::abs(feedback[0][0]), std::abs(feedback[1][1]), std::abs(feedback[2][2]),
                                  std::abs(feedback[3][3])};
    return half;
}

/// A call that holds both groups raises both when it arrives, and lowers both when it ends. It arrives through its own
/// gates, but may end at any occupancy.
inline void Correlations::addCommonCalls(const Inputs& in, const PairLayout::Pair& pair, const BasisMatrix& matrix,
                                         BasisMatrix& flow) const {
    const Occupancy& lower = in.groups[pair.groups[0]];
    const Occupancy& higher = in.groups[pair.groups[1]];
    double ending = 0;
    for (int other = higher.gateCount() - 1; other >= 0; --other) {
        for (int own = lower.gateCount() - 1; own >= 0; --own) {
            const int link = layout_->link(pair.firstSides[0] + other, own);
            ending += in.demands.common[link];
            const double erlangs = in.demands.common[link] + (own + other == 0 ? ending : 0);
            if (erlangs == 0)
                continue;
            const Occupancy::Gate& one = lower.gate(own);
            const Occupancy::Gate& two = higher.gate(other);
            const double bothOpen = std::max(1e-12, (1 - one.shut) * (1 - two.shut) + in.gates.covariances[link]);
            BasisMatrix rises = times(transposed(one.riseTimesOne), times(matrix, two.riseTimesOne));
            addOuterProduct(rises, one.rise, two.rise);
            addMultiple(flow, static_cast<float>(erlangs / bothOpen), rises);
        }
    }
}

inline void Correlations::addShapes(const Inputs& in, const PairLayout::Pair& pair, int which,
                                    const BasisMatrix& partnerByOwn, std::span<Occupancy::Demand> shapes) const {
    const PairLayout::Group& group = layout_->groups[pair.groups[which]];
    const Occupancy& partner = in.groups[pair.groups[1 - which]];
    for (int other = 0; other < partner.gateCount() && !group.poissonErlangs; ++other) {
        const BasisVector given = times(partner.gate(other).whenShut, partnerByOwn);
        for (int own = 0; own < group.gates.size(); ++own) {
            const double slope = in.demands.slopes[layout_->link(pair.firstSides[which] + other, own)];
            shapes[group.gates.first + own].shape += static_cast<float>(slope * partner.gate(other).shut) * given;
        }
    }
}

double Correlations::relax(std::span<const Occupancy> groups, const GateChances& gates, const RouteDemands& demands,
                           float step, std::span<Occupancy::Demand> shapes) {
    assert(shapes.size() == layout_->groupOfGate.size());
    const Inputs in{groups, gates, demands};
    findDrives(in);
    for (Occupancy::Demand& demand : shapes)
        demand.shape = BasisVector{};
    double change = 0;
    double size = 1e-20;
    for (std::size_t number = 0; number < matrices_.size(); ++number) {
        const PairLayout::Pair& pair = layout_->pairs[number];
        const Occupancy& lower = groups[pair.groups[0]];
        const Occupancy& higher = groups[pair.groups[1]];
        if (!lower.isCorrelated() || !higher.isCorrelated())
            continue;
        BasisMatrix& matrix = matrices_[number];
        const Half first = halfOf(in, pair, 0, transposed(matrix));
        const Half second = halfOf(in, pair, 1, matrix);
        BasisMatrix flow = transposed(first.flow);
        addMultiple(flow, 1, second.flow);
        addCommonCalls(in, pair, matrix, flow);
        BasisMatrix moves;
#pragma GCC unroll 4
        for (int function = 0; function < basisSize; ++function) {
            const BasisVector decay = (lower.decayRates()[function] + higher.decayRates()) * matrix[function];
            moves[function] = (flow[function] - decay) / (first.stiffness[function] + second.stiffness);
            const BasisVector moved = matrix[function] + step * moves[function];
            const BasisVector one{1, 1, 1, 1};
            const BasisVector kept = moved > one ? one : moved < -one ? -one : moved;
            moves[function] = (kept - matrix[function]) / step; // A correlation that is held at its limit has settled.
            matrix[function] = kept;
        }
        addShapes(in, pair, 0, transposed(matrix), shapes);
        addShapes(in, pair, 1, matrix, shapes);

        const int own = lower.gateCount() - 1;
        const int other = higher.gateCount() - 1;
        const double apart = lower.gate(own).shut * higher.gate(other).shut;
        const double moved = apart * dot(times(lower.gate(own).whenShut, moves), higher.gate(other).whenShut);
        const double covariance = gates.covariances[layout_->link(pair.firstSides[0] + other, own)];
        change += moved * moved;
        size += apart * apart + covariance * covariance;
    }
    return std::sqrt(change / size);
}

} // namespace trunkline::traffic
