#include "core/io/topology/link_lengths.h"

#include "core/io/import/imported.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/io/topology/html_text.h"

#include <array>
#include <cassert>
#include <cctype>

namespace trunkline::io {
namespace {

const Unit* lengthUnitNamed(std::string_view name) {
    const Unit* unit = findUnit(name);
    return unit != nullptr && unit->quantity == Quantity::Length ? unit : nullptr;
}

/// What a graph or an edge gives as the unit of lengths. A plain "unit" may be that of something else.
std::string_view statedUnit(const GraphAttributes& attributes) {
    const std::string_view ofLength = attributes.first({"lengthunit", "lengthunits", "distanceunit", "distanceunits"});
    if (!ofLength.empty())
        return ofLength;
    const std::string_view plain = attributes.first({"unit", "units"});
    return lengthUnitNamed(plain) != nullptr ? plain : std::string_view();
}

struct LengthName {
    std::size_t rank = 0; ///< The lowest is the surest.
    const Unit* unit = nullptr;
};

/// What a folded name such as "dist", "lengthinkm" or "miles" says, if it is that of a length.
std::optional<LengthName> asLengthName(std::string_view key) {
    static constexpr auto stems = std::to_array<std::string_view>(
        {"length", "fiberlength", "fibrelength", "cablelength", "linklength", "edgelength", "routelength", "spanlength",
         "len", "distance", "dist", "weight", ""});
    for (std::size_t rank = 0; rank < stems.size(); ++rank) {
        if (!key.starts_with(stems[rank]))
            continue;
        const std::string_view rest = key.substr(stems[rank].size());
        const bool needsUnit = isOneOf(stems[rank], {"weight", ""});
        if (rest.empty() && !needsUnit)
            return LengthName{stems.size() + rank};
        if (stems[rank].empty() && rest.size() < 3 && rest != "km")
            break;
        if (const Unit* unit = lengthUnitNamed(rest.starts_with("in") ? rest.substr(2) : rest))
            return LengthName{rank, unit};
    }
    return std::nullopt;
}

InputError badLength(const TopologyLink& link, std::string_view text) {
    return {"bad-length", msg("The link from “%1” to “%2” has “%3” for a length.", excerpt(link.from), excerpt(link.to),
                              excerpt(text))};
}

std::optional<double> numberWithMark(std::string_view text, std::string_view mark) {
    try {
        return typedNumber(text, mark);
    } catch (const BadText&) {
        return std::nullopt;
    }
}

} // namespace

LinkLengths::LinkLengths(const GraphAttributes& graph) : graphUnit_(statedUnit(graph)) {
    // OSMnx measures in metres, whatever the coordinates. Its early versions did not sign their files.
    if (graphUnit_.empty() &&
        (folded(graph.first({"createdwith"})).starts_with("osmnx") || !graph.first({"streetspernode"}).empty()))
        graphUnit_ = "m";
}

/// The length in a label such as "L7: 35 km, 10 Gbit/s", if it has exactly one.
LinkLengths::Written LinkLengths::inLabel(std::string_view label) {
    const auto isLetter = [](unsigned char byte) { return std::isalpha(byte) != 0; };
    Written found;
    for (std::size_t at = 0; at < label.size(); ++at) {
        const bool startsWord = at == 0 || std::string_view(" \n([:=~;/").find(label[at - 1]) != std::string_view::npos;
        if (!startsWord || std::isdigit(static_cast<unsigned char>(label[at])) == 0)
            continue;
        const std::string_view number = label.substr(at, label.find_first_not_of("0123456789.,' ", at) - at);
        const std::string_view rest = trimmed(label.substr(at + number.size(), 20));
        const std::string_view word(rest.begin(), std::ranges::find_if_not(rest, isLetter));
        const Unit* unit = lengthUnitNamed(word);
        // "155M" and "10 m/s" are rates, and "2 in" starts a phrase.
        if (unit == nullptr || isOneOf(word, {"M", "in"}) || rest.substr(word.size()).starts_with('/') ||
            !looksLikeNumber(number))
            continue;
        if (!found.number.empty())
            return {};
        found = {std::string(trimmed(number)), unit, std::string(trimmed(number)).append(" ").append(word), true};
        at += number.size();
    }
    return found;
}

void LinkLengths::add(const TopologyLink& link, const GraphAttributes& edge) {
    const GraphAttributes::Attribute* best = nullptr;
    LengthName bestName;
    for (const GraphAttributes::Attribute& attribute : edge.all()) {
        const std::optional<LengthName> name = asLengthName(attribute.key);
        if (name && meansNoValue(attribute.value)) {
            attribute.read = true;
        } else if (name && (best == nullptr || name->rank < bestName.rank)) {
            best = &attribute;
            bestName = *name;
        }
    }
    Written& length = lengths_.emplace_back();
    if (best == nullptr) {
        for (const GraphAttributes::Attribute& attribute : edge.all()) {
            if (length.number.empty() && isOneOf(attribute.key, {"label", "drawnlabel"})) {
                length = inLabel(excerpt(withoutHtml(attribute.value), 400));
                attribute.read = !length.number.empty();
            }
        }
        return;
    }
    best->read = true;
    const Measurement measured = splitMeasurement(best->value);
    length = {std::string(measured.number), measured.unit != nullptr ? measured.unit : bestName.unit, best->value,
              measured.unit != nullptr};
    if (length.unit != nullptr && length.unit->quantity != Quantity::Length)
        throw badLength(link, best->value);
    if (length.unit != nullptr)
        return;
    const std::string_view unitName = statedUnit(edge).empty() ? std::string_view(graphUnit_) : statedUnit(edge);
    length.unit = lengthUnitNamed(unitName);
    if (length.unit == nullptr && !unitName.empty())
        throw badLength(link, best->value + " " + excerpt(unitName));
}

void LinkLengths::giveTo(Topology& topology) const {
    assert(topology.links.size() == lengths_.size());
    const auto isShown = [&](char mark) {
        return std::ranges::any_of(lengths_,
                                   [&](const Written& each) { return decimalMarkShownBy(each.number) == mark; });
    };
    const bool commas = isShown(',') && !isShown('.');
    const Unit& km = *findUnit("km");
    Ids guessed;
    for (std::size_t row = 0; row < lengths_.size(); ++row) {
        const Written& length = lengths_[row];
        TopologyLink& link = topology.links[row];
        if (length.number.empty())
            continue;
        const bool byProgram = !length.typed && !commas && plainNumber(length.number);
        const std::optional<double> number =
            byProgram ? plainNumber(length.number) : numberWithMark(length.number, commas ? "," : ".");
        if (!number || *number < 0 || *number > 1e12 || length.number.find('%') != std::string::npos)
            throw badLength(link, length.text);
        link.unitStated = length.unit != nullptr;
        link.lengthKm = converted(*number, link.unitStated ? *length.unit : km, km);
        if (!byProgram && numberWithMark(length.number, ",") != numberWithMark(length.number, "."))
            guessed.push_back(excerpt(length.text) + " = " + formatNumber({*number, NumberFormat::Exact}) +
                              (link.unitStated ? " " + std::string(length.unit->symbol) : ""));
    }
    noteAbout(topology.notes, "ambiguous-lengths", guessed,
              msg("The point or comma in these lengths may mark decimals or thousands. They were read so: %1."),
              Severity::Warning);
}

} // namespace trunkline::io
