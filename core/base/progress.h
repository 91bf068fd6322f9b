#pragma once

#include "core/model/run_control.h"

#include <chrono>
#include <mutex>

namespace trunkline {

/// Counts from its construction.
class Stopwatch {
public:
    double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Lets progress reports through no faster than people can read them. One thread at a time may use it.
class ProgressThrottle {
public:
    /// True at the first call, and then at most twenty times a second.
    bool isDue();

private:
    Stopwatch clock_;
    double nextSeconds_ = 0;
};

/// The time that the rest of some work will take, from its pace so far. Empty while it is too early to tell.
std::optional<double> secondsLeft(double secondsSpent, double fractionDone);

/// Reports progress through a known number of steps. Threads may share it.
class StepCounter {
public:
    /// `describe` gives the text for the steps done. The control must outlive the counter.
    StepCounter(const RunControl& control, std::int64_t steps, std::function<Message(std::int64_t done)> describe)
        : control_(control), steps_(steps), describe_(std::move(describe)) {}

    void advance(std::int64_t steps = 1);

private:
    const RunControl& control_;
    std::int64_t steps_;
    std::function<Message(std::int64_t)> describe_;
    std::int64_t done_ = 0;
    Stopwatch clock_;
    ProgressThrottle throttle_;
    std::mutex mutex_;
};

/// One stretch of a run's progress, under one text unless that is empty. `whole` must outlive it.
RunControl stageOf(const RunControl& whole, Message text, double from, double to);

} // namespace trunkline
