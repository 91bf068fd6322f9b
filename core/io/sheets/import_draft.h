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
    };
    /// Routes wait until every trunk group and exchange is known.
    struct TypedRoutes {
        std::size_t flow = 0;
        std::string text;
        Origin origin;
        std::size_t column = 0;
    };

    ImportDraft(Project base, bool ownWorkbook);

    std::optional<std::size_t> rowOf(ListKind list, const std::string& id) const;
    bool hasComponent(const std::string& id) const { return rowOf(ListKind::Components, id).has_value(); }
    /// The row of the element with that id, which is added if it is new.
    std::size_t elementRow(ListKind list, const std::string& id, const PlannedSheet& sheet, std::size_t sheetRow);
    /// The id for a row that gives only its ends: that of an element with those ends that no earlier row has matched,
    /// or else a new one.
    /// `qualifier` tells apart elements with the same ends: it is a flow's service or a component's kind.
    std::string idBetween(ListKind list, const std::string& from, const std::string& to, const std::string& qualifier);

    /// Whether idBetween() would find a flow without a service.
    bool hasFlowBetween(const std::string& from, const std::string& to) const;

    /// Call it once the components are read. If they include no sites, or no exchanges, endpoint() then adds those
    /// that other rows name.
    void closeComponents();
    /// The site or exchange that a name means: itself, the one exchange at that site, or the site of that exchange.
    /// A name may differ in case, spaces and accents from the one component that it means.
    std::string endpoint(const std::string& typed, ComponentKind kind);

    /// Traffic from an exchange to itself never leaves it.
    void setInternalTraffic(const std::string& exchange, double erlangs);

    Project project;
    Problems problems;
    const bool exact; ///< The workbook is one that Trunkline wrote: it says everything, so nothing is assumed.
    std::map<ElementRef, Origin> origins;
    std::vector<TypedRoutes> typedRoutes;
    Ids implied;                     ///< The components that endpoint() added.
    std::set<std::string> respelt;   ///< Names that endpoint() matched in spite of case, spaces or accents.
    std::set<std::string> unchanged; ///< Elements that kept a value because its cell was blank.
    std::set<std::string> internal;  ///< Exchanges whose traffic to themselves became their internal traffic.
    Ids repeatedPairs;               ///< Elements without an id whose ends an earlier row also had.

private:
    /// The list, the two ends and the qualifier of idBetween().
    using Ends = std::tuple<ListKind, std::string, std::string, std::string>;
    std::string addImplied(const std::string& wanted, ComponentKind kind, Ids supports);

    std::map<ElementRef, std::size_t> rows_;
    std::map<Ends, std::deque<std::string>> unmatched_; ///< The base's elements that no row has matched yet.
    std::map<Ends, int> rowsWithEnds_;
    std::map<std::string, Ids> exchangesAt_;
    std::map<std::string, Ids> spellings_; ///< The sites and exchanges, by foldedName().
    bool hasSites_ = false;
    bool hasExchanges_ = false;
};

void readListSheet(const PlannedSheet& sheet, ImportDraft& draft);
void readMatrixSheet(const PlannedSheet& sheet, ImportDraft& draft);
void readSettingsSheet(const PlannedSheet& sheet, ImportDraft& draft);
void readChangesSheet(const PlannedSheet& sheet, ImportDraft& draft);

/// Resolves what rows refer to, and gives new elements what their sheets had no column for.
void completeComponents(ImportDraft& draft);
void completePaths(ImportDraft& draft);

} // namespace trunkline::io
