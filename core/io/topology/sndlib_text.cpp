#include "core/io/text/number_text.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"
#include "core/io/topology/sndlib.h"

#include <algorithm>
#include <unordered_map>

namespace trunkline::io {
namespace {

/// SNDlib's native format 1.0 (Orlowski, Wessäly, Pióro and Tomaszewski): sections of entries, in parentheses.
class SndlibTextReader {
public:
    SndlibTextReader(std::string_view text, const std::stop_token& stop) : text_(text), stop_(stop) { advance(); }

    Topology read() {
        while (!word_.empty()) {
            const std::string section = folded(take());
            if (section == "meta") {
                readMeta();
                continue;
            }
            if (!isOneOf(section, {"nodes", "links", "demands", "admissiblepaths"}))
                fail("NODES, LINKS, DEMANDS, ADMISSIBLE_PATHS", previous_);
            for (expect("("); !accept(")"); heedLimitsAndStop(topology_, stop_))
                readEntry(section);
        }
        topology_.mayBeGrid = true;
        markIfAllOpposed(topology_);
        addNodesOfDemands(topology_);
        return std::move(topology_);
    }

private:
    void advance() {
        previous_ = word_;
        for (;;) {
            at_ = std::min(text_.find_first_not_of(" \t\n", at_), text_.size());
            if (!text_.substr(at_).starts_with('#') && !text_.substr(at_).starts_with("?SNDlib"))
                break;
            const std::string_view comment = line();
            if (comment.starts_with("# network ") && topology_.name.empty())
                topology_.name = trimmed(comment.substr(10));
        }
        const std::size_t end = std::min(text_.find_first_of(" \t\n()#", at_), text_.size());
        word_ = text_.substr(at_, std::max<std::size_t>(end - at_, 1));
        at_ += word_.size();
    }

    /// Takes the rest of the line.
    std::string_view line() {
        const std::string_view rest = text_.substr(at_, text_.find('\n', at_) - at_);
        at_ += rest.size();
        return rest;
    }

    [[noreturn]] void fail(const char* wanted, std::string_view found) const {
        throw InputError(
            Problems{{.code = "bad-sndlib",
                      .message = found.empty() ? msg("The file ends too soon.")
                                               : msg("Expected %1, and found “%2”.", wanted, excerpt(found)),
                      .place = placeInText(text_, found.data() - text_.data())}});
    }

    bool accept(std::string_view mark) {
        const bool found = word_ == mark;
        if (found)
            advance();
        return found;
    }

    void expect(std::string_view mark) {
        if (!accept(mark))
            fail(mark == "(" ? "“(”" : "“)”", word_);
    }

    std::string take() {
        if (word_.empty() || word_ == "(" || word_ == ")")
            fail(word_ == "(" ? "“)”" : "“(”", word_);
        advance();
        return std::string(previous_);
    }

    Ids group() {
        Ids words;
        for (expect("("); !accept(")");)
            words.push_back(take());
        return words;
    }

    /// Lines of "key = value". A value is free text, whose own parentheses need not match.
    void readMeta() {
        if (word_ != "(")
            fail("“(”", word_);
        for (bool closed = false; !closed;) {
            if (at_ >= text_.size())
                fail("“)”", text_.substr(text_.size()));
            std::string_view entry = line();
            entry = trimmed(entry.substr(0, entry.find('#')));
            closed = entry.ends_with(')') && std::ranges::count(entry, ')') > std::ranges::count(entry, '(');
            entry = trimmed(entry.substr(0, entry.size() - (closed ? 1 : 0)));
            if (const std::size_t sign = entry.find('='); sign != std::string_view::npos)
                addSndlibMeta(topology_, trimmed(entry.substr(0, sign)), trimmed(entry.substr(sign + 1)));
            at_ += closed ? 0 : 1;
        }
        advance();
    }

    void readEntry(const std::string& section) {
        const std::string id = take();
        if (section == "nodes")
            readNode(id);
        else if (section == "links")
            readLink(id);
        else if (section == "demands")
            readDemand(id);
        else
            readPaths(id);
    }

