#include "core/sla/outage_simulation.h"

#include "core/base/random.h"
#include "core/base/threads.h"
#include "core/failure/state_evaluator.h"

#include <algorithm>
#include <memory>

namespace trunkline::sla {
namespace {

/// The components that bear on the connection.
struct SimulatedComponents {
    struct Unit {
        int number; ///< In the submodel.
        double failuresPerHour;
        double repairHours;
        int cutsWorking; ///< 1 if its failure can, alone or with others; else 0.
    };
    failure::Submodel part;
    int connection; ///< In the submodel.
    std::vector<Unit> permanent;
    std::vector<Unit> fallible;
    std::vector<double> cumulativeRates;
    double failuresPerHour = 0;

    SimulatedComponents(const failure::RepairableNetwork& network, int row)
        : part(failure::submodelFor(network.failures, {&row, 1})), connection(placeIn(part.connections, row)) {
        const failure::ProtectedNetwork& protection = part.model.protection;
        const SortedSet causes = protection.standby.possibleCauses(protection.connections[connection].workingCauses);
        for (int number = 0; number < std::ssize(part.components); ++number) {
            const failure::FailureRates& rates = network.rates[part.components[number]];
            if (rates.unavailability <= 0)
                continue;
            const Unit unit{number, rates.failuresPerHour, rates.alwaysDown() ? 0 : 1 / rates.repairsPerHour,
                            contains(causes, number) ? 1 : 0};
            (rates.alwaysDown() ? permanent : fallible).push_back(unit);
            if (!rates.alwaysDown())
                cumulativeRates.push_back(failuresPerHour += rates.failuresPerHour);
        }
    }
};

class PeriodSimulator {
public:
    PeriodSimulator(const SimulatedComponents& components, const SlaSettings& settings, RandomStream& random)
        : components_(components), settings_(settings), state_(components.part.model), random_(random),
          logVariance_(std::log1p(settings.repairVariation * settings.repairVariation)) {}

    /// The hours of downtime in a fresh period; meaningless if stopped.
    double downtime(const RunControl& control) {
        repairs_.clear();
        workingCuts_ = 0;
        for (const Unit& unit : components_.permanent)
            fail(unit, std::numeric_limits<double>::infinity());
        double total = 0;
        double now = 0;
        double nextFailure = untilFailure();
        for (std::size_t events = 1; events % 1024 != 0 || !control.stopped(); ++events) {
            const auto repair = std::ranges::min_element(repairs_, {}, &Repair::due);
            const bool repairFirst = repair != repairs_.end() && repair->due < nextFailure;
            const double next = std::min(repairFirst ? repair->due : nextFailure, settings_.periodHours);
            if (workingCuts_ > 0 && isOutOfService())
                total += next - now;
            now = next;
            if (now >= settings_.periodHours)
                break;
            if (repairFirst) {
                workingCuts_ -= repair->unit->cutsWorking;
                repairs_.erase(repair);
            } else {
                strike(now);
                nextFailure += untilFailure();
            }
        }
        return total;
    }

private:
    using Unit = SimulatedComponents::Unit;
    struct Repair {
        const Unit* unit;
        double due;
    };

    double untilFailure() {
        return components_.fallible.empty() ? settings_.periodHours
                                            : random_.exponential() / components_.failuresPerHour;
    }

    /// One stream of failures serves every component; a failure of one that is already failed does nothing.
    void strike(double now) {
        const auto& rates = components_.cumulativeRates;
        const auto hit = std::lower_bound(rates.begin(), rates.end() - 1, random_.uniform() * rates.back());
        const Unit& unit = components_.fallible[hit - rates.begin()];
        if (std::ranges::find(repairs_, &unit, &Repair::unit) == repairs_.end())
            fail(unit, now + unit.repairHours * repairOfMeanOne());
    }

    void fail(const Unit& unit, double due) {
        repairs_.push_back({&unit, due});
        workingCuts_ += unit.cutsWorking;
    }

