#pragma once

#include "core/findings/table.h"
#include "core/model/element_names.h"

namespace trunkline {

/// Names a project's elements in findings. It points into the project.
class ElementNamer {
public:
    explicit ElementNamer(const Project& project) : project_(project), ids_(project) {}

    Message name(const ElementRef& element, NameForm form = NameForm::InSentence) const {
        return nameOf(project_, ids_, element, form);
    }
    Message list(const std::vector<ElementRef>& elements, std::size_t most = 5) const {
        return namesOf(project_, ids_, elements, most);
    }
    Message list(ListKind kind, const Ids& ids, std::size_t most = 5) const { return list(refsTo(kind, ids), most); }

    /// Plain text where the ids say all.
    Cell cell(const ElementRef& element) const;
    Cell cellOfAll(const std::vector<ElementRef>& elements, std::size_t most = 5) const;
    /// Names the element of each row, whose id is in the first column.
    void nameRows(Table& table) const;

private:
    const Project& project_;
    IdIndex ids_;
};

} // namespace trunkline
