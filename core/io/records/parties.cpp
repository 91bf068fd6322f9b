#include "core/io/records/parties.h"

#include "core/base/unicode.h"
#include "core/io/records/written_time.h"
#include "core/io/text/number_text.h"
#include "core/io/text/numerals.h"
#include "core/io/text/words.h"
#include "core/model/characters.h"

#include <algorithm>
#include <array>

namespace trunkline::io {
namespace {

/// "+351 21 555" of `"Desk" <sip:+351 21 555@host;user=phone>`.
std::string_view userPart(std::string_view party) {
    if (const std::size_t opening = party.rfind('<'); opening != std::string_view::npos)
        party.remove_prefix(opening + 1);
    if (const std::size_t colon = party.substr(0, 5).find(':'); colon != std::string_view::npos)
        party.remove_prefix(colon + 1);
    const auto* end = std::ranges::find_if(party, [](char byte) { return byte == '@' || byte == ';' || byte == '>'; });
    return {party.begin(), end};
}

/// The digits of a telephone number, after "00" if it is written with a plus.
class DialledDigits {
public:
    /// It has none if the text is a name or an IP address.
    explicit DialledDigits(std::string_view text) {
        int dots = 0;
        for (const char byte : text) {
            if (isAsciiDigit(byte) || byte == '*' || byte == '#') {
                if (size_ < digits_.size())
                    digits_[size_++] = byte;
            } else if (byte == '+' && size_ == 0) {
                plus_ = true;
                size_ = 2;
            } else if (byte == '.') {
                ++dots;
            } else if (byte == '_' || (isLetterByte(byte) && (byte & 0x80) == 0)) {
                size_ = 0;
                return;
            }
        }
        if (dots == 3 && !plus_)
            size_ = 0;
    }

