#include "core/io/text/xml_document.h"

#include "core/io/import/import_limits.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"

namespace trunkline::io {
namespace {

std::string_view withoutPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

struct PrefixDropper : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& node) override {
        const std::string_view name = node.name();
        if (const std::string_view local = withoutPrefix(name); local.size() != name.size())
            node.set_name(std::string(local).c_str());
        return static_cast<std::size_t>(depth()) <= limits::nesting;
    }
};

void collectNamed(pugi::xml_node parent, std::string_view name, std::vector<pugi::xml_node>& found) {
    for (const pugi::xml_node child : parent) {
        if (child.name() == name)
            found.push_back(child);
        else
            collectNamed(child, name, found);
    }
}

} // namespace

std::string declaredXmlEncoding(std::string_view bytes) {
    const std::string_view start = trimmed(bytes.substr(0, 200));
    const std::string_view declaration = start.substr(0, start.find('>'));
    const std::size_t opening = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (!declaration.starts_with("<?xml") || opening == std::string_view::npos)
        return {};
    const std::string_view rest = declaration.substr(opening + 1);
    const std::string_view name = rest.substr(0, rest.find_first_of("\"'/"));
    // Files that say Latin-1 are often Windows-1252, and wide encodings are recognised by content.
    return folded(name) == "iso88591" ? "WINDOWS-1252" : folded(name).starts_with("utf") ? "" : std::string(name);
}

std::string_view xmlRootName(std::string_view text) {
    for (text = trimmed(text); text.starts_with('<'); text = trimmed(text)) {
        if (!text.starts_with("<?") && !text.starts_with("<!"))
            return withoutPrefix(text.substr(1, text.find_first_of(" \t\n/>") - 1));
        const bool hasSubset = text.starts_with("<!DOCTYPE") && text.find_first_of("[>") == text.find('[');
        const std::size_t end = text.starts_with("<!--") ? text.find("-->") : hasSubset ? text.find(']') : 0;
        const std::size_t closing = text.find('>', end);
        text.remove_prefix(closing == std::string_view::npos ? text.size() : closing + 1);
    }
    return {};
}

pugi::xml_document parseXml(std::string_view text) {
    const auto isMark = [](char byte) { return byte == '<' || byte == '='; };
    if (text.size() > limits::xmlMarks &&
        static_cast<std::size_t>(std::ranges::count_if(text, isMark)) > limits::xmlMarks)
        throw tooManyItems(limits::xmlMarks);
    pugi::xml_document document;
    const pugi::xml_parse_result result = document.load_buffer(
        text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
    if (!result)
        throw InputError(Problems{{.code = "bad-xml",
                                   .message = msg("The XML is malformed or cut short: %1.", result.description()),
                                   .place = placeInText(text, static_cast<std::size_t>(result.offset))}});
    if (PrefixDropper dropper; !document.traverse(dropper))
        throw InputError("too-deep", nestedTooDeep());
    return document;
}

std::vector<pugi::xml_node> elementsNamed(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    collectNamed(parent, name, found);
    return found;
}

std::string ownText(pugi::xml_node element) {
    std::string text;
    for (const pugi::xml_node child : element)
        text += child.value();
    return text;
}

} // namespace trunkline::io
