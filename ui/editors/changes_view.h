#pragma once

#include "core/model/changes.h"
#include "ui/document/document.h"

#include <QTreeView>

namespace trunkline::ui {

class ChangesModel;

/// What differs between two networks: a group for each list and field, and in it each element's old and new value.
class ChangesView : public QTreeView {
public:
    ChangesView(const Message& beforeTitle, const Message& afterTitle);

    void compare(Snapshot before, Snapshot after);
    std::size_t changeCount() const;
    /// A selected group stands for all its changes.
    std::vector<ElementChange> selectedChanges() const;

private:
    ChangesModel* model_;
};

} // namespace trunkline::ui
