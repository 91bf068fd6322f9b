#pragma once

#include "core/io/import/import_source.h"
#include "core/planning/dimensioning/link_sizing.h"
#include "core/planning/routing/connection_routing.h"
#include "tests/support/testing.h"

#include <benchmark/benchmark.h>

namespace trunkline::testing {

enum class Scheme { Shared, Restored };

/// SNDlib's germany50 with all its 662 connections on shared protection, or restored by path on links sized for single
/// failures. Skips the benchmark without the file.
inline std::optional<Project> germany50With(Scheme scheme, benchmark::State& state) {
    const std::filesystem::path path = sourcePath("../shared/real/sndlib-germany50.txt");
    if (!std::filesystem::exists(path)) {
        state.SkipWithError("Skipped: sndlib-germany50.txt is absent.");
        return std::nullopt;
    }
    Project imported = io::importSource(io::readSource(path)).project;
    if (scheme == Scheme::Shared)
        return planning::routeConnections(imported, {.scheme = planning::ProtectionScheme::Shared}).project;
    for (Connection& connection : imported.connections)
        connection.restoration = Restoration::Path;
    return planning::sizeLinks(imported, {}, {}).project;
}

} // namespace trunkline::testing
