#include "core/model/changes.h"
#include "core/model/validation.h"
#include "ui/document/workspace.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/editors/new_elements.h"
#include "ui/editors/renaming.h"
#include "ui/editors/tables/cell_writer.h"
#include "ui/editors/tables/element_model.h"
#include "ui/language/language.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

/// Keeps in the project only the entries that differ from the built-in ones, or that it had.
void storeCatalogue(Project& base, const Project& edited) {
    const Project builtIn = fullCatalogue({});
    const Project before = fullCatalogue(base);
    for (std::size_t row = 0; row < edited.catalogue.size(); ++row) {
        CatalogueEntry entry = edited.catalogue[row];
        if (entry == before.catalogue[row])
            continue;
        // An entry with only prices has the built-in rates, so one that never fails must say so.
        if (entry.cost != Cost() && entry.failure == builtIn.catalogue[row].failure)
            entry.failure.reset();
        else if (entry.cost != Cost() && !entry.failure)
            entry.failure = Failure{.unavailability = 0};
        CatalogueEntry* old = findById(base.catalogue, entry.id);
        CatalogueEntry& stored = old != nullptr ? *old : base.catalogue.emplace_back(entry);
        stored.failure = entry.failure;
        stored.cost = entry.cost;
    }
}

} // namespace

Problems ElementModel::write(const QString& stepName, const Language& read,
                             const std::function<void(CellWriter&)>& change) {
    const auto apply = [&](Project& project) {
        CellWriter writer(project, list_, kind_.value_or(ComponentKind::Site), read);
        change(writer);
        writer.finish();
    };
    if (list_ != ListKind::Catalogue) {
        Problems outcome = workspace_.document().edit(stepName, apply);
        requireNoErrors(outcome);
        return outcome;
    }
    workspace_.document().editBase(stepName, [&](Project& base) {
        Project edited = fullCatalogue(base);
        apply(edited);
        storeCatalogue(base, edited);
    });
    return {};
}

Problems ElementModel::fill(const QModelIndexList& cells, const std::string& typed) {
    if (cells.front().column() == 0 && list_ != ListKind::Catalogue) {
        const ElementRef element{list_, idAt(cells.front().row())};
        if (std::optional<Message> why = renameAndFollow(workspace_, element, typed))
            throw InputError("bad-name", std::move(*why));
        return {};
    }
    Ids ids;
    for (const QModelIndex& cell : cells)
        if (cell.column() == cells.front().column())
            ids.push_back(idAt(cell.row()));
    return write(changeName(*columns_[cells.front().column()].shown, ids), language(), [&](CellWriter& writer) {
        for (const QModelIndex& cell : cells)
            if (flags(cell).testFlag(Qt::ItemIsEditable))
                writer.write(writer.rowNamed(idAt(cell.row())), columns_[cell.column()], typed);
    });
}

Problems ElementModel::paste(io::TextRows block, const QModelIndex& corner) {
    Ids rowNames;
    for (int row = corner.isValid() ? corner.row() : rowCount(); row < rowCount(); ++row)
        rowNames.push_back(idAt(row));
    const Snapshot before = workspace_.document().shown();
    Problems outcome = write(text(msg("Paste")), languageOfBlock(block), [&](CellWriter& writer) {
        writer.writeBlock(block, {columns_.begin() + std::max(0, corner.column()), columns_.end()}, rowNames);
    });
    std::size_t added = 0;
    std::size_t changed = 0;
    for (const ChangedRow& row : changedRows(*before, workspace_.document().project()))
        if (row.list == list_)
            ++(row.before < 0 && list_ != ListKind::Catalogue ? added : changed);
    outcome.insert(outcome.begin(),
                   {Severity::Note, "pasted", msg("Rows changed: %1. Rows added: %2.", changed, added)});
    return outcome;
}

} // namespace trunkline::ui
