#include "core/traffic/pair/occupancy.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

namespace trunkline::traffic {
namespace {

/// The basis is found in double precision, as the functions that it starts from are nearly alike under overload.
struct Functions {
    using Half = double __attribute__((vector_size(2 * sizeof(double))));
    Half half[2] = {};

    double operator[](int index) const { return half[index / 2][index % 2]; }
    void set(int index, double value) { half[index / 2][index % 2] = value; }
    void add(double factor, const Functions& other) {
        half[0] += factor * other.half[0];
        half[1] += factor * other.half[1];
    }
};

using SquareMatrix = std::array<std::array<double, basisSize>, basisSize>;

/// Whether the group is full, its occupancy, and two exponentials that weigh the states near full. With reservation,
/// whether overflow is shut out takes the place of the narrower one.
void startingFunctions(std::span<Functions> table, int circuits, int reserved) {
    const double wideRatio = std::exp(-1 / std::sqrt(circuits));
    const double narrowRatio = wideRatio * wideRatio * wideRatio * wideRatio;
    double wide = 1;
    double narrow = 1;
    for (int free = 0; free < std::ssize(table); ++free) {
        const double last = reserved == 0 ? narrow : free <= reserved ? 1 : 0;
        table[table.size() - 1 - free] = {
            {Functions::Half{free == 0 ? 1.0 : 0.0, -1.0 * free}, Functions::Half{wide, last}}};
        wide *= wideRatio;
        narrow = narrow < 1e-100 ? 0 : narrow * narrowRatio;
    }
}

/// One step of modified Gram-Schmidt. A function that adds nothing to the earlier ones becomes zero.
template <int Index>
bool orthonormaliseAgainst(std::span<Functions> table, const double* law, double variance) {
    Functions overlap;
    for (std::size_t row = 0; row < table.size(); ++row)
        overlap.add(law[row] * table[row][Index], table[row]);
    const bool independent = overlap[Index] > 1e-24 * variance + 1e-20;
    Functions shares;
    shares.set(Index, independent ? 1 - 1 / std::sqrt(overlap[Index]) : 1);
    for (int later = Index + 1; later < basisSize && independent; ++later)
        shares.set(later, overlap[later] / overlap[Index]);
    for (Functions& functions : table)
        functions.add(-functions[Index], shares);
    return independent;
}

/// Jacobi's method. It leaves the eigenvalues on the diagonal, and returns the eigenvectors as rows.
SquareMatrix diagonalise(SquareMatrix& matrix) {
    SquareMatrix vectors{};
    for (int index = 0; index < basisSize; ++index)
        vectors[index][index] = 1;
    bool turned = true;
    for (int pass = 0; pass < 30 && std::exchange(turned, false); ++pass) {
        for (int p = 0; p < basisSize; ++p) {
            for (int q = p + 1; q < basisSize; ++q) {
                if (std::abs(matrix[p][q]) <= 1e-8 * std::sqrt(matrix[p][p] * matrix[q][q]))
                    continue;
                turned = true;
                const double cotangent = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
                const double tangent =
                    std::copysign(1.0, cotangent) / (std::abs(cotangent) + std::sqrt(cotangent * cotangent + 1));
                const double cosine = 1 / std::sqrt(tangent * tangent + 1);
                const double sine = tangent * cosine;
                const auto rotate = [&](double& x, double& y) {
                    y = sine * std::exchange(x, cosine * x - sine * y) + cosine * y;
                };
                for (auto& row : matrix)
                    rotate(row[p], row[q]);
                for (int column = 0; column < basisSize; ++column) {
                    rotate(matrix[p][column], matrix[q][column]);
                    rotate(vectors[p][column], vectors[q][column]);
                }
            }
        }
    }
    return vectors;
}

/// The mean of the arrival rate times the products of rises. Its eigenfunctions each decay at one rate.
SquareMatrix dirichletForm(std::span<const Functions> table, const double* law, int lowest) {
    std::array<Functions, basisSize> sums;
    for (int row = 1; row < std::ssize(table); ++row) {
        Functions rise = table[row];
        rise.add(-1, table[row - 1]);
        const double flow = law[row] * (lowest + row);
        sums[0].add(flow * rise[0], rise);
        sums[1].add(flow * rise[1], rise);
        sums[2].add(flow * rise[2], rise);
        sums[3].add(flow * rise[3], rise);
    }
    SquareMatrix form;
    for (int a = 0; a < basisSize; ++a)
        for (int b = 0; b < basisSize; ++b)
            form[a][b] = sums[a][b];
    return form;
}

} // namespace

void Occupancy::updateBasis() {
    const bool twoGates = gateCount_ > 1 && gates_[1].limit > 0;
    correlated_ = circuits() > 0 && gates_[twoGates ? 1 : 0].shut > leastCorrelatedBlocking_ * (correlated_ ? 1e-3 : 1);
    if (!correlated_)
        return;
    thread_local std::vector<Functions> scratch;
    scratch.resize(circuits() + 1 - lowest_);
    const std::span table(scratch);
    const double* const law = law_.data() + lowest_;
    startingFunctions(table, circuits(), twoGates ? circuits() - gates_[1].limit : 0);

    Functions sum;
    double mass = 0;
    for (std::size_t row = 0; row < table.size(); ++row) {
        sum.add(law[row], table[row]);
        mass += law[row];
    }
    Functions variance;
    for (std::size_t row = 0; row < table.size(); ++row) {
        Functions& functions = table[row];
        functions.add(-1 / mass, sum);
        variance.add(law[row], {{functions.half[0] * functions.half[0], functions.half[1] * functions.half[1]}});
    }
    flatBelow_ = std::max<double>(circuits() + sum[1] / mass - 3 * std::sqrt(variance[1]), lowest_);
    const std::array used{
        orthonormaliseAgainst<0>(table, law, variance[0]), orthonormaliseAgainst<1>(table, law, variance[1]),
        orthonormaliseAgainst<2>(table, law, variance[2]), orthonormaliseAgainst<3>(table, law, variance[3])};

    SquareMatrix form = dirichletForm(table, law, lowest_);
    const SquareMatrix vectors = diagonalise(form);
    std::array<int, basisSize> order{};
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int index) { return std::tuple(!used[index], form[index][index], index); });
    std::array<Functions, basisSize> turn;
    for (int place = 0; place < basisSize; ++place) {
        const auto& vector = vectors[order[place]];
        double atFull = 0;
        for (int index = 0; index < basisSize; ++index)
            atFull += vector[index] * table.back()[index];
        for (int index = 0; index < basisSize; ++index)
            turn[index].set(place, atFull < 0 ? -vector[index] : vector[index]);
        decayRates_[place] = used[order[place]] ? static_cast<float>(form[order[place]][order[place]]) : 1;
    }
    basisStart_ = lowest_;
    basis_.resize(table.size());
    for (std::size_t row = 0; row < table.size(); ++row) {
        Functions turned;
        turned.add(table[row][0], turn[0]);
        turned.add(table[row][1], turn[1]);
        turned.add(table[row][2], turn[2]);
        turned.add(table[row][3], turn[3]);
        basis_[row] = BasisVector{static_cast<float>(turned[0]), static_cast<float>(turned[1]),
                                  static_cast<float>(turned[2]), static_cast<float>(turned[3])};
    }
    for (Gate& gate : std::span(gates_).first(gateCount_))
        takeMoments(gate);
}

