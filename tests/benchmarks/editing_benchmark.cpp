#include "core/model/edits.h"
#include "core/model/validation.h"
#include "core/network/diversity_checks.h"
#include "core/planning/repair/removal.h"
#include "tests/support/metro_network.h"
#include "tests/support/testing.h"
#include "ui/shell/shell.h"

#include <QApplication>
#include <QWidget>
#include <benchmark/benchmark.h>

using namespace trunkline;

namespace {

enum class EditKind { Traffic, Rename, DeleteAndUndo, InScenario, FlowEnds, GroupEnds, DuctEnds };

/// Scale 1 is the metro example, with its scenarios.
Project networkToEdit(const benchmark::State& state) {
    return state.range(0) == 1 ? testing::loadCase("metro")
                               : testing::metroNetwork(static_cast<double>(state.range(0)));
}

void refreshAndRepaint() {
    for (int round = 0; round < 3; ++round)
        QApplication::processEvents();
}

void makeEdit(ui::Shell& shell, EditKind kind, const std::string& duct) {
    ui::Document& document = shell.document();
    if (kind == EditKind::Rename) {
        const std::string name = document.project().trunks.front().id;
        document.editBase("Rename", [&](Project& base) { renameElement(base, {ListKind::Trunks, name}, name + "x"); });
    } else if (kind == EditKind::Traffic || kind == EditKind::InScenario) {
        document.edit("Traffic", [](Project& project) { project.flows.front().erlangs += 1; });
    } else if (document.undoStack().canUndo()) {
        document.undoStack().undo();
    } else if (kind == EditKind::DeleteAndUndo) {
        document.edit("Delete", [&](Project& base) {
            deleteFromBase(base, {{ListKind::Components, duct}}, [](Project& network, const auto& elements) {
                return planning::deleteAndRelay(network, elements).deletion;
            });
        });
    } else {
        document.edit("Ends", [&](Project& project) {
            if (kind == EditKind::FlowEnds)
                project.flows.front().to = project.flows.back().from;
            else if (kind == EditKind::GroupEnds)
                project.trunks.front().from = project.flows.back().from;
            else
                findById(project.components, duct)->ends[1] = project.components[20].id;
        });
    }
}

/// One edit in the real window, until every view on show has been repainted. The goal on the metro is 50 ms.
void editInWindow(benchmark::State& state, EditKind kind, ui::Tab tab) {
    ui::Shell shell;
    shell.window()->resize(1366, 768);
    shell.window()->show();
    shell.document().reset(networkToEdit(state));
    if (kind == EditKind::InScenario)
        shell.document().addScenario({"Trial"});
    const ui::Snapshot project = shell.document().shown();
    const std::string duct = std::ranges::find(project->components, ComponentKind::Duct, &Component::kind)->id;
    shell.showTab(tab);
    shell.selection().set({{ListKind::Flows, project->flows.front().id}});
    refreshAndRepaint();
    for ([[maybe_unused]] auto iteration : state) {
        makeEdit(shell, kind, duct);
        refreshAndRepaint();
    }
}

/// All the checks, the diversity warnings among them. The window runs them on a worker after each edit.
void checkAfterEdit(benchmark::State& state) {
    const Project project = networkToEdit(state);
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(validateWithDiversity(project));
}

void atBothScales(benchmark::internal::Benchmark* run) {
    run->ArgName("scale")->Arg(1)->Arg(10)->Unit(benchmark::kMillisecond)->Iterations(10);
}

} // namespace

BENCHMARK_CAPTURE(editInWindow, trafficOnMap, EditKind::Traffic, ui::Tab::Map)->Apply(atBothScales);
BENCHMARK_CAPTURE(editInWindow, trafficInTables, EditKind::Traffic, ui::Tab::Tables)->Apply(atBothScales);
BENCHMARK_CAPTURE(editInWindow, inScenario, EditKind::InScenario, ui::Tab::Map)->Apply(atBothScales);
BENCHMARK_CAPTURE(editInWindow, rename, EditKind::Rename, ui::Tab::Map)->Apply(atBothScales);
BENCHMARK_CAPTURE(editInWindow, deleteAndUndo, EditKind::DeleteAndUndo, ui::Tab::Map)->Apply(atBothScales);
BENCHMARK_CAPTURE(editInWindow, flowEndsAndUndo, EditKind::FlowEnds, ui::Tab::Map)->Apply(atBothScales);
BENCHMARK_CAPTURE(editInWindow, groupEndsAndUndo, EditKind::GroupEnds, ui::Tab::Map)->Apply(atBothScales);
BENCHMARK_CAPTURE(editInWindow, ductEndsAndUndo, EditKind::DuctEnds, ui::Tab::Map)->Apply(atBothScales);
BENCHMARK(checkAfterEdit)->Apply(atBothScales);
