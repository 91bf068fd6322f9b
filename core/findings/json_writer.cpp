#include "core/findings/json_writer.h"

#include "core/base/unicode.h"

#include <array>
#include <charconv>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace trunkline {

void JsonWriter::separate() {
    if (afterKey_) {
        afterKey_ = false;
        return;
    }
    if (!first_)
        text_ += ',';
    if (depth_ > 0 && depth_ <= lineDepth_)
        text_.append(1, '\n').append(static_cast<std::size_t>(depth_), ' ');
    else if (!first_)
        text_ += ' ';
    first_ = false;
}

void JsonWriter::open(char bracket) {
    separate();
    text_ += bracket;
    ++depth_;
    first_ = true;
}

void JsonWriter::close(char bracket) {
    if (!first_ && depth_ <= lineDepth_)
        text_.append(1, '\n').append(static_cast<std::size_t>(depth_ - 1), ' ');
    text_ += bracket;
    first_ = false;
    if (--depth_ == 0)
        text_ += '\n';
}

JsonWriter JsonWriter::part() const {
    JsonWriter writer(lineDepth_);
    writer.depth_ = depth_;
    writer.first_ = false;
    return writer;
}

JsonWriter& JsonWriter::append(std::vector<JsonWriter> parts) {
    std::size_t size = text_.size();
    for (const JsonWriter& part : parts)
        size += part.text_.size();
    text_.reserve(size + size / 2);
    for (JsonWriter& part : parts) {
        // Each part starts with a comma.
        const std::string text = std::move(part.text_);
        if (!text.empty())
            text_.append(text, std::exchange(first_, false) ? 1 : 0);
    }
    return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
    value(name);
    text_ += ": ";
    afterKey_ = true;
    return *this;
}

JsonWriter& JsonWriter::raw(std::string_view json) {
    separate();
    text_ += json;
    return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
    if (!isUtf8(text)) // Such as an argument or a file name in Latin-1.
        return value(validUtf8(text));
    raw("\"");
    for (const char character : text) {
        const auto byte = static_cast<unsigned char>(character);
        if (character == '"' || character == '\\')
            text_.append(1, '\\').append(1, character);
        else if (character == '\n')
            text_ += "\\n";
        else if (byte < 0x20)
            text_.append(byte < 0x10 ? "\\u000" : "\\u001").append(1, "0123456789abcdef"[byte & 0xF]);
        else
            text_ += character;
    }
    text_ += '"';
    return *this;
}

JsonWriter& JsonWriter::value(double number) {
    if (!std::isfinite(number))
        throw std::domain_error("not a finite number, after: " + text_.substr(text_.rfind('\n') + 1, 200));
    std::array<char, 40> digits{};
    const bool plain = number == 0 || (std::abs(number) >= 1e-4 && std::abs(number) < 1e15);
    const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number + 0.0, format).ptr;
    return raw({digits.data(), static_cast<std::size_t>(end - digits.data())});
}

} // namespace trunkline
