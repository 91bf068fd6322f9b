#include "core/base/threads.h"

#include "core/base/progress.h"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

namespace trunkline {

unsigned threadCount(const RunControl& control) {
    const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
    return control.threads == 0 ? cores : std::min(control.threads, cores);
}

void runOnThreads(const RunControl& control, const std::function<void()>& work) {
    tbb::task_arena(static_cast<int>(threadCount(control))).execute(work);
}

void forEachPiece(std::size_t count, const RunControl& control, const Message& activity,
                  const std::function<void(std::size_t piece)>& work) {
    StepCounter progress(control, static_cast<std::int64_t>(count), [&](std::int64_t) { return activity; });
    const auto run = [&](std::size_t piece) {
        if (control.stopped())
            return;
        work(piece);
        if (!activity.empty())
            progress.advance();
    };
    runOnThreads(control, [&] { tbb::parallel_for(std::size_t{0}, count, run, tbb::simple_partitioner()); });
}

} // namespace trunkline
