#include "core/io/sheets/row_identity.h"
#include "core/io/text/words.h"

#include <cmath>

namespace trunkline::io {
namespace {

struct OppositePair {
    RowIdentity* first = nullptr;
    RowIdentity* second = nullptr;
};

bool lengthsAgree(const PlannedSheet& sheet, std::size_t one, std::size_t other) {
    const std::optional<std::size_t> column = sheet.columnOf("length_km");
    const std::optional<double> a = column ? sheet.peekNumber(one, *column) : std::nullopt;
    const std::optional<double> b = column ? sheet.peekNumber(other, *column) : std::nullopt;
    return !a || !b || std::abs(*a - *b) <= 0.05 * std::max(*a, *b);
}

/// Pairs each row with an earlier one of its kind that runs the other way: one of the same name if there is such a
/// row, or else of the same length. `links` counts the rows with ends.
std::vector<OppositePair> oppositePairs(const PlannedSheet& sheet, std::vector<RowIdentity>& rows, std::size_t& links) {
    constexpr std::size_t mostCompared = 16;
    std::map<std::tuple<std::string, std::string, std::optional<ComponentKind>>, std::deque<RowIdentity*>> waiting;
    std::vector<OppositePair> pairs;
    for (RowIdentity& row : rows) {
        const Ids ends = endsInRow(sheet, row.row);
        if (ends.empty() || foldedName(ends[0]) == foldedName(ends[1]))
            continue;
        ++links;
        const std::optional<ComponentKind> kind = kindInRow(sheet, row.row);
        std::deque<RowIdentity*>& opposite = waiting[{foldedName(ends[1]), foldedName(ends[0]), kind}];
        if (opposite.empty()) {
            waiting[{foldedName(ends[0]), foldedName(ends[1]), kind}].push_back(&row);
            continue;
        }
        const auto compared = opposite.begin() + static_cast<std::ptrdiff_t>(std::min(opposite.size(), mostCompared));
        const auto best = std::ranges::max_element(opposite.begin(), compared, {}, [&](const RowIdentity* other) {
            return std::pair(!row.id.empty() && other->id == row.id, lengthsAgree(sheet, other->row, row.row));
        });
        pairs.push_back({*best, &row});
        opposite.erase(best);
    }
    return pairs;
}

std::string rowNumbers(const OppositePair& pair) {
    return std::to_string(pair.first->row + 1) + "+" + std::to_string(pair.second->row + 1);
}

} // namespace

void joinOppositeRows(const PlannedSheet& sheet, std::vector<RowIdentity>& rows, ImportDraft& draft) {
    const ListKind list = sheet.use().list;
    std::size_t links = 0;
    const std::vector<OppositePair> pairs = oppositePairs(sheet, rows, links);
    const bool allBothWays = 2 * pairs.size() == links;
    Ids joined;
    Ids doubtful;
    std::set<std::size_t> absorbed;
    for (const OppositePair& pair : pairs) {
        const auto& [first, second] = pair;
        const bool twoNames = !first->id.empty() && !second->id.empty() && first->id != second->id;
        if (twoNames && draft.rowOf(list, first->id) && draft.rowOf(list, second->id))
            continue;
        const bool alike = lengthsAgree(sheet, first->row, second->row);
        const bool same = (!twoNames && !first->id.empty() && !second->id.empty()) ||
                          (allBothWays && (alike || pairs.size() > 1)) || (!twoNames && alike);
        if (list == ListKind::Trunks || !same) {
            doubtful.push_back(rowNumbers(pair));
            continue;
        }
        first->opposite = second->row;
        if (first->id.empty() || draft.rowOf(list, second->id))
            std::swap(first->id, second->id);
        if (first->otherName.empty() && second->id != first->id)
            first->otherName = second->id;
        absorbed.insert(second->row);
        sheet.showLeftOut(second->row, msg("It is row %1 from the other end.", std::to_string(first->row + 1)));
        joined.push_back(rowNumbers(pair));
    }
    std::erase_if(rows, [&](const RowIdentity& row) { return absorbed.contains(row.row); });
    const std::string& name = sheet.sheet().name;
    sheet.warnAbout(
        "opposite-rows", joined,
        msg("Rows of “%1” that give a link from each end became one link, of the greater length: %2.", name));
    if (list == ListKind::Components)
        sheet.warnAbout("parallel-rows", doubtful,
                        msg("Rows of “%1” that join the same sites from opposite ends became two links, which can "
                            "protect each other. If they are one, remove a row: %2.",
                            name));
    else if (!sheet.columnOf("two_way"))
        sheet.warnAbout("parallel-rows", doubtful,
                        msg("Rows of “%1” that join the same exchanges from opposite ends became two two-way groups. "
                            "If they are one-way, add a column “two_way”: %2.",
                            name));
}

} // namespace trunkline::io
