#include "core/io/files.h"
#include "core/io/import/import_source.h"
#include "core/io/project_file.h"
#include "core/io/sheets/project_workbook.h"
#include "tests/benchmarks/national_network.h"
#include "tests/support/map_texts.h"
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

/// The whole command, for 5,000 ducts and a million points whose lines name no ends. Each comes in two pieces, one of
/// them reversed, which miss their sites by some 70 m. The target is 10 s.
void nationalMapImport(benchmark::State& state) {
    const Project network = testing::nationalNetwork();
    std::vector<std::string> features;
    for (const Component& component : network.components) {
        if (component.position) {
            features.push_back(testing::pointFeature(component.id, *component.position));
            continue;
        }
        const std::span<const Point> line = component.shape.points();
        features.push_back(testing::lineFeature(component.id, {line.begin(), line.begin() + 21}));
        features.push_back(testing::lineFeature(component.id, {line.rbegin(), line.rend() - 20}));
    }
    const QTemporaryDir folder;
    const QString map = folder.filePath("national.geojson");
    const QString project = folder.filePath("national.trunkline");
    io::writeFileAtomically(map.toStdString(), testing::geoJsonOf(features));
    for ([[maybe_unused]] auto iteration : state)
        if (testing::runCli({"import", map, "-o", project}).exitCode != 0)
            return state.SkipWithError("The import failed.");
    if (io::readProject(project.toStdString()).project.components.size() != network.components.size())
        state.SkipWithError("The lines were not joined as they were cut.");
}

} // namespace

BENCHMARK(germany50FileToResults)->Unit(benchmark::kSecond)->UseRealTime()->Iterations(1);
BENCHMARK(nationalMapImport)->Unit(benchmark::kSecond)->UseRealTime()->Iterations(1);
BENCHMARK(metroWorkbookExport)->Unit(benchmark::kMillisecond);
BENCHMARK(metroWorkbookImport)->Unit(benchmark::kMillisecond);
