#include "core/sla/sla_json.h"

#include "core/model/year.h"
#include "core/sla/contract_findings.h"

namespace trunkline::sla {
namespace {

void writePromiseRisks(JsonWriter& json, const std::vector<PromiseRisk>& promises) {
    std::vector<double> targets, risks, lower, upper;
    for (const PromiseRisk& promise : promises) {
        targets.push_back(promise.availability);
        risks.push_back(promise.risk.value);
        lower.push_back(promise.risk.lower);
        upper.push_back(promise.risk.upper);
    }
    json.member("target", targets).member("risk", risks).member("lower", lower).member("upper", upper);
}

void writeRiskAssessment(JsonWriter& json, const RiskAssessment& assessment) {
    json.member("method_used", methodChoice(assessment.method).key);
    writePromiseRisks(json, assessment.targets);
    json.member("error_bound", assessment.errorBound());
    if (assessment.method == SlaMethod::Exact)
        json.member("states", assessment.size);
    if (assessment.method == SlaMethod::Simulation) {
        std::vector<double> halfWidths;
        halfWidths.reserve(assessment.targets.size());
        for (const PromiseRisk& target : assessment.targets)
            halfWidths.push_back((target.risk.upper - target.risk.lower) / 2);
        json.member("half_width", halfWidths).member("periods", assessment.size);
    }
    json.member("best_promise", assessment.bestPromise).member("safe_promise", assessment.safePromise);
    json.member("expected_penalty", assessment.expectedPenalty);
    json.array("credits", [&] {
        for (const CreditTier& tier : assessment.credits)
            json.object(
                [&] { json.member("below", tier.below).member("share", tier.share).member("chance", tier.chance); });
    });
    json.object("curve", [&] { writePromiseRisks(json, assessment.curve); });
}

void writeOutageProcess(JsonWriter& json, OutageProcess process) {
    json.member("unavailability", process.unavailability);
    json.member("outages_per_year", process.outagesPerHour * hoursInYear);
    json.member("mttr_h", process.mttrHours());
}

} // namespace

void writeSlaRisk(JsonWriter& json, const Project& project, const SlaRisk& result) {
    const SlaSettings& settings = project.study.sla;
    json.member("connection", project.connections[result.connection].id).member("period_h", settings.periodHours);
    json.member("accepted_risk", settings.acceptedRisk).member("stopped", result.stopped);
    writeOutageProcess(json, result.process);
    writeRiskAssessment(json, result.assessment);
    writeContracts(json, project, result.contracts);
    json.array("overlays", [&] {
        for (const RiskAssessment& overlay : result.overlays)
            json.object([&] { writeRiskAssessment(json, overlay); });
    });
    json.array("repairs", [&] {
        for (const RepairAlternative& repair : result.repairs)
            json.object([&] {
                json.member("repair_h", repair.hours);
                writeOutageProcess(json, repair.process);
                writeRiskAssessment(json, repair.assessment);
            });
    });
}

} // namespace trunkline::sla
