#include "core/blocking/extensions.h"

#include "core/blocking/services/service_measures.h"
#include "core/traffic/pair/pair_model.h"
#include "core/traffic/services/demand.h"
#include "core/traffic/telephone_model.h"

namespace trunkline::blocking {

traffic::TrafficNetwork compileFlows(const Project& project) {
    traffic::TrafficNetwork network = traffic::compileTraffic(project);
    applyServices(project, network);
    return network;
}

std::unique_ptr<traffic::TrafficModel> chooseTrafficModel(const CompiledProject& compiled) {
    const BlockingModel model = compiled.project.study.model;
    if (model == BlockingModel::Pair)
        return traffic::makePairModel(compiled.project, makeQuickModel(compiled));
    if (model == BlockingModel::Erlang && !traffic::usesServices(compiled.project))
        return traffic::makeTelephoneModel(compiled.traffic, compiled.project.study);
    return makeQuickModel(compiled);
}

std::unique_ptr<traffic::TrafficModel> makeQuickModel(const CompiledProject& compiled) {
    if (traffic::usesServices(compiled.project))
        return traffic::makeServiceModel(compiled.project, compiled.traffic);
    Study study = compiled.project.study;
    study.model = BlockingModel::TwoMoment;
    return traffic::makeTelephoneModel(compiled.traffic, study);
}

std::unique_ptr<ExtraMeasures> makeExtraMeasures(const CompiledProject& compiled,
                                                 const failure::FailureClasses& classes, const StateResult& nominal) {
    return hasServiceResults(compiled) ? makeServiceSums(compiled, classes, nominal) : nullptr;
}

} // namespace trunkline::blocking
