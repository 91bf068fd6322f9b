#include "core/blocking/state_solver.h"
#include "core/traffic/erlang.h"
#include "core/traffic/telephone_model.h"
#include "tests/support/metro_network.h"
#include "tests/support/plain_solver.h"
#include "tests/support/random_network.h"
#include "tests/support/testing.h"

#include <QTest>
#include <hwy/targets.h>

using namespace trunkline;
using traffic::Arithmetic;
using traffic::StateSolution;

class TelephoneModelTest : public QObject {
    Q_OBJECT

    static std::vector<failure::NetworkState> singleFailures(const blocking::StateSolver& solver, int most) {
        std::vector<failure::NetworkState> states;
        const int components = static_cast<int>(solver.project().components.size());
        for (int row = 0; row < components; row += 1 + components / most)
            states.push_back(solver.networkOf(std::vector{row}));
        return states;
    }

    /// As the analysis does it: from the nominal solution.
    static std::vector<StateSolution> solveAll(const blocking::StateSolver& solver,
                                               const std::vector<failure::NetworkState>& states,
                                               Arithmetic arithmetic) {
        const auto model = traffic::makeTelephoneModel(solver.compiled().traffic, solver.project().study, arithmetic);
        model->solveNominal(solver.networkOf({}), {});
        std::vector<StateSolution> solutions(states.size());
        model->solve(states, solutions, {});
        return solutions;
    }

    /// Every pair of exchanges has a group and a flow, which overflows through every other exchange.
    static Project fullMesh(int exchanges, int circuits, double erlangs) {
        Project project;
        const auto name = [](int index) { return std::string(1, static_cast<char>('A' + index)); };
        const auto group = [&](int a, int b) { return name(std::min(a, b)) + name(std::max(a, b)); };
        for (int a = 0; a < exchanges; ++a) {
            project.components.push_back({.id = name(a), .kind = ComponentKind::Exchange});
            for (int b = 0; b < a; ++b) {
                project.trunks.push_back({.id = group(a, b), .from = name(a), .to = name(b), .bundles = {{circuits}}});
                project.flows.push_back({group(a, b), name(a), name(b), erlangs, {{group(a, b)}}});
                for (int turn = 0; turn < exchanges; ++turn)
                    if (const int via = (a + b + turn) % exchanges; via != a && via != b)
                        project.flows.back().routes.push_back({group(a, via), group(via, b)});
            }
        }
        return project;
    }

private Q_SLOTS:
    void agreesWithThePlainSolverOnRandomNetworks() {
        for (int seed = 0; seed < 80; ++seed) {
            Project project = testing::randomNetwork(seed);
            project.study.tolerance = 1e-9;
            project.study.model = seed % 4 == 0 ? BlockingModel::Erlang : BlockingModel::TwoMoment;
            project.study.loadModel = seed % 3 == 0 ? LoadModel::B : LoadModel::A;
            const blocking::StateSolver solver(project);
            const testing::PlainSolver plain(project);
            const std::vector<failure::NetworkState> states = singleFailures(solver, 20);
            const std::vector<StateSolution> solutions = solveAll(solver, states, Arithmetic::Vector);
            for (std::size_t state = 0; state < states.size(); ++state) {
                const testing::PlainSolution want = plain.solve(states[state].circuits);
                const StateSolution& got = solutions[state];
                const QByteArray place = QString("seed %1, state %2").arg(seed).arg(state).toUtf8();
                QVERIFY2(want.converged && got.converged, place);
                for (std::size_t flow = 0; flow < got.flows.size(); ++flow)
                    QVERIFY2(testing::near(got.flows[flow].blocking, want.flowBlocking[flow], 2e-4, 1e-9), place);
                for (std::size_t trunk = 0; trunk < got.groups.size(); ++trunk)
                    QVERIFY2(testing::near(got.groups[trunk].carried, want.carried[trunk], 1e-5, 1e-7), place);
            }
        }
    }

    void cleanup() { hwy::DisableTargets(0); }

    void vectorAndScalarAgree_data() {
        QTest::addColumn<qint64>("disabled");
        QTest::newRow("widest") << qint64{0};
        QTest::newRow("without AVX-512") << qint64{HWY_AVX3 | HWY_AVX3_DL};
        QTest::newRow("without AVX") << qint64{HWY_AVX3 | HWY_AVX3_DL | HWY_AVX2};
    }

    void vectorAndScalarAgree() {
        QFETCH(qint64, disabled);
        hwy::DisableTargets(disabled);
        Project metro = testing::metroNetwork(0.3);
        metro.study.tolerance = 1e-10;
        const blocking::StateSolver solver(metro);
        const std::vector<failure::NetworkState> states = singleFailures(solver, 13);
        const std::vector<StateSolution> vector = solveAll(solver, states, Arithmetic::Vector);
        const std::vector<StateSolution> scalar = solveAll(solver, states, Arithmetic::Scalar);
        for (std::size_t state = 0; state < states.size(); ++state) {
            QVERIFY(vector[state].converged && scalar[state].converged);
            for (std::size_t flow = 0; flow < metro.flows.size(); ++flow) {
                TRUNKLINE_NEAR(vector[state].flows[flow].blocking, scalar[state].flows[flow].blocking, 1e-6);
                QCOMPARE(vector[state].flows[flow].disconnected, scalar[state].flows[flow].disconnected);
            }
        }
    }

