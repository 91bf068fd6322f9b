#include "core/io/project_file.h"
#include "tests/benchmarks/national_network.h"
#include "tests/support/metro_network.h"
#include "tests/support/testing.h"
#include "ui/canvas/layer_map.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"
#include "ui/shell/project_files.h"
#include "ui/shell/shell.h"

#include <QApplication>
#include <QBuffer>
#include <QElapsedTimer>
#include <QMouseEvent>
#include <QPainter>
#include <QPdfWriter>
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

    /// Until workers have read the base map and painted the view.
    void catchUp() const {
        do
            QApplication::processEvents(QEventLoop::AllEvents, 2);
        while (map->isCatchingUp());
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

/// 5,000 ducts of a million points over the base map, magnified by the benchmark's argument.
struct NationalBench : MapBench {
    explicit NationalBench(const benchmark::State& state) : MapBench(testing::nationalNetwork()) {
        const ui::MapScene& scene = map->picture().scene;
        const QPointF middle = map->picture().middleOf(duct = scene.ids().component("D2550"));
        map->setViewport(map->viewport().zoomed(static_cast<double>(state.range(0)), middle));
        while (shell.runner().isRunning())
            catchUp();
        catchUp();
    }

    int duct = -1;
};

/// A frame of a pan, while a worker paints the new views.
void mapNationalPan(benchmark::State& state) {
    const NationalBench bench(state);
    bench.send(QEvent::MouseButtonPress, {300, 200}, Qt::MiddleButton);
    int step = 0;
    double slowest = 0;
    for ([[maybe_unused]] auto round : state) {
        QElapsedTimer clock;
        clock.start();
        step = (step + 7) % 200;
        bench.send(QEvent::MouseMove, QPointF(310 + step, 200), Qt::MiddleButton);
        slowest = std::max(slowest, static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    state.counters["slowest_ms"] = slowest;
}

void mapNationalHover(benchmark::State& state) {
    const NationalBench bench(state);
    int step = 0;
    for ([[maybe_unused]] auto round : state)
        bench.send(QEvent::MouseMove, QPointF(300 + ++step % 90, 200), Qt::NoButton);
}

/// Until the worker's picture is on show.
void mapNationalRepaint(benchmark::State& state) {
    const NationalBench bench(state);
    for ([[maybe_unused]] auto round : state) {
        bench.map->changePicture([](ui::MapPicture&) {});
        bench.catchUp();
    }
}

/// What the window's thread does when a point of a duct has been moved.
void mapNationalEdit(benchmark::State& state) {
    NationalBench bench(state);
    for ([[maybe_unused]] auto round : state) {
        bench.map->edit("Move a point", [&](Project& project) {
            Shape& shape = project.components[bench.duct].shape;
            std::vector<Point> points(shape.points().begin(), shape.points().end());
            points[100].x += 1e-5;
            shape = Shape(std::move(points));
        });
        QApplication::processEvents();
    }
}

void mapNationalPdf(benchmark::State& state) {
    const Project project = testing::nationalNetwork();
    for ([[maybe_unused]] auto round : state) {
        QBuffer file;
        file.open(QIODevice::WriteOnly);
        QPdfWriter writer(&file);
        QPainter painter(&writer);
        ui::paintMap(painter, QRectF(0, 0, writer.width(), writer.width()), project, {});
        painter.end();
        state.counters["kB"] = static_cast<double>(file.size()) / 1000;
    }
}

void atEachZoom(benchmark::internal::Benchmark* run) {
    run->ArgName("zoom")->Arg(1)->Arg(4)->Arg(30)->Arg(1000)->Unit(benchmark::kMillisecond)->UseRealTime();
}

void atBothMetroScales(benchmark::internal::Benchmark* run) {
    run->ArgName("scale")->Arg(1)->Arg(10)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
}

BENCHMARK(mapDrag)->Apply(atBothMetroScales);
BENCHMARK(mapPan)->Apply(atBothMetroScales);
BENCHMARK(mapHover)->Apply(atBothMetroScales);
BENCHMARK(mapRepaint)->Apply(atBothMetroScales);
BENCHMARK(mapOpen)->Apply(atBothMetroScales);
BENCHMARK(mapNationalPan)->Apply(atEachZoom)->Iterations(300);
BENCHMARK(mapNationalHover)->Apply(atEachZoom)->Iterations(50);
BENCHMARK(mapNationalRepaint)->Apply(atEachZoom)->Iterations(5);
BENCHMARK(mapNationalEdit)->Arg(30)->Unit(benchmark::kMillisecond)->UseRealTime()->Iterations(10);
BENCHMARK(mapNationalPdf)->Unit(benchmark::kMillisecond)->UseRealTime()->Iterations(2);

} // namespace
} // namespace trunkline
