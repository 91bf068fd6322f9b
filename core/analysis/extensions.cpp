#include "core/analysis/extensions.h"

#include "core/traffic/telephone_model.h"

namespace trunkline::analysis {

traffic::TrafficNetwork compileFlows(const Project& project) {
    return traffic::compileTraffic(project);
}

std::unique_ptr<traffic::TrafficModel> chooseTrafficModel(const CompiledProject& compiled) {
    return traffic::makeTelephoneModel(compiled.traffic, compiled.project.study);
}

std::unique_ptr<ExtraMeasures> makeExtraMeasures(const CompiledProject&, const failure::FailureClasses&,
                                                 const StateResult&) {
    return nullptr;
}

void refineBySimulation(std::span<const StateResult>, const RunControl&, BlockingResult&) {}

} // namespace trunkline::analysis
