#include "core/transport/contention.h"

#include "core/transport/parallel_pieces.h"

#include <algorithm>

namespace trunkline::transport {
namespace {

constexpr std::size_t statesInPiece = 256;
constexpr std::size_t mostStatesInBatch = 32 * statesInPiece;
/// Orders drawn for a set of failures that has too many to try.
constexpr int drawnOrders = 24;

std::vector<double> unavailabilitiesOf(const RivalGroup& group, const std::vector<FailureRates>& rates) {
    std::vector<double> unavailabilities;
    unavailabilities.reserve(group.components.size());
    for (const int row : group.components)
        unavailabilities.push_back(rates[row].unavailability);
    return unavailabilities;
}

class ContentionRun {
public:
    ContentionRun(const RivalGroup& group, const std::vector<FailureRates>& rates, const std::vector<PathCuts>& cuts,
                  const ContentionEffort& effort, const RunControl& control)
        : group_(group), rates_(rates), cuts_(cuts), effort_(effort), control_(control),
          enumerator_(unavailabilitiesOf(group, rates)), totals_{std::vector<DenialSums>(cuts.size())} {}

    Contention run() {
        for (std::size_t size = 64; !finished(); size = nextBatchSize(size))
            takeStates(size);
        if (!enumerator_.exhausted() && !withinGap() && !control_.stopped())
            sampleTail();
        Contention result{{}, std::move(totals_.least), states_, samples_};
        for (std::size_t member = 0; member < cuts_.size(); ++member) {
            const DenialSums& sums = totals_.sums[member];
            const double upper = sums.denied + gapOf(member);
            const double denied = std::min(sums.denied + sums.deniedSampled, upper);
            // A cut backup turns a denial into an outage that the closed form counts as a new one.
            result.members.push_back(
                {denied, sums.denied, upper, sums.denialsPerHour - denied * cuts_[member].backupCutsPerHour()});
        }
        return result;
    }

private:
    /// The chance of claiming in a state not yet weighed in every order.
    double gapOf(std::size_t member) const {
        if (enumerator_.exhausted() && states_ == enumerator_.count() && !totals_.ordersSampled)
            return 0;
        return std::max(0.0, cuts_[member].onBackup() - totals_.sums[member].claiming);
    }

    double knownUnavailability(std::size_t member) const { return cuts_[member].cut() + totals_.sums[member].denied; }

    bool withinGap() const {
        for (std::size_t member = 0; member < cuts_.size(); ++member)
            if (gapOf(member) > effort_.gap * knownUnavailability(member))
                return false;
        return effort_.gap > 0 && states_ > 0;
    }

    bool finished() const {
        return enumerator_.exhausted() || control_.stopped() || states_ >= effort_.mostStates ||
               totals_.work >= effort_.mostWork || withinGap();
    }

    /// States grow dearer as they hold more failures, so a batch may take only a small part of the work allowed.
    std::size_t nextBatchSize(std::size_t last) const {
        const double affordable = effort_.mostWork / 16 / std::max(lastWorkOfState_, 1.0);
        return static_cast<std::size_t>(
            std::clamp(affordable, 16.0, static_cast<double>(std::min(2 * last, mostStatesInBatch))));
    }

    /// A state this unlikely cannot show in any result, so it is not worth every order.
    double negligibleProbability() const {
        double least = 1;
        for (std::size_t member = 0; member < cuts_.size(); ++member)
            if (knownUnavailability(member) > 0)
                least = std::min(least, knownUnavailability(member));
        return 1e-13 * least;
    }

    /// Adds up `count` items in fixed pieces. If the run is stopped, it adds none and returns false.
    bool tally(std::size_t count, const Message& activity, const std::function<void(DenialTally&, std::size_t)>& add) {
        std::vector<DenialTotals> pieces((count + statesInPiece - 1) / statesInPiece);
        forEachPiece(pieces.size(), control_, activity, [&](std::size_t piece) {
            DenialTally tally(group_, rates_, control_, streams_ + piece);
            for (std::size_t item = piece * statesInPiece;
                 item < std::min(count, (piece + 1) * statesInPiece) && !control_.stopped(); ++item)
                add(tally, item);
            pieces[piece] = tally.takeTotals();
        });
        streams_ += pieces.size();
        if (control_.stopped())
            return false;
        for (DenialTotals& piece : pieces)
            totals_.add(std::move(piece));
        return true;
    }

    void takeStates(std::size_t size) {
        std::vector<failure::FailureState> batch;
        while (batch.size() < size && !enumerator_.exhausted() && enumerator_.count() < effort_.mostStates)
            batch.push_back(enumerator_.next());
        const double negligible = negligibleProbability();
        const double workBefore = totals_.work;
        if (tally(batch.size(), {}, [&](DenialTally& tally, std::size_t item) {
                const failure::FailureState& state = batch[item];
                tally.add(state.failed, state.probability,
                          effort_.mostWork / (state.probability > negligible ? 20 : 1e6), drawnOrders);
            }))
            states_ += std::ssize(batch);
        lastWorkOfState_ = (totals_.work - workBefore) / static_cast<double>(batch.size());
        control_.report(
            {msg("Sharing out spares in %1 failure states", states_),
             std::min(1.0, std::max(totals_.work / effort_.mostWork,
                                    static_cast<double>(states_) / static_cast<double>(effort_.mostStates)))});
    }

    void sampleTail() {
        const failure::TailSampler sampler(enumerator_);
        if (sampler.probability() <= 0)
            return;
        if (tally(static_cast<std::size_t>(effort_.tailSamples), msg("Sampling the states left"),
                  [&](DenialTally& tally, std::size_t) {
                      tally.addDraw(sampler, sampler.probability() / static_cast<double>(effort_.tailSamples));
                  }))
            samples_ = effort_.tailSamples;
    }

    const RivalGroup& group_;
    const std::vector<FailureRates>& rates_;
    const std::vector<PathCuts>& cuts_;
    const ContentionEffort& effort_;
    const RunControl& control_;
    failure::StateEnumerator enumerator_;
    DenialTotals totals_;
    std::int64_t states_ = 0;
    std::int64_t samples_ = 0;
    std::uint64_t streams_ = 0;
    double lastWorkOfState_ = 0;
};

} // namespace

Contention weighContention(const RivalGroup& group, const std::vector<FailureRates>& rates,
                           const std::vector<PathCuts>& cuts, const ContentionEffort& effort,
                           const RunControl& control) {
    return ContentionRun(group, rates, cuts, effort, control).run();
}

} // namespace trunkline::transport
