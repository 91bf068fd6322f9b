#pragma once

#include "core/model/fields.h"

/// What elements start with when they are made in a table and not drawn.
namespace trunkline::ui {

/// The circuits of a new bundle: one E1 system.
inline constexpr int usualCircuits = 30;

/// The stem of the names of new rows, such as "Flow 1". `kind` matters only for components.
std::string newRowName(ListKind list, ComponentKind kind);

/// Adds an element under a free name, with its ends on the first sites or exchanges, laid or routed between them.
/// Returns that name. Throws InputError if there are too few for its ends.
std::string addElement(Project& project, ListKind list, ComponentKind kind);

/// The project's catalogue with an entry for every kind, as a project that holds nothing else.
Project fullCatalogue(const Project& project);

/// A choice among the rows of fullCatalogue(), in their order.
const Field& catalogueKinds();

} // namespace trunkline::ui
