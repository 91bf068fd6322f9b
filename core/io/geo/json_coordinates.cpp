#include "core/io/geo/json_coordinates.h"

#include "core/io/geo/feature_collector.h"
#include "core/io/import/import_limits.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace trunkline::io {
namespace {

constexpr char recordSeparator = '\x1E'; // RFC 8142 puts it before each feature.

class CoordinateExtractor {
public:
    explicit CoordinateExtractor(std::string_view text) : text_(text), result_{std::string(text)} {}

    JsonAndCoordinates extract() {
        std::vector<std::size_t> laterDocuments;
        int depth = 0;
        bool closed = false;
        while (at_ < text_.size()) {
            const char next = text_[at_];
            if (next == '"') {
                readString();
                continue;
            }
            if (next == recordSeparator)
                result_.text[at_] = ' ';
            if (next == '{' && depth == 0 && closed)
                laterDocuments.push_back(at_);
            depth += next == '{' || next == '[' ? 1 : next == '}' || next == ']' ? -1 : 0;
            closed = closed || (next == '}' && depth == 0);
            ++at_;
        }
        if (!laterDocuments.empty())
            listDocuments(laterDocuments);
        return std::move(result_);
    }

private:
    char peek() {
        while (at_ < text_.size() && static_cast<unsigned char>(text_[at_]) <= ' ')
            ++at_;
        return at_ < text_.size() ? text_[at_] : '\0';
    }
    bool take(char wanted) {
        const bool found = peek() == wanted;
        at_ += found ? 1 : 0;
        return found;
    }

    void readString() {
        const std::size_t start = at_;
        for (++at_; at_ < text_.size() && text_[at_] != '"'; ++at_)
            at_ += text_[at_] == '\\' ? 1 : 0;
        const std::size_t after = ++at_;
        if (text_.substr(start, after - start) != "\"coordinates\"")
            return;
        JsonCoordinates value;
        if (!take(':') || peek() != '[' || readList(value, 0) < 0) {
            at_ = after;
            return;
        }
        if (result_.coordinates.size() == limits::elementsInList)
            throw tooManyItems(limits::elementsInList);
        for (std::size_t at = start; at < at_; ++at)
            if (text_[at] != '\n')
                result_.text[at] = ' ';
        const std::string member =
            std::string("\"") + JsonAndCoordinates::key + "\":" + std::to_string(result_.coordinates.size());
        result_.text.replace(start, member.size(), member); // It is shorter than the key that it replaces.
        result_.coordinates.push_back(std::move(value));
    }

    /// A number, also in quotation marks, or null. False for anything else.
    bool readNumber(double& number) {
        const bool quoted = take('"');
        const auto [end, error] = std::from_chars(text_.data() + at_, text_.data() + text_.size(), number);
        const bool null = text_.substr(at_, 4) == "null";
        if (error == std::errc::invalid_argument && !null)
            return false;
        if (error != std::errc())
            number = std::numeric_limits<double>::quiet_NaN();
        at_ = null ? at_ + 4 : static_cast<std::size_t>(end - text_.data());
        return !quoted || take('"');
    }

    bool readPosition(JsonCoordinates& value) {
        std::array<double, 3> numbers{};
        std::size_t count = 0;
        do {
            if (!readNumber(numbers[std::min<std::size_t>(count++, 2)]))
                return false;
        } while (take(','));
        value.broken = value.broken || count < 2 || count > 4;
        if (!groupIsOpen_ || value.groups.empty())
            value.groups.emplace_back();
        if (!lineIsOpen_ || value.groups.back().empty())
            value.groups.back().emplace_back();
        groupIsOpen_ = lineIsOpen_ = true;
        value.groups.back().back().push_back({numbers[0], numbers[1]});
        checkPointLimit(++points_);
        return take(']');
    }

    /// Returns how many levels of lists it has: 1 for a position, 0 if it holds none, and -1 if it cannot be read.
    int readList(JsonCoordinates& value, int depth) {
        if (depth > 4 || !take('['))
            return -1;
        if (take(']'))
            return 0;
        if (peek() != '[')
            return readPosition(value) ? 1 : -1;
        int levels = 0;
        do {
            const int inner = readList(value, depth + 1);
            if (inner < 0)
                return -1;
            levels = std::max(levels, inner == 0 ? 0 : inner + 1);
        } while (take(','));
        lineIsOpen_ = lineIsOpen_ && levels < 2;
        groupIsOpen_ = groupIsOpen_ && levels < 3;
        return take(']') ? levels : -1;
    }

    void listDocuments(const std::vector<std::size_t>& starts) {
        std::string list = "[";
        std::size_t done = 0;
        for (const std::size_t start : starts) {
            const std::size_t end = result_.text.find_last_not_of(" \t\n", start - 1) + 1;
            list.append(result_.text, done, end - done).append(result_.text[end - 1] == ',' ? "" : ",");
            done = end;
        }
        result_.text = std::move(list.append(result_.text, done).append("]"));
    }

    std::string_view text_;
    JsonAndCoordinates result_;
    std::size_t at_ = 0;
    std::size_t points_ = 0;
    bool lineIsOpen_ = false;
    bool groupIsOpen_ = false;
};

} // namespace

JsonAndCoordinates extractCoordinates(std::string_view text) {
    return CoordinateExtractor(text).extract();
}

} // namespace trunkline::io
