#include "ui/document/selection.h"

namespace trunkline::ui {

std::vector<std::string> Selection::ids(ListKind list) const {
    std::vector<std::string> found;
    for (const ElementRef& element : elements_)
        if (element.list == list)
            found.push_back(element.id);
    return found;
}

void Selection::set(const std::vector<ElementRef>& elements) {
    std::vector<ElementRef> distinct;
    std::set<ElementRef> members;
    for (const ElementRef& element : elements)
        if (members.insert(element).second)
            distinct.push_back(element);
    if (distinct == elements_)
        return;
    elements_ = std::move(distinct);
    members_ = std::move(members);
    Q_EMIT changed();
}

void Selection::toggle(const ElementRef& element) {
    std::vector<ElementRef> elements = elements_;
    if (std::erase(elements, element) == 0)
        elements.push_back(element);
    set(elements);
}

} // namespace trunkline::ui
