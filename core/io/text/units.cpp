#include "core/io/text/units.h"

#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/model/year.h"

#include <array>
#include <cassert>
#include <map>

namespace trunkline::io {
namespace {

using Words = std::vector<std::string>;

constexpr double secondsInYear = 3600 * hoursInYear;

constexpr auto unitTable = std::to_array<Unit>({
    {"km", Quantity::Length, 1000, "kms kilometre kilometres kilometer kilometers quilometros kilometros"},
    {"m", Quantity::Length, 1, "metre metres meter meters metros mtr mtrs"},
    {"cm", Quantity::Length, 0.01, "centimetres centimeters"},
    {"mi", Quantity::Length, 1609.344, "mile miles milhas millas"},
    {"nmi", Quantity::Length, 1852, "nauticalmiles"},
    {"yd", Quantity::Length, 0.9144, "yds yard yards"},
    {"ft", Quantity::Length, 0.3048, "foot feet pes pies"},
    {"kft", Quantity::Length, 304.8, "kilofeet"},
    {"in", Quantity::Length, 0.0254, "inch inches"},
    {"°", Quantity::Angle, 1, "deg degree degrees graus grados"},
    {"ms", Quantity::Time, 0.001, "msec milliseconds"},
    {"s", Quantity::Time, 1, "sec secs second seconds segundos"},
    {"min", Quantity::Time, 60, "mins minute minutes minuto minutos minuten mmss"},
    {"h", Quantity::Time, 3600, "hr hrs hour hours hora horas heures stunden hmm hhmm hmmss hhmmss"},
    {"d", Quantity::Time, 24 * 3600, "day days dia dias jours tage"},
    {"wk", Quantity::Time, 7 * 24 * 3600, "wks week weeks semana semanas"},
    {"mo", Quantity::Time, secondsInYear / 12, "mos mth mths month months mes meses mois monate"},
    {"yr", Quantity::Time, secondsInYear, "y yrs year years ano anos ans jahre"},
    {"E", Quantity::Traffic, 3600, "erl erlang erlangs"},
    {"mE", Quantity::Traffic, 3.6, "merl millierlang millierlangs"},
    {"CCS", Quantity::Traffic, 100, "ccsperh ccsperhour"},
    {"min/h", Quantity::Traffic, 60, "minperhour minutesperhour"},
    {"DS0", Quantity::Circuits, 1, "ds0s circuit circuits channel channels circuitos canais"},
    {"E1", Quantity::Circuits, 30, "e1s"},
    {"T1", Quantity::Circuits, 24, "t1s ds1"},
    {"bit/s", Quantity::BitRate, 1, "bps bitspers bpers"},
    {"kbit/s", Quantity::BitRate, 1e3, "kbps kbit kbits kbpers kbitspers"},
    {"Mbit/s", Quantity::BitRate, 1e6, "mbps mbit mbits mbpers mbitspers"},
    {"Gbit/s", Quantity::BitRate, 1e9, "gbps gbit gbits gbpers gbitspers"},
    {"Tbit/s", Quantity::BitRate, 1e12, "tbps tbit tbits tbpers tbitspers"},
    {"0–1", Quantity::Share, 1e6, "fraction"},
    {"%", Quantity::Share, 1e4, "pct percent percentage"},
    {"ppm", Quantity::Share, 1, "dpm"},
    {"min/yr", Quantity::Share, 1e6 / minutesInYear, "minperyear minsperyear minutesperyear minayear minutesayear"},
    {"h/yr", Quantity::Share, 1e6 / hoursInYear, "hperyear hrsperyear hoursperyear hoursayear"},
    {"FIT", Quantity::FailureRate, 1, "fits"},
    {"1/yr", Quantity::FailureRate, 1e9 / hoursInYear, "peryr peryear 1peryear failuresperyear cutsperyear porano"},
    {"1/h", Quantity::FailureRate, 1e9, "perh perhour 1perhour failuresperhour"},
    {"FIT/km", Quantity::FailureRatePerKm, 1, "fitkm fitsperkm"},
    {"FIT/mi", Quantity::FailureRatePerKm, 1 / 1.609344, "fitpermile fitspermile"},
    {"1/km/yr", Quantity::FailureRatePerKm, 1e9 / hoursInYear, "perkmperyr perkmperyear perkmyear"},
    {"1/1000 km/yr", Quantity::FailureRatePerKm, 1e6 / hoursInYear, "per1000kmperyr per1000kmperyear per1000kmyear"},
    {"calls", Quantity::Other, 1, "bhca attempts cps caps chamadas callsperh callsperhour"},
    {"bytes", Quantity::Other, 1, "octets kb mb gb tb"},
});

std::string joinedWords(std::span<const std::string> words) {
    std::string joined;
    for (const std::string& word : words)
        joined += word;
    return joined;
}

/// As wordsOf(), with the signs that units hold spelt out.
Words unitWordsOf(std::string_view name) {
    std::string spelt;
    for (std::string_view rest = name.substr(0, 200); !rest.empty();) {
        const bool degree = rest.starts_with("°");
        if (degree || rest.front() == '/' || rest.front() == '%')
            spelt += degree ? " deg " : rest.front() == '/' ? " per " : " pct ";
        else
            spelt += rest.front();
        rest.remove_prefix(degree ? 2 : 1);
    }
    return wordsOf(spelt);
}

const Unit* unitSpelt(const std::string& spelling) {
    static const auto bySpelling = [] {
        std::map<std::string, const Unit*> all;
        for (const Unit& unit : unitTable) {
            all.emplace(joinedWords(unitWordsOf(unit.symbol)), &unit);
            for (const std::string& name : wordsOf(unit.names))
                all.emplace(name, &unit);
        }
        all.erase("01"); // Digits alone name no unit.
        return all;
    }();
    const auto found = bySpelling.find(spelling);
    return found == bySpelling.end() ? nullptr : found->second;
}

struct UnitInWords {
    const Unit* unit = nullptr;
    std::size_t first = 0; ///< Its first word.
    std::string spelling;
};

/// The unit of the most words that ends before word `end`.
UnitInWords unitEndingAt(std::span<const std::string> words, std::size_t end) {
    constexpr std::size_t mostWords = 6;
    for (std::size_t first = end > mostWords ? end - mostWords : 0; first < end; ++first) {
        std::string spelling = joinedWords(words.subspan(first, end - first));
        if (const Unit* unit = spelling == "in" ? nullptr : unitSpelt(spelling))
            return {unit, first, std::move(spelling)};
    }
    return {};
}

/// Whether a unit of another quantity than the one wanted is surely meant as a unit.
bool isSurelyUnit(const UnitInWords& found, Quantity wanted) {
    if (found.spelling.size() == 1)
        return found.spelling == "m" && wanted == Quantity::Time; // Minutes or months.
    if (found.unit->quantity == Quantity::Time)
        return isOneOf(found.spelling, {"minutes", "mins", "minutos", "seconds", "ms"});
    return found.unit->quantity != Quantity::Circuits && !isOneOf(found.spelling, {"me", "perh", "perhour"});
}

constexpr std::string_view digitsAndMarks = "0123456789.,";

std::optional<double> partOfSpan(std::string_view text) {
    return text.find_first_not_of(digitsAndMarks) == std::string_view::npos ? ungroupedNumber(text) : std::nullopt;
}

std::optional<double> clockSeconds(std::string_view text, bool startsWithMinutes) {
    const auto colons = std::ranges::count(text, ':');
    double seconds = 0;
    for (int place = 0; place <= colons && colons <= 2; ++place) {
        const std::string_view digits = text.substr(0, text.find(':'));
        const std::optional<double> part = partOfSpan(digits);
        if (!part || (place > 0 && *part >= 60))
            return std::nullopt;
        seconds = 60 * seconds + *part;
        text.remove_prefix(std::min(digits.size() + 1, text.size()));
    }
    return colons > 2 ? std::nullopt : std::optional(colons == 1 && !startsWithMinutes ? 60 * seconds : seconds);
}

} // namespace

std::span<const Unit> knownUnits() {
    return unitTable;
}

const Unit* findUnit(std::string_view text) {
    if (const auto* exact = std::ranges::find(unitTable, text, &Unit::symbol); exact != unitTable.end())
        return exact;
    return text.size() > 40 ? nullptr : unitSpelt(joinedWords(unitWordsOf(text)));
}

double converted(double number, const Unit& from, const Unit& to) {
    assert(from.quantity == to.quantity);
    return &from == &to ? number : number * from.size / to.size;
}

const Unit* unitInName(std::string_view name, Quantity wanted) {
    const std::size_t opening = name.find_last_of("([");
    if (opening != std::string_view::npos)
        if (const Unit* bracketed = findUnit(name.substr(opening, name.find_first_of(")]", opening) - opening)))
            return bracketed;
    const Unit* foreign = nullptr;
    const Words words = unitWordsOf(name);
    for (std::size_t end = words.size(); end > 0; --end) {
        const UnitInWords found = unitEndingAt(words, end);
        // Short words are units only at the end: "Min MTTR" is not in minutes.
        if (found.unit == nullptr || (end < words.size() && found.spelling.size() < 4 &&
                                      !isOneOf(found.spelling, {"km", "ft", "ccs", "erl", "hrs", "fit", "pct"})))
            continue;
        if (found.unit->quantity == wanted)
            return foreign != nullptr ? foreign : found.unit;
        if (foreign == nullptr && isSurelyUnit(found, wanted))
            foreign = found.unit;
        end = found.first + 1;
    }
    return foreign;
}

std::string nameWithoutUnit(std::string_view name) {
    Words words = unitWordsOf(name.substr(0, name.find_first_of("([")));
    if (const UnitInWords found = unitEndingAt(words, words.size()); found.unit != nullptr && found.first > 0)
        words.resize(found.first - (found.first > 1 && isOneOf(words[found.first - 1], {"in", "em", "en"}) ? 1 : 0));
    return joinedWords(words);
}

Measurement splitMeasurement(std::string_view text) {
    text = trimmed(text);
    // The number may hold an exponent and the unit a digit, so every place after a digit is tried.
    for (std::size_t end = 1; end < std::min<std::size_t>(text.size(), 40); ++end) {
        if (text[end - 1] < '0' || text[end - 1] > '9' || digitsAndMarks.find(text[end]) != std::string_view::npos)
            continue;
        const std::string_view rest = trimmed(text.substr(end));
        const Unit* unit = rest == "%" ? nullptr : findUnit(rest);
        if (unit != nullptr && !looksLikeNumber(text) && looksLikeNumber(text.substr(0, end)))
            return {text.substr(0, end), unit};
    }
    return {text};
}

std::optional<double> hoursInSpan(std::string_view text, bool startsWithMinutes) {
    const bool iso = text.starts_with('P');
    bool pastDays = !iso; // Before ISO's "T", an "M" is months.
    text.remove_prefix(iso ? 1 : 0);
    double seconds = 0;
    double lastSize = 0;
    int parts = 0;
    for (; !(text = trimmed(text)).empty(); ++parts) {
        if (iso && text.starts_with('T')) {
            pastDays = true;
            text.remove_prefix(1);
        }
        const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789.,:"));
        text.remove_prefix(digits.size());
        if (digits.find(':') != std::string_view::npos) {
            const std::optional<double> clock = clockSeconds(digits, startsWithMinutes && parts == 0);
            const bool ends = trimmed(text).empty() || (!startsWithMinutes && findUnit(text) == findUnit("h"));
            return clock && ends ? std::optional((seconds + *clock) / 3600) : std::nullopt;
        }
        const std::string_view word = text.substr(0, text.find_first_of(iso ? "0123456789T" : "0123456789"));
        text.remove_prefix(word.size());
        const std::string spelling = folded(word);
        const bool minutes = (spelling.empty() && lastSize == 3600) ||
                             (spelling == "m" && pastDays &&
                              (iso || (lastSize > 0 && lastSize <= 24 * 3600) || (parts == 0 && startsWithMinutes)));
        const Unit* unit = findUnit(minutes ? "min" : iso && spelling == "m" ? "mo" : spelling == "w" ? "wk" : word);
        const std::optional<double> number = partOfSpan(digits);
        if (!number || unit == nullptr || unit->quantity != Quantity::Time || (parts > 0 && unit->size >= lastSize))
            return std::nullopt;
        seconds += *number * unit->size;
        lastSize = unit->size;
    }
    return parts > (iso ? 0 : 1) ? std::optional(seconds / 3600) : std::nullopt;
}

} // namespace trunkline::io
