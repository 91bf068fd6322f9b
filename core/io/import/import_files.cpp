#include "core/base/unicode.h"
#include "core/io/files.h"
#include "core/io/geo/geo_formats.h"
#include "core/io/import/import_source.h"
#include "core/io/text/words.h"

#include <cassert>

namespace trunkline::io {
namespace {

/// The file of the same name with this ending, in small letters or capitals.
std::optional<std::filesystem::path> companionOf(std::filesystem::path path, std::string ending) {
    for (int round = 0; round < 2; ++round) {
        if (std::error_code absent; std::filesystem::is_regular_file(path.replace_extension(ending), absent))
            return path;
        for (char& letter : ending)
            letter = static_cast<char>(letter - 'a' + 'A');
    }
    return std::nullopt;
}

/// Any file of a shapefile stands for the whole.
std::filesystem::path mainFileOf(const std::filesystem::path& path) {
    const bool companion =
        isOneOf(folded(path.extension().string()), {"shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx", "qmd"});
    return companion ? companionOf(path, "shp").value_or(path) : path;
}

void addSource(ImportSource& all, ImportSource one, const std::string& file) {
    placeInFile(one.notes, file);
    all.notes.insert(all.notes.end(), one.notes.begin(), one.notes.end());
    one.notes.clear();
    for (Sheet& sheet : one.sheets) {
        sheet.amongOthers = true;
        all.sheets.push_back(std::move(sheet));
    }
    if (one.geo)
        addFeatures(all.geo ? *all.geo : all.geo.emplace(), std::move(*one.geo), file);
    if (one.topology || one.project)
        all.first.push_back(std::move(one));
}

} // namespace

ImportSource readSource(const std::filesystem::path& given, const std::stop_token& stop) {
    const std::filesystem::path path = mainFileOf(given);
    return parseSource(readFile(path), path.stem().string(), stop, [&](const std::string& ending) {
        const std::optional<std::filesystem::path> other = companionOf(path, ending);
        return other ? std::optional(readFile(*other)) : std::nullopt;
    });
}

ImportSource readSources(const std::vector<std::filesystem::path>& given, const std::stop_token& stop) {
    assert(!given.empty());
    std::vector<std::filesystem::path> paths;
    for (const std::filesystem::path& path : given)
        if (std::ranges::count(paths, mainFileOf(path)) == 0)
            paths.push_back(mainFileOf(path));
    if (paths.size() == 1)
        return readSource(paths[0], stop);
    ImportSource all{validUtf8(paths[0].stem().string())};
    Ids formats;
    for (const std::filesystem::path& path : paths) {
        const std::string file = validUtf8(path.filename().string());
        try {
            ImportSource one = readSource(path, stop);
            if (std::ranges::count(formats, one.format.render()) == 0) {
                formats.push_back(one.format.render());
                all.format = all.format.empty() ? one.format : msg("%1, %2", all.format, one.format);
            }
            addSource(all, std::move(one), file);
        } catch (const InputError& error) {
            Problems problems = error.problems();
            placeInFile(problems, file);
            throw InputError(std::move(problems));
        }
    }
    return all;
}

} // namespace trunkline::io
