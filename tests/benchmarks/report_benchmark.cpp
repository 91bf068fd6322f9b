#include "tests/support/testing.h"
#include "ui/report/report_layout.h"

#include <QTemporaryDir>
#include <benchmark/benchmark.h>

using namespace trunkline;

namespace {

/// Setting and writing the whole PDF, once the analyses and the comparison are done. The target is 5 s.
void metroReport(benchmark::State& state) {
    const ui::Snapshot metro = std::make_shared<const Project>(testing::loadCase("metro"));
    std::vector<ui::Chapter> chapters = ui::plannedChapters(metro, metro);
    ui::Analyst analyst;
    Problems problems;
    for (ui::Chapter& chapter : chapters)
        chapter.findings = ui::workOutChapter(chapter, analyst, {}, problems);
    const QTemporaryDir folder;
    while (state.KeepRunning()) {
        const ui::ReportPages report = ui::layOutReport(metro, {}, chapters, {});
        ui::writePdf(report, folder.filePath("metro.pdf"));
        state.counters["pages"] = static_cast<double>(report.pages.size());
    }
}
BENCHMARK(metroReport)->Unit(benchmark::kMillisecond)->Iterations(3)->UseRealTime();

} // namespace
