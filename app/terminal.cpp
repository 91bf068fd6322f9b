#include "app/terminal.h"

#include "core/base/progress.h"
#include "core/base/unicode.h"
#include "core/findings/table.h"

#include <pthread.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <iostream>
#include <utility>

namespace trunkline::cli {
namespace {

bool progressShown = false;

std::size_t terminalColumns() {
    winsize size{};
    return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

Message severityWord(Severity severity) {
    if (severity == Severity::Error)
        return msg("error");
    return severity == Severity::Warning ? msg("warning") : msg("note");
}

} // namespace

Interruption::Interruption() {
    // A signal handler may not request a stop, so the signal is blocked everywhere and a thread waits for it.
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    watcher_ = std::jthread([this, signals](const std::stop_token& finished) {
        int signal = 0;
        while (sigwait(&signals, &signal) == 0 && !finished.stop_requested())
            if (!source_.request_stop())
                std::_Exit(128 + SIGINT);
    });
}

Interruption::~Interruption() {
    watcher_.request_stop();
    pthread_kill(watcher_.native_handle(), SIGINT);
}

void drawProgress(const Progress& progress, const Language& language) {
    static const bool onTerminal = ::isatty(STDERR_FILENO) != 0;
    static ProgressThrottle throttle;
    if (!onTerminal || !throttle.isDue())
        return;
    std::string line;
    if (progress.fraction) {
        constexpr std::size_t width = 16;
        const auto filled = static_cast<std::size_t>(std::clamp(*progress.fraction, 0.0, 1.0) * width);
        line = "[" + std::string(filled, '#') + std::string(width - filled, '.') + "] ";
    }
    line += withoutControls(describe(progress).render(language));
    std::cerr << '\r' << firstColumns(line, terminalColumns() - 1) << "\033[K" << std::flush;
    progressShown = true;
}

void eraseProgress() {
    if (std::exchange(progressShown, false))
        std::cerr << "\r\033[K" << std::flush;
}

Problems abridged(Problems warnings) {
    constexpr std::size_t shown = 3;
    if (const std::size_t count = warnings.size(); count > shown + 1) {
        warnings.resize(shown);
        warnings.push_back({Severity::Note, "more-warnings",
                            msg("There are %1 more warnings; “trunkline-cli check” lists them.", count - shown)});
    }
    return warnings;
}

void printProblems(const std::filesystem::path& file, const Problems& problems, const Language& language) {
    eraseProgress();
    std::string text;
    for (const Problem& problem : problems)
        text += withoutControls(file.string() + ": " + severityWord(problem.severity).render(language) + ": " +
                                describe(problem).render(language)) +
                "\n";
    std::cerr << text;
}

} // namespace trunkline::cli