    double repairOfMeanOne() {
        if (settings_.repairLaw == RepairLaw::Lognormal)
            return std::exp(std::sqrt(logVariance_) * random_.normal() - logVariance_ / 2);
        return settings_.repairLaw == RepairLaw::Constant ? 1 : random_.exponential();
    }

    bool isOutOfService() {
        failed_.clear();
        for (const Repair& repair : repairs_)
            failed_.push_back(repair.unit->number);
        return std::ranges::count(state_.setFailed(failed_).connections().lostInOrder(failed_),
                                  components_.connection) > 0;
    }

    const SimulatedComponents& components_;
    const SlaSettings& settings_;
    failure::StateEvaluator state_;
    RandomStream& random_;
    double logVariance_;
    std::vector<Repair> repairs_; ///< Oldest failure first.
    std::vector<int> failed_;
    int workingCuts_ = 0; ///< While it is 0, as it mostly is, the state need not be evaluated.
};

/// From a count of the work, not from the clock, so that a run can be repeated.
std::int64_t periodsInAboutASecond(const SimulatedComponents& components, double periodHours) {
    constexpr double failuresInASecond = 6e6;
    constexpr double claimsInAFailuresTime = 6;
    constexpr double claimsInARestorationsTime = 20;
    double claimsPerHour = 0; // Spares and capacity are shared out whenever the working path is cut.
    const failure::ProtectedNetwork& protection = components.part.model.protection;
    const double effort = protection.links.graph ? claimsInARestorationsTime : 1;
    if (protection.links.graph || !protection.connections[components.connection].scarceSpares.empty())
        for (const SimulatedComponents::Unit& unit : components.fallible)
            claimsPerHour += effort * unit.cutsWorking * unit.failuresPerHour *
                             static_cast<double>(protection.cutsWorking[unit.number].size());
    const double failures = (components.failuresPerHour + claimsPerHour / claimsInAFailuresTime) * periodHours;
    return static_cast<std::int64_t>(std::clamp(failuresInASecond / (failures + 1), 100.0, 2e6));
}

struct SimulatedPeriods {
    std::int64_t count = 0;
    std::vector<double> downtimes; ///< Only those above zero.
};

} // namespace

std::optional<RiskLaw> simulatedRisk(const failure::RepairableNetwork& network, int connection,
                                     const SlaSettings& settings, const RunControl& control) {
    const SimulatedComponents components(network, connection);
    const std::int64_t periods = settings.periods.value_or(periodsInAboutASecond(components, settings.periodHours));

    constexpr std::int64_t pieceCount = 100;
    std::vector<SimulatedPeriods> pieces(pieceCount);
    forEachPiece(pieces.size(), control, msg("Simulating failures and repairs"), [&](std::size_t piece) {
        RandomStream random(control.seed, piece);
        PeriodSimulator simulator(components, settings, random);
        SimulatedPeriods done;
        for (auto period = static_cast<std::int64_t>(piece); period < periods; period += pieceCount) {
            const double hours = simulator.downtime(control);
            if (control.stopped())
                break;
            ++done.count;
            if (hours > 0)
                done.downtimes.push_back(hours);
        }
        pieces[piece] = std::move(done);
    });

    const auto all = std::make_shared<SimulatedPeriods>();
    for (const SimulatedPeriods& piece : pieces) {
        all->count += piece.count;
        all->downtimes.insert(all->downtimes.end(), piece.downtimes.begin(), piece.downtimes.end());
    }
    if (all->count == 0)
        return std::nullopt;
    std::ranges::sort(all->downtimes);
    const auto moreThan = [all, periodHours = settings.periodHours](double hours) {
        const auto hits = all->downtimes.end() - std::ranges::upper_bound(all->downtimes, hours);
        return hours >= periodHours ? RiskEstimate()
                                    : wilsonInterval(static_cast<double>(hits), static_cast<double>(all->count));
    };
    return RiskLaw{SlaMethod::Simulation, moreThan, all->count};
}

} // namespace trunkline::sla
