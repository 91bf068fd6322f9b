#include "core/io/import/import_merge.h"
#include "core/io/import/import_stop.h"
#include "core/io/sheets/counters.h"
#include "core/io/sheets/header_words.h"
#include "core/io/sheets/row_values.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/sheets/sheet_warnings.h"
#include "core/io/sheets/unit_guesses.h"
#include "core/io/text/words.h"
#include "core/model/prices.h"
#include "core/model/voice.h"

#include <cmath>

namespace trunkline::io {
namespace {

/// Reads one row of a list's table, and finds the element that it means.
class ListRow : RowValues {
public:
    ListRow(const PlannedSheet& sheet, const RowIdentity& identity, ImportDraft& draft)
        : RowValues(sheet, identity, draft) {}

    void read() {
        const std::size_t problemsBefore = draft_.problems.size();
        if (identity_.opposite) // Where both rows give a value, the first one's stands.
            readCells(*identity_.opposite);
        readCells(row_);
        if (draft_.problems.size() > problemsBefore)
            return;
        gatherEnds();
        if (readAsMatrixEntry())
            return;
        const std::string id = elementId();
        if (id.empty())
            return missing(schema_.fields.front().key);
        const auto earlier = draft_.origins.find({schema_.kind, id});
        if (earlier != draft_.origins.end() && earlier->second.sheet == &sheet_)
            return readRepeat(id, earlier->second);
        const bool isNew = !draft_.rowOf(schema_.kind, id);
        if (!gatherCounters(id))
            return;
        const auto isBlank = [&](const std::string& key) {
            return !key.empty() && !values_.contains(key) && (key != "routes" || !hasRoutes_) && key != unitColumn;
        };
        if (isNew)
            requireEssentials();
        else if (!draft_.exact && std::ranges::any_of(sheet_.columns(), isBlank))
            draft_.unchanged.insert(id);
        const std::size_t element = draft_.elementRow(schema_.kind, id, sheet_, row_);
        if (identity_.opposite)
            draft_.origins[{schema_.kind, id}].moreRows.push_back(*identity_.opposite);
        store(element, isNew);
    }

private:
    void readCells(std::size_t row) {
        for (std::size_t column = 0; column < sheet_.columns().size(); ++column) {
            const Field* field = sheet_.fieldOf(column);
            if (field == nullptr || field->key == unitColumn || sheet_.isBlank(row, column))
                continue;
            const SheetCell& cell = sheet_.sheet().at(row, column);
            const auto kind =
                field->key == "kind" && schema_.kind == ListKind::Components ? kindInRow(sheet_, row) : std::nullopt;
            if (field->key == "routes" && cell.text != emptyListText &&
                (cell.type == SheetCell::Type::Text || cell.isStoredNumber())) {
                hasRoutes_ = true;
            } else if (kind) {
                values_["kind"] = kindChoice(*kind).key;
            } else {
                Value value = sheet_.value(row, column, *field);
                const double* length = field->key == "length_km" ? given<double>(field->key) : nullptr;
                if (length == nullptr || !std::holds_alternative<double>(value) || std::get<double>(value) > *length)
                    values_[field->key] = std::move(value);
            }
        }
    }

    /// Shows in the preview what a name was taken for.
    void setName(const std::string& key, const std::string& name) {
        if (name != givenText(key))
            sheet_.showAs(row_, key, name);
        values_[key] = name;
    }

    void gatherEnds() {
        if (schema_.kind != ListKind::Components) {
            for (const Field& field : schema_.fields)
                if (field.type == FieldType::Id && field.refersToKind && values_.contains(field.key))
                    setName(field.key, draft_.endpoint(givenText(field.key), *field.refersToKind));
            return;
        }
        if (values_.contains("from") != values_.contains("to"))
            return missing(values_.contains("from") ? "to" : "from");
        if (!values_.contains("from"))
            return;
        for (const char* key : {"from", "to"})
            if (const Component* site = draft_.exact ? nullptr : draft_.placeNamed(givenText(key), ComponentKind::Site))
                setName(key, site->id);
        values_["ends"] = Ids{givenText("from"), givenText("to")};
    }

    /// Works out the traffic of a flow whose row gives counters in its place. False if they fall short.
    bool gatherCounters(const std::string& id) {
        if (!hasCounters(sheet_.columns()) || values_.contains("erlangs"))
            return true;
        const auto number = [&](const char* key) {
            return given<double>(key) != nullptr ? std::optional(*given<double>(key)) : std::nullopt;
        };
        const std::optional<std::size_t> row = draft_.rowOf(ListKind::Flows, id);
        const Flow old = row ? draft_.project.flows[*row] : Flow();
        const std::optional<double> erlangs =
            offeredErlangs({number("calls"), number("holding_s") ? number("holding_s") : old.holdingSeconds,
                            number("minutes"), number("carried_erlangs"), number("blocking").value_or(0),
                            number("retry_share").value_or(retryShareOf(draft_.project, old))});
        if (erlangs)
            values_["erlangs"] = *erlangs;
        else if (number("calls"))
            missing("holding_s");
        return erlangs || !number("calls");
    }

    /// A row of only from, to and erlangs is read like a cell of a traffic matrix: traffic from an exchange to itself
    /// is internal, and a zero adds no flow. True if that dealt with the row.
    bool readAsMatrixEntry() {
        const std::string from = givenText("from");
        const bool countedWithin = hasCounters(sheet_.columns()) && !from.empty() && from == givenText("to");
        if (countedWithin && !gatherCounters({}))
            return true;
        const double* erlangs = given<double>("erlangs");
        if (erlangs == nullptr || (values_.size() != 3 && !countedWithin) || hasRoutes_ || !draft_.hasComponent(from) ||
            !draft_.hasComponent(givenText("to")))
            return false;
        if (from == givenText("to"))
            draft_.setInternalTraffic(from, *erlangs);
        return from == givenText("to") || (*erlangs == 0 && !draft_.hasFlowBetween(from, givenText("to")));
    }

