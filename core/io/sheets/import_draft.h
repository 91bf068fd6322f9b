#pragma once

#include "core/io/sheets/planned_sheet.h"

#include <deque>
#include <map>
#include <set>

namespace trunkline::io {

/// A project while sheets are read into it, with the row that each element came from.
class ImportDraft {
public:
    struct Origin {
        const PlannedSheet* sheet = nullptr;
        std::size_t row = 0;
        bool isNew = false;
        std::vector<std::size_t> moreRows; ///< Those of a trunk group's further bundles, or of a link's other end.

        std::vector<std::size_t> rows() const {
            std::vector<std::size_t> all = moreRows;
            all.insert(all.begin(), row);
            return all;
        }
    };
    /// Routes wait until every trunk group and exchange is known.
    struct TypedRoutes {
        std::size_t flow = 0;
        Origin origin;
    };

    ImportDraft(Project base, bool ownWorkbook, std::stop_token stopToken);

    std::optional<std::size_t> rowOf(ListKind list, const std::string& id) const;
    bool hasComponent(const std::string& id) const { return rowOf(ListKind::Components, id).has_value(); }
    /// These three give null if there is none. The pointer lasts until a component is added.
    const Component* component(const std::string& id) const;
    /// The one component with that other name that passes the test.
    const Component* withOtherName(const std::string& name, const std::function<bool(const Component&)>& test) const;
    /// The site or exchange with that id or other name; one of that kind if there is a choice.
    const Component* placeNamed(const std::string& name, ComponentKind kind) const;
    void setOtherName(std::size_t componentRow, const std::string& name);

    /// The row of the element with that id, which is added if it is new.
    std::size_t elementRow(ListKind list, const std::string& id, const PlannedSheet& sheet, std::size_t sheetRow);
    /// The id for a row that gives only its ends: that of an element with those ends that no earlier row has matched,
    /// or else a new one.
    /// `qualifier` tells apart elements with the same ends: it is a flow's service or a component's kind.
    std::string idBetween(ListKind list, const std::string& from, const std::string& to, const std::string& qualifier);
    /// The first half of idBetween().
    std::optional<std::string> takeUnmatched(ListKind list, const std::string& from, const std::string& to,
                                             const std::string& qualifier);

    /// Whether idBetween() would find a flow without a service.
    bool hasFlowBetween(const std::string& from, const std::string& to) const;

    /// Call it once the components are read. If they include no sites, or no exchanges, endpoint() then adds those
    /// that other rows name.
    void closeComponents();
    /// The site or exchange that a name means: itself, the one exchange at that site, or the site of that exchange.
    /// A name may differ in case, spaces and accents from the one component that it means.
    std::string endpoint(const std::string& typed, ComponentKind kind);

    /// The risk that a name in a column of shared risks means, which is added if it is new.
    std::string risk(const std::string& name);

    /// Traffic from an exchange to itself never leaves it.
    void setInternalTraffic(const std::string& exchange, double erlangs);

    Project project;
    Problems problems;
    const bool exact; ///< The workbook is one that Trunkline wrote: it says everything, so nothing is assumed.
    const std::stop_token stop;
    std::map<ElementRef, Origin> origins;
    std::vector<TypedRoutes> typedRoutes;
    Ids implied; ///< The components that endpoint() added.
    Ids addedRisks;
    std::set<std::string> respelt;   ///< Names that endpoint() matched in spite of case, spaces or accents.
    std::set<std::string> unchanged; ///< Elements that kept a value because its cell was blank.
    std::set<std::string> internal;  ///< Exchanges whose traffic to themselves became their internal traffic.
    Ids repeatedPairs;               ///< Elements without an id whose ends an earlier row also had.

private:
    /// The list, the two ends and the qualifier of idBetween().
    using Ends = std::tuple<ListKind, std::string, std::string, std::string>;
    std::string addImplied(const std::string& wanted, ComponentKind kind, Ids supports);
    /// Adds a component that a row names. If one of another kind has the name, that becomes its other name.
    std::string addUnderName(const std::string& name, ComponentKind kind);

    std::map<ElementRef, std::size_t> rows_;
    std::map<Ends, std::deque<std::string>> unmatched_; ///< The base's elements that no row has matched yet.
    std::map<Ends, int> rowsWithEnds_;
    std::map<std::string, Ids> exchangesAt_;
    std::map<std::string, Ids> spellings_;                    ///< The sites and exchanges, by foldedName().
    std::map<std::string, std::set<std::size_t>> otherNames_; ///< The rows of the components that have or had each.
    bool hasSites_ = false;
    bool hasExchanges_ = false;
};

/// Whether a name is all digits, and so may be the number of a row in any list.
inline bool isSerialNumber(std::string_view name) {
    return !name.empty() && name.find_first_not_of("0123456789") == std::string_view::npos;
}

/// "duct 3" or "Alfa exchange", for a component whose name one of another kind has.
inline std::string nameWithKind(const std::string& name, ComponentKind kind) {
    return isSerialNumber(name) ? kindChoice(kind).key + " " + name : name + " " + kindChoice(kind).key;
}

void readListSheet(PlannedSheet& sheet, ImportDraft& draft);
void readMatrixSheet(const PlannedSheet& sheet, ImportDraft& draft);
void readSettingsSheet(const PlannedSheet& sheet, ImportDraft& draft);
void readChangesSheet(const PlannedSheet& sheet, ImportDraft& draft);

/// Resolves what rows refer to, and gives new elements what their sheets had no column for.
void completeComponents(ImportDraft& draft);
void completePaths(ImportDraft& draft);

} // namespace trunkline::io
