#include "core/blocking/services/service_measures.h"

#include "core/failure/tail_sampler.h"

#include <algorithm>
#include <cmath>

namespace trunkline::blocking {
namespace {

/// Adds `probability` to the entry of each threshold that `value` exceeds.
void addWhereAbove(std::vector<double>& sums, const Numbers& thresholds, double value, double probability,
                   double scale = 1) {
    sums.resize(thresholds.size());
    for (std::size_t index = 0; index < thresholds.size(); ++index)
        sums[index] += value > thresholds[index] * scale ? probability : 0;
}

/// A mean over the states in which a value exists.
struct ConditionalMean {
    double sum = 0;
    double probability = 0;

    void add(double weight, double value) {
        sum += weight * value;
        probability += weight;
    }
    std::optional<double> mean() const { return probability > 0 ? std::optional(sum / probability) : std::nullopt; }
};

/// Completes a value whose mean is summed, once the network's measures are complete.
void boundSetValue(Bounded& value, double nominal, double worst, const SampleMoments& draws,
                   const BlockingResult& result) {
    const double uncovered = std::max(0.0, 1 - result.states.coverage);
    value.nominal = nominal;
    value.lower = value.mean + uncovered * nominal;
    value.upper = value.mean + uncovered * worst;
    if (!result.network.blocking.estimate)
        return;
    value.estimate = failure::withTail(value.mean, uncovered, draws);
}

/// The sums for all the services, or for all the multiparty calls.
class FlowSetSums {
public:
    FlowSetSums(const std::vector<FlowSet>& sets, const std::vector<FlowSetLoss>& nominal, const Study& study)
        : sets_(sets), nominal_(nominal), study_(study), sums_(sets.size()), draws_(sets.size()) {
        add({}, nominal); // Sizes the lists.
    }

    void add(const StateGroup& group, const std::vector<FlowSetLoss>& losses) {
        const double probability = group.probability;
        for (std::size_t row = 0; row < sums_.size(); ++row) {
            const FlowSetLoss& loss = losses[row];
            FlowSetMeasures& sum = sums_[row];
            sum.blocking.mean += probability * loss.blocking;
            sum.meanAbandoned += probability * loss.abandoned;
            sum.revenueLoss.mean += probability * loss.revenueLoss;
            addWhereAbove(sum.pBlockingAbove, sets_[row].thresholds, loss.blocking, probability);
            addWhereAbove(sum.pExtraRevenueLossAbove, study_.extraRevenueLossThresholds,
                          loss.revenueLoss - nominal_[row].revenueLoss, probability, nominal_[row].revenueLoss);
            sum.pDisconnected += loss.disconnected ? probability : 0;
            sum.disconnectedStates += loss.disconnected ? group.count : 0;
            sum.pOut += loss.out ? probability : 0;
        }
    }

    void addDraw(const std::vector<FlowSetLoss>& losses) {
        for (std::size_t row = 0; row < draws_.size(); ++row) {
            draws_[row][0].add(losses[row].blocking);
            draws_[row][1].add(losses[row].revenueLoss);
        }
    }

    void forgetDraws() { draws_.assign(draws_.size(), {}); }

    std::vector<FlowSetMeasures> measures(const BlockingResult& result) const {
        std::vector<FlowSetMeasures> all = sums_;
        for (std::size_t row = 0; row < all.size(); ++row) {
            const FlowSet& set = sets_[row];
            boundSetValue(all[row].blocking, nominal_[row].blocking, set.weights.empty() ? 0 : 1, draws_[row][0],
                          result);
            boundSetValue(all[row].revenueLoss, nominal_[row].revenueLoss, set.offeredRevenue, draws_[row][1], result);
        }
        return all;
    }

private:
    const std::vector<FlowSet>& sets_;
    const std::vector<FlowSetLoss>& nominal_;
    const Study& study_;
    std::vector<FlowSetMeasures> sums_;
    std::vector<std::array<SampleMoments, 2>> draws_; ///< Of blocking, and of revenue loss.
};

class ServiceSums : public ExtraMeasures {
public:
    ServiceSums(const CompiledProject& compiled, const failure::FailureClasses& classes, const StateResult& nominal)
        : compiled_(compiled), meter_(compiled, nominal.totals), layout_(*meter_.layout()),
          nominal_(meter_.measure(nominal.solution, nominal.totals)), nominalFlows_(nominal.solution.flows),
          services_(layout_.services, nominal_.services, compiled.project.study),
          calls_(layout_.multipartyCalls, nominal_.multipartyCalls, compiled.project.study),
          legs_(nominal_.outputs.legBlocking.size()), shares_(layout_.network.shares.size()),
          packets_(layout_.network.packetFlows.size()), groupDelays_(layout_.network.packetGroups.size()),
          chances_(outageClassCount, SumByComponent(classes)), losses_(chances_) {}

