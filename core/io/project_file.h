#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"

#include <filesystem>
#include <string_view>

namespace trunkline::io {

/// The newest version that is read. A project is saved in the oldest version whose programs count it rightly.
inline constexpr int formatVersion = 2;

struct ProjectFile {
    Project project;
    /// What was wrong with the text, followed by what validation finds in the project and its scenarios.
    Problems problems;
    /// False if something in the text could not be held, so that saving `project` would lose it.
    bool whole = false;
    /// Of a whole file, the problems that only its text shows and validating `project` cannot find again, such as a
    /// misspelt or repeated key. Show them once, on opening.
    Problems remarks;
    Problems accepted; ///< The warnings that the project accepts, which are not among `problems`.
};

/// Reads a project from a file's bytes, in any common encoding. Bad input gives problems, never an exception.
ProjectFile parseProject(std::string_view bytes);
ProjectFile readProject(const std::filesystem::path& path);

/// The project in a file. Throws InputError unless it is free of errors.
Project loadProject(const std::filesystem::path& path);

/// The file's text: one element a line, in a stable order.
std::string projectText(const Project& project);

/// Writes the file, keeping its owner and permissions. Throws InputError with the cause, and leaves the old file as it
/// was, if it cannot be written or could not be opened again.
void saveProject(const Project& project, const std::filesystem::path& path);

} // namespace trunkline::io
