#include "core/io/sheets/row_identity.h"

#include "core/io/import/imported.h"
#include "core/io/sheets/header_words.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/model/links.h"

namespace trunkline::io {
namespace {

/// Names the rows of a table of components. Where they have a number and a name, the name is the id. Sites and links
/// that are numbered alike stay apart.
class ComponentNamer {
public:
    ComponentNamer(const PlannedSheet& sheet, std::vector<RowIdentity>& rows, ImportDraft& draft)
        : sheet_(sheet), rows_(rows), draft_(draft) {}

    void name() {
        preferNamesToNumbers();
        for (const RowIdentity& row : rows_) {
            for (const std::string& end : endsInRow(sheet_, row.row))
                places_.insert(end);
            if (!isLinkRow(row.row))
                places_.insert(row.id);
        }
        // If one number is taken, all get their kind, so that the table's elements are named alike.
        const bool numbersTaken =
            std::ranges::any_of(rows_, [&](const RowIdentity& row) { return isSerialNumber(row.id) && isTaken(row); });
        Ids renamed;
        for (RowIdentity& row : rows_) {
            const std::string typed = row.id;
            if (typed.empty())
                continue;
            if (const std::optional<std::string> known = knownId(row)) {
                row.id = *known;
            } else if (isTaken(row) ||
                       (numbersTaken && isSerialNumber(typed) && (isLinkRow(row.row) || sheet_.use().kind))) {
                row.id = withKind(row);
                renamed.push_back(row.id);
            }
            if (row.id != typed && (row.otherName.empty() || row.otherName == row.id))
                row.otherName = typed;
        }
        noteAbout(
            draft_.problems, "renamed", renamed,
            msg("These were named with their kind, as components of another kind have the same number or name: %1."));
    }

private:
    void preferNamesToNumbers() {
        std::map<std::string, std::set<std::string>> idsOfName;
        bool numbered = true;
        bool named = false;
        for (RowIdentity& row : rows_) {
            row.otherName = sheet_.peekText(row.row, "also_known_as");
            idsOfName[row.otherName].insert(row.id);
            numbered = numbered && (row.id.empty() || isSerialNumber(row.id));
            named = named || (!row.otherName.empty() && !isSerialNumber(row.otherName));
        }
        for (RowIdentity& row : rows_) {
            if (row.otherName.empty() || !(row.id.empty() || (numbered && named)))
                continue;
            const bool shared = !row.id.empty() && idsOfName[row.otherName].size() > 1;
            std::swap(row.id, row.otherName);
            if (shared)
                row.id += " (" + row.otherName + ")";
        }
    }

    bool isLinkRow(std::size_t row) const {
        const std::optional<ComponentKind> kind = kindInRow(sheet_, row);
        return kind ? isLinkKind(*kind) : !endsInRow(sheet_, row).empty();
    }

    /// Whether the row can be about that component. A table's kind may be a guess, so kinds need not be equal.
    bool canMean(const RowIdentity& row, const Component& component) const {
        const std::optional<ComponentKind> kind = kindInRow(sheet_, row.row);
        const bool place = component.kind == ComponentKind::Site || component.kind == ComponentKind::Exchange;
        if (kind && isSerialNumber(row.id))
            return component.kind == *kind;
        if (isLinkRow(row.row))
            return !place;
        if (!kind || sheet_.columnOf("kind"))
            return true;
        return *kind == ComponentKind::Site ? !isLinkKind(component.kind) : component.kind != ComponentKind::Site;
    }

    const Component* withId(const RowIdentity& row, const std::string& id) const {
        const Component* found = draft_.component(id);
        return found != nullptr && canMean(row, *found) ? found : nullptr;
    }

    std::optional<std::string> knownId(const RowIdentity& row) const {
        const Component* found = withId(row, row.id);
        if (const Component* alike = found == nullptr ? withId(row, withKind(row)) : nullptr;
            alike != nullptr && isOneOfNames(alike->alsoKnownAs, row))
            found = alike;
        // Each list has its own numbers, so a row with two names must not contradict either.
        if (found == nullptr && row.otherName.empty())
            found = draft_.withOtherName(row.id, [&](const Component& each) { return canMean(row, each); });
        if (const Component* other = found == nullptr ? withId(row, row.otherName) : nullptr;
            other != nullptr && (other->alsoKnownAs.empty() || other->alsoKnownAs == row.id))
            found = other;
        return found != nullptr ? std::optional(found->id) : std::nullopt;
    }

