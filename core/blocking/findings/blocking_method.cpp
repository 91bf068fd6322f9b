#include "core/blocking/findings/blocking_method.h"

#include <algorithm>

namespace trunkline::blocking {

Message modelBiasWarning(const Project& project) {
    if (std::ranges::none_of(project.flows, [](const Flow& flow) { return flow.routes.size() > 1; }))
        return {};
    if (project.study.model == BlockingModel::Erlang)
        return msg("The Erlang fixed point understates blocking where traffic overflows: on the metro example it is "
                   "61% low with nothing failed. A simulation shows the error for this network.");
    return msg("The model understates blocking where groups overflow to one another: on the metro example it is 21% "
               "low with nothing failed, and within about 1% in heavy failures. A simulation shows the error for this "
               "network.");
}

Paragraph trafficModelMethod(const Project& project) {
    const Number tolerance{project.study.tolerance, NumberFormat::Exact};
    if (project.study.model == BlockingModel::Erlang)
        return {msg("Each state's blocking comes from a reduced-load fixed point, solved to a tolerance of %1. All "
                    "traffic is taken as Poisson and trunk groups as independent. Blocked calls do not try again.",
                    tolerance)};
    return {msg("Each state's blocking comes from a two-moment model with load approximation %1, solved to a tolerance "
                "of %2. Fresh traffic is Poisson; overflow has a mean and a variance, and meets each trunk group "
                "through Wilkinson's equivalent random method. Groups are taken as independent, and blocked calls do "
                "not try again.",
                project.study.loadModel == LoadModel::A ? "A" : "B", tolerance)};
}

std::vector<Paragraph> blockingMethod(const BlockingResult& result) {
    const StateCounts& states = result.states;
    std::vector<Paragraph> method{
        {msg("The method is that of Gomes and Craveirinha (1993, 1994) and Gomes (1998). Components fail "
             "independently, and each takes down all that depends on it. Traffic and revenue are those of the busy "
             "hour.")},
        {msg("Components with the same effect are merged, and failure states are taken in order of probability. States "
             "taken: %1, of which %2 leave different networks. They cover %3 of the time, and the nominal state, with "
             "nothing failed, covers %4.",
             states.enumerated, states.solved, Number{states.coverage, NumberFormat::NearOne},
             Number{states.nominalProbability, NumberFormat::NearOne})},
        trafficModelMethod(result.project()),
        {msg("The bounds are those of Li and Silvester: the lower counts the states not taken as nominal, and the "
             "upper as losing everything. They allow for those states, not for error in the model or the data. A "
             "component's impact sums the states taken in which it is failed.")}};
    if (result.network.blocking.estimate)
        method.push_back({msg("Means are estimated from %1 draws among the states not taken, with 95% confidence "
                              "intervals. Impacts and chances rest on the states taken alone.",
                              states.sampled)});
    if (result.network.blocking.refined)
        method.push_back({msg("Refined means put a call-by-call simulation of the likeliest states in place of the "
                              "model. Impacts still compare model with model.")});
    return method;
}

} // namespace trunkline::blocking
