#include "core/transport/disaster_states.h"

#include "core/transport/parallel_pieces.h"
#include "core/transport/random_draws.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace trunkline::transport {
namespace {

/// Sums over states, each weighed by its probability.
struct SurvivalSums {
    std::vector<double> connectionsLost;
    std::map<double, double> levels;
    std::int64_t count = 0;
    double probability = 0;
    double shareLost = 0;
    double shareLostSquared = 0;
    double lostChannels = 0;

    void add(const SurvivalSums& more, double scale = 1) {
        for (std::size_t row = 0; row < more.connectionsLost.size(); ++row)
            connectionsLost[row] += scale * more.connectionsLost[row];
        for (const auto& [level, chance] : more.levels)
            levels[level] += scale * chance;
        count += more.count;
        probability += scale * more.probability;
        shareLost += scale * more.shareLost;
        shareLostSquared += scale * more.shareLostSquared;
        lostChannels += scale * more.lostChannels;
    }
};

class DisasterWeigher {
public:
    DisasterWeigher(const Exposure& exposure, const DamageModel& model, const RunControl& control)
        : exposure_(exposure), model_(model), control_(control) {}

    SurvivalSums none() const { return {std::vector<double>(model_.protection.connections.size())}; }

    /// `stateAt` gives places in the exposure. `firstStream` numbers the generator of the first piece.
    SurvivalSums weigh(std::size_t count, std::uint64_t firstStream,
                       const std::function<failure::FailureState(std::size_t, std::mt19937_64&)>& stateAt) const {
        std::vector<SurvivalSums> pieces((count + inPiece - 1) / inPiece);
        forEachPiece(pieces.size(), control_, {}, [&](std::size_t piece) {
            DamageGauge gauge(model_);
            std::mt19937_64 random = randomStream(control_.seed, firstStream + piece);
            pieces[piece] = none();
            for (std::size_t item = piece * inPiece;
                 item < std::min(count, (piece + 1) * inPiece) && !control_.stopped(); ++item)
                add(pieces[piece], gauge, stateAt(item, random));
        });
        SurvivalSums sums = none();
        for (const SurvivalSums& piece : pieces)
            sums.add(piece);
        return sums;
    }

    static constexpr std::int64_t inBatch = 16'384;

private:
    static constexpr std::size_t inPiece = 512;

    /// Revenue takes endless values, so it is binned, though never into "all" or "nothing".
    double levelOf(double survivability) const {
        if (model_.measure != SurvivalMeasure::Revenue || survivability <= 0 || survivability >= 1)
            return survivability;
        return std::clamp(std::round(survivability * 1e4), 1.0, 9999.0) / 1e4;
    }

    void add(SurvivalSums& sums, DamageGauge& gauge, failure::FailureState state) const {
        for (int& place : state.failed)
            place = exposure_.rows[place];
        const Damage damage = gauge.measure(state.failed);
        const double lost = 1 - damage.survivability;
        for (const int connection : gauge.lostConnections())
            sums.connectionsLost[connection] += state.probability;
        sums.levels[levelOf(damage.survivability)] += state.probability;
        ++sums.count;
        sums.probability += state.probability;
        sums.shareLost += state.probability * lost;
        sums.shareLostSquared += state.probability * lost * lost;
        sums.lostChannels += state.probability * damage.lostChannels;
    }

    const Exposure& exposure_;
    const DamageModel& model_;
    const RunControl& control_;
};

struct DisasterEffort {
    double coverage = 1;
    std::int64_t states = 0;
    std::int64_t samples = 0;
};

/// About a second's work, unless the study asks for more or less. A small network is always taken whole.
DisasterEffort disasterEffort(const Study& study, const Exposure& exposure, const DamageModel& model) {
    const double meanFailures = std::accumulate(exposure.probabilities.begin(), exposure.probabilities.end(), 0.0);
    const auto affordable =
        static_cast<std::int64_t>(std::clamp(2e8 / model.work(exposure.rows, meanFailures + 2), 5e3, 1e5));
    const bool whole = exposure.rows.size() <= 16 || study.coverage >= 1;
    return {whole ? 1 : study.coverage, study.maxStates.value_or(whole ? 50 * affordable : affordable),
            study.tailSamples > 0 ? study.tailSamples : affordable};
}

} // namespace

void weighDisasterStates(Survivability& result, const Study& study, const DamageModel& model,
                         const RunControl& control) {
    const DisasterWeigher weigher(result.exposure, model, control);
    const DisasterEffort effort = disasterEffort(study, result.exposure, model);
    failure::StateEnumerator enumerator(result.exposure.probabilities);
    const auto wanted = [&] {
        return !enumerator.exhausted() && enumerator.count() < effort.states &&
               (enumerator.count() == 0 || enumerator.coverage() < effort.coverage);
    };
    SurvivalSums sums = weigher.none();
    while (wanted() && !control.stopped()) {
        std::vector<failure::FailureState> batch;
        while (wanted() && std::ssize(batch) < DisasterWeigher::inBatch)
            batch.push_back(enumerator.next());
        sums.add(weigher.weigh(batch.size(), 0, [&](std::size_t item, std::mt19937_64&) { return batch[item]; }));
        control.report({msg("Weighing %1 failure states", sums.count), enumerator.coverage()});
    }
    result.states = sums.count;
    result.coverage = control.stopped() ? std::min(1.0, sums.probability) : enumerator.coverage();

    if (!enumerator.exhausted() && !control.stopped()) {
        const failure::TailSampler sampler(enumerator);
        const double tail = sampler.probability();
        SurvivalSums draws = weigher.none();
        while (tail > 0 && draws.count < effort.samples && !control.stopped()) {
            const auto count =
                static_cast<std::size_t>(std::min(DisasterWeigher::inBatch, effort.samples - draws.count));
            draws.add(weigher.weigh(count, static_cast<std::uint64_t>(draws.count),
                                    [&](std::size_t, std::mt19937_64& random) {
                                        return failure::FailureState{sampler.draw(random), 1};
                                    }));
            control.report({msg("Sampling the states left"), draws.probability / static_cast<double>(effort.samples)});
        }
        if (draws.count > 0) {
            const double mean = draws.shareLost / draws.probability;
            const double variance = std::max(0.0, draws.shareLostSquared / draws.probability - mean * mean);
            result.halfWidth = 1.96 * tail * std::sqrt(variance / draws.probability);
            result.samples = draws.count;
            sums.add(draws, tail / draws.probability);
        }
    }
    // What a stop left unseen is taken to be like what was seen, and widens the interval by all its weight.
    const double seen = sums.probability > 0 ? sums.probability : 1;
    if (control.stopped())
        result.halfWidth += std::max(0.0, 1 - sums.probability);
    result.expected = std::max(0.0, 1 - sums.shareLost / seen);
    result.expectedLostChannels = sums.lostChannels / seen;
    for (const auto& [level, chance] : sums.levels)
        if (chance > 0)
            result.distribution.push_back({level, chance / seen});
    result.pZero = sums.levels[0] / seen;
    for (const double lost : sums.connectionsLost)
        result.connections.push_back(std::max(0.0, 1 - lost / seen));
}

} // namespace trunkline::transport