    static bool isOneOfNames(const std::string& name, const RowIdentity& row) {
        return name.empty() || name == row.id || name == row.otherName;
    }

    bool isTaken(const RowIdentity& row) const {
        return (draft_.hasComponent(row.id) && withId(row, row.id) == nullptr) ||
               (isLinkRow(row.row) && places_.contains(row.id));
    }

    std::string withKind(const RowIdentity& row) const {
        return nameWithKind(row.id, kindInRow(sheet_, row.row).value_or(ComponentKind::Duct));
    }

    const PlannedSheet& sheet_;
    std::vector<RowIdentity>& rows_;
    ImportDraft& draft_;
    std::set<std::string> places_; ///< The names that the table gives to sites and exchanges.
};

/// A second file of demands need not name or number them as the first did, so they are then matched by their ends.
template <typename Demand>
void matchDemandsByEnds(const PlannedSheet& sheet, const std::vector<Demand>& known, std::vector<RowIdentity>& rows,
                        ImportDraft& draft) {
    const ListKind list = sheet.use().list;
    std::set<std::string> ids;
    for (const RowIdentity& row : rows)
        if (!row.id.empty() && (!ids.insert(row.id).second || (!isSerialNumber(row.id) && draft.rowOf(list, row.id))))
            return; // The table knows the project's names, or repeats one and will be refused.
    const ComponentKind kind = list == ListKind::Flows ? ComponentKind::Exchange : ComponentKind::Site;
    std::vector<std::pair<RowIdentity*, Ids>> unknownRows;
    std::set<std::string> claimed;
    for (RowIdentity& row : rows) {
        Ids ends = endsInRow(sheet, row.row);
        for (std::string& end : ends)
            end = draft.endpoint(end, kind);
        const std::optional<std::size_t> same = draft.rowOf(list, row.id);
        if (same && (ends.empty() || ends == Ids{known[*same].from, known[*same].to}))
            claimed.insert(row.id);
        else if (!row.id.empty() && !ends.empty())
            unknownRows.emplace_back(&row, std::move(ends));
    }
    Ids matched;
    for (const auto& [row, ends] : unknownRows) {
        std::optional<std::string> id;
        do {
            id = draft.takeUnmatched(list, ends[0], ends[1], sheet.peekText(row->row, "service"));
        } while (id && claimed.contains(*id));
        if (id)
            matched.push_back(row->id = *id);
        else if (draft.rowOf(list, row->id)) // Its number is that of another demand.
            row->id.clear();
    }
    sheet.warnAbout("matched-by-ends", matched,
                    msg("Rows with other names were matched by their ends, and took the place of these: %1."));
}

} // namespace

Ids endsInRow(const PlannedSheet& sheet, std::size_t row) {
    Ids ends{sheet.peekText(row, "from"), sheet.peekText(row, "to")};
    try {
        if (const std::optional<std::size_t> column = sheet.columnOf("ends"); column && ends[0].empty())
            ends = namesFromText(sheet.sheet().at(row, *column).text);
    } catch (const BadText&) {
        return {}; // It is reported when the row is read.
    }
    return ends.size() == 2 && !ends[0].empty() && !ends[1].empty() ? ends : Ids();
}

std::optional<ComponentKind> kindInRow(const PlannedSheet& sheet, std::size_t row) {
    const std::string typed = sheet.peekText(row, "kind");
    return typed.empty() ? sheet.use().kind : kindMeant(typed, sheet.language());
}

std::vector<RowIdentity> identifyRows(const PlannedSheet& sheet, const Rows& rows, ImportDraft& draft) {
    const ListKind list = sheet.use().list;
    const std::string& idKey = schemaOf(list).fields.front().key;
    std::vector<RowIdentity> identities;
    for (const std::size_t row : rows)
        identities.push_back({row, sheet.peekText(row, idKey)});
    if (draft.exact)
        return identities;
    if (list == ListKind::Components)
        ComponentNamer(sheet, identities, draft).name();
    else if (list == ListKind::Flows && !draft.project.flows.empty())
        matchDemandsByEnds(sheet, draft.project.flows, identities, draft);
    else if (list == ListKind::Connections && !draft.project.connections.empty())
        matchDemandsByEnds(sheet, draft.project.connections, identities, draft);
    if (list == ListKind::Components || list == ListKind::Trunks)
        joinOppositeRows(sheet, identities, draft);
    return identities;
}

} // namespace trunkline::io
