#pragma once

#include "core/model/id_index.h"
#include "core/model/message.h"

/// Names by which people can place an element. A name leaves out whatever its id already says.
namespace trunkline {

enum class NameForm {
    InSentence, ///< "duct L56, Hannover–Bielefeld", "exchange T at Centre". It reads best at the end of a clause.
    Heading,    ///< "Duct L56, Hannover–Bielefeld"
    Short       ///< "L56 (Hannover–Bielefeld)", "T (Centre)": for lists, charts and cells.
};

/// An element that the project lacks is named by its id alone.
Message nameOf(const Project& project, const IdIndex& ids, const ElementRef& element,
               NameForm form = NameForm::InSentence);

/// The short form, which is the same in every language.
std::string shortNameOf(const Project& project, const IdIndex& ids, const ElementRef& element);

/// One element with its kind, or several in short: "L56 (Hannover–Bielefeld), L7 (Kassel–Fulda) and 3 more".
Message namesOf(const Project& project, const IdIndex& ids, const std::vector<ElementRef>& elements,
                std::size_t most = 5);

std::vector<ElementRef> refsTo(ListKind list, const Ids& ids);

/// A link's ends, the site of equipment or a coded site's exchanges: "Hannover–Bielefeld", "Centre". Empty if it has
/// none, or the id says it.
std::string placeOf(const Project& project, const IdIndex& ids, const ElementRef& element);

} // namespace trunkline
