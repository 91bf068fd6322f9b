#include "core/planning/calculator/erlang_calculator.h"

#include "core/traffic/erlang.h"
#include "core/traffic/retries.h"

#include <cassert>
#include <cmath>
#include <limits>

namespace trunkline::planning {
namespace {

using traffic::attemptsPerCaller;
using traffic::erlangB;

/// The greatest number between two above 0 that passes a test which only small ones pass, to the last bits.
double greatestPassing(double low, double high, const auto& passes) {
    for (;;) {
        const double middle = std::sqrt(low) * std::sqrt(high);
        if (middle <= low || middle >= high)
            return low;
        (passes(middle) ? low : high) = middle;
    }
}

/// The traffic of all attempts. More attempts always stand for more callers, so there is one solution.
double attemptErlangsOn(int circuits, double erlangs, double retryShare) {
    return greatestPassing(erlangs, erlangs / (1 - retryShare), [&](double attempts) {
        return attempts <= erlangs * attemptsPerCaller(erlangB(circuits, attempts), retryShare);
    });
}

int fewestCircuits(double attemptErlangs, double blocking) {
    int tooFew = 0;
    int enough = std::numeric_limits<int>::max();
    while (enough - tooFew > 1) {
        const int middle = tooFew + (enough - tooFew) / 2;
        // The margin lets a group that meets the target exactly, as 1 circuit meets 50% at 1 E, do so despite rounding.
        (erlangB(middle, attemptErlangs) <= blocking * (1 + 1e-10) ? enough : tooFew) = middle;
    }
    return enough;
}

} // namespace

ErlangAnswer answerErlang(const ErlangQuestion& question) {
    const double retryShare = question.retryShare;
    assert(retryShare >= 0 && retryShare < 1);
    ErlangAnswer answer{question.erlangs, question.circuits, question.blocking};
    if (question.unknown == ErlangUnknown::Traffic) {
        // One circuit blocks less than its traffic, and no group carries more than its circuits.
        answer.attemptErlangs =
            greatestPassing(question.blocking, question.circuits / (1 - question.blocking),
                            [&](double attempts) { return erlangB(question.circuits, attempts) <= question.blocking; });
        answer.erlangs = answer.attemptErlangs / attemptsPerCaller(question.blocking, retryShare);
    } else {
        if (question.unknown == ErlangUnknown::Circuits)
            answer.circuits =
                fewestCircuits(question.erlangs * attemptsPerCaller(question.blocking, retryShare), question.blocking);
        answer.attemptErlangs = attemptErlangsOn(answer.circuits, question.erlangs, retryShare);
        answer.blocking = erlangB(answer.circuits, answer.attemptErlangs);
    }
    answer.abandoned = traffic::abandonedShare(answer.blocking, retryShare);
    // By Erlang's recursion, since 1 - blocking loses its digits in a swamped group.
    const double overflow = answer.attemptErlangs * erlangB(answer.circuits - 1, answer.attemptErlangs);
    answer.carriedErlangs = answer.attemptErlangs * answer.circuits / (answer.circuits + overflow);
    return answer;
}

} // namespace trunkline::planning