void Occupancy::takeMoments(Gate& gate) const {
    gate = {gate.limit, gate.shut};
    if (gate.limit == 0)
        return;
    for (int busy = gate.limit; busy <= circuits() && gate.shut > 1e-20; ++busy) {
        const BasisVector value = basis_[busy - basisStart_];
        const BasisVector weighed = static_cast<float>(law_[busy] / gate.shut) * value;
        gate.whenShut += weighed;
        addOuterProduct(gate.productWhenShut, value, weighed);
    }
    // The rises are summed first over each pair of functions a <= b, and the rest follow by symmetry.
    BasisVector rises = {};
    BasisMatrix timesOne;
    std::array<BasisMatrix, basisSize> timesTwo;
    for (int busy = basisStart_; busy < gate.limit; ++busy) {
        const BasisVector value = basis_[busy - basisStart_];
        const BasisVector rise =
            static_cast<float>(law_[busy] < 1e-25 ? 0 : law_[busy]) * (basis_[busy - basisStart_ + 1] - value);
        rises += rise;
#pragma GCC unroll 4
        for (int b = 0; b < basisSize; ++b) {
            const BasisVector weighed = value[b] * rise;
            timesOne[b] += weighed;
#pragma GCC unroll 4
            for (int a = 0; a <= b; ++a)
                timesTwo[b][a] += value[a] * weighed;
        }
    }
    for (int b = 0; b < basisSize; ++b)
        for (int a = b + 1; a < basisSize; ++a)
            timesTwo[b][a] = timesTwo[a][b];
    gate.rise = rises;
    gate.riseTimesOne = timesOne;
    gate.riseTimesTwo = timesTwo;
}

} // namespace trunkline::traffic