    void readNode(const std::string& id) {
        TopologyNode& node = topology_.nodes.emplace_back(TopologyNode{id, id});
        if (word_ != "(")
            return;
        const std::string_view start = word_;
        Ids numbers = group();
        std::erase(numbers, ",");
        if (numbers.size() == 2)
            node.geographic = topologyPoint(numbers[0].substr(0, numbers[0].find_last_not_of(',') + 1), numbers[1]);
        if (!node.geographic && !numbers.empty())
            fail("( longitude latitude )", since(start));
        for (const char* name : {"node_design_ids", "node_options"})
            if (word_ == "(" && !group().empty())
                topology_.unread.insert(name);
    }

    void readLink(const std::string& id) {
        const Ids nodes = ends();
        topology_.links.push_back({id, id, nodes[0], nodes[1]});
        if (ungroupedNumber(word_) && !startsLine())
            topology_.links.back().capacity = ungroupedNumber(take());
        for (const char* name : {"pre_installed_capacity_cost", "routing_cost", "setup_cost"})
            if (ungroupedNumber(word_) && !startsLine() && ungroupedNumber(take()) != 0.0)
                topology_.unread.insert(name);
        if (word_ == "(" && !group().empty())
            topology_.unread.insert({"module_capacity", "module_cost"});
    }

    void readDemand(const std::string& id) {
        const Ids nodes = ends();
        if (ungroupedNumber(word_).value_or(0) <= 0)
            fail("routing_unit", word_);
        const std::string unit = take();
        if (ungroupedNumber(word_).value_or(-1) < 0)
            fail("demand_value", word_);
        demandNumbers_.emplace(id, topology_.demands.size());
        topology_.demands.push_back({id, nodes[0], nodes[1], sndlibAmount(take(), unit, id)});
        if (!accept("UNLIMITED") && word_ != ")" && !startsLine() && ungroupedNumber(take()))
            topology_.unread.insert("max_path_length");
    }

    void readPaths(const std::string& id) {
        const auto demand = demandNumbers_.find(id);
        if (demand == demandNumbers_.end())
            fail("demand_id", previous_);
        for (expect("("); !accept(")");) {
            take();
            topology_.demands[demand->second].routes.push_back({group()});
        }
    }

    Ids ends() {
        const std::string_view start = word_;
        Ids nodes = group();
        if (nodes.size() != 2)
            fail("( source target )", since(start));
        return nodes;
    }

    /// The text from a word to the last one taken.
    std::string_view since(std::string_view start) const { return {start.begin(), previous_.end()}; }
    bool startsLine() const { return std::find(previous_.end(), word_.begin(), '\n') != word_.begin(); }

    std::string_view text_;
    const std::stop_token& stop_;
    std::size_t at_ = 0;
    std::string_view word_; ///< The next word or parenthesis; empty at the end.
    std::string_view previous_;
    Topology topology_;
    std::unordered_map<std::string, std::size_t> demandNumbers_;
};

bool isSndlibText(std::string_view text) {
    const std::string_view start = trimmed(text.substr(0, 1 << 16));
    if (start.starts_with("?SNDlib"))
        return true;
    for (std::size_t at = start.find("NODES"); at != std::string_view::npos; at = start.find("NODES", at + 1)) {
        const std::size_t before = start.substr(0, at).find_last_not_of(" \t");
        if ((before == std::string_view::npos || start[before] == '\n') &&
            trimmed(start.substr(at + 5, 100)).starts_with('('))
            return true;
    }
    return false;
}

Topology readSndlibText(std::string_view text, const std::stop_token& stop) {
    const std::string heading = folded(text.substr(0, text.find('\n')));
    if (heading.find("typemodel") != std::string::npos || heading.find("typesolution") != std::string::npos)
        throw notAnSndlibNetwork();
    return SndlibTextReader(withPlainSpaces(text), stop).read();
}

} // namespace

TopologyFormat sndlibTextFormat() {
    return {verbatim("SNDlib"), isSndlibText, readSndlibText};
}

} // namespace trunkline::io
