#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"
#include "core/io/topology/graph_builder.h"
#include "core/io/topology/html_text.h"

#include <cctype>

namespace trunkline::io {
namespace {

/// A key with its value or its list, as views into the text (Himsolt 1997).
struct GmlEntry {
    std::string_view key;
    std::string_view value;
    std::vector<GmlEntry> list;
    bool quoted = false;
};

class GmlParser {
public:
    GmlParser(std::string_view text, const std::stop_token& stop) : text_(text), stop_(stop) {}

    std::vector<GmlEntry> list(std::size_t depth) {
        if (depth > limits::nesting)
            throw InputError("too-deep", nestedTooDeep());
        std::vector<GmlEntry> entries;
        for (std::string_view key = word(); key != (depth == 0 ? "" : "]"); key = word()) {
            if (key.empty() || !(std::isalpha(static_cast<unsigned char>(key[0])) != 0 || key[0] == '_'))
                fail(key, msg("“%1” is not a key.", excerpt(key)));
            heedStop(stop_);
            if (++keys_ > limits::gmlKeys)
                throw tooManyItems(limits::gmlKeys);
            const std::string_view value = word();
            if (value.empty() || value == "]")
                fail(value, msg("The key “%1” has no value.", excerpt(key)));
            if (value == "[")
                entries.push_back({key, {}, list(depth + 1)});
            else if (value.starts_with('"'))
                entries.push_back({key, value.substr(1, value.size() - 2), {}, true});
            else
                entries.push_back({key, value});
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
    const std::stop_token& stop_;
    std::size_t at_ = 0;
    std::size_t keys_ = 0;
};

std::string gmlText(const GmlEntry& entry) {
    if (!entry.quoted && isOneOf(folded(entry.key), {"id", "source", "target"}))
        return plainInteger(entry.value);
    std::string text;
    for (std::size_t at = 0; at < entry.value.size(); ++at)
        if (!entry.value.substr(at).starts_with("\\\""))
            text += entry.value[at];
    return withoutEntities(text);
}

/// The entry's own attributes, then those of its drawing, whose names get "drawn" before them. The items of any other
/// list count as values of its key.
GraphAttributes gmlAttributes(const GmlEntry& owner) {
    GraphAttributes attributes;
    for (const GmlEntry& entry : owner.list)
        if (entry.value != "_networkx_list_start") // NetworkX's mark of a list of one item.
            attributes.add(entry.key, gmlText(entry));
    for (const GmlEntry& entry : owner.list) {
        const std::string key = folded(entry.key);
        if (isOneOf(key, {"graph", "node", "edge", "edgeanchor", "label", "name", "id"}))
            continue;
        const bool drawn = isOneOf(key, {"graphics", "labelgraphics"});
        for (const GmlEntry& part : entry.list) {
            if (!drawn) {
                attributes.addMember(entry.key, part.key, gmlText(part));
                continue;
            }
            attributes.add(part.key == "text" ? "drawnlabel" : "drawn" + std::string(part.key), gmlText(part));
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

Topology gmlTopology(const GmlEntry& graph, bool drawing, const std::stop_token& stop) {
    const GraphAttributes own = gmlAttributes(graph);
    const bool directed = plainInteger(own.first({"directed"})) == "1";
    GraphBuilder builder(own, stop);
    for (const GmlEntry& entry : graph.list) {
        const std::string kind = folded(entry.key);
        const GraphAttributes attributes = gmlAttributes(entry);
        if (kind == "node") {
            builder.addNode(std::string(attributes.first({"id", "label", "name"})), attributes,
                            attributes.first({"isgroup"}) == "1");
        } else if (kind == "edge") {
            // In GML, yEd says nothing of an arrow that is not there.
            const bool plainLine = drawing && attributes.first({"drawntargetarrow"}).empty();
            builder.addLink(std::string(attributes.first({"source"})), std::string(attributes.first({"target"})),
                            attributes, plainLine ? LinkDirection::Both : builder.directionOf(attributes, directed));
        }
    }
    return builder.finish();
}

Topology readGml(std::string_view text, const std::stop_token& stop) {
    const std::string plain = withPlainSpaces(text);
    const GmlEntry file{{}, {}, GmlParser(plain, stop).list(0)};
    const auto isGraph = [](const GmlEntry& entry) { return folded(entry.key) == "graph"; };
    const auto graph = std::ranges::find_if(file.list, isGraph);
    if (graph == file.list.end())
        return {};
    Topology topology = gmlTopology(*graph, gmlAttributes(file).first({"creator"}) == "yFiles", stop);
    if (std::ranges::count_if(file.list, isGraph) > 1)
        topology.notes.push_back(onlyFirstGraph());
    return topology;
}

} // namespace

TopologyFormat gmlFormat() {
    return {verbatim("GML"), isGml, readGml};
}

} // namespace trunkline::io
