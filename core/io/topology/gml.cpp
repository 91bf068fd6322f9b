#include "core/base/unicode.h"
#include "core/io/import/import_limits.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"
#include "core/io/topology/graph_attributes.h"

#include <array>
#include <charconv>

namespace trunkline::io {
namespace {

/// A key with its value or its list, as views into the text (Himsolt 1997).
struct GmlEntry {
    std::string_view key;
    std::string_view value;
    std::vector<GmlEntry> list;
};

class GmlParser {
public:
    explicit GmlParser(std::string_view text) : text_(text) {}

    std::vector<GmlEntry> list(std::size_t depth) {
        if (depth > limits::nesting)
            throw InputError("too-deep", nestedTooDeep());
        std::vector<GmlEntry> entries;
        for (std::string_view key = word(); key != (depth == 0 ? "" : "]"); key = word()) {
            if (key.empty() || !(std::isalpha(static_cast<unsigned char>(key[0])) != 0 || key[0] == '_'))
                fail(key, msg("“%1” is not a key.", excerpt(key)));
            if (++keys_ > limits::gmlKeys)
                throw tooManyItems(limits::gmlKeys);
            const std::string_view value = word();
            if (value.empty() || value == "]")
                fail(value, msg("The key “%1” has no value.", excerpt(key)));
            if (value == "[")
                entries.push_back({key, {}, list(depth + 1)});
            else
                entries.push_back({key, value.starts_with('"') ? value.substr(1, value.size() - 2) : value});
        }
        return entries;
    }

private:
    [[noreturn]] void fail(std::string_view found, const Message& why) const {
        throw InputError(Problems{{.code = "bad-gml",
                                   .message = found.empty() ? msg("The file ends too soon.") : why,
                                   .place = placeInText(text_, found.data() - text_.data())}});
    }

    /// The next bracket, quoted string or bare word; empty at the end.
    std::string_view word() {
        at_ = text_.find_first_not_of(" \t\n", at_);
        while (at_ < text_.size() && text_[at_] == '#')
            at_ = text_.find_first_not_of(" \t\n", text_.find('\n', at_));
        const std::string_view rest = text_.substr(std::min(at_, text_.size()));
        const std::string_view found =
            rest.substr(0, rest.starts_with('"') ? closingQuote(rest) + 1
                                                 : std::max<std::size_t>(rest.find_first_of(" \t\n[]\""), 1));
        at_ = static_cast<std::size_t>(found.data() - text_.data()) + found.size();
        return found;
    }

