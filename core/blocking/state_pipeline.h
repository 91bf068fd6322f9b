#pragma once

#include "core/blocking/state_queue.h"

#include <map>

namespace trunkline::blocking {

/// Solves networks on several threads, and hands them on one at a time, in order.
class StatePipeline {
public:
    /// `solvedNow` is false for a network whose solution was kept from before.
    using Consumer = std::function<void(const WeighedState& state, bool solvedNow)>;

    /// Changes the model's solution of a failure state, on any thread.
    using Adjustment = std::function<void(const NetworkKey&, const failure::NetworkState&, traffic::StateSolution&)>;

    /// The model has solved the nominal state. It and the project must outlive the pipeline.
    StatePipeline(const CompiledProject& compiled, const traffic::TrafficModel& model,
                  const traffic::StateSolution& nominal, Adjustment adjust = {});
    ~StatePipeline();

    /// Returns how many of the first groups were handed on: all, unless stopped. With `keep`, solutions are kept for
    /// later calls, within a fixed budget of memory.
    std::size_t solve(std::span<const QueuedGroup> groups, const RunControl& control,
                      const failure::StopCondition& stopCondition, bool keep, const Consumer& consume);

private:
    struct Batch;
    struct Worker;
    using Solutions = std::map<NetworkKey, traffic::StateSolution>;

    void fill(Batch& batch, std::span<const QueuedGroup>& left) const;
    void solveBatch(Batch& batch, Worker& worker, const std::stop_token& stop) const;
    void handOn(Batch& batch, Worker& worker, Solutions* toKeep, const Consumer& consume);

    const CompiledProject& compiled_;
    const traffic::TrafficModel& model_;
    Adjustment adjust_;
    std::vector<Worker> workers_;
    std::vector<Batch> batches_;
    Solutions kept_;
    std::size_t roomToKeep_; ///< In solutions.
};

} // namespace trunkline::blocking
