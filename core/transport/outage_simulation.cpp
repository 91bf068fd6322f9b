#include "core/transport/outage_simulation.h"

#include "core/transport/parallel_pieces.h"
#include "core/transport/random_draws.h"

#include <algorithm>
#include <memory>

namespace trunkline::transport {
namespace {

/// The components that bear on the connection.
struct SimulatedComponents {
    struct Unit {
        int row;
        double repairHours;
        int cutsWorking;
        int cutsBackup;
    };
    std::vector<Unit> permanent;
    std::vector<Unit> fallible;
    std::vector<double> cumulativeRates;
    double failuresPerHour = 0;

    SimulatedComponents(const RepairableNetwork& network, int connection) {
        const failure::ProtectedConnection& paths = network.protection.connections[connection];
        for (const int row : fallibleComponents(network, {&connection, 1})) {
            const FailureRates& rates = network.rates[row];
            const Unit unit{row, rates.alwaysDown() ? 0 : 1 / rates.repairsPerHour,
                            std::ranges::binary_search(paths.workingCauses, row) ? 1 : 0,
                            std::ranges::binary_search(paths.backupCauses, row) ? 1 : 0};
            (rates.alwaysDown() ? permanent : fallible).push_back(unit);
            if (!rates.alwaysDown())
                cumulativeRates.push_back(failuresPerHour += rates.failuresPerHour);
        }
    }
};

class PeriodSimulator {
public:
    PeriodSimulator(const RepairableNetwork& network, int connection, const SimulatedComponents& components,
                    const SlaSettings& settings, std::mt19937_64& random)
        : connection_(connection), paths_(network.protection.connections[connection]), components_(components),
          settings_(settings), service_(network.protection), random_(random),
          logVariance_(std::log1p(settings.repairVariation * settings.repairVariation)) {}

    /// The hours of downtime in a fresh period; meaningless if stopped.
    double downtime(const RunControl& control) {
        repairs_.clear();
        workingCuts_ = backupCuts_ = 0;
        for (const Unit& unit : components_.permanent)
            fail(unit, std::numeric_limits<double>::infinity());
        double total = 0;
        double now = 0;
        double nextFailure = untilFailure();
        for (std::size_t events = 1; events % 1024 != 0 || !control.stopped(); ++events) {
            const auto repair = std::ranges::min_element(repairs_, {}, &Repair::due);
            const bool repairFirst = repair != repairs_.end() && repair->due < nextFailure;
            const double next = std::min(repairFirst ? repair->due : nextFailure, settings_.periodHours);
            if (workingCuts_ > 0 && lacksBackup())
                total += next - now;
            now = next;
            if (now >= settings_.periodHours)
                break;
            if (repairFirst) {
                workingCuts_ -= repair->unit->cutsWorking;
                backupCuts_ -= repair->unit->cutsBackup;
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
                                            : drawExponential(random_) / components_.failuresPerHour;
    }

    /// One stream of failures serves every component; a blow to one that is already failed does nothing.
    void strike(double now) {
        const auto& rates = components_.cumulativeRates;
        const auto hit = std::lower_bound(rates.begin(), rates.end() - 1, failure::uniformDraw(random_) * rates.back());
        const Unit& unit = components_.fallible[hit - rates.begin()];
        if (std::ranges::find(repairs_, &unit, &Repair::unit) == repairs_.end())
            fail(unit, now + unit.repairHours * repairOfMeanOne());
    }

    void fail(const Unit& unit, double due) {
        repairs_.push_back({&unit, due});
        workingCuts_ += unit.cutsWorking;
        backupCuts_ += unit.cutsBackup;
    }

    double repairOfMeanOne() {
        if (settings_.repairLaw == RepairLaw::Lognormal)
            return std::exp(std::sqrt(logVariance_) * drawNormal(random_) - logVariance_ / 2);
        return settings_.repairLaw == RepairLaw::Constant ? 1 : drawExponential(random_);
    }

    bool lacksBackup() {
        if (paths_.protection == Protection::None || backupCuts_ > 0)
            return true;
        if (paths_.scarceSpares.empty())
            return false;
        rows_.clear();
        for (const Repair& repair : repairs_)
            rows_.push_back(repair.unit->row);
        return std::ranges::count(service_.lostInOrder(rows_), connection_) > 0;
    }

    int connection_;
    const failure::ProtectedConnection& paths_;
    const SimulatedComponents& components_;
    const SlaSettings& settings_;
    failure::ServiceTest service_;
    std::mt19937_64& random_;
    double logVariance_;
    std::vector<Repair> repairs_; ///< Oldest failure first.
    std::vector<int> rows_;
    int workingCuts_ = 0;
    int backupCuts_ = 0;
};

RiskEstimate wilsonInterval(double hits, double trials) {
    constexpr double z = 1.959964;
    const double centre = (hits + z * z / 2) / (trials + z * z);
    const double half = z * std::sqrt(hits * (trials - hits) / trials + z * z / 4) / (trials + z * z);
    return {hits / trials, hits == 0 ? 0 : centre - half, hits == trials ? 1 : centre + half};
}

/// From a count of the work, not from the clock, so that a run can be repeated.
std::int64_t periodsInAboutASecond(const RepairableNetwork& network, int connection,
                                   const SimulatedComponents& components, double periodHours) {
    constexpr double failuresInASecond = 6e6;
    constexpr double claimsInAFailuresTime = 6;
    double claimsPerHour = 0; // Spares are shared out whenever the working path is cut.
    if (!network.protection.connections[connection].scarceSpares.empty())
        for (const SimulatedComponents::Unit& unit : components.fallible)
            claimsPerHour += unit.cutsWorking * network.rates[unit.row].failuresPerHour *
                             static_cast<double>(network.protection.cutsWorking[unit.row].size());
    const double failures = (components.failuresPerHour + claimsPerHour / claimsInAFailuresTime) * periodHours;
    return static_cast<std::int64_t>(std::clamp(failuresInASecond / (failures + 1), 100.0, 2e6));
}

struct SimulatedPeriods {
    std::int64_t count = 0;
    std::vector<double> downtimes; ///< Only those above zero.
};

} // namespace

std::optional<RiskLaw> simulatedRisk(const RepairableNetwork& network, int connection, const SlaSettings& settings,
                                     const RunControl& control) {
    const SimulatedComponents components(network, connection);
    const std::int64_t periods =
        settings.periods.value_or(periodsInAboutASecond(network, connection, components, settings.periodHours));

    constexpr std::int64_t pieceCount = 100;
    std::vector<SimulatedPeriods> pieces(pieceCount);
    forEachPiece(pieces.size(), control, msg("Simulating failures and repairs"), [&](std::size_t piece) {
        std::mt19937_64 random = randomStream(control.seed, piece);
        PeriodSimulator simulator(network, connection, components, settings, random);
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

} // namespace trunkline::transport
