#pragma once

#include "core/model/changes.h"
#include "core/model/id_index.h"
#include "core/model/problem.h"

namespace trunkline::planning {

/// A network before and after an edit, with indexes that are built only if they are needed.
/// The elements of both must keep their names and rows while it is used.
class EditedNetwork {
public:
    EditedNetwork(const Project& old, const Project& edited) : before(old), after(edited) {}

    const IdIndex& idsBefore() const { return idsBefore_ ? *idsBefore_ : idsBefore_.emplace(before); }
    const IdIndex& ids() const { return ids_ ? *ids_ : ids_.emplace(after); }

    const Project& before;
    const Project& after;

private:
    mutable std::optional<IdIndex> idsBefore_;
    mutable std::optional<IdIndex> ids_;
};

/// False if the change is only to values on which nothing else depends, such as traffic, circuits or a position.
bool isStructural(const EditedNetwork& network, const ChangedRow& row);

/// The errors that validate() would find after the edit and not before it. Only the `changed` rows, the study and
/// what names or is named by them are read. Routes that the edit broke must be among the changed rows, or mended.
Problems newErrors(const EditedNetwork& network, const std::vector<ChangedRow>& changed);

} // namespace trunkline::planning
