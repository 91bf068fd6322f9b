#include "core/proximity/stretch_risks.h"

#include "core/model/edits.h"
#include "core/model/failure_forms.h"
#include "core/model/redundancy.h"
#include "core/model/rounding.h"
#include "core/network/layout.h"
#include "core/network/lengths.h"
#include "core/network/link_lines.h"

#include <algorithm>
#include <map>

namespace trunkline::proximity {
namespace {

/// A fixed `fit` beside a rate per km is of the duct's ends, not of its route.
double fitAlongRoute(Component component) {
    if (!component.failure)
        return 0;
    Failure& failure = *component.failure;
    if (failure.fitPerKm.value_or(0) > 0)
        failure.fit.reset();
    failure.mttrHours = failure.mttrHours.value_or(assumedRepairHours);
    return std::min(1e9 * failuresPerHour(component).value_or(0), 1e18);
}

void scaleRouteRate(Failure& failure, double factor) {
    if (failure.fitPerKm.value_or(0) > 0) {
        failure.fitPerKm = toTwelveDigits(*failure.fitPerKm * factor);
    } else if (failure.fit) {
        failure.fit = toTwelveDigits(*failure.fit * factor);
    } else if (const std::optional<double> down = failure.unavailability; down && *down < 1) {
        failure.unavailability = toTwelveDigits(*down * factor / (1 - *down + *down * factor));
    } else if (failure.mttfHours && factor > 1e-9) {
        failure.mttfHours = toTwelveDigits(*failure.mttfHours / factor);
    } else if (failure.mttfHours) {
        failure.mttfHours.reset();
        failure.fit = 0;
    }
}

/// It gathers the new components apart, so that the project's rows and its index stay good.
class RiskMaker {
public:
    explicit RiskMaker(Project& project) : project_(project), ids_(project), free_(project) {}

    Ids run(const std::vector<NearDucts>& pairs) {
        Ids made;
        for (const NearDucts& pair : pairs)
            made.push_back(add(pair));
        std::ranges::move(added_, std::back_inserter(project_.components));
        return made;
    }

private:
    /// Of the whole duct: what it has of its own, and what it has already given to shared stretches.
    double fitPerKmOf(int row) {
        const auto [known, isNew] = fitPerKm_.try_emplace(row, 0);
        if (!isNew)
            return known->second;
        double fit = fitAlongRoute(project_.components[row]);
        for (const std::string& id : project_.components[row].dependsOn)
            if (const int risk = ids_.component(id); risk >= 0 && isStretchRisk(project_.components[risk]))
                fit += fitAlongRoute(project_.components[risk]);
        const double km = linkLengthKm(project_, ids_, row).value_or(0);
        return known->second = km > 0 ? fit / km : 0;
    }

    Point middleOf(const NearDucts& pair) const {
        const Stretch longest =
            *std::ranges::max_element(pair.stretches, {}, [](Stretch each) { return each.to - each.from; });
        const double middle = (longest.from + longest.to) / 2;
        Point point = lineOfStretch(linkLine(project_, ids_, pair.first), {middle, middle}).front();
        if (project_.coordinates == Coordinates::Degrees)
            point.x = wrappedLongitude(point.x);
        return roundedPosition(point, 2e-5);
    }

    /// By the risks that were made for a shorter distance.
    double kmCovered(const NearDucts& pair) const {
        double km = 0;
        for (const std::string& id : project_.components[pair.first].dependsOn)
            if (const int risk = ids_.component(id);
                risk >= 0 && isStretchRisk(project_.components[risk]) &&
                std::ranges::count(project_.components[pair.second].dependsOn, id) > 0)
                km += project_.components[risk].lengthKm.value_or(0);
        return km;
    }

    std::string add(const NearDucts& pair) {
        const double km = std::max(toTheMetre(pair.sharedKm - kmCovered(pair)), 0.001);
        const std::string name = project_.components[pair.first].id + " / " + project_.components[pair.second].id;
        Component risk{.id = free_.takeForLink(ListKind::Components, name),
                       .kind = ComponentKind::Risk,
                       .lengthKm = km,
                       .position = middleOf(pair)};
        const int worse = fitPerKmOf(pair.second) > fitPerKmOf(pair.first) ? pair.second : pair.first;
        if (const std::optional<Failure>& failure = project_.components[worse].failure)
            risk.failure = Failure{.fitPerKm = toTwelveDigits(fitPerKmOf(worse)),
                                   .mttrHours = failure->mttrHours.value_or(assumedRepairHours)};
        for (const int row : {pair.first, pair.second}) {
            Component& duct = project_.components[row];
            if (const double own = fitAlongRoute(duct); own > 0)
                scaleRouteRate(*duct.failure, std::max(1 - fitPerKmOf(row) * km / own, 0.0));
            restOn(duct, risk.id);
        }
        return added_.emplace_back(std::move(risk)).id;
    }

    void restOn(Component& duct, const std::string& risk) {
        if (toleratedLosses(duct) > 0) {
            // Beside its old supports, the risk would count as one more standby for them.
            added_.push_back({.id = free_.take(ListKind::Components, duct.id + " supports"),
                              .kind = ComponentKind::Risk,
                              .dependsOn = duct.dependsOn,
                              .needs = duct.needs});
            duct.dependsOn = {added_.back().id};
        }
        duct.needs.reset();
        duct.dependsOn.push_back(risk);
    }

    Project& project_;
    IdIndex ids_;
    FreeIds free_;
    std::map<int, double> fitPerKm_;
    std::vector<Component> added_;
};

} // namespace

bool isStretchRisk(const Component& component) {
    return component.kind == ComponentKind::Risk && component.lengthKm;
}

Ids addStretchRisks(Project& project, const std::vector<NearDucts>& pairs) {
    return RiskMaker(project).run(pairs);
}

Project withStretchesApart(Project project) {
    const IdIndex ids(project);
    FreeIds free(project);
    std::vector<Component> copies;
    for (Component& duct : project.components) {
        for (std::string& support : duct.dependsOn) {
            const int row = ids.component(support);
            if (duct.kind != ComponentKind::Duct || row < 0 || !isStretchRisk(project.components[row]))
                continue;
            support = free.takeForLink(ListKind::Components, support);
            copies.emplace_back(project.components[row]).id = support;
        }
    }
    std::ranges::move(copies, std::back_inserter(project.components));
    return project;
}

} // namespace trunkline::proximity
