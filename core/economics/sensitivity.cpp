#include "core/economics/sensitivity.h"

#include "core/economics/rate_draws.h"
#include "core/model/fields.h"

#include <algorithm>
#include <numeric>

namespace trunkline::economics {
namespace {

class ScaledSurvey {
public:
    ScaledSurvey(const LossSurvey& survey, const FailureLosses& known) : survey_(survey), known_(known) {
        const FailureLosses stated = survey.lossesWith(survey.states.weights());
        scale_ = {stated.traffic > 0 ? known.traffic / stated.traffic : 0,
                  stated.connections > 0 ? known.connections / stated.connections : 0};
        for (const FailureLosses& added : survey.added)
            added_.push_back(scale_.traffic * added.traffic + scale_.connections * added.connections);
        survey.credits.forEachShare([this](int state, double credits) { added_[state] += credits; });
        alone_.resize(survey.states.unavailabilities.size());
        for (std::size_t state = 0; state < added_.size(); ++state)
            if (const std::vector<int>& failed = survey.states.states[state].failed; failed.size() == 1)
                alone_[failed.front()] = added_[state];
    }

    /// A loss of which the survey saw nothing stays as it is known.
    FailureLosses lossesWith(std::span<const double> unavailabilities) const {
        const std::vector<double> weights = survey_.states.weightsWith(unavailabilities);
        const FailureLosses sum = survey_.lossesWith(weights);
        return {scale_.traffic != 0 ? scale_.traffic * sum.traffic : known_.traffic,
                (scale_.connections != 0 ? scale_.connections * sum.connections : known_.connections) +
                    survey_.credits.creditsWith(weights)};
    }

    std::vector<double> byComponent(std::span<const double> unavailabilities) const {
        const std::vector<double> weights = survey_.states.weightsWith(unavailabilities);
        std::vector<double> losses(unavailabilities.size());
        for (std::size_t state = 0; state < weights.size(); ++state) {
            const std::vector<int>& failed = survey_.states.states[state].failed;
            // A component that fails harmlessly beside a costly one must not take half the blame.
            double harm = 0;
            for (const int row : failed)
                harm += alone_[row];
            for (const int row : failed)
                losses[row] +=
                    weights[state] * (alone_[row] + (added_[state] - harm) / static_cast<double>(failed.size()));
        }
        return losses;
    }

private:
    const LossSurvey& survey_;
    FailureLosses known_;
    FailureLosses scale_;
    std::vector<double> added_; ///< By state, scaled and with credits.
    std::vector<double> alone_; ///< The same, by component.
};

std::vector<Sensitivity::Kind> swingsByKind(const Project& project, const ScaledSurvey& survey,
                                            const std::vector<double>& stated) {
    std::vector<Sensitivity::Kind> kinds;
    for (const ComponentKind kind : componentKinds()) {
        const auto fails = [&](const Component& each) { return each.kind == kind && unavailability(each) > 0; };
        if (std::ranges::none_of(project.components, fails))
            continue;
        const double factor = errorFactor(project.study, kind);
        kinds.push_back({kind, factor, survey.lossesWith(withKindTimes(project, stated, kind, 1 / factor)),
                         survey.lossesWith(withKindTimes(project, stated, kind, factor))});
    }
    std::ranges::stable_sort(kinds, std::greater(),
                             [](const Sensitivity::Kind& each) { return each.high.total() - each.low.total(); });
    return kinds;
}

/// The rows of the costliest components, costliest first.
std::vector<int> costliestOf(const std::vector<double>& losses, std::size_t count) {
    std::vector<int> rows(losses.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::erase_if(rows, [&](int row) { return losses[row] <= 0; });
    const auto end = rows.begin() + static_cast<std::ptrdiff_t>(std::min(count, rows.size()));
    std::ranges::partial_sort(rows, end, {}, [&](int row) { return std::pair(-losses[row], row); });
    rows.erase(end, rows.end());
    return rows;
}

double coverageAtHighRates(const Project& project, const WeighedStates& states) {
    std::vector<double> high = states.unavailabilities;
    for (const ComponentKind kind : componentKinds())
        high = withKindTimes(project, std::move(high), kind, errorFactor(project.study, kind));
    const std::vector<double> weights = states.weightsWith(high);
    return std::accumulate(weights.begin(), weights.end(), failure::stateProbability(high, {}));
}

} // namespace

FailureLosses LossSurvey::lossesWith(std::span<const double> weights) const {
    FailureLosses sum;
    for (std::size_t state = 0; state < weights.size(); ++state) {
        sum.traffic += weights[state] * added[state].traffic;
        sum.connections += weights[state] * added[state].connections;
    }
    return sum;
}

LossSurvey surveyLosses(const YearModel& model, const std::vector<sla::ContractRisk>& contracts,
                        const RunControl& control) {
    const auto count = static_cast<std::size_t>(std::clamp(7e8 / model.stateWork(), 200.0, 8192.0));
    LossSurvey survey{weighStates(model.failures().unavailabilities, count, control.seed)};
    const StateLoss& nominal = model.nominalLoss();
    for (const StateLoss& loss : model.lossesIn(survey.states.states, control))
        survey.added.push_back({loss.traffic - nominal.traffic, loss.connections - nominal.connections});
    survey.credits = CreditSurvey(model.project(), model.failures(), survey.states, contracts);
    return survey;
}

Sensitivity sensitivityOf(const Project& project, const LossSurvey& survey, const FailureLosses& known) {
    const ScaledSurvey scaled(survey, known);
    const std::vector<double>& stated = survey.states.unavailabilities;
    Sensitivity result{swingsByKind(project, scaled, stated)};
    std::vector<double> amongLeaders(stated.size());
    std::vector<double> first(stated.size());
    forEachRateDraw(project, stated, [&](const std::vector<double>& drawn) {
        result.draws.push_back(scaled.lossesWith(drawn));
        const std::vector<int> leaders = costliestOf(scaled.byComponent(drawn), Sensitivity::leaders);
        for (const int row : leaders) {
            ++amongLeaders[row];
            first[row] += row == leaders.front() ? 1 : 0;
        }
    });
    const std::vector<double> losses = scaled.byComponent(stated);
    for (const int row : costliestOf(losses, losses.size()))
        result.components.push_back({row, losses[row], amongLeaders[row] / rateDrawCount, first[row] / rateDrawCount});
    result.coverageAtHighRates = coverageAtHighRates(project, survey.states);
    return result;
}

} // namespace trunkline::economics
