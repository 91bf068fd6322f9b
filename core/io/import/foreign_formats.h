#pragma once

#include "core/io/project/json_parsing.h"

/// Files that people may well try and that no reader takes. Each InputError says what the file is, and what to do.
namespace trunkline::io {

void refuseForeignBytes(std::string_view bytes);
void refuseForeignText(std::string_view text);

/// For XML and JSON that every reader has passed over.
InputError foreignXml(std::string_view rootName);
InputError foreignJson(const Json& document);

} // namespace trunkline::io
