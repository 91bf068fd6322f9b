#pragma once

#include "core/traffic/pair/basis_algebra.h"

#include <span>
#include <vector>

namespace trunkline::traffic {

/// One trunk group in the pair model: the birth-death law of its occupancy N, and four functions of N, its basis, in
/// which its correlations with other groups are written. The holding time is 1.
///
/// Calls pass one of its *gates*. Gate 0 shuts when the group is full. With trunk reservation there is a gate 1, for
/// overflow, which shuts when only the reserved circuits are free.
class Occupancy {
public:
    /// Moments of the basis. A *rise* is a function's change when a call arrives, and is 0 while the gate is shut.
    struct Gate {
        int limit = 0;                                   ///< The occupancy at which it shuts.
        double shut = 0;                                 ///< The chance that it is shut.
        BasisVector whenShut = {};                       ///< The mean of the basis, given that it is shut.
        BasisMatrix productWhenShut;                     ///< And of the products of two functions.
        BasisVector rise = {};                           ///< The mean rise.
        BasisMatrix riseTimesOne;                        ///< [a][i]: the mean of function a times the rise of i.
        std::array<BasisMatrix, basisSize> riseTimesTwo; ///< [b][a][i]: likewise with functions a and b.
    };

    /// What the flows ask of one gate.
    struct Demand {
        double carried = 0;     ///< Erlangs.
        BasisVector shape = {}; ///< How the arrival rate varies with N, as a combination of the basis.
    };

    /// Starts again as an empty group. `reserved` 0 gives it one gate.
    void reset(int circuits, int reserved, bool onlyOverflow = false);
    /// Solves a group that takes only Poisson traffic at gate 0.
    void offerPoisson(double erlangs);

    /// Moves the arrival rates towards those that meet the demands, one for each gate. Where `gently`, blocking
    /// changes by at most half. Returns the squared change in the gates' chances of being shut, as if undamped.
    double moveRates(std::span<const Demand> demands, bool gently);
    /// Adds the difference between two other laws of this group to its rates.
    void shiftRates(const Occupancy& from, const Occupancy& to);
    void restartDamping(double step);
    /// Brings the basis and its moments up to date with the law.
    void updateBasis();

    /// The erlangs that find their gate shut.
    double refusedErlangs(std::span<const Demand> demands) const;

    int circuits() const { return gates_[0].limit; }
    int gateCount() const { return gateCount_; }
    const Gate& gate(int number) const { return gates_[number]; }
    /// Whether it blocks often enough to be correlated with others. Only then has it a basis.
    bool isCorrelated() const { return correlated_; }
    /// The rate at which each basis function forgets its value.
    BasisVector decayRates() const { return decayRates_; }

private:
    void solveLaw();
    void addWantedRates(const Gate& gate, const Demand& demand, int end, std::vector<double>& rates) const;
    void takeMoments(Gate& gate) const;

    std::array<Gate, 2> gates_;
    int gateCount_ = 1;
    std::vector<double> rates_;      ///< Of arrivals that are admitted, by occupancy.
    std::vector<double> law_;        ///< By occupancy.
    int lowest_ = 0;                 ///< Occupancies below it are too rare to count.
    std::vector<BasisVector> basis_; ///< By occupancy, from `basisStart_`.
    int basisStart_ = 0;
    double flatBelow_ = 0; ///< The occupancy under which the shape of the rates is held constant.
    BasisVector decayRates_ = {};
    bool correlated_ = false;
    double leastCorrelatedBlocking_ = 0;
    double step_ = 1;
    double lastPush_ = 0;
};

} // namespace trunkline::traffic
