#pragma once

#include "core/model/problem.h"

#include <pugixml.hpp>

namespace trunkline::io {

/// The encoding that an XML declaration names, or nothing.
std::string declaredXmlEncoding(std::string_view bytes);

/// The name of the root element without its namespace prefix, or nothing if the text is not XML.
std::string_view xmlRootName(std::string_view text);

/// Parses UTF-8 XML and drops the namespace prefixes of elements. Entities that a document type declares stay as they
/// are written. Throws InputError, with the place, for malformed XML and beyond the limits.
pugi::xml_document parseXml(std::string_view text);

/// Every element of that name below `parent`, in document order, without looking inside those found.
std::vector<pugi::xml_node> elementsNamed(pugi::xml_node parent, std::string_view name);

/// The text directly inside an element, CDATA included.
std::string ownText(pugi::xml_node element);

} // namespace trunkline::io