    /// GML has no escapes, but some programs write \" and others end a string with a backslash.
    std::size_t closingQuote(std::string_view rest) const {
        for (std::size_t closing = rest.find('"', 1); closing != std::string_view::npos;) {
            const std::size_t next = rest[closing - 1] == '\\' ? rest.find_first_of("\"\n", closing + 1) : rest.size();
            if (next >= rest.size() || rest[next] == '\n')
                return closing;
            closing = next;
        }
        fail(rest, msg("A quotation mark is never closed."));
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t keys_ = 0;
};

/// The character that an entity such as "amp", "eacute" or "#233" names, or 0.
char32_t entityCode(std::string_view name) {
    static constexpr std::array<std::string_view, 64> fromC0{
        "Agrave", "Aacute", "Acirc",  "Atilde", "Auml",   "Aring",  "AElig",  "Ccedil", "Egrave", "Eacute", "Ecirc",
        "Euml",   "Igrave", "Iacute", "Icirc",  "Iuml",   "ETH",    "Ntilde", "Ograve", "Oacute", "Ocirc",  "Otilde",
        "Ouml",   "times",  "Oslash", "Ugrave", "Uacute", "Ucirc",  "Uuml",   "Yacute", "THORN",  "szlig",  "agrave",
        "aacute", "acirc",  "atilde", "auml",   "aring",  "aelig",  "ccedil", "egrave", "eacute", "ecirc",  "euml",
        "igrave", "iacute", "icirc",  "iuml",   "eth",    "ntilde", "ograve", "oacute", "ocirc",  "otilde", "ouml",
        "divide", "oslash", "ugrave", "uacute", "ucirc",  "uuml",   "yacute", "thorn",  "yuml"};
    if (name.starts_with('#')) {
        const bool hex = name.starts_with("#x") || name.starts_with("#X");
        unsigned code = 0;
        std::from_chars(name.data() + (hex ? 2 : 1), name.data() + name.size(), code, hex ? 16 : 10);
        return code;
    }
    for (const auto& [known, code] :
         {std::pair{"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}, {"nbsp", ' '}})
        if (name == known)
            return static_cast<char32_t>(code);
    const auto* letter = std::ranges::find(fromC0, name);
    return letter == fromC0.end() ? 0 : static_cast<char32_t>(0xC0 + (letter - fromC0.begin()));
}

std::string gmlText(std::string_view value) {
    std::string text;
    for (std::size_t at = 0; at < value.size(); ++at) {
        const std::size_t end = value[at] == '&' ? value.substr(at, 12).find(';') : std::string_view::npos;
        if (const char32_t code = end == std::string_view::npos ? 0 : entityCode(value.substr(at + 1, end - 1))) {
            appendUtf8(text, code);
            at += end;
        } else if (!value.substr(at).starts_with("\\\"")) {
            text += value[at];
        }
    }
    return text;
}

/// The entry's own attributes, then those of its drawing, whose names get "drawn" before them.
GraphAttributes gmlAttributes(const GmlEntry& owner) {
    GraphAttributes attributes;
    for (const GmlEntry& entry : owner.list)
        attributes.add(entry.key, gmlText(entry.value));
    for (const GmlEntry& entry : owner.list) {
        if (!isOneOf(folded(entry.key), {"graphics", "labelgraphics"}))
            continue;
        for (const GmlEntry& part : entry.list) {
            attributes.add(part.key == "text" ? "drawnlabel" : "drawn" + std::string(part.key), gmlText(part.value));
            if (part.key == "center") // As graph-tool and LEDA place a node.
                for (const GmlEntry& coordinate : part.list)
                    attributes.add("drawn" + std::string(coordinate.key), coordinate.value);
        }
    }
    return attributes;
}

bool isGml(std::string_view text) {
    const std::string_view start = text.substr(0, 1 << 16);
    for (const std::string_view word : {"graph", "Graph"})
        for (std::size_t at = start.find(word); at != std::string_view::npos; at = start.find(word, at + 1))
            if ((at == 0 || std::isspace(static_cast<unsigned char>(start[at - 1])) != 0) &&
                trimmed(start.substr(at + word.size(), 100)).starts_with('['))
                return true;
    return false;
}

Topology gmlTopology(const GmlEntry& graph, bool drawing) {
    Topology topology;
    const GraphAttributes own = gmlAttributes(graph);
    bool hasWeights = false;
    for (const GmlEntry& entry : graph.list) {
        const std::string kind = folded(entry.key);
        const GraphAttributes attributes = gmlAttributes(entry);
        if (kind == "node") {
            TopologyNode& node =
                topology.nodes.emplace_back(attributes.node(std::string(attributes.first({"id", "label", "name"}))));
            node.isGroup = attributes.first({"isgroup"}) == "1";
        } else if (kind == "edge") {
            // In GML, yEd says nothing of an arrow that is not there.
            const bool arrow =
                attributes.pointsOneWay() && (!drawing || !attributes.first({"drawntargetarrow"}).empty());
            topology.links.push_back(attributes.link(std::string(attributes.first({"source"})),
                                                     std::string(attributes.first({"target"})),
                                                     own.first({"directed"}) == "1" && arrow));
            hasWeights = hasWeights || !attributes.first({"weight", "value"}).empty();
        }
        requireWithinLimits(topology);
    }
    finishGraph(topology, own, hasWeights);
    return topology;
}

Topology readGml(std::string_view text) {
    const GmlEntry file{{}, {}, GmlParser(text).list(0)};
    const auto isGraph = [](const GmlEntry& entry) { return folded(entry.key) == "graph"; };
    const auto graph = std::ranges::find_if(file.list, isGraph);
    if (graph == file.list.end())
        return {};
    Topology topology = gmlTopology(*graph, gmlAttributes(file).first({"creator"}) == "yFiles");
    if (std::ranges::count_if(file.list, isGraph) > 1)
        topology.notes.push_back(onlyFirstGraph());
    return topology;
}

} // namespace

TopologyFormat gmlFormat() {
    return {verbatim("GML"), isGml, readGml};
}

} // namespace trunkline::io
