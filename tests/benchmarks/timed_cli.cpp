#include "tests/benchmarks/timed_cli.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>

#include <fstream>

namespace trunkline::testing {
namespace {

/// The highest resident memory of a running process; 0 once it has ended.
double peakMegabytesOf(qint64 process) {
    std::ifstream status("/proc/" + std::to_string(process) + "/status");
    double kilobytes = 0;
    for (std::string word; status >> word;)
        if (word == "VmHWM:")
            status >> kilobytes;
    return kilobytes / 1024;
}

} // namespace

double timeCli(benchmark::State& state, const QStringList& arguments) {
    double seconds = 0;
    double megabytes = 0;
    for ([[maybe_unused]] auto iteration : state) {
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        QElapsedTimer timer;
        timer.start();
        process.start(QCoreApplication::applicationDirPath() + "/trunkline-cli",
                      arguments + QStringList{"--json", "--threads", "2"});
        while (process.state() != QProcess::NotRunning && !process.waitForFinished(5))
            megabytes = std::max(megabytes, peakMegabytesOf(process.processId()));
        seconds += static_cast<double>(timer.nsecsElapsed()) * 1e-9;
        if (process.error() == QProcess::FailedToStart || process.exitStatus() != QProcess::NormalExit ||
            process.exitCode() != 0) {
            state.SkipWithError("trunkline-cli failed");
            break;
        }
    }
    state.counters["peak_MB"] = megabytes;
    return seconds / static_cast<double>(state.iterations());
}

} // namespace trunkline::testing
