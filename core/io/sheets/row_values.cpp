#include "core/io/sheets/row_values.h"

#include "core/io/project/kept_json.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/number_text.h"
#include "core/model/failure_forms.h"

#include <algorithm>
#include <cmath>

namespace trunkline::io {

void RowValues::missing(const std::string& key) const {
    const Message& title = std::ranges::find(columnFields(schema_.kind), key, &Field::key)->title;
    if (sheet_.columnOf(key))
        return fail(key, "missing-cell", msg("%1: %2", title, msg("It is missing.")));
    throw InputError(Problems{{.code = "missing-column",
                               .message = msg("This row needs a column “%1”, and the table has none.", key),
                               .place = cellPlace(sheet_.sheet(), row_, 0)}});
}

void RowValues::gatherFailure(std::size_t element) {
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

void RowValues::gatherPosition() {
    for (const auto& [across, along] : {std::pair{"x", "y"}, {"longitude", "latitude"}}) {
        if (values_.contains(across) != values_.contains(along))
            missing(values_.contains(across) ? along : across);
        else if (values_.contains(across))
            values_["position"] = Point{*given<double>(across), *given<double>(along)};
    }
}

void RowValues::storeBundle(TrunkGroup& trunk) const {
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

void RowValues::storeOtherName(std::size_t element) const {
    draft_.setOtherName(element, identity_.otherName);
    if (identity_.otherName != givenText("also_known_as"))
        sheet_.showAs(row_, "also_known_as", identity_.otherName);
}

void RowValues::store(std::size_t element, bool isNew) {
    gatherFailure(element);
    gatherPosition();
    Project& project = draft_.project;
    for (const Field& field : schema_.fields) {
        // A blank keeps what the element has, but in a whole project's workbook it is the default.
        if (field.key == "also_known_as" && !draft_.exact)
            storeOtherName(element);
        else if (const auto found = values_.find(field.key); found != values_.end())
            field.set(project, element, found->second);
        else if (draft_.exact && !isNew && !field.required)
            field.set(project, element, {});
    }
    if (schema_.kind == ListKind::Trunks)
        storeBundle(project.trunks[element]);
    if (hasRoutes_)
        draft_.typedRoutes.push_back({element, {&sheet_, row_}});
    try {
        if (values_.contains(otherKeysColumn))
            schema_.setUnknown(project, element,
                               unknownKeysFromText(schema_.kind, givenText(otherKeysColumn), draft_.exact));
    } catch (const BadText& error) {
        fail(otherKeysColumn, "bad-cell", error.cause);
    }
}

} // namespace trunkline::io
