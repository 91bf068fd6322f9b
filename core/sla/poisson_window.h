#pragma once

#include <cassert>
#include <cstdint>
#include <vector>

namespace trunkline::sla {

/// The terms of a Poisson law that are not negligible, worked outwards from its mode so that none underflows.
class PoissonWindow {
public:
    /// Keeps the terms of at least `cutoff` times the largest.
    explicit PoissonWindow(double mean, double cutoff = 1e-40);

    std::int64_t first() const { return first_; }
    std::int64_t last() const { return first_ + static_cast<std::int64_t>(terms_.size()) - 1; }
    /// For a count from first() to last().
    double term(std::int64_t count) const {
        assert(count >= first() && count <= last());
        return terms_[static_cast<std::size_t>(count - first_)];
    }
    double moreThan(std::int64_t count) const;

private:
    std::int64_t first_ = 0;
    std::vector<double> terms_;
};

} // namespace trunkline::sla
