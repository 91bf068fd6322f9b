#include "core/io/project/accepted_json.h"
#include "core/io/project/file_keys.h"
#include "core/io/project/kept_json.h"
#include "core/io/project_file.h"
#include "core/io/sheets/import_draft.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/sheets/sheet_warnings.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

namespace trunkline::io {
namespace {

/// Reads a row's key and value into the patch of an element, or of the study or the project.
void readSetting(const PlannedSheet& sheet, std::size_t row, const ImportDraft& draft, Patch& patch) {
    const std::string key = sheet.text(row, "key");
    const std::size_t column = sheet.columnOf("value").value_or(0);
    const std::vector<Field>& fields = schemaOf(patch.element.list).fields;
    const auto field = std::ranges::find(fields, folded(key), [](const Field& each) { return folded(each.key); });
    if (field != fields.end()) {
        std::erase_if(patch.values, [&](const auto& entry) { return entry.first == field->key; });
        patch.values.emplace_back(field->key, sheet.value(row, column, *field));
    } else if (key != otherKeysColumn) {
        sheet.report(row, sheet.columnOf("key").value_or(0), "unknown-key",
                     msg("The key “%1” is not known, and was left out.", excerpt(key)), Severity::Warning);
    } else {
        try {
            patch.unknown = unknownKeysFromText(patch.element.list, sheet.text(row, "value"), draft.exact);
        } catch (const BadText& error) {
            sheet.report(row, column, "bad-cell", error.cause);
        }
    }
}

void readAcceptedWarning(const PlannedSheet& sheet, std::size_t row, std::vector<AcceptedWarning>& warnings) {
    try {
        std::optional<AcceptedWarning> warning = acceptedWarningFrom(Json::parse(keptJson(sheet.text(row, "value"))));
        if (!warning)
            throw BadText(msg("An accepted warning needs a “code”, a “list” and an “id”, and may have “causes”."));
        warnings.push_back(std::move(*warning));
    } catch (const BadText& error) {
        sheet.report(row, sheet.columnOf("value").value_or(0), "bad-cell", error.cause);
    }
}

bool requireColumns(const PlannedSheet& sheet) {
    for (const Field& field : columnFields(sheet.use())) {
        if (!sheet.columnOf(field.key)) {
            sheet.report(sheet.firstRow(), 0, "missing-column",
                         msg("This row needs a column “%1”, and the table has none.", field.key));
            return false;
        }
    }
    return true;
}

Rows settingRows(const PlannedSheet& sheet) {
    Rows rows = requireColumns(sheet) ? dataRows(sheet, [](const std::string&) { return false; }) : Rows();
    warnOfReading(sheet, rows);
    return rows;
}

} // namespace

void readSettingsSheet(const PlannedSheet& sheet, ImportDraft& draft) {
    const ListSchema& schema = schemaOf(sheet.use().list);
    Patch settings{{schema.kind}};
    std::vector<AcceptedWarning> accepted;
    for (const std::size_t row : settingRows(sheet)) {
        const std::string key = sheet.text(row, "key");
        if (key == "version" && plainNumber(sheet.text(row, "value")).value_or(0) > formatVersion)
            throw InputError("newer-version", msg("The file is of format version %1, and this Trunkline reads up to "
                                                  "version %2. Use a newer Trunkline.",
                                                  sheet.text(row, "value"), formatVersion));
        if (key == acceptedWarningsKey && schema.kind == ListKind::Project)
            readAcceptedWarning(sheet, row, accepted);
        else if (key != "format" && key != "version")
            readSetting(sheet, row, draft, settings);
    }
    for (const auto& [key, value] : settings.values)
        schema.field(key)->set(draft.project, 0, value);
    if (!accepted.empty())
        draft.project.acceptedWarnings = std::move(accepted);
    if (!settings.unknown.empty())
        schema.setUnknown(draft.project, 0, settings.unknown);
}

void readChangesSheet(const PlannedSheet& sheet, ImportDraft& draft) {
    std::map<std::size_t, std::map<ElementRef, std::size_t>> patchNumbers; // By scenario.
    for (const std::size_t row : settingRows(sheet)) {
        const std::string action = folded(sheet.text(row, "action"));
        const SheetUse* use = findSheetUse(sheet.text(row, "list"));
        if (!isOneOf(action, {"set", "remove"}) || use == nullptr ||
            std::ranges::count(elementLists(), use->list) == 0 || sheet.text(row, "scenario").empty() ||
            sheet.text(row, "id").empty()) {
            sheet.report(row, 0, "bad-change",
                         msg("A change needs a scenario, “set” or “remove”, a list such as “trunks”, and an id."));
            continue;
        }
        const std::size_t number = draft.elementRow(ListKind::Scenarios, sheet.text(row, "scenario"), sheet, row);
        Scenario& scenario = draft.project.scenarios[number];
        if (!patchNumbers.contains(number)) { // The sheet replaces the changes that the scenario had.
            scenario.set.clear();
            scenario.remove.clear();
        }
        auto& patches = patchNumbers[number];
        const ElementRef element{use->list, sheet.text(row, "id")};
        if (action == "remove") {
            scenario.remove.push_back(element);
            continue;
        }
        const auto [patch, isNew] = patches.emplace(element, scenario.set.size());
        if (isNew)
            scenario.set.push_back({element});
        if (const std::string key = sheet.text(row, "key");
            !key.empty() && !isOneOf(folded(key), {"id", schemaOf(use->list).fields.front().key}))
            readSetting(sheet, row, draft, scenario.set[patch->second]);
    }
    // The file groups changes by list, and a scenario must be the same after a save.
    for (const auto& entry : patchNumbers) {
        Scenario& scenario = draft.project.scenarios[entry.first];
        std::ranges::for_each(scenario.set, tidyGroups);
        std::ranges::stable_sort(scenario.set, {}, [](const Patch& patch) { return patch.element.list; });
        std::ranges::stable_sort(scenario.remove, {}, &ElementRef::list);
    }
}

} // namespace trunkline::io
