#pragma once

#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace trunkline {

/// How a number is shown to people. Files and JSON always hold it in full.
enum class NumberFormat {
    Significant, ///< Four significant digits, with an exponent when very small or large.
    Integer,     ///< Rounded, with thousands grouped.
    Percent,     ///< A fraction, shown as a percentage of four significant digits.
    NearOne,     ///< A fraction close to 1, shown as a percentage with three digits after its run of nines.
    Exact        ///< Every digit, ungrouped: for values that the user typed.
};

struct Number {
    double value = 0;
    NumberFormat format = NumberFormat::Significant;
    /// How far off it may be. The formats with significant digits leave out those that this makes meaningless.
    double margin = 0;
    bool operator==(const Number&) const = default;
};

inline Number percent(double fraction) {
    return {fraction, NumberFormat::Percent};
}

/// The words and digits in which a message is rendered. The default is English.
struct Language {
    std::function<std::string(const char* english)> translate;
    std::string decimalMark = ".";
    std::string groupMark = ",";
};

/// Text for people, kept as an English pattern and its arguments so that it can be translated later.
class Message {
public:
    Message();
    /// `pattern` must outlive the message. Use msg(), which marks the pattern for translation.
    explicit Message(const char* pattern);
    // Out of line, so that the many files that hold messages do not each compile the recursive copies.
    Message(const Message&);
    Message(Message&&) noexcept;
    Message& operator=(const Message&);
    Message& operator=(Message&&) noexcept;
    ~Message();

    bool empty() const { return *pattern_ == '\0'; }
    /// The pattern in `language`, with %1 to %9 replaced. Arguments are never searched for placeholders.
    std::string render(const Language& language = {}) const;

    /// Appends the next argument.
    void add(std::string_view text);
    void add(const Message& message);
    void add(Number number);
    void add(double number) { add(Number{number}); }
    template <std::integral T>
    void add(T count) {
        add(Number{static_cast<double>(count), NumberFormat::Integer});
    }

private:
    const char* pattern_ = "";
    std::vector<std::variant<std::string, Number, Message>> arguments_;
};

/// A translatable message. `pattern` must be one string literal, as the translation tools read it from the source.
template <typename... Arguments>
Message msg(const char* pattern, const Arguments&... arguments) {
    Message message(pattern);
    (message.add(arguments), ...);
    return message;
}

/// Text that is never translated, such as a name that the user gave.
Message verbatim(std::string_view text);
Message verbatim(Number number);

/// "a, b and c". Names beyond `most` are counted instead: "a, b and 5 more".
Message listOf(const std::vector<std::string>& names, std::size_t most = 5);

std::string formatNumber(Number number, const Language& language = {});

} // namespace trunkline
