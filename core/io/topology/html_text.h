#pragma once

#include <string>
#include <string_view>

namespace trunkline::io {

/// The text with its numeric entities, those of Latin-1 and the common typographic ones as characters. Others stay.
std::string withoutEntities(std::string_view text);

/// The words of a label that starts with <html>, as yEd's may. Any other label stays as it is.
std::string withoutHtml(std::string_view label);

} // namespace trunkline::io
