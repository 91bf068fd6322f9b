#include "tests/support/testing.h"
#include "ui/report/report_layout.h"

#include <QTemporaryDir>
#include <benchmark/benchmark.h>

using namespace trunkline;

namespace {

/// Setting and writing the whole PDF, once the analyses and the comparison are done. The target is 5 s.
void metroReport(benchmark::State& state) {
    const ui::Snapshot metro = std::make_shared<const Project>(testing::loadCase("metro"));
    std::vector<ui::Chapter> chapters = ui::plannedChapters(metro, metro, {}, compare::everyAlternative(*metro));
    ui::Analyst analyst;
    for (ui::Chapter& chapter : chapters)
        if (!ui::isAboutMoney(chapter))
            ui::workOutChapter(chapter, analyst, {});
    const QTemporaryDir folder;
    while (state.KeepRunning()) {
        const ui::ReportPages report = ui::layOutReport({metro, {}, chapters}, {});
        report.recordAllCharts();
        ui::writePdf(report, folder.filePath("metro.pdf"));
        state.counters["pages"] = static_cast<double>(report.pages.size());
    }
}
BENCHMARK(metroReport)->Unit(benchmark::kMillisecond)->Iterations(3)->UseRealTime();

} // namespace
