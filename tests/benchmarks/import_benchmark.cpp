#include "core/io/import/import_source.h"
#include "core/io/sheets/project_workbook.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <benchmark/benchmark.h>

using namespace trunkline;

namespace {

/// The two commands that take a planner from the public file to its analysis. The target is 10 s.
void germany50FileToResults(benchmark::State& state) {
    const std::filesystem::path path = testing::sourcePath("../shared/real/sndlib-germany50.txt");
    if (!std::filesystem::exists(path))
        return state.SkipWithError("Skipped: sndlib-germany50.txt is absent.");
    const QTemporaryDir folder;
    const QString project = folder.filePath("germany50.trunkline");
    for ([[maybe_unused]] auto iteration : state)
        if (testing::runCli({"import", QString::fromStdString(path), "-o", project, "--switched"}).exitCode != 0 ||
            testing::runCli({"analyse", project}).exitCode != 0)
            return state.SkipWithError("The import or the analysis failed.");
}

void metroWorkbookExport(benchmark::State& state) {
    const Project project = testing::loadCase("metro");
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(io::projectWorkbook(project));
}

void metroWorkbookImport(benchmark::State& state) {
    const std::string bytes = io::projectWorkbook(testing::loadCase("metro"));
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(io::importSource(io::parseSource(bytes, "metro")));
}

} // namespace

BENCHMARK(germany50FileToResults)->Unit(benchmark::kSecond)->UseRealTime()->Iterations(1);
BENCHMARK(metroWorkbookExport)->Unit(benchmark::kMillisecond);
BENCHMARK(metroWorkbookImport)->Unit(benchmark::kMillisecond);
