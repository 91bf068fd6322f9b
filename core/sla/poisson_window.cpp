#include "core/sla/poisson_window.h"

#include <algorithm>
#include <numeric>

namespace trunkline::sla {

PoissonWindow::PoissonWindow(double mean, double cutoff) : first_(static_cast<std::int64_t>(mean)), terms_{1} {
    for (; first_ > 0 && terms_.back() > cutoff; --first_)
        terms_.push_back(terms_.back() * static_cast<double>(first_) / mean);
    std::ranges::reverse(terms_);
    while (mean > 0 && terms_.back() > cutoff)
        terms_.push_back(terms_.back() * mean / static_cast<double>(last() + 1));
    const double total = std::accumulate(terms_.begin(), terms_.end(), 0.0);
    for (double& term : terms_)
        term /= total;
}

double PoissonWindow::moreThan(std::int64_t count) const {
    double sum = 0;
    for (std::int64_t next = last(); next > count && next >= first_; --next)
        sum += term(next);
    return std::min(sum, 1.0);
}

} // namespace trunkline::sla
