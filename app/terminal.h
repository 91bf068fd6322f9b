#pragma once

#include "core/model/problem.h"
#include "core/model/run_control.h"

#include <filesystem>
#include <thread>

namespace trunkline::cli {

/// Turns the first Ctrl-C into a stop request, and lets the second end the program. Make it before any other thread.
class Interruption {
public:
    Interruption();
    ~Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;

    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread watcher_;
};

/// Redraws a progress bar on standard error, if that is a terminal.
void drawProgress(const Progress& progress, const Language& language);
void eraseProgress();

/// The first few of many warnings, and a note of how many more there are.
Problems abridged(Problems warnings);

/// Prints "FILE: error: ..." lines on standard error.
void printProblems(const std::filesystem::path& file, const Problems& problems, const Language& language);

} // namespace trunkline::cli