    std::string kindKey() const {
        const std::optional<ComponentKind> usual = sheet_.use().kind;
        return values_.contains("kind") || !usual ? givenText("kind") : kindChoice(*usual).key;
    }

    /// A price list names its kinds in words: "Ducts", "Trunk group".
    std::string catalogueId() {
        if (const std::optional<ComponentKind> kind = kindMeant(givenText("id"), sheet_.language()))
            setName("id", kindChoice(*kind).key);
        else if (isOneOf(folded(givenText("id")),
                         {"trunks", "trunkgroup", "trunkgroups", "circuit", "circuits", "trunk"}))
            setName("id", trunkCatalogueId);
        return givenText("id");
    }

    std::string elementId() {
        const std::string& idKey = schema_.fields.front().key;
        if (schema_.kind == ListKind::Catalogue && !draft_.exact && values_.contains(idKey))
            return catalogueId();
        if (!identity_.id.empty()) {
            setName(idKey, identity_.id);
            return identity_.id;
        }
        if (!values_.contains("from") && values_.contains(idKey))
            return givenText(idKey);
        values_.erase(idKey);
        if (const Ids* ends = given<Ids>("ends"); ends != nullptr && ends->size() == 2)
            return draft_.idBetween(schema_.kind, ends->front(), ends->back(), kindKey());
        if (values_.contains("from") && values_.contains("to"))
            return draft_.idBetween(schema_.kind, givenText("from"), givenText("to"), givenText("service"));
        if (!sheet_.columnOf(idKey) && sheet_.hasAny({"from", "to"})) {
            missing(values_.contains("from") ? "to" : "from");
            return std::to_string(row_); // Any id: the import has failed, and only looks for more faults.
        }
        return {};
    }

    /// A new element needs the values whose defaults would be a silent guess.
    void requireEssentials() {
        if (schema_.kind == ListKind::Components && !kindKey().empty())
            values_["kind"] = kindKey();
        for (const Field& field : schema_.fields)
            if (field.required && &field != schema_.fields.data() && !values_.contains(field.key) &&
                !(field.key == "erlangs" && values_.contains("packet_kbps")) &&
                (sheet_.columnOf("id") || !isOneOf(field.key, {"from", "to"})))
                missing(field.key);
        if (schema_.kind == ListKind::Trunks && !draft_.exact && !values_.contains("circuits") &&
            !values_.contains("bundles"))
            missing(sheet_.columnOf("bundles") ? "bundles" : "circuits");
    }

    /// A trunk group may take a row for each of its bundles; any other id is given once.
    void readRepeat(const std::string& id, ImportDraft::Origin& earlier) {
        const double* circuits = given<double>("circuits");
        if (circuits != nullptr && sheet_.columnOf("via")) {
            TrunkGroup& trunk = draft_.project.trunks[*draft_.rowOf(schema_.kind, id)];
            if ((givenText("from").empty() || givenText("from") == trunk.from) &&
                (givenText("to").empty() || givenText("to") == trunk.to)) {
                earlier.moreRows.push_back(row_);
                return trunk.bundles.push_back(
                    {static_cast<int>(*circuits), given<Ids>("via") != nullptr ? *given<Ids>("via") : Ids()});
            }
        }
        fail(schema_.fields.front().key, "repeated-id",
             msg("“%1” is also in row %2.", excerpt(id), std::to_string(earlier.row + 1)));
    }
};

/// A project's positions are all of one kind, which the first that it gets decide.
void adoptCoordinates(const PlannedSheet& sheet, const Rows& rows, ImportDraft& draft) {
    const std::optional<std::size_t> column = sheet.columnOf(sheet.columnOf("longitude") ? "longitude" : "x");
    if (!column || std::ranges::all_of(rows, [&](std::size_t row) { return sheet.isBlank(row, *column); }))
        return;
    const Unit* unit = sheet.columnOf("longitude") ? unitOfField("longitude") : sheet.unitOf(*column);
    if (unit == nullptr)
        return;
    const bool degrees = unit->quantity == Quantity::Angle;
    const Coordinates coordinates = degrees ? Coordinates::Degrees : Coordinates::Km;
    if (draft.project.coordinates != coordinates && hasPositions(draft.project))
        sheet.report(sheet.headerRow(), *column, "mixed-coordinates",
                     degrees ? msg("The project's positions are not longitudes and latitudes.")
                             : msg("The project's positions are not on a grid of km or metres."));
    draft.project.coordinates = coordinates;
}

} // namespace

void readListSheet(PlannedSheet& sheet, ImportDraft& draft) {
    const auto isElement = [&](const std::string& id) {
        return draft.hasComponent(id) || draft.rowOf(sheet.use().list, id);
    };
    const Rows rows = dataRows(sheet, isElement);
    if (sheet.use().list == ListKind::Components && !draft.exact)
        guessMetres(sheet, rows, draft);
    adoptCoordinates(sheet, rows, draft);
    warnOfReading(sheet, rows);
    reportOnCounters(sheet);
    for (const RowIdentity& row : identifyRows(sheet, rows, draft)) {
        heedStop(draft.stop);
        ListRow(sheet, row, draft).read();
    }
}

} // namespace trunkline::io
