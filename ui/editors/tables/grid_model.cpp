#include "ui/editors/tables/grid_model.h"

#include "core/io/text/number_text.h"
#include "ui/language/language.h"

#include <set>

namespace trunkline::ui {

Language languageOfBlock(const io::TextRows& block) {
    std::set<char> marks;
    for (const std::vector<std::string>& row : block)
        for (const std::string& cell : row)
            if (const char mark = io::decimalMarkShownBy(cell))
                marks.insert(mark);
    Language read = language();
    if (marks.size() == 1)
        read.decimalMark = *marks.begin();
    return read;
}

Message placeInBlock(std::size_t row, std::size_t column) {
    return msg("Row %1, column %2", row + 1, column + 1);
}

} // namespace trunkline::ui
