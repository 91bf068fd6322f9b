#pragma once

#include "core/traffic/pair/correlated_routes.h"
#include "core/traffic/pair/occupancy.h"

namespace trunkline::traffic {

/// The joint law of each pair of groups: the product of their own laws, times 1 plus a bilinear form in their bases.
/// The form's matrix holds the mean products of the two bases, and comes from the balance equations of those means.
class Correlations {
public:
    /// The layout must outlive it. All groups start independent.
    explicit Correlations(const PairLayout& layout);

    void clear();
    /// Takes the matrices of another for the same layout.
    void copyMatrices(const Correlations& other) { matrices_ = other.matrices_; }

    /// Brings the covariances of the gates, and what relax() reads, up to date with the groups' laws and bases.
    void readOff(std::span<const Occupancy> groups, GateChances& gates);

    /// Moves every matrix by `step` of the way to balance, and sets the shapes of the gates' arrival rates from the
    /// new matrices. Returns the relative change, as if undamped, in the chances that both gates of a pair are shut.
    double relax(std::span<const Occupancy> groups, const GateChances& gates, const RouteDemands& demands, float step,
                 std::span<Occupancy::Demand> shapes);

private:
    struct Inputs;
    /// One group's part in the balance of a pair.
    struct Half {
        BasisMatrix flow;      ///< [partner's function][own function].
        BasisVector stiffness; ///< The diagonal that is taken implicitly.
    };

    void findDrives(const Inputs& in);
    Half halfOf(const Inputs& in, const PairLayout::Pair& pair, int which, const BasisMatrix& partnerByOwn) const;
    void addCommonCalls(const Inputs& in, const PairLayout::Pair& pair, const BasisMatrix& matrix,
                        BasisMatrix& flow) const;
    void addShapes(const Inputs& in, const PairLayout::Pair& pair, int which, const BasisMatrix& partnerByOwn,
                   std::span<Occupancy::Demand> shapes) const;

    const PairLayout* layout_;
    std::vector<BasisMatrix> matrices_;  ///< By pair: [lower group's function][higher group's].
    std::vector<BasisVector> givenShut_; ///< By side: the mean of the group's basis, given that the gate is shut.
    std::vector<BasisVector> drives_;    ///< By side: how fast the gate's being shut makes the group's basis rise.
    std::vector<BasisMatrix> feedbacks_; ///< By group: `givenShut_` times `drives_`, summed over its sides.
};

} // namespace trunkline::traffic
