#include "core/io/project/kept_json.h"
#include "core/io/sheets/import_draft.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/model/failure_forms.h"

#include <cmath>

namespace trunkline::io {
namespace {

/// The key of the kind that people mean by a word such as "Nodes" or "link", or else the word.
std::string kindMeant(const std::string& text) {
    std::string word = folded(text);
    if (word.ends_with('s'))
        word.pop_back();
    if (isOneOf(word, {"node", "building", "pop"}))
        return "site";
    if (isOneOf(word, {"link", "conduit", "trench"}))
        return "duct";
    if (word == "switch")
        return "exchange";
    const auto named = [&](ComponentKind kind) { return kindChoice(kind).key == word; };
    return std::ranges::any_of(componentKinds(), named) ? word : text;
}

/// One row of a list's table.
class ListRow {
public:
    ListRow(const PlannedSheet& sheet, std::size_t row, ImportDraft& draft)
        : sheet_(sheet), row_(row), draft_(draft), schema_(schemaOf(sheet.use().list)) {}

    void read() {
        const std::size_t problemsBefore = draft_.problems.size();
        readCells();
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
            return readRepeat(id, earlier->second.row);
        const bool isNew = !draft_.rowOf(schema_.kind, id);
        const auto isBlank = [&](const std::string& key) {
            return !key.empty() && !values_.contains(key) && (key != "routes" || routes_.empty());
        };
        if (isNew)
            requireEssentials();
        else if (!draft_.exact && std::ranges::any_of(sheet_.columns(), isBlank))
            draft_.unchanged.insert(id);
        const std::size_t element = draft_.elementRow(schema_.kind, id, sheet_, row_);
        gatherFailure(element);
        gatherPosition();
        store(element, isNew);
    }

private:
    template <typename T>
    const T* given(const std::string& key) const {
        const auto found = values_.find(key);
        return found == values_.end() ? nullptr : std::get_if<T>(&found->second);
    }
    std::string givenText(const std::string& key) const {
        return given<std::string>(key) != nullptr ? *given<std::string>(key) : std::string();
    }
    void fail(std::string_view key, const char* code, Message message) const {
        sheet_.report(row_, sheet_.columnOf(key).value_or(0), code, std::move(message));
    }
    void missing(const std::string& key) const {
        const Message& title = std::ranges::find(columnFields(schema_.kind), key, &Field::key)->title;
        if (sheet_.columnOf(key))
            return fail(key, "missing-cell", msg("%1: %2", title, msg("It is missing.")));
        throw InputError(Problems{{.code = "missing-column",
                                   .message = msg("This row needs a column “%1”, and the table has none.", key),
                                   .place = cellPlace(sheet_.sheet(), row_, 0)}});
    }

    void readCells() {
        for (std::size_t column = 0; column < sheet_.columns().size(); ++column) {
            const Field* field = sheet_.fieldOf(column);
            if (field == nullptr || sheet_.isBlank(row_, column))
                continue;
            const std::string& text = sheet_.sheet().at(row_, column).text;
            if (field->key == "routes" && text != emptyListText) {
                routes_.append(routes_.empty() ? "" : "; ").append(text);
            } else if (field->key == "kind" && schema_.kind == ListKind::Components && kindMeant(text) != text) {
                values_["kind"] = kindMeant(text);
            } else {
                values_[field->key] = sheet_.value(row_, column, *field);
            }
        }
    }

    void gatherEnds() {
        if (schema_.kind != ListKind::Components) {
            for (const Field& field : schema_.fields)
                if (field.type == FieldType::Id && field.refersToKind && values_.contains(field.key))
                    values_[field.key] = draft_.endpoint(givenText(field.key), *field.refersToKind);
            return;
        }
        if (values_.contains("from") != values_.contains("to"))
            missing(values_.contains("from") ? "to" : "from");
        else if (values_.contains("from"))
            values_["ends"] = Ids{givenText("from"), givenText("to")};
    }

