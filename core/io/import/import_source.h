#pragma once

#include "core/io/geo/geo_features.h"
#include "core/io/import/imported.h"
#include "core/io/sheets/sheet_plan.h"
#include "core/io/sheets/sheet_preview.h"
#include "core/io/topology/topology.h"
#include "core/model/run_control.h"

#include <filesystem>
#include <stop_token>

/// Importing has two steps, so that a person can check how tables will be read between them.
/// Both throw InputError, also when they are stopped, and neither changes anything.
namespace trunkline::io {

/// A parsed file, whose format was recognised from its content. It holds a topology, a map, sheets or a project.
/// Several files give one map and one list of sheets.
struct ImportSource {
    std::string name; ///< For the project, if the file gives none.
    Message format;
    std::optional<Topology> topology;
    std::vector<Sheet> sheets;
    std::optional<Project> project;
    Problems notes;
    std::optional<GeoFeatures> geo;
    std::vector<ImportSource> first; ///< Those of several files that are topologies or projects.
};

ImportSource parseSource(std::string_view bytes, const std::string& name, const std::stop_token& stop = {},
                         const CompanionReader& companion = {});
ImportSource readSource(const std::filesystem::path& given, const std::stop_token& stop = {});
/// At least one file. With several, each problem's place names its file.
ImportSource readSources(const std::vector<std::filesystem::path>& given, const std::stop_token& stop = {});

struct ImportChoices {
    std::vector<SheetPlan> plans;  ///< One for each sheet, or none for the likeliest.
    std::string decimalMark;       ///< If empty, it is inferred from the numbers.
    const Project* into = nullptr; ///< Null makes a new project.
    Language language;             ///< Headers and choices are understood in it as well as in English.
    /// If set, it is given a preview of each sheet, also when the import is refused.
    std::vector<SheetPreview>* previews = nullptr;
    JoinChoices joining;
};

/// The project has no errors that `into` had not.
Imported importSource(const ImportSource& source, const ImportChoices& choices = {}, const RunControl& control = {});

} // namespace trunkline::io