    std::string_view dialled() const { return {digits_.data(), size_}; }
    std::string_view written() const { return dialled().substr(plus_ && size_ > 0 ? 2 : 0); }

private:
    std::array<char, 32> digits_{'0', '0'};
    std::size_t size_ = 0;
    bool plus_ = false;
};

} // namespace

int ExchangeFinder::Prefixes::add(std::string_view prefix, int exchange) {
    std::size_t node = 0;
    for (const char letter : prefix) {
        const std::size_t child = std::min(nodes_[node].letters.find(letter), nodes_[node].letters.size());
        if (child == nodes_[node].letters.size()) {
            nodes_[node].letters += letter;
            nodes_[node].children.push_back(nodes_.size());
            nodes_.emplace_back();
        }
        node = nodes_[node].children[child];
    }
    if (nodes_[node].exchange < 0)
        nodes_[node].exchange = exchange;
    return nodes_[node].exchange;
}

void ExchangeFinder::Prefixes::match(std::string_view text, double weight, Match& best) const {
    const Node* node = nodes_.data();
    double length = 0;
    for (const char byte : text) {
        if (byte == ' ')
            continue;
        const auto letter = std::ranges::find(node->letters, byte >= 'A' && byte <= 'Z' ? byte | 0x20 : byte);
        if (letter == node->letters.end())
            return;
        node = &nodes_[node->children[static_cast<std::size_t>(letter - node->letters.begin())]];
        length += weight;
        if (node->exchange >= 0 && length > best.length)
            best = {length, node->exchange};
    }
}

ExchangeFinder::ExchangeFinder(const Project& project, Problems& notes) {
    for (int row = 0; row < std::ssize(project.components); ++row) {
        const Component& exchange = project.components[row];
        if (exchange.kind != ComponentKind::Exchange)
            continue;
        ids_.emplace(exchange.id, row);
        for (const std::string& prefix : exchange.prefixes) {
            const DialledDigits number(std::ranges::count(prefix, '.') > 1 ? "" : std::string_view(prefix));
            int owner = names_.add(foldedName(prefix), row);
            if (!number.dialled().empty())
                owner = numbers_.add(number.written().empty() ? number.dialled() : number.written(), row);
            if (owner != row)
                notes.push_back({Severity::Warning, "shared-prefix",
                                 msg("%1 and %2 both have the prefix “%3”. Its calls were given to %1.",
                                     project.components[owner].id, exchange.id, prefix)});
        }
    }
}

void ExchangeFinder::matchNumber(std::string_view party, Match& best) const {
    const DialledDigits number(party);
    numbers_.match(number.dialled(), 1, best);
    if (number.dialled().starts_with("00"))
        numbers_.match(number.dialled().substr(2), 1.01, best); // The country's code says more than the "00".
}

/// A name may also start after a slash, as in "PJSIP/carrier-a-0001", or be the host of an address.
void ExchangeFinder::matchName(std::string_view name, Match& best) const {
    const std::string plain = isAscii(name) ? std::string() : foldedName(name);
    name = plain.empty() ? name : plain;
    for (std::size_t at = 0; at < name.size(); ++at) {
        if (at > 0 && name[at - 1] != '/' && name[at - 1] != '@' && name[at - 1] != ':' && name[at - 1] != '<')
            continue;
        // Digits here may be an extension, but also a port or a time slot, so they count only if nothing else does.
        const bool digits = isAsciiDigit(name[at]) && name.substr(at, 4).find('.') == std::string_view::npos;
        names_.match(name.substr(at), digits ? 0.01 : 1, best);
    }
}

int ExchangeFinder::exchangeOf(std::string_view party, std::string_view trunk) const {
    Match best;
    if (std::ranges::all_of(party, isAsciiDigit)) {
        matchNumber(party, best);
    } else {
        matchNumber(userPart(party), best);
        matchName(party, best);
    }
    if (!trunk.empty())
        matchName(trunk, best);
    for (const std::string_view name : {party, trunk})
        if (const auto named = best.exchange < 0 ? ids_.find(name) : ids_.end(); named != ids_.end())
            return named->second;
    return best.exchange;
}

std::string discreetStart(std::string_view party) {
    const std::string_view user = userPart(party);
    if (const DialledDigits number(user); !number.written().empty()) {
        const std::string_view digits = number.written();
        const std::size_t shown = digits.size() < 3 ? 0 : std::min<std::size_t>(4, digits.size() / 2);
        return (digits.size() < number.dialled().size() ? "+" : "") + std::string(digits.substr(0, shown));
    }
    const std::string name = isAscii(user) ? std::string(user) : withAsciiNumerals(validUtf8(user));
    auto end = static_cast<std::size_t>(std::ranges::find_if(name, isAsciiDigit) - name.begin());
    // One digit that ends a word, as in "carrier2", tells trunks apart.
    if (end > 1 && end < name.size() && isLetterByte(name[end - 1]) && !isAsciiDigit(name[end + 1]))
        ++end;
    return std::string(firstBytes(std::string_view(name).substr(0, end), 30));
}

bool holdsTelephoneNumber(std::string_view text) {
    if (const std::optional<WrittenTime> time = writtenTimeInAnyOrder(text); time && !time->isNumber)
        return false;
    const std::string ascii = withAsciiNumerals(validUtf8(text.substr(0, 200)));
    for (std::string_view rest = ascii; !rest.empty();) {
        const std::string_view run = rest.substr(0, rest.find_first_not_of("0123456789 -()."));
        const auto digits = std::ranges::count_if(run, isAsciiDigit);
        const bool fraction =
            std::ranges::count(run, '.') == 1 || (rest.size() < ascii.size() && looksLikeNumber(ascii));
        if (digits >= 7 && digits <= 15 && (!fraction || ascii.starts_with('+')))
            return true;
        rest.remove_prefix(std::min(run.size() + 1, rest.size()));
    }
    return false;
}

std::string withoutDigits(std::string_view text) {
    std::string hidden;
    for (const char byte : withAsciiNumerals(excerpt(validUtf8(text.substr(0, 200)), 40)))
        hidden +=
            isAsciiDigit(byte) ? std::string("•") : std::string(1, static_cast<unsigned char>(byte) < ' ' ? ' ' : byte);
    return hidden;
}

} // namespace trunkline::io
