#include "core/base/progress.h"
#include "tests/benchmarks/germany50.h"
#include "tests/support/testing.h"
#include "ui/results/what_if_solver.h"
#include "ui/shell/shell.h"

#include <QApplication>
#include <QWidget>
#include <benchmark/benchmark.h>

using namespace trunkline;

namespace {

/// Each duct and site in turn: the failures that take most down with them.
Ids heavyFailures(const Project& project) {
    Ids failures;
    for (const Component& component : project.components)
        if (component.kind == ComponentKind::Duct || component.kind == ComponentKind::Site)
            failures.push_back(component.id);
    return failures;
}

/// The worker's part: one state solved and corrected, and its tables and map layers built.
void whatIfAnswer(benchmark::State& state) {
    const Project metro = testing::loadCase("metro", Study().accuracy);
    const Ids failures = heavyFailures(metro);
    const auto basis = std::make_shared<const ui::WhatIfBasis>(metro);
    ui::answerWhatIf(basis, {});
    std::size_t next = 0;
    double toPairModel = 0;
    while (state.KeepRunning()) {
        const Stopwatch clock;
        double lastOffer = 0;
        benchmark::DoNotOptimize(ui::answerWhatIf(basis, {failures[next++ % failures.size()]}, {},
                                                  [&](const ui::WhatIfAnswer&) { lastOffer = clock.seconds(); }));
        toPairModel += lastOffer;
    }
    state.counters["pair_model_ms"] = {1000 * toPairModel, benchmark::Counter::kAvgIterations};
}
BENCHMARK(whatIfAnswer)->Iterations(20)->UseRealTime()->Unit(benchmark::kMillisecond);

/// From the request to the repainted map and tables of the first answer. The target is 100 ms.
void showEachFailure(benchmark::State& state, Project project) {
    ui::Shell shell;
    shell.adopt(std::move(project), {});
    shell.window()->resize(1366, 768);
    shell.window()->show();
    const Ids failures = heavyFailures(shell.document().project());
    const auto show = [&shell](const std::string& failed) {
        Q_EMIT shell.whatIfRequested({failed});
        QCoreApplication::processEvents();
        while (shell.runner().isRunning("what-if"))
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCoreApplication::processEvents(); // Lays out and paints.
    };
    show(failures.back());
    std::size_t next = 0;
    while (state.KeepRunning())
        show(failures[next++ % failures.size()]);
}

void whatIfInTheWindow(benchmark::State& state) {
    showEachFailure(state, testing::loadCase("metro"));
}
BENCHMARK(whatIfInTheWindow)->Unit(benchmark::kMillisecond)->UseRealTime()->MeasureProcessCPUTime();

void germany50WhatIfInTheWindow(benchmark::State& state) {
    if (const std::optional<Project> project = testing::germany50With(testing::Scheme::Restored, state))
        showEachFailure(state, *project);
}
BENCHMARK(germany50WhatIfInTheWindow)->Unit(benchmark::kMillisecond)->UseRealTime()->MeasureProcessCPUTime();

} // namespace
