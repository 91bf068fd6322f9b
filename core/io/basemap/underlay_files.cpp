#include "core/io/basemap/underlay_files.h"

#include "core/base/unicode.h"
#include "core/io/text/number_text.h"
#include "core/io/text/text_decoding.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <sstream>

namespace trunkline::io {
namespace {

std::filesystem::path folderOfProject(const std::filesystem::path& projectFile) {
    std::error_code ignored;
    return std::filesystem::absolute(projectFile, ignored).lexically_normal().parent_path();
}

} // namespace

WorldFile parseWorldFile(std::string_view bytes) {
    Problems notes;
    std::istringstream words(decodeText(bytes, notes));
    Numbers numbers;
    for (std::string word; numbers.size() <= 6 && words >> word;) {
        // Programs write the decimal mark of their locale, and never group.
        const std::optional<double> number = ungroupedNumber(word);
        if (!number || std::abs(*number) > 1e12)
            throw InputError("bad-world-file", msg("“%1” is not a number.", std::string(firstBytes(word, 40))));
        numbers.push_back(*number);
    }
    if (numbers.size() != 6)
        throw InputError("bad-world-file", msg("A world file holds six numbers, one on each line."));
    if (numbers[0] * numbers[3] == numbers[1] * numbers[2])
        throw InputError("bad-world-file", msg("It gives the picture no width or no height."));
    return {{numbers[4], numbers[5]}, {numbers[0], numbers[1]}, {numbers[2], numbers[3]}};
}

std::filesystem::path worldFileOf(const std::filesystem::path& picture) {
    const std::string own = picture.extension().string();
    for (std::string ending :
         {own.size() > 2 ? own.substr(0, 2) + own.back() + 'w' : ".wld", own + 'w', std::string(".wld")}) {
        for (const bool upper : {false, true}) {
            for (char& letter : ending) {
                const auto code = static_cast<unsigned char>(letter);
                letter = static_cast<char>(upper ? std::toupper(code) : std::tolower(code));
            }
            std::error_code ignored;
            if (auto path = std::filesystem::path(picture).replace_extension(ending); is_regular_file(path, ignored))
                return path;
        }
    }
    return {};
}

void resolveUnderlay(Underlay& underlay, const std::filesystem::path& projectFile) {
    if (!underlay.file.empty())
        underlay.file = (folderOfProject(projectFile) / underlay.file).lexically_normal().string();
}

void relateUnderlay(Underlay& underlay, const std::filesystem::path& projectFile) {
    const std::filesystem::path file = underlay.file;
    const std::filesystem::path folder = folderOfProject(projectFile);
    const auto shared = std::mismatch(file.begin(), file.end(), folder.begin(), folder.end()).first;
    if (file.is_absolute() && std::distance(file.begin(), shared) > 1)
        underlay.file = file.lexically_relative(folder).string();
}

} // namespace trunkline::io
