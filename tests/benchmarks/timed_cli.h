#pragma once

#include <QStringList>
#include <benchmark/benchmark.h>

namespace trunkline::testing {

/// Times a whole command, from reading the file to writing the JSON, on two threads. Returns the mean seconds.
double timeCli(benchmark::State& state, const QStringList& arguments);

} // namespace trunkline::testing
