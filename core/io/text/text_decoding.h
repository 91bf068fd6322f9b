#pragma once

#include "core/model/problem.h"

#include <string>
#include <string_view>

namespace trunkline::io {

/// UTF-16 or UTF-32, by the byte-order mark or by where the zero bytes of Latin letters fall; else null.
const char* wideEncoding(std::string_view bytes);

/// Turns a text file's bytes into UTF-8 with "\n" line ends and no byte-order mark.
/// It recognises UTF-8, UTF-16 and UTF-32 by content. Anything else is read as `declared` (an iconv name) or, with a
/// warning in `notes`, in the likeliest code page. Throws InputError for bytes that are not text.
std::string decodeText(std::string_view bytes, Problems& notes, const std::string& declared = {});

/// "line 3, column 14" for a byte offset in UTF-8 text.
Message placeInText(std::string_view text, std::size_t offset);

} // namespace trunkline::io
