#pragma once

#include <span>
#include <vector>

/// How far a model is off, from a better but dearer or noisier reference: the pair model, or a simulation.
///
/// The error of each element (a flow, or a trunk group) is taken as a factor times a known *scale*. The factors are
/// a common one plus each element's own deviation. Both are estimated as in empirical Bayes: they stay near zero where
/// the reference says little, and follow it where it is clear.
namespace trunkline::blocking {

/// Standard deviations of the factors, before any reference is seen.
struct ErrorPrior {
    double common = 0;
    double individual = 0;
};

/// One state, by the model and by the reference. Each list goes by element.
struct Observation {
    double weight = 1;             ///< The probability that it stands for.
    std::vector<double> scales;    ///< 0 for an element that the model has exactly.
    std::vector<double> residuals; ///< The reference less the model.
    std::vector<double> noises;    ///< The reference's standard errors.
    double totalNoise = 0;         ///< That of the residuals' sum, weighed by the elements' shares.
};

struct Factor {
    double value = 0;
    double halfWidth = 0;
    double trust = 0; ///< The weight that the reference got, from 0 to 1.
};

struct Calibration {
    Factor common; ///< Of the weighed sum of all the elements.
    std::vector<Factor> elements;
    double deviation = 0; ///< The standard deviation found among the elements' factors.
    double scatter = 0;   ///< That of the common factor from one state to another.
};

/// For the one state observed. `shares` weigh the elements in the total.
Calibration calibrateState(const Observation& observation, std::span<const double> shares, ErrorPrior prior);

/// For all the states of which these are a random sample. Without any, it gives the prior.
Calibration calibrateSample(std::span<const Observation> sample, std::span<const double> shares, ErrorPrior prior);

} // namespace trunkline::blocking
