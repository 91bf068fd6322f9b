#include "core/findings/element_namer.h"

#include <algorithm>

namespace trunkline {

Cell ElementNamer::cell(const ElementRef& element) const {
    const std::string name = shortNameOf(project_, ids_, element);
    return name == element.id ? Cell(name) : Cell(NamedElements{verbatim(element.id), verbatim(name)});
}

Cell ElementNamer::cellOfAll(const std::vector<ElementRef>& elements, std::size_t most) const {
    Ids ids(elements.size());
    std::ranges::transform(elements, ids.begin(), &ElementRef::id);
    Ids names(elements.size());
    std::ranges::transform(elements, names.begin(),
                           [&](const ElementRef& each) { return shortNameOf(project_, ids_, each); });
    return names == ids ? Cell(listOf(ids, most)) : Cell(NamedElements{listOf(ids, most), listOf(names, most)});
}

void ElementNamer::nameRows(Table& table) const {
    for (Row& row : table.rows)
        row.cells.front() = cell(row.elements.front());
}

} // namespace trunkline
