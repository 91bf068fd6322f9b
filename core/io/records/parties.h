#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"

#include <map>
#include <string_view>

/// Callers and callees: the exchange that each belongs to, and the little of them that may be shown.
namespace trunkline::io {

/// Finds exchanges by their `prefixes`.
class ExchangeFinder {
public:
    /// A prefix that two exchanges have goes to the first, with a warning in `notes`.
    ExchangeFinder(const Project& project, Problems& notes);

    /// The row of the component with the longest prefix of either text, or else whose id one of them is, or -1.
    /// `party` is a number, perhaps in a SIP address with a display name. `trunk` names a trunk or a channel.
    int exchangeOf(std::string_view party, std::string_view trunk) const;

private:
    struct Match {
        double length = 0;
        int exchange = -1;
    };
    /// A trie.
    class Prefixes {
    public:
        /// Returns the exchange that has the prefix now.
        int add(std::string_view prefix, int exchange);
        /// Improves `best`, where each character that matches counts as `weight`. Case and spaces do not matter.
        void match(std::string_view text, double weight, Match& best) const;

    private:
        struct Node {
            std::string letters;
            std::vector<std::size_t> children; ///< One for each letter.
            int exchange = -1;
        };
        std::vector<Node> nodes_{1};
    };

    void matchNumber(std::string_view party, Match& best) const;
    void matchName(std::string_view name, Match& best) const;

    Prefixes numbers_;
    Prefixes names_;
    std::map<std::string, int, std::less<>> ids_;
};

/// The start of a number or a name, from which no subscriber can be told: at most four digits and half of the number,
/// or a name as far as its digits.
std::string discreetStart(std::string_view party);

/// Whether the text holds 7 to 15 digits in a row, however they are grouped, that are no date and no decimal fraction.
bool holdsTelephoneNumber(std::string_view text);

/// The start of any text, with a dot for each digit.
std::string withoutDigits(std::string_view text);

} // namespace trunkline::io