    /// A row of only from, to and erlangs is read like a cell of a traffic matrix: traffic from an exchange to itself
    /// is internal, and a zero adds no flow. True if that dealt with the row.
    bool readAsMatrixEntry() {
        const double* erlangs = given<double>("erlangs");
        const std::string from = givenText("from");
        if (erlangs == nullptr || values_.size() != 3 || !routes_.empty() || !draft_.hasComponent(from) ||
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

    std::string elementId() {
        const std::string& idKey = schema_.fields.front().key;
        if (values_.contains(idKey))
            return givenText(idKey);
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
    void readRepeat(const std::string& id, std::size_t earlierRow) {
        const double* circuits = given<double>("circuits");
        if (circuits != nullptr && sheet_.columnOf("via")) {
            TrunkGroup& trunk = draft_.project.trunks[*draft_.rowOf(schema_.kind, id)];
            if ((givenText("from").empty() || givenText("from") == trunk.from) &&
                (givenText("to").empty() || givenText("to") == trunk.to))
                return trunk.bundles.push_back(
                    {static_cast<int>(*circuits), given<Ids>("via") != nullptr ? *given<Ids>("via") : Ids()});
        }
        fail(schema_.fields.front().key, "repeated-id",
             msg("“%1” is also in row %2.", excerpt(id), std::to_string(earlierRow + 1)));
    }

    void gatherFailure(std::size_t element) {
        if (const double* availability = given<double>("availability");
            availability != nullptr && !values_.contains("unavailability")) {
            const double fraction =
                *availability > 1 ? *availability / 100 : *availability; // 99.99 can only be a percentage.
            values_["unavailability"] = std::round((1 - fraction) * 1e15) / 1e15;
        }
        Failure parts;
        for (const FailurePart& part : failureParts())
            if (const double* number = given<double>(part.field.key))
                parts.*part.member = *number;
        if (parts == Failure())
            return;
        const Value before =
            values_.contains("failure") ? values_["failure"] : schema_.field("failure")->get(draft_.project, element);
        if (const auto* old = std::get_if<Failure>(&before); old != nullptr && !draft_.exact) {
            const std::optional<double> repair = parts.mttrHours ? parts.mttrHours : old->mttrHours;
            if (parts == Failure{.mttrHours = parts.mttrHours})
                parts = *old;
            parts.mttrHours = repair;
            parts.unknown = old->unknown;
        }
        values_["failure"] = parts;
    }

    void gatherPosition() {
        for (const auto& [across, along] : {std::pair{"x", "y"}, {"longitude", "latitude"}}) {
            if (values_.contains(across) != values_.contains(along))
                missing(values_.contains(across) ? along : across);
            else if (values_.contains(across))
                values_["position"] = Point{*given<double>(across), *given<double>(along)};
        }
    }

    void storeBundle(TrunkGroup& trunk) const {
        const double* circuits = given<double>("circuits");
        const Ids* via = given<Ids>("via");
        if (circuits == nullptr && via == nullptr)
            return;
        if (trunk.bundles.size() > 1 && (circuits == nullptr || via == nullptr)) {
            if (via != nullptr || *circuits != totalCircuits(trunk))
                fail(via != nullptr ? "via" : "circuits", "several-bundles",
                     msg("“%1” has several bundles. Give each a row, with its circuits and its path.", trunk.id));
            return;
        }
        trunk.bundles.resize(1);
        if (circuits != nullptr)
            trunk.bundles[0].circuits = static_cast<int>(*circuits);
        if (via != nullptr)
            trunk.bundles[0].via = *via;
    }

    void store(std::size_t element, bool isNew) {
        Project& project = draft_.project;
        for (const Field& field : schema_.fields) {
            // A blank keeps what the element has, but in a whole project's workbook it is the default.
            if (const auto found = values_.find(field.key); found != values_.end())
                field.set(project, element, found->second);
            else if (draft_.exact && !isNew && !field.required)
                field.set(project, element, {});
        }
        if (const std::string site = givenText("site"); !site.empty() && site != project.components[element].id)
            if (Ids& supports = project.components[element].dependsOn; std::ranges::count(supports, site) == 0)
                supports.insert(supports.begin(), site);
        if (schema_.kind == ListKind::Trunks)
            storeBundle(project.trunks[element]);
        if (!routes_.empty())
            draft_.typedRoutes.push_back({element, routes_, {&sheet_, row_}, *sheet_.columnOf("routes")});
        try {
            if (values_.contains(otherKeysColumn))
                schema_.setUnknown(project, element, unknownKeysFromText(schema_.kind, givenText(otherKeysColumn)));
        } catch (const BadText& error) {
            fail(otherKeysColumn, "bad-cell", error.cause);
        }
    }

    const PlannedSheet& sheet_;
    std::size_t row_;
    ImportDraft& draft_;
    const ListSchema& schema_;
    std::map<std::string, Value> values_; ///< Of the cells that are not blank, by their columns' keys.
    std::string routes_;
};

void adoptDegrees(const PlannedSheet& sheet, ImportDraft& draft) {
    const auto placed = [](const Component& component) { return component.position.has_value(); };
    if (draft.project.coordinates != Coordinates::Degrees && std::ranges::any_of(draft.project.components, placed))
        sheet.report(std::max<std::size_t>(sheet.firstRow(), 1) - 1, *sheet.columnOf("longitude"), "mixed-coordinates",
                     msg("The project's positions are not longitudes and latitudes."));
    draft.project.coordinates = Coordinates::Degrees;
}

} // namespace

void readListSheet(const PlannedSheet& sheet, ImportDraft& draft) {
    const auto isElement = [&](const std::string& id) {
        return draft.hasComponent(id) || draft.rowOf(sheet.use().list, id);
    };
    const std::vector<std::size_t> rows = sheet.dataRows(isElement);
    if (sheet.columnOf("longitude") && !rows.empty())
        adoptDegrees(sheet, draft);
    for (const std::size_t row : rows)
        ListRow(sheet, row, draft).read();
}

} // namespace trunkline::io
