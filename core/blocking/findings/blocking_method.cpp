#include "core/blocking/findings/blocking_method.h"

#include "core/model/voice.h"
#include "core/traffic/services/demand.h"

#include <algorithm>

namespace trunkline::blocking {

namespace {

/// A model's description, and what it makes of blocked calls.
Paragraph withRetries(const Project& project, const Message& model) {
    return sentencesTogether(
        {model, callersRetry(project)
                    ? msg("Callers who try again add to the attempts as if they waited long (extended Erlang B); only "
                          "simulation takes their real wait. Blocking counts attempts, and losses count the callers "
                          "who give up.")
                    : msg("Blocked calls do not try again.")});
}

Message pairModelMethod() {
    return msg("The pair model allows for trunk groups that fill at the same time. It gives each group's occupancy a "
               "birth-death law, and each two groups that a call can use a joint law. Fresh traffic is Poisson.");
}

std::vector<Paragraph> correctedAnalysisMethod(const BlockingResult& result) {
    const StateCounts& states = result.states;
    const Correction& correction = *result.correction;
    std::vector<Paragraph> method{
        {msg("Components with the same effect are merged, and failure states are taken in order of probability. States "
             "taken: %1, which cover %2 of the time. Drawn at random to stand for the rest: %3. The nominal state, "
             "with nothing failed, covers %4.",
             states.enumerated, Number{states.coverage, NumberFormat::NearOne}, states.sampled,
             Number{states.nominalProbability, NumberFormat::NearOne})},
        {msg("A quick model, which takes trunk groups as independent, solves every state. Slower, better methods "
             "correct it "
             "with nothing failed, in the failure states that weigh most, and in a random sample of the others, from "
             "which the correction is carried to the rest. Failure states solved by the finer “pair model”: %1. "
             "Simulated: "
             "%2. Calls simulated in all: %3.",
             correction.pairStates, correction.simulatedStates, correction.calls)}};
    std::ranges::move(stateMethod(result.project(), correction.nominal), std::back_inserter(method));
    method.push_back({msg(
        "The ranges allow for the states that were only sampled, the error of the models and the noise "
        "of simulation, but not for error in the data. A component's impact sums the states in which it is failed.")});
    return method;
}

} // namespace

bool callersRetry(const Project& project) {
    return std::ranges::any_of(project.flows, [&](const Flow& flow) { return retryShareOf(project, flow) > 0; });
}

std::vector<Paragraph> stateMethod(const Project& project, const Evidence& evidence) {
    if (!evidence.corrected)
        return {trafficModelMethod(project)};
    std::vector<Paragraph> method;
    if (evidence.pairModel)
        method.push_back(withRetries(project, pairModelMethod()));
    method.push_back({msg("A flow's figure leans on the model where a call-by-call simulation saw few of its calls "
                          "blocked, and on the simulation where the two differ beyond its noise.")});
    return method;
}

Paragraph trafficModelMethod(const Project& project) {
    const Number tolerance{project.study.tolerance, NumberFormat::Exact};
    if (project.study.model == BlockingModel::Pair && !traffic::usesSeveralServices(project))
        return withRetries(project, pairModelMethod());
    if (project.study.model != BlockingModel::TwoMoment)
        return withRetries(
            project,
            msg("Each state's blocking comes from a reduced-load fixed point, solved to a tolerance of %1. All "
                "traffic is taken as Poisson and trunk groups as independent.",
                tolerance));
    return withRetries(
        project,
        msg("Each state's blocking comes from a two-moment model with load approximation %1, solved to a tolerance "
            "of %2. Fresh traffic is Poisson; overflow has a mean and a variance, and meets each trunk group "
            "through Wilkinson's equivalent random method. Groups are taken as independent.",
            project.study.loadModel == LoadModel::A ? "A" : "B", tolerance));
}

std::vector<Paragraph> blockingMethod(const BlockingResult& result) {
    const StateCounts& states = result.states;
    std::vector<Paragraph> method{
        {msg("The method is that of Gomes and Craveirinha (1993, 1994) and Gomes (1998). Components fail "
             "independently, and each takes down all that depends on it. Traffic and revenue are those of the busy "
             "hour.")}};
    if (result.correction) {
        std::ranges::move(correctedAnalysisMethod(result), std::back_inserter(method));
        return method;
    }
    method.insert(
        method.end(),
        {{msg(
             "Components with the same effect are merged, and failure states are taken in order of probability. States "
             "taken: %1, of which %2 leave different networks. They cover %3 of the time, and the nominal state, with "
             "nothing failed, covers %4.",
             states.enumerated, states.solved, Number{states.coverage, NumberFormat::NearOne},
             Number{states.nominalProbability, NumberFormat::NearOne})},
         trafficModelMethod(result.project()),
         {msg("The bounds are those of Li and Silvester: the lower counts the states not taken as nominal, and the "
              "upper as losing everything. They allow for those states, not for error in the model or the data. A "
              "component's impact sums the states taken in which it is failed.")}});
    if (result.network.blocking.estimate)
        method.push_back({msg(
            "Means are estimated from a random sample of %1 of the states not taken, with 95% confidence intervals.",
            states.sampled)});
    return method;
}

} // namespace trunkline::blocking
