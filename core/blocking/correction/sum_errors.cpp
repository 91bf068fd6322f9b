#include "core/blocking/correction/state_corrector.h"

#include <algorithm>
#include <cmath>

namespace trunkline::blocking {

Uncertainty errorOfSum(const CompiledProject& compiled, const std::vector<double>& flowHalfWidths,
                       const Uncertainty& network, const std::vector<std::pair<int, double>>& weights) {
    struct Sums {
        double linear = 0;
        double squares = 0;
        void add(double term) {
            linear += term;
            squares += term * term;
        }
    } all, own;
    for (std::size_t row = 0; row < flowHalfWidths.size() && compiled.offeredErlangs > 0; ++row)
        all.add(compiled.traffic.flows[row].erlangs / compiled.offeredErlangs * flowHalfWidths[row]);
    for (const auto& [row, weight] : weights)
        own.add(weight * flowHalfWidths[row]);
    const double whole = network.halfWidth();
    if (whole <= 0 || all.linear <= 0)
        return {own.linear};
    const double spread = all.linear * all.linear - all.squares;
    const double correlation =
        spread > 1e-9 * all.squares ? std::clamp((whole * whole - all.squares) / spread, 0.0, 1.0) : 1;
    const auto halfWidth = [&](const Sums& sums) {
        return std::sqrt(std::lerp(sums.squares, sums.linear * sums.linear, correlation));
    };
    const double result = halfWidth(own) * std::max(1.0, whole / halfWidth(all));
    // Only a sum that weighs the flows as the network does shares its random numbers in full.
    const double alike =
        own.linear * own.linear * all.squares / std::max(own.squares * all.linear * all.linear, 1e-300);
    return std::abs(alike - 1) < 0.01 ? network.scaled(own.linear / all.linear) : Uncertainty{result};
}

Uncertainty errorOfLoss(const CompiledProject& compiled, const CorrectedState& state,
                        double traffic::CompiledFlow::*amount) {
    std::vector<double> halfWidths;
    std::vector<std::pair<int, double>> weights;
    for (int row = 0; row < std::ssize(state.flowErrors); ++row) {
        const traffic::CompiledFlow& flow = compiled.traffic.flows[row];
        halfWidths.push_back(state.flowErrors[row].halfWidth());
        weights.emplace_back(row, flow.*amount *
                                      traffic::abandonedSlope(state.solution.flows[row].blocking, flow.retryShare));
    }
    return errorOfSum(compiled, halfWidths, state.blockingError, weights);
}

} // namespace trunkline::blocking
