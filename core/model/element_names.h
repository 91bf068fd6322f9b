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

/// A link's ends or the site of equipment: "Hannover–Bielefeld", "Centre". Empty if it has none, or the id says it.
std::string placeOf(const Project& project, const IdIndex& ids, const ElementRef& element);

} // namespace trunkline
