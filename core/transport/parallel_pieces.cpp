#include "core/transport/parallel_pieces.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <mutex>

namespace trunkline::transport {

void forEachPiece(std::size_t count, const RunControl& control, const Message& activity,
                  const std::function<void(std::size_t piece)>& work) {
    std::mutex reporting;
    std::size_t done = 0;
    const auto run = [&](std::size_t piece) {
        if (control.stopped())
            return;
        work(piece);
        const std::scoped_lock lock(reporting);
        if (!activity.empty())
            control.report({activity, static_cast<double>(++done) / static_cast<double>(count)});
    };
    const int cores = tbb::this_task_arena::max_concurrency();
    tbb::task_arena arena(control.threads == 0 ? cores : std::min(cores, static_cast<int>(control.threads)));
    arena.execute([&] { tbb::parallel_for(std::size_t{0}, count, run); });
}

} // namespace trunkline::transport