    void add(const WeighedState& weighed) override {
        const ServiceState& state = meter_.measure(weighed.solution, weighed.totals);
        const double probability = weighed.group.probability;
        services_.add(weighed.group, state.services);
        calls_.add(weighed.group, state.multipartyCalls);
        for (std::size_t leg = 0; leg < legs_.size(); ++leg)
            legs_[leg] += probability * state.outputs.legBlocking[leg];
        for (std::size_t share = 0; share < shares_.size(); ++share) {
            const traffic::GroupSolution& before = nominal_.outputs.shares[share];
            shares_[share].carriedDecrease += probability * (before.carried - state.outputs.shares[share].carried);
            shares_[share].revenueDecrease += probability * (before.revenue - state.outputs.shares[share].revenue);
        }
        addPackets(weighed, state.outputs);
        const auto severity = static_cast<std::size_t>(state.outage.severity);
        chances_[severity].add(weighed.group, 1);
        losses_[severity].add(weighed.group, state.outage.extraRevenueLoss);
    }

    void addDraws(const WeighedState& weighed) override {
        const ServiceState& state = meter_.measure(weighed.solution, weighed.totals);
        services_.addDraw(state.services);
        calls_.addDraw(state.multipartyCalls);
    }

    void forgetDraws() override {
        services_.forgetDraws();
        calls_.forgetDraws();
    }

    void report(BlockingResult& result) const override {
        ServiceMeasures measures{.layout = meter_.layout(),
                                 .nominal = nominal_,
                                 .services = services_.measures(result),
                                 .multipartyCalls = calls_.measures(result),
                                 .meanLegBlocking = legs_,
                                 .shares = shares_,
                                 .limits = meter_.limits()};
        for (std::size_t index = 0; index < packets_.size(); ++index)
            measures.packetFlows.push_back(packetMeasures(index));
        for (const ConditionalMean& delay : groupDelays_)
            measures.meanGroupDelayMs.push_back(delay.mean());
        for (std::size_t severity = 0; severity < outageClassCount; ++severity)
            measures.outages[severity] = outageMeasures(severity);
        result.services = std::make_shared<ServiceMeasures>(std::move(measures));
    }

private:
    struct PacketSums {
        ConditionalMean slower;
        ConditionalMean forward;
        ConditionalMean back;
        std::vector<double> pAbove;
    };

    void addPackets(const WeighedState& weighed, const traffic::ServiceOutputs& outputs) {
        const double probability = weighed.group.probability;
        for (std::size_t index = 0; index < packets_.size(); ++index) {
            PacketSums& sums = packets_[index];
            const auto [forward, back] = outputs.packetDelaysMs[index];
            const bool cut = weighed.solution.flows[layout_.network.packetFlows[index].flow].disconnected;
            addWhereAbove(sums.pAbove, layout_.delayThresholdsMs[index], cut ? HUGE_VAL : std::max(forward, back),
                          probability);
            sums.slower.add(cut ? 0 : probability, std::max(forward, back));
            sums.forward.add(cut ? 0 : probability, forward);
            sums.back.add(back > 0 ? probability : 0, back);
        }
        for (std::size_t index = 0; index < groupDelays_.size(); ++index) {
            const double delayMs = outputs.packetGroups[index].delayMs;
            groupDelays_[index].add(delayMs > 0 ? probability : 0, delayMs);
        }
    }

    PacketFlowMeasures packetMeasures(std::size_t index) const {
        const PacketSums& sums = packets_[index];
        PacketFlowMeasures measures{{}, sums.slower.mean(), sums.forward.mean(), sums.back.mean(), sums.pAbove};
        measures.pDelayAbove.resize(layout_.delayThresholdsMs[index].size());
        if (!nominalFlows_[layout_.network.packetFlows[index].flow].disconnected)
            measures.nominalDelayMs = std::ranges::max(nominal_.outputs.packetDelaysMs[index]);
        return measures;
    }

    OutageClassMeasures outageMeasures(std::size_t severity) const {
        OutageClassMeasures measures{chances_[severity].total(), losses_[severity].total()};
        const std::vector<double>& unavailabilities = compiled_.failures.unavailabilities;
        for (int row = 0; row < std::ssize(unavailabilities); ++row) {
            const double joint = chances_[severity].whileFailed(row, unavailabilities[row]);
            measures.pFailed.push_back(joint > 0 ? joint / measures.probability : 0);
            measures.extraRevenueLossWhileFailed.push_back(losses_[severity].whileFailed(row, unavailabilities[row]));
        }
        return measures;
    }

    const CompiledProject& compiled_;
    ServiceMeter meter_;
    const ServiceLayout& layout_;
    ServiceState nominal_;
    std::vector<traffic::FlowSolution> nominalFlows_;
    FlowSetSums services_;
    FlowSetSums calls_;
    std::vector<double> legs_;
    std::vector<ShareMeasures> shares_;
    std::vector<PacketSums> packets_;
    std::vector<ConditionalMean> groupDelays_;
    std::vector<SumByComponent> chances_; ///< By outage class.
    std::vector<SumByComponent> losses_;
};

} // namespace

std::unique_ptr<ExtraMeasures> makeServiceSums(const CompiledProject& compiled, const failure::FailureClasses& classes,
                                               const StateResult& nominal) {
    return std::make_unique<ServiceSums>(compiled, classes, nominal);
}

} // namespace trunkline::blocking
