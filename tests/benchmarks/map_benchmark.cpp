#include "core/io/project_file.h"
#include "tests/support/metro_network.h"
#include "tests/support/testing.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"
#include "ui/shell/project_files.h"
#include "ui/shell/shell.h"

#include <QApplication>
#include <QMouseEvent>
#include <QTemporaryDir>
#include <QTest>
#include <benchmark/benchmark.h>

namespace trunkline {
namespace {

Project metroForMap(const benchmark::State& state) {
    return state.range(0) == 1 ? testing::loadCase("metro")
                               : testing::metroNetwork(static_cast<double>(state.range(0)));
}

/// The whole window at 1366x768, with both planes on the map.
struct MapBench {
    explicit MapBench(Project project) {
        shell.window()->resize(1366, 768);
        shell.window()->show();
        shell.document().reset(std::move(project));
        QTest::qWait(500); // For the layout to settle, and the problems to be marked.
    }

    /// Sends a mouse event, and lets the window paint what it changed.
    void send(QEvent::Type type, QPointF pixel, Qt::MouseButton button) const {
        QMouseEvent event(type, pixel, map->mapToGlobal(pixel), type == QEvent::MouseMove ? Qt::NoButton : button,
                          button, {});
        QApplication::sendEvent(map, &event);
        QApplication::processEvents();
    }

    /// The worst to drag: the exchange with the most trunk groups.
    QPointF busiestExchange() const {
        const ui::MapScene& scene = map->picture().scene;
        std::vector<int> groups(scene.items.size());
        for (const ui::MapItem& item : scene.items)
            if (item.shape == ui::MapShape::Trunk)
                for (const int end : {item.from, item.to})
                    ++groups[end];
        return map->picture().nodePixel(static_cast<int>(std::ranges::max_element(groups) - groups.begin()));
    }

    ui::Shell shell;
    ui::MapEditor* map = shell.window()->findChild<ui::MapEditor*>("map");
};

void moveOverMap(benchmark::State& state, Qt::MouseButton button) {
    const MapBench bench(metroForMap(state));
    const QPointF start = bench.busiestExchange();
    if (button != Qt::NoButton)
        bench.send(QEvent::MouseButtonPress, start, button);
    bench.send(QEvent::MouseMove, start + QPointF(10, 10), button);
    if (button == Qt::LeftButton && bench.map->picture().dragged.empty())
        return state.SkipWithError("The exchange was not picked up.");
    int step = 0;
    for ([[maybe_unused]] auto round : state) {
        step = (step + 3) % 90;
        bench.send(QEvent::MouseMove, start + QPointF(step, 20), button);
    }
}

void mapDrag(benchmark::State& state) {
    moveOverMap(state, Qt::LeftButton);
}

void mapPan(benchmark::State& state) {
    moveOverMap(state, Qt::MiddleButton);
}

void mapHover(benchmark::State& state) {
    moveOverMap(state, Qt::NoButton);
}

/// A whole repaint, with nothing cached.
void mapRepaint(benchmark::State& state) {
    const MapBench bench(metroForMap(state));
    for ([[maybe_unused]] auto round : state) {
        bench.map->fit();
        QApplication::processEvents();
    }
}

/// From the file to the painted window.
void mapOpen(benchmark::State& state) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("metro.trunkline");
    const Project project = metroForMap(state);
    io::saveProject(project, path.toStdString());
    for ([[maybe_unused]] auto round : state) {
        state.PauseTiming();
        MapBench bench{Project()};
        state.ResumeTiming();
        bench.shell.files().open(path);
        do
            QApplication::processEvents(QEventLoop::AllEvents, 5);
        while (bench.shell.runner().isRunning());
        bench.map->repaint();
        if (bench.map->picture().scene.project().trunks.size() != project.trunks.size())
            state.SkipWithError("The project did not open");
    }
}

void atBothMetroScales(benchmark::internal::Benchmark* run) {
    run->ArgName("scale")->Arg(1)->Arg(10)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
}

BENCHMARK(mapDrag)->Apply(atBothMetroScales);
BENCHMARK(mapPan)->Apply(atBothMetroScales);
BENCHMARK(mapHover)->Apply(atBothMetroScales);
BENCHMARK(mapRepaint)->Apply(atBothMetroScales);
BENCHMARK(mapOpen)->Apply(atBothMetroScales);

} // namespace
} // namespace trunkline
