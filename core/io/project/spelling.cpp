#include "core/io/project/spelling.h"

#include "core/io/text/words.h"

#include <algorithm>

namespace trunkline::io {
namespace {

std::string lettersOf(std::string_view word) {
    std::string letters = foldedName(word);
    std::erase_if(letters, [](char character) { return character == '_' || character == '-'; });
    return letters;
}

/// Insertions, deletions, changes and swaps of neighbours (Damerau's optimal string alignment).
std::size_t editDistance(const std::string& a, const std::string& b) {
    std::vector table(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            std::size_t& best = table[i][j];
            best = i + j;
            if (i > 0 && j > 0)
                best = std::min(
                    {table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = std::min(best, table[i - 2][j - 2] + 1);
        }
    }
    return table[a.size()][b.size()];
}

} // namespace

std::optional<std::string> likelyMeant(std::string_view word, const Ids& known) {
    const std::string letters = lettersOf(excerpt(word, 64));
    std::optional<std::string> best;
    std::size_t bestDistance = 3;
    for (const std::string& candidate : known) {
        const std::string wanted = lettersOf(candidate);
        // "length" for "length_km": a key without its unit.
        const bool unitLeftOff = letters.size() >= 4 && lettersOf(candidate.substr(0, candidate.rfind('_'))) == letters;
        const std::size_t distance = unitLeftOff ? 1 : editDistance(letters, wanted);
        const std::size_t allowed = wanted.size() < 3 ? 0 : wanted.size() < 7 ? 1 : 2;
        if (distance <= allowed && distance < bestDistance) {
            best = candidate;
            bestDistance = distance;
        }
    }
    return best;
}

} // namespace trunkline::io
