#pragma once

#include "core/model/fields.h"
#include "core/model/id_index.h"
#include "core/model/problem.h"

#include <map>
#include <set>

/// The ids by which elements name each other, found through the field descriptions.
namespace trunkline {

/// Whether the field names other elements.
bool holdsReferences(const Field& field);

/// The lists that can name elements: those of elementLists(), and the study.
const std::vector<ListKind>& referringLists();

/// Reads the references in the values of one project and its scenarios.
class ReferenceReader {
public:
    explicit ReferenceReader(const Project& project);

    /// The element that `id` names in this field, which must hold references.
    ElementRef target(const Field& field, const std::string& id) const;
    /// Every element that the value names, in order, with repeats.
    std::vector<ElementRef> targets(const Field& field, Value value) const;
    /// Every element that a row names.
    std::vector<ElementRef> targets(const Project& project, ListKind list, std::size_t row) const;

private:
    std::set<std::string> connections_; ///< The ids that mean a connection in a bundle's path.
};

/// Calls `visit` with each id in the value of a field that holds references.
void forEachId(Value& value, const std::function<void(std::string&)>& visit);

/// The ids that the field may name, in file order. For a bundle's path, the components and then the connections.
Ids candidatesFor(const Project& project, const Field& field);

/// The error, without its element and field, if `id` names something unknown or of the wrong kind for the field.
std::optional<Problem> faultInReference(const Project& project, const IdIndex& ids, const Field& field,
                                        const std::string& id);

/// Why the project cannot have this value in the field: it names something unknown, or of the wrong kind.
std::optional<Message> whyDangling(const Project& project, const IdIndex& ids, const Field& field, Value value);

/// Gives elements new ids all at once, wherever the project and its scenarios name them.
/// Shares that thereby come to name one element twice are merged.
void replaceIds(Project& project, const std::map<ElementRef, std::string>& newIds);

/// Adds a copy of a row of another project to the same list of `target`, and returns its row there.
std::size_t appendCopy(Project& target, const Project& source, ListKind list, std::size_t row);

} // namespace trunkline
