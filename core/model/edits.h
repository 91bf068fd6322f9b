#pragma once

#include "core/model/fields.h"

#include <set>

/// Edits that reach beyond one element. They follow the field descriptions, so they cover every list.
namespace trunkline {

/// In file order.
std::vector<ElementRef> everyElement(const Project& project);

/// Hands out ids that nothing has: neither the project, nor any of its scenarios, nor an earlier call.
/// Components and connections never get each other's ids, since a bundle's path may name either.
class FreeIds {
public:
    explicit FreeIds(const Project& project);

    bool isTaken(ListKind list, const std::string& id) const;
    /// `wanted` if it is free. Otherwise its number goes up: "S09" gives "S10", and "North" gives "North 2".
    std::string take(ListKind list, const std::string& wanted);
    /// As take(), but an id made of the names of two ends keeps both names: "A1-B1" gives "A1-B1 2".
    std::string takeForLink(ListKind list, const std::string& wanted);

private:
    std::set<ElementRef> taken_;
};

/// One id from FreeIds.
std::string freeId(const Project& project, ListKind list, const std::string& wanted);

/// Why an element of `base`, or of one of its scenarios, cannot take this name. Empty if it can.
std::optional<Message> whyNotRenamed(const Project& base, const ElementRef& element, const std::string& newId);
/// Renames the element and every reference to it, in the study and the scenarios too.
/// Throws InputError if whyNotRenamed() objects.
void renameElement(Project& base, const ElementRef& element, const std::string& newId);

/// What a deletion did, each list in file order.
struct Deletion {
    /// Those of deletedWith().
    std::vector<ElementRef> removed;
    /// Those that stay but lose something, with the field: a support, a bundle, a route, a path or an extra state.
    std::vector<std::pair<ElementRef, const Field*>> changed;
};

/// Whether a path that loses this component is broken, as with a duct, and not just rid of a cause of failure.
bool carriesPaths(const Component& component);

/// These elements and all that cannot be without them: the equipment of a site, what has one of them as an end, the
/// cables and carriers that lie in one, and the connections that are left with no path.
std::set<ElementRef> deletedWith(const Project& project, const std::vector<ElementRef>& elements);

/// Deletes elements and leaves no reference to them in the network or its study. Scenarios are left alone.
/// A bundle, route or path that loses a link is removed whole: what is left of it would overstate its availability.
/// A connection that loses its working path goes on over its backup.
Deletion deleteElements(Project& project, const std::vector<ElementRef>& elements);

/// Takes out of the study alone what names these elements, as deleteElements() would.
void dropFromStudy(Study& study, const std::vector<ElementRef>& elements);

using DeleteFunction = std::function<Deletion(Project&, const std::vector<ElementRef>&)>;
/// Deletes the elements in the base, and then within every scenario.
Deletion deleteFromBase(Project& base, const std::vector<ElementRef>& elements,
                        const DeleteFunction& remove = deleteElements);

/// A project that holds only these elements, for the clipboard. It may refer to elements that it lacks.
Project copyElements(const Project& project, const std::vector<ElementRef>& elements);

struct Pasted {
    std::vector<ElementRef> added;
    std::vector<ElementRef> skipped; ///< Their ends are in neither the copy nor the project.
};

/// Adds the elements of `copy` under free ids, with their positions moved by `offset`. References among them follow;
/// other references are kept where `project` has the element, and dropped where it has not.
Pasted pasteElements(Project& project, Project copy, Point offset = {});

} // namespace trunkline
