#pragma once

/// One group of circuits by Erlang's loss formula, extended to callers who try again.
namespace trunkline::planning {

enum class ErlangUnknown { Circuits, Blocking, Traffic };

/// Of traffic, circuits and blocking, the one that is `unknown` is not read.
struct ErlangQuestion {
    ErlangUnknown unknown = ErlangUnknown::Circuits;
    double erlangs = 100; ///< Offered by first attempts.
    int circuits = 120;
    double blocking = 0.01; ///< The chance that an attempt fails.
    double retryShare = 0;

    static constexpr double leastErlangs = 1e-9;
    static constexpr double mostErlangs = 1e8;
    static constexpr double mostCircuits = 1e8;
    static constexpr double leastBlocking = 1e-15;
    static constexpr double mostBlocking = 0.999;
};

struct ErlangAnswer {
    double erlangs = 0;
    int circuits = 0;
    double blocking = 0;
    double attemptErlangs = 0; ///< Offered by all attempts, retries included.
    double abandoned = 0;      ///< The share of callers who give up.
    double carriedErlangs = 0;
};

/// The fewest circuits that meet the blocking, the blocking, or the most traffic that meets it.
/// The question must be within its limits, with at least one circuit and a retry share below 1.
ErlangAnswer answerErlang(const ErlangQuestion& question);

} // namespace trunkline::planning
