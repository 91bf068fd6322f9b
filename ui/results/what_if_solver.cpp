#include "ui/results/what_if_solver.h"

#include "core/blocking/blocking_topic.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/model/validation.h"

namespace trunkline::ui {

WhatIfBasis::WhatIfBasis(const Project& project, const std::stop_token& stop) : BestStateSolver(project, stop) {
    if (!project.connections.empty())
        nominalTransport = transport.emplace(project).at({}, stop);
}

bool suitsWhatIf(const Project& project) {
    return !project.connections.empty() || blocking::blockingTopic().applies(project);
}

std::shared_ptr<const WhatIfBasis> makeWhatIfBasis(const Project& project, const std::stop_token& stop) {
    requireValid(project);
    return std::make_shared<const WhatIfBasis>(project, stop);
}

WhatIfAnswer answerWhatIf(const std::shared_ptr<const WhatIfBasis>& basis, const Ids& failed, const RunControl& control,
                          const std::function<void(WhatIfAnswer)>& offer) {
    using blocking::CorrectedState;
    const Project& project = basis->compiled().project;
    WhatIfAnswer common{basis, {}, {}, sortedSetOf(IdIndex(project).components(failed))};
    if (basis->transport)
        common.transport = std::make_shared<const failure::TransportState>(
            failed.empty() ? basis->nominalTransport : basis->transport->at(common.failed, control.stop));
    const auto answerWith = [&](Findings findings) {
        WhatIfAnswer answer = common;
        if (answer.transport)
            availability::addConnectionStates(findings, answer.connections());
        answer.tabs = std::make_shared<const Findings>(
            Findings{.sections = {findings.sections.begin() + 1, findings.sections.end() - 1}});
        answer.findings = std::make_shared<const Findings>(std::move(findings));
        return answer;
    };
    if (basis->transport && !blocking::blockingTopic().applies(project))
        return answerWith({});

    const auto answerOf = [&](const CorrectedState& state, const CorrectedState& nominal) {
        return answerWith(blocking::stateFindings(basis->compiled(), state, nominal));
    };
    WhatIfBasis::Interim onInterim;
    if (offer)
        onInterim = [&](const CorrectedState& state, const CorrectedState& nominal) {
            offer(answerOf(state, nominal));
        };
    const auto [state, nominal] = basis->solveWithNominal(common.failed, control, onInterim);
    return answerOf(state, nominal);
}

} // namespace trunkline::ui
