#include "core/sla/risk_law.h"

#include "core/sla/poisson_window.h"

#include <algorithm>
#include <cmath>

namespace trunkline::sla {
namespace {

/// Takács (1957): downtime passes the allowance if more outages begin in the rest of the period than repairs fit in it.
double twoStateRisk(double meanOutages, double meanRepairs) {
    const PoissonWindow outages(meanOutages);
    if (std::sqrt(meanRepairs) * (std::sqrt(meanRepairs) - 15) > static_cast<double>(outages.last()) + 100)
        return 0;
    const PoissonWindow repairs(meanRepairs);
    double risk = 0;
    double fewerRepairs = 0;
    std::int64_t counted = repairs.first();
    for (std::int64_t count = outages.first(); count <= outages.last(); ++count) {
        for (; counted < count && counted <= repairs.last(); ++counted)
            fewerRepairs += repairs.term(counted);
        risk += outages.term(count) * fewerRepairs;
    }
    return std::min(risk, 1.0);
}

double riskByFormula(SlaMethod method, OutageProcess process, double periodHours, double allowedHours) {
    if (allowedHours >= periodHours || process.unavailability <= 0)
        return 0;
    if (process.unavailability >= 1 || process.outagesPerHour <= 0)
        return 1;
    const double meanRepairs = allowedHours * process.outagesPerHour / process.unavailability;
    if (method == SlaMethod::Poisson) {
        // The margin keeps an allowance of exactly so many repair times from rounding down.
        const double allowedOutages = std::min(std::floor(meanRepairs * (1 + 1e-9)), 1e18);
        return PoissonWindow(process.outagesPerHour * periodHours).moreThan(static_cast<std::int64_t>(allowedOutages));
    }
    const double meanOutages = (periodHours - allowedHours) * process.outagesPerHour / (1 - process.unavailability);
    if (method == SlaMethod::ShortInterval)
        return -std::expm1(-meanOutages) * std::exp(-meanRepairs);
    return twoStateRisk(meanOutages, meanRepairs);
}

} // namespace

RiskLaw formulaRisk(SlaMethod method, OutageProcess process, double periodHours) {
    return {method, [=](double hours) {
                const double risk = riskByFormula(method, process, periodHours, hours);
                return RiskEstimate{risk, risk, risk};
            }};
}

double downtimeAtRisk(const RiskLaw& law, double risk, double periodHours, double RiskEstimate::*part) {
    if (law.moreThan(0).*part <= risk)
        return 0;
    double tooLittle = 0;
    double enough = periodHours;
    for (int step = 0; step < 100 && enough - tooLittle > 1e-9 * enough; ++step) {
        const double middle = (tooLittle + enough) / 2;
        (law.moreThan(middle).*part <= risk ? enough : tooLittle) = middle;
    }
    return enough;
}

} // namespace trunkline::sla
