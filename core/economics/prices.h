#pragma once

#include "core/model/id_index.h"

/// What a network costs. Sums are in the project's currency.
namespace trunkline::economics {

struct Price {
    double capital = 0;
    double yearly = 0; ///< The running cost alone.

    Price times(double count) const { return {capital * count, yearly * count}; }
    /// The running cost, and the capital spread over its life.
    double perYear(const EconomicSettings& settings) const;
};

/// The share of a capital that, paid each year of its life, repays it with interest.
double annuityFactor(const EconomicSettings& settings);

// Each is the element's own, or else its kind's in the catalogue; empty if neither is given.
std::optional<Price> componentPrice(const Project& project, const Component& component);
std::optional<Price> circuitPrice(const Project& project, const TrunkGroup& trunk);
std::optional<Price> sessionPrice(const Project& project, const Component& exchange);
/// Of one circuit of a trunk group, or one session of an exchange.
std::optional<Price> unitPrice(const Project& project, const IdIndex& ids, const ElementRef& group);

/// The elements of one kind, and what those that have a price cost.
struct CostLine {
    std::optional<ComponentKind> kind; ///< Empty for trunk groups.
    int elements = 0;
    int priced = 0;
    Price price;
};

/// A line for each kind that the project has.
std::vector<CostLine> costLines(const Project& project);

/// Whether anything has a price above 0. The groups that only join standbys have that price, and do not count.
bool hasPrices(const Project& project);
/// Whether the planner has said anything of money: a currency, a price or a tariff. Without any, sums are only hours.
bool speaksOfMoney(const Project& project);
double yearlyCost(const Project& project);
double capitalOf(const Project& project);
/// What must be spent to turn one network into the other. What is given up frees no capital.
double capitalToChange(const Project& from, const Project& to);
/// What a change brings in each year to repay its capital, if it lowers the yearly cost and loss by `saving`.
double yearlyReturn(const Project& project, double capital, double saving);

/// What a network is made of, by which alternatives without prices can be told apart.
struct Inventory {
    double circuits = 0;
    double circuitKm = 0; ///< Over the links of known length.
    double cableKm = 0;
    double ductKm = 0; ///< Without those that are forbidden.
};

Inventory inventoryOf(const Project& project);

/// The length of the links in a bundle's `via`, and of the working paths of the connections in it.
double viaLengthKm(const Project& project, const IdIndex& ids, const Ids& via);

} // namespace trunkline::economics
