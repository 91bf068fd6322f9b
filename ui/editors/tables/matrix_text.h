#pragma once

#include "core/io/text/delimited.h"
#include "core/model/message.h"

namespace trunkline::ui {

/// The cells of a matrix written with tabs, semicolons, commas or spaces between them. A comma inside a number is its
/// decimal mark wherever something else separates the cells. Lines that each hold one such as "1,5" are read by the
/// language's decimal mark. Throws InputError.
io::TextRows splitMatrixText(const std::string& text, const Language& language);

} // namespace trunkline::ui
