#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace trunkline {

/// Writes JSON as it goes, in the order given, with numbers that read back exactly.
/// A document tree would cost more than the analysis for a large network, and cannot keep one element to a line.
class JsonWriter {
public:
    /// Members and items nested up to `lineDepth` levels each start a line.
    explicit JsonWriter(int lineDepth = 2) : lineDepth_(lineDepth) {}

    JsonWriter& key(std::string_view name);

    /// Writes an object or array whose content `fill` writes.
    JsonWriter& object(const auto& fill) { return enclose('{', '}', fill); }
    JsonWriter& array(const auto& fill) { return enclose('[', ']', fill); }
    JsonWriter& object(std::string_view name, const auto& fill) { return key(name).object(fill); }
    JsonWriter& array(std::string_view name, const auto& fill) { return key(name).array(fill); }
    JsonWriter& member(std::string_view name, const auto& content) { return key(name).value(content); }

    JsonWriter& value(std::string_view text);
    /// Throws std::domain_error for a number that is not finite: say "no value" with an empty optional.
    JsonWriter& value(double number);
    template <std::integral T>
    JsonWriter& value(T number) {
        if constexpr (std::same_as<T, bool>)
            return raw(number ? "true" : "false");
        else
            return raw(std::to_string(number));
    }
    template <typename T>
    JsonWriter& value(const std::optional<T>& content) {
        return content ? value(*content) : raw("null");
    }
    /// A list of values, on one line.
    template <typename T>
    JsonWriter& value(const std::vector<T>& items) {
        return oneLine([&] {
            array([&] {
                for (const auto& item : items)
                    value(item);
            });
        });
    }
    /// Text that is JSON already.
    JsonWriter& raw(std::string_view json);

    /// Keeps all that `fill` nests on the current line.
    JsonWriter& oneLine(const auto& fill) {
        const int outer = lineDepth_;
        lineDepth_ = depth_ < outer ? depth_ : outer;
        fill();
        lineDepth_ = outer;
        return *this;
    }

    /// A writer of further members of the object that is open, which may work on another thread.
    JsonWriter part() const;
    /// Adds what such writers wrote, in order.
    JsonWriter& append(std::vector<JsonWriter> parts);

    const std::string& text() const { return text_; }

private:
    JsonWriter& enclose(char opening, char closing, const auto& fill) {
        open(opening);
        fill();
        close(closing);
        return *this;
    }
    void open(char bracket);
    void close(char bracket);
    void separate();

    std::string text_;
    int lineDepth_;
    int depth_ = 0;
    bool first_ = true;
    bool afterKey_ = false;
};

} // namespace trunkline
