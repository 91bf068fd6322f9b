#include "core/failure/tail_sampler.h"

#include <algorithm>

namespace trunkline::failure {

TailSampler::TailSampler(const StateEnumerator& enumerator) : states_(enumerator), hazard_(states_.odds_.size() + 1) {
    if (states_.exhausted())
        return;
    for (std::size_t position = states_.odds_.size(); position-- > 0;)
        hazard_[position] = hazard_[position + 1] + std::log1p(states_.odds_[position]);
    nodes_.push_back({-1, -1});
    StateEnumerator::Flips flips;
    visit(flips, 0, 1);
}

bool TailSampler::leadsToEarlyState(const StateEnumerator::Flips& flips) const {
    const auto next = states_.takenEarly_.upper_bound(flips);
    return next != states_.takenEarly_.end() && next->size() > flips.size() &&
           std::equal(flips.begin(), flips.end(), next->begin());
}

void TailSampler::addBranch(Branch branch, double odds) {
    const double share = branch.from == branch.to ? std::exp(-hazard_[0])
                                                  : std::exp(hazard_[branch.from] - hazard_[0]) *
                                                        -std::expm1(hazard_[branch.to] - hazard_[branch.from]);
    if (odds * share > 0) {
        cumulative_.push_back(probability() + odds * share);
        branches_.push_back(branch);
    }
}

void TailSampler::visit(StateEnumerator::Flips& flips, int node, double odds) {
    const auto taken = [&] { return states_.takenInTurn(flips) || states_.takenEarly_.contains(flips); };
    if (!taken())
        addBranch({node, 0, 0}, odds);

    // Odds fall, so the children taken in turn come first; only a state taken early can lie beyond them.
    const bool scanAll = leadsToEarlyState(flips);
    const int positions = static_cast<int>(states_.odds_.size());
    int untakenFrom = flips.empty() ? 0 : flips.back() + 1;
    for (int flip = untakenFrom; flip < positions && (scanAll || flip == untakenFrom); ++flip) {
        flips.push_back(flip);
        if (taken() || (scanAll && leadsToEarlyState(flips))) {
            if (untakenFrom < flip)
                addBranch({node, untakenFrom, flip}, odds);
            untakenFrom = flip + 1;
            nodes_.push_back({node, flip});
            visit(flips, static_cast<int>(nodes_.size()) - 1, odds * states_.odds_[flip]);
        }
        flips.pop_back();
    }
    if (untakenFrom < positions)
        addBranch({node, untakenFrom, positions}, odds);
}

/// The position in [from, to) at which `hazard` is used up, or `to`.
int TailSampler::flipAfter(int from, int to, double hazard) const {
    const double left = hazard_[from] - hazard;
    const auto first = hazard_.begin() + 1;
    return static_cast<int>(std::partition_point(first + from, first + to, [&](double rest) { return rest >= left; }) -
                            first);
}

std::vector<int> TailSampler::draw(RandomStream& random) const {
    assert(probability() > 0);
    const auto picked = std::ranges::upper_bound(cumulative_, random.uniform() * probability());
    const Branch& branch = branches_[std::min<std::size_t>(picked - cumulative_.begin(), branches_.size() - 1)];
    StateEnumerator::Flips flips;
    for (int node = branch.node; node > 0; node = nodes_[node].parent)
        flips.push_back(nodes_[node].flip);
    if (branch.from < branch.to) {
        const double within = -std::log1p(random.uniform() * std::expm1(hazard_[branch.to] - hazard_[branch.from]));
        const int positions = static_cast<int>(states_.odds_.size());
        for (int flip = std::min(flipAfter(branch.from, branch.to, within), branch.to - 1); flip < positions;
             flip = flipAfter(flip + 1, positions, -std::log1p(-random.uniform())))
            flips.push_back(flip);
    }
    return states_.failedIn(flips);
}

} // namespace trunkline::failure