    /// Overflow that is rare and very peaked has an equivalent group much larger than its load.
    void rareOverflowMeetsTheBlockingOfItsEquivalentGroup() {
        for (const double erlangs : {100.0, 400.0, 2000.0})
            for (const double margin : {1.0, 2.0, 3.0, 4.0, 6.0}) {
                Project mesh = fullMesh(3, 2, 0);
                mesh.study.tolerance = 1e-10;
                mesh.flows[0].erlangs = erlangs;
                mesh.trunks[0].bundles[0].circuits = static_cast<int>(erlangs + margin * std::sqrt(erlangs));
                const blocking::StateSolver solver(mesh);
                const failure::NetworkState whole = solver.networkOf({});
                for (const StateSolution& solution : solveAll(solver, std::vector(16, whole), Arithmetic::Vector)) {
                    const traffic::GroupSolution& group = solution.groups[1];
                    const traffic::EquivalentGroup equivalent =
                        traffic::equivalentGroup(group.offered, group.peakedness - 1);
                    const double lost =
                        equivalent.erlangs * traffic::erlangB(equivalent.circuits + 2, equivalent.erlangs);
                    TRUNKLINE_NEAR(group.blocking, lost / group.offered, 1e-8);
                }
            }
    }

    void oneGroupIsErlangBAtAnySize() {
        for (const int circuits : {0, 1, 2, 31, 1000, 100'000})
            for (const double load : {0.0, 0.5, 1.0, 10.0}) {
                const double erlangs = load * std::max(circuits, 1);
                const blocking::StateResult state = blocking::StateSolver(fullMesh(2, circuits, erlangs)).solve({});
                QVERIFY(state.solution.converged);
                QCOMPARE(state.solution.flows[0].disconnected, circuits == 0);
                TRUNKLINE_NEAR(state.solution.flows[0].blocking, traffic::erlangB(circuits, erlangs), 1e-9);
                TRUNKLINE_NEAR(state.solution.groups[0].blocking, traffic::erlangB(circuits, erlangs), 1e-9);
            }
    }

    void extremeMeshesConvergeAndCarryNoMoreThanTheyCan() {
        for (const int circuits : {1, 30, 100'000})
            for (const double load : {0.0, 1e-9, 0.3, 0.9, 1.0, 10.0, 1000.0}) {
                const blocking::StateResult state =
                    blocking::StateSolver(fullMesh(4, circuits, load * circuits)).solve({});
                QVERIFY2(state.solution.converged, qPrintable(QString("%1 at %2").arg(circuits).arg(load)));
                QVERIFY(state.totals.blocking >= 0 && state.totals.blocking < 1);
                QVERIFY(state.totals.blocking >= 1 - 1 / load);
                QVERIFY(state.solution.groups[0].carried <= circuits * 1.001);
            }
    }

    void aTinyBlockingSurvivesRounding() {
        const blocking::StateResult state = blocking::StateSolver(fullMesh(3, 40, 10)).solve({});
        const double oneGroup = traffic::erlangB(40, 10);
        QVERIFY(state.totals.blocking > oneGroup * oneGroup && state.totals.blocking < oneGroup * 1e-6);
    }

    void accelerationDoesNotLeapPastTheLowerFixedPoint() {
        int collapsed = 0;
        for (int tenths = 950; tenths < 1040; tenths += 3) {
            Project project = fullMesh(6, 120, tenths / 10.0);
            project.study.model = tenths % 2 == 0 ? BlockingModel::Erlang : BlockingModel::TwoMoment;
            const blocking::StateResult state = blocking::StateSolver(project).solve({});
            const testing::PlainSolution plain = testing::PlainSolver(project).solve(state.network.circuits);
            TRUNKLINE_NEAR(state.solution.flows[0].blocking, plain.flowBlocking[0], 0.01);
            collapsed += state.totals.blocking > 0.02 ? 1 : 0;
        }
        QVERIFY(collapsed > 0 && collapsed < 30);
    }

    void theLowerFixedPointIsFoundEvenFromACongestedNominalState() {
        Project project = fullMesh(8, 120, 96);
        project.study.model = BlockingModel::Erlang;
        const auto solveFrom = [&](int nominalCircuits) {
            const traffic::TrafficNetwork network = traffic::compileTraffic(project);
            const auto model = traffic::makeTelephoneModel(network, project.study);
            const StateSolution nominal = model->solveNominal({std::vector(28, nominalCircuits)}, {});
            const failure::NetworkState state{std::vector(28, 120)};
            StateSolution solution;
            model->solve({&state, 1}, {&solution, 1}, {});
            return std::pair(nominal.groups[0].blocking, solution.groups[0].blocking);
        };
        const auto [congested, afterwards] = solveFrom(100);
        QVERIFY(congested > 0.3);
        QVERIFY(afterwards < 0.02);
        TRUNKLINE_NEAR(afterwards, solveFrom(120).first, 1e-3);
    }
};

TRUNKLINE_TEST(TelephoneModelTest)
#include "telephone_model_test.moc"
