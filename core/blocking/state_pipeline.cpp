#include "core/blocking/state_pipeline.h"

#include "core/base/threads.h"

#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>

namespace trunkline::blocking {
namespace {

/// The lanes of the widest vectors. A state's last digits depend on the others in its batch, so batches must not depend
/// on the number of threads.
constexpr std::size_t statesInBatch = 16;
constexpr std::size_t bytesToKeep = std::size_t{32} << 20;

std::size_t bytesOf(const traffic::StateSolution& solution) {
    return 256 + std::span(solution.flows).size_bytes() + std::span(solution.groups).size_bytes() +
           std::span(solution.extra).size_bytes();
}

} // namespace

struct StatePipeline::Batch {
    std::span<const QueuedGroup> groups;
    std::vector<const traffic::StateSolution*> kept; ///< By group; null for those to be solved.
    // By group to be solved.
    std::vector<failure::NetworkState> networks = std::vector<failure::NetworkState>(statesInBatch);
    std::vector<traffic::StateSolution> solutions = std::vector<traffic::StateSolution>(statesInBatch);
    std::vector<StateTotals> totals = std::vector<StateTotals>(statesInBatch);
    bool abandoned = false;
};

struct StatePipeline::Worker {
    std::unique_ptr<traffic::TrafficModel> model;
    failure::StateEvaluator evaluator;
};

StatePipeline::StatePipeline(const CompiledProject& compiled, const traffic::TrafficModel& model,
                             const traffic::StateSolution& nominal, Adjustment adjust)
    : compiled_(compiled), model_(model), adjust_(std::move(adjust)), kept_{{nominalNetworkKey, nominal}},
      roomToKeep_(bytesToKeep / bytesOf(nominal)) {}

StatePipeline::~StatePipeline() = default;

void StatePipeline::fill(Batch& batch, std::span<const QueuedGroup>& left) const {
    constexpr std::size_t mostGroups = 64;
    batch.kept.clear();
    for (std::size_t fresh = 0; fresh < statesInBatch && batch.kept.size() < std::min(left.size(), mostGroups);) {
        const auto known = kept_.find(left[batch.kept.size()].group.key);
        batch.kept.push_back(known == kept_.end() ? nullptr : &known->second);
        fresh += known == kept_.end() ? 1 : 0;
    }
    batch.groups = left.first(batch.kept.size());
    left = left.subspan(batch.kept.size());
}

void StatePipeline::solveBatch(Batch& batch, Worker& worker, const std::stop_token& stop) const {
    std::size_t count = 0;
    for (std::size_t index = 0; index < batch.groups.size(); ++index)
        if (batch.kept[index] == nullptr)
            batch.networks[count++] = worker.evaluator.setFailed(batch.groups[index].group.failed).network();
    worker.model->solve(std::span(batch.networks).first(count), std::span(batch.solutions).first(count), stop);
    batch.abandoned = stop.stop_requested();
    for (std::size_t index = 0, fresh = 0; fresh < count && !batch.abandoned; ++index) {
        if (batch.kept[index] != nullptr)
            continue;
        if (adjust_)
            adjust_(batch.groups[index].group.key, batch.networks[fresh], batch.solutions[fresh]);
        batch.totals[fresh] = totalsOf(compiled_, batch.networks[fresh], batch.solutions[fresh]);
        ++fresh;
    }
}

void StatePipeline::handOn(Batch& batch, Worker& worker, Solutions* toKeep, const Consumer& consume) {
    std::size_t fresh = 0;
    for (std::size_t index = 0; index < batch.groups.size(); ++index) {
        const StateGroup& group = batch.groups[index].group;
        if (const traffic::StateSolution* kept = batch.kept[index]) {
            const failure::NetworkState& network = worker.evaluator.setFailed(group.failed).network();
            consume({group, network, *kept, totalsOf(compiled_, network, *kept)}, false);
            continue;
        }
        consume({group, batch.networks[fresh], batch.solutions[fresh], batch.totals[fresh]}, true);
        if (toKeep != nullptr && roomToKeep_ > 0 &&
            toKeep->try_emplace(batch.groups[index].group.key, batch.solutions[fresh]).second)
            --roomToKeep_;
        ++fresh;
    }
}

std::size_t StatePipeline::solve(std::span<const QueuedGroup> groups, const RunControl& control,
                                 const failure::StopCondition& stopCondition, bool keep, const Consumer& consume) {
    const std::size_t concurrency = threadCount(control);
    // One more than the arena's threads, since an arena of one still has a spare slot.
    while (workers_.size() <= concurrency)
        workers_.push_back({model_.clone(), failure::StateEvaluator(compiled_.failures)});
    batches_.resize(concurrency == 1 ? 1 : 2 * concurrency);
    const auto worker = [&]() -> Worker& { return workers_[tbb::this_task_arena::current_thread_index()]; };

    // Solutions are looked up while others are found, so the new ones join only at the end.
    Solutions toKeep;
    std::size_t started = 0;
    std::size_t done = 0;
    bool broken = false;
    const auto first = [&](tbb::flow_control& flow) -> Batch* {
        if (groups.empty() || stopCondition.reason()) {
            flow.stop();
            return nullptr;
        }
        Batch& batch = batches_[started++ % batches_.size()];
        fill(batch, groups);
        return &batch;
    };
    const auto middle = [&](Batch* batch) {
        solveBatch(*batch, worker(), stopCondition.token());
        return batch;
    };
    const auto last = [&](Batch* batch) {
        broken = broken || batch->abandoned;
        if (!broken) {
            handOn(*batch, worker(), keep ? &toKeep : nullptr, consume);
            done += batch->groups.size();
        }
    };
    runOnThreads(control, [&] {
        tbb::parallel_pipeline(batches_.size(),
                               tbb::make_filter<void, Batch*>(tbb::filter_mode::serial_in_order, first) &
                                   tbb::make_filter<Batch*, Batch*>(tbb::filter_mode::parallel, middle) &
                                   tbb::make_filter<Batch*, void>(tbb::filter_mode::serial_in_order, last));
    });
    kept_.merge(toKeep);
    return done;
}

} // namespace trunkline::blocking
