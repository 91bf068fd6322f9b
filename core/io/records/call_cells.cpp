#include "core/io/records/call_cells.h"

#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/model/characters.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace trunkline::io {
namespace {

/// The code in "503 Service Unavailable", "SIP/2.0 503", "Q.850;cause=34" or "Failed (34)", but not in "Sent to 503".
std::optional<int> codeIn(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text.substr(at).starts_with("/2.0")) {
            at += 3;
        } else if (isAsciiDigit(text[at])) {
            int number = 0;
            const auto [end, error] = std::from_chars(text.data() + at, text.data() + text.size(), number);
            const std::string label = folded(text.substr(0, at));
            if (error != std::errc() || !(label.empty() || label == "q" || text[at - 1] == '(' ||
                                          holdsAnyOf(label, "sip caus cod isdn q8 q9 err fail falh")))
                return std::nullopt;
            if (number != 850 && number != 931)
                return number;
            at = static_cast<std::size_t>(end - text.data()) - 1;
        }
    }
    return std::nullopt;
}

CallResult resultOfCode(int code) {
    const auto among = [code](std::initializer_list<int> codes) { return std::ranges::count(codes, code) > 0; };
    // Q.850's class "resource unavailable", as far as it refuses a call, and the response that RFC 3398 maps it to.
    if (among({34, 38, 41, 42, 44, 46, 47, 58, 503}))
        return CallResult::Congested;
    if (among({16, 31}) || (code >= 200 && code < 300))
        return CallResult::Answered;
    return code <= 127 || (code >= 300 && code < 500) || (code >= 600 && code < 700) ? CallResult::NotAnswered
                                                                                     : CallResult::Unknown;
}

CallResult resultOfWords(const std::string& word) {
    if (holdsAnyOf(word, "congest nocircuit nochannel notrunk circuitsbusy circuitbusy channelsbusy trunksbusy "
                         "trunkbusy linesbusy networkbusy fastbusy serviceunavail resourceunavail resourcesunavail "
                         "noresource requestedchan requestedcircuit temporaryfailure networkoutoforder overload "
                         "capacity calllimit sessionlimit channellimit bearercapabilitynotavail semcircuito semcana "
                         "semrecurso semtronco circuitosocupados canaisocupados troncosocupados redeocupada "
                         "servicoindisponivel sobrecarga") ||
        isOneOf(word, {"blocked", "bloqueada", "bloqueado", "bloqueio"}))
        return CallResult::Congested;
    if (holdsAnyOf(word, "busy noans notans unans noreply nouser noresponse notconnected missed cancel abandon reject "
                         "declin timeout timer terminated temporarilyunavail unalloc unassigned notfound invalid "
                         "incomplete absent notregistered numberchanged noroute loserace pickedoff forbidden "
                         "destinationoutoforder incompatible ocupad naoatend naorespond naocomplet semresposta "
                         "sematend perdid recusad rejeitad inexistente desist"))
        return CallResult::NotAnswered;
    if (holdsAnyOf(word, "answer normal complet voicemail transfer atendid sucesso conclu estabelecid") ||
        word.starts_with("success") || isOneOf(word, {"ok", "connected", "established"}))
        return CallResult::Answered;
    return CallResult::Unknown;
}

} // namespace

std::optional<double> secondsInDuration(std::string_view text, const DurationSpelling& spelling) {
    if (text.empty() || text.size() > 40)
        return std::nullopt;
    const double size = spelling.unit != nullptr ? spelling.unit->size : 1;
    // Most are digits with perhaps a decimal mark, for which the general readers are too slow.
    if (std::ranges::all_of(text, [&](char byte) { return isAsciiDigit(byte) || byte == spelling.decimalMark; })) {
        if (const std::optional<double> number = ungroupedNumber(text))
            return *number * size;
    }
    if (text.find('%') != std::string_view::npos)
        return std::nullopt;
    if (const std::optional<double> hours = hoursInSpan(text, size < 3600))
        return std::round(*hours * 3600e3) / 1e3;
    const auto [number, unit] = looksLikeNumber(text) ? Measurement{text} : splitMeasurement(text);
    const bool minutes = unit != nullptr && unit->symbol == "m";
    if (!looksLikeNumber(number) || (unit != nullptr && unit->quantity != Quantity::Time && !minutes))
        return std::nullopt;
    return typedNumber(number, {&spelling.decimalMark, 1}) * (minutes ? 60 : unit != nullptr ? unit->size : size);
}

CallResult callResultOf(std::string_view text, const std::vector<std::string>& congestion) {
    text = text.substr(0, 100);
    const std::string word = folded(text);
    const std::optional<int> code = codeIn(text);
    for (const std::string& more : congestion)
        if (!word.empty() && (folded(more) == word || (code && more == std::to_string(*code))))
            return CallResult::Congested;
    const CallResult ofWords = resultOfWords(word);
    const CallResult ofCode = code ? resultOfCode(*code) : CallResult::Unknown;
    return ofCode == CallResult::Unknown || ofWords == CallResult::Congested ? ofWords : ofCode;
}

} // namespace trunkline::io
