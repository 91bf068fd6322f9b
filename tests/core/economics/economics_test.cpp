#include "core/economics/economics_findings.h"
#include "core/economics/load_periods.h"
#include "core/economics/rate_draws.h"
#include "core/economics/sensitivity_findings.h"
#include "core/model/problem.h"
#include "core/model/year.h"
#include "tests/support/dice.h"
#include "tests/support/plain_solver.h"
#include "tests/support/random_network.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

#include <algorithm>

using namespace trunkline;
using namespace trunkline::economics;
using namespace trunkline::testing;

namespace {

/// A year by every state and period of the plain solver. Outages are counted where they begin.
struct PlainYear {
    double congestion = 0;
    double failures = 0;
    std::vector<double> minutesOut;
    std::vector<double> outages;
};

double plainLossAnHour(const Project& loaded, const std::vector<int>& failed) {
    const PlainSolver solver(loaded);
    const std::vector<bool> down = solver.down(failed);
    const PlainSolution solution = solver.solve(solver.circuits(down));
    double loss = 0;
    for (std::size_t row = 0; row < loaded.flows.size(); ++row)
        loss += loaded.flows[row].erlangs * loaded.flows[row].tariff * solution.flowBlocking[row];
    for (std::size_t row = 0; row < down.size(); ++row)
        loss += down[row] ? loaded.components[row].internalErlangs * loaded.components[row].tariff : 0;
    return loss;
}

bool hasNoRoute(const Project& project, const Flow& flow, const std::vector<int>& failed) {
    const PlainSolver solver(project);
    const std::vector<int> circuits = solver.circuits(solver.down(failed));
    return std::ranges::all_of(flow.routes, [&](const Ids& route) {
        return std::ranges::any_of(route, [&](const std::string& id) {
            return circuits[findById(project.trunks, id) - project.trunks.data()] == 0;
        });
    });
}

void addState(PlainYear& year, const Project& project, const std::vector<int>& failed, const std::vector<int>& up) {
    double probability = 1;
    for (const int row : failed)
        probability *= unavailability(project.components[row]);
    for (const int row : up)
        probability *= 1 - unavailability(project.components[row]);
    for (const LoadPeriod& period : project.loadPeriods) {
        const Project loaded = inPeriod(project, period);
        const double nominal = period.hours * plainLossAnHour(loaded, {});
        year.congestion += probability * nominal;
        year.failures += probability * (period.hours * plainLossAnHour(loaded, failed) - nominal);
    }
    for (std::size_t flow = 0; flow < project.flows.size(); ++flow) {
        if (hasNoRoute(project, project.flows[flow], failed)) {
            year.minutesOut[flow] += probability * minutesInYear;
            continue;
        }
        for (const int row : up) {
            std::vector<int> more = failed;
            more.push_back(row);
            if (hasNoRoute(project, project.flows[flow], more))
                year.outages[flow] += probability * hoursInYear * failuresPerHour(project.components[row]).value_or(0);
        }
    }
}

PlainYear plainYear(const Project& project) {
    std::vector<int> fallible;
    for (int row = 0; row < std::ssize(project.components); ++row)
        if (project.components[row].failure)
            fallible.push_back(row);
    PlainYear year{0, 0, std::vector<double>(project.flows.size()), std::vector<double>(project.flows.size())};
    for (unsigned bits = 0; bits < 1U << fallible.size(); ++bits) {
        std::array<std::vector<int>, 2> upAndFailed;
        for (std::size_t place = 0; place < fallible.size(); ++place)
            upAndFailed[bits >> place & 1U].push_back(fallible[place]);
        addState(year, project, upAndFailed[1], upAndFailed[0]);
    }
    return year;
}

Project randomYear(std::uint64_t seed) {
    Project project = randomNetwork(seed, 4);
    Dice dice(seed);
    project.study = {.coverage = 1, .tolerance = 1e-9, .accuracy = 0};
    for (Component& component : project.components)
        if (component.failure)
            component.failure->mttrHours = dice.between(1, 20);
    project.loadPeriods = {{"peak", 700, 0.8}, {"rest", 8060, 0.3}};
    project.flows.front().periodErlangs = {{"rest", project.flows.front().erlangs}};
    return project;
}

Project oneGroup() {
    Project project = lettersNetwork({{"AB", 10}});
    addLettersFlow(project, "AB", 7, {{"AB"}}).tariff = 2;
    project.study.coverage = 1;
    return project;
}

} // namespace

class EconomicsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void agreesWithEveryStateOfRandomNetworks() {
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            const Project project = randomYear(seed);
            const Economics result = analyse(project, {});
            const PlainYear plain = plainYear(project);
            TRUNKLINE_NEAR(result.congestionLoss.value, plain.congestion, 1e-4);
            TRUNKLINE_NEAR(result.failureLoss.value, plain.failures, 1e-4);
            for (std::size_t row = 0; row < project.flows.size(); ++row) {
                TRUNKLINE_NEAR(result.flows[row].outages.minutesPerYear, plain.minutesOut[row], 1e-9);
                TRUNKLINE_NEAR(result.flows[row].outages.perYear.value_or(-1), plain.outages[row], 1e-9);
            }
        }
    }

    void reweighsAsAFreshAnalysisWould() {
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            Project project = randomYear(seed);
            project.study.errorFactors = {{"risk", 5}};
            for (const Sensitivity::Kind& kind : analyse(project, {}).sensitivity.kinds) {
                QCOMPARE(kind.errorFactor, kind.kind == ComponentKind::Risk ? 5 : 3);
                Project worse = project;
                for (Component& component : worse.components)
                    if (component.failure && component.kind == kind.kind)
                        component.failure->unavailability = withOddsTimes(unavailability(component), kind.errorFactor);
                TRUNKLINE_NEAR(kind.high.traffic, plainYear(worse).failures, 1e-4);
            }
        }
    }

    void sampledStatesKeepTheirCoverageAsRatesRise() {
        const std::vector<double> stated(300, 1e-4);
        const WeighedStates states = weighStates(stated, 2000, 1);
        const std::vector<double> weights = states.weightsWith(std::vector<double>(300, 6e-4));
        double failures = 0;
        for (std::size_t state = 0; state < weights.size(); ++state)
            failures += weights[state] * static_cast<double>(states.states[state].failed.size());
        TRUNKLINE_NEAR(failures, 300 * 6e-4, 0.02);
    }

    void oneKindsPercentilesAreItsErrorFactor() {
        const Economics result = analyse(oneGroup(), {});
        const Interval range = lossUnderUncertainRates(result);
        QCOMPARE(result.sensitivity.kinds.size(), 1U);
        TRUNKLINE_NEAR(range.lower, result.congestionLoss.value + result.sensitivity.kinds[0].low.traffic, 1e-4);
        TRUNKLINE_NEAR(range.upper, result.congestionLoss.value + result.sensitivity.kinds[0].high.traffic, 1e-4);
    }

    void assumesPeriodsAndSaysSo() {
        Project project = oneGroup();
        project.study.economics.lossFactor = 3;
        double erlangHours = 0;
        for (const auto& [hours, scale] : {std::pair(500, 1.0), std::pair(3000, 0.65), std::pair(5260, 0.15)})
            erlangHours += hours * 7 * scale * referenceErlangB(10, 7 * scale);
        const Economics result = analyse(project, {});
        TRUNKLINE_NEAR(result.congestionLoss.value, 3 * 2 * erlangHours, 1e-6);
        TRUNKLINE_NEAR(result.flows[0].lostCalls * 3 * 2 / 20, result.loss().value, 1e-6);
        const std::string text = plainText(economicsFindings(project, result), {}, 0);
        QVERIFY(text.find("no load periods") != std::string::npos);
        QVERIFY(text.find("No element has a price") != std::string::npos);
        QVERIFY(!result.flows[0].outages.perYear); // Its carrier has no repair time.
    }

    void anElementsOwnPriceReplacesItsKindsWhole() {
        Project project = lettersNetwork({{"AB", 10}, {"BC", 20}});
        project.study.economics = {.discountRate = 0, .lifeYears = 4};
        QVERIFY(!hasPrices(project));
        project.catalogue = {{.id = "trunk", .cost = {.capitalPerCircuit = 8, .yearlyPerCircuit = 1}}};
        project.trunks[1].cost.yearlyPerCircuit = 5;
        QCOMPARE(capitalOf(project), 80);
        QCOMPARE(yearlyCost(project), 80 / 4 + 10 + 100);
        TRUNKLINE_NEAR(annuityFactor({}), 0.149029489, 1e-8);
    }

    void connectionsLoseTheirTariffAndCredits() {
        Project project;
        project.components = {{"A"}, {"B"}, {.id = "duct", .kind = ComponentKind::Duct, .ends = {"A", "B"}}};
        project.components[2].failure = Failure{.mttfHours = 999 * 12, .mttrHours = 12};
        project.connections = {{.id = "line", .from = "A", .to = "B", .channels = 4, .working = {"duct"}, .tariff = 2}};
        TRUNKLINE_NEAR(analyse(project, {}).connectionLoss.value, 2 * 4 * 8.76, 1e-9);
        project.connections[0].sla = {0.9999, 1000};
        const Economics result = analyse(project, {});
        QVERIFY(result.connections[0].credits > 50);
        TRUNKLINE_NEAR(result.total().value, 2 * 4 * 8.76 + result.connections[0].credits, 1e-9);
        TRUNKLINE_NEAR(result.sensitivity.components.at(0).loss, result.total().value, 1e-9);
        // Credits do not follow the failure rate in proportion.
        project.components[2].failure = Failure{.mttfHours = 333 * 12, .mttrHours = 12};
        TRUNKLINE_NEAR(result.sensitivity.kinds.at(0).high.connections, analyse(project, {}).total().value, 0.02);
        project.connections.clear();
        QVERIFY_THROWS_EXCEPTION(InputError, analyse(project, {}));
    }

    void correctedFiguresDoNotDependOnThreads() {
        const Project project = loadCase("money-three-exchanges", 0.1);
        const Economics one = analyse(project, {.threads = 1});
        QCOMPARE(analyse(project, {.threads = 2}).total().value, one.total().value);
        QVERIFY(one.total().lower < one.total().value && one.total().value < one.total().upper);
    }

    void aStoppedRunShowsNoSums() {
        std::stop_source source;
        source.request_stop();
        const Economics result = analyse(oneGroup(), {source.get_token()});
        QVERIFY(result.stopped);
        QVERIFY(economicsFindings(oneGroup(), result).headlines.empty());
    }
};

TRUNKLINE_TEST(EconomicsTest)
#include "economics_test.moc"
