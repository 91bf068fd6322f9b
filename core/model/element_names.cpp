#include "core/model/element_names.h"

#include "core/model/characters.h"
#include "core/model/dependencies.h"
#include "core/model/fields.h"

#include <algorithm>

namespace trunkline {
namespace {

/// In lower case: "D01-02" gives "d", "01" and "02". Unlike the words of a header, they end where digits begin.
Ids letterAndDigitRuns(std::string_view name) {
    Ids words;
    char last = 0;
    for (char c : name) {
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
        const bool inWord = isAsciiDigit(c) || isLetterByte(c);
        if (inWord && (last == 0 || isAsciiDigit(last) != isAsciiDigit(c)))
            words.emplace_back();
        if (inWord)
            words.back() += c;
        last = inWord ? c : '\0';
    }
    return words;
}

bool idSays(const Ids& idWords, std::string_view name) {
    return !std::ranges::search(idWords, letterAndDigitRuns(name)).empty();
}

/// "North-East" says its ends, "AB" says A and B, and "D01-02" says S01 and S02.
bool idSaysEnds(const std::string& id, const std::string& from, const std::string& to) {
    const Ids words = letterAndDigitRuns(id);
    if ((idSays(words, from) && idSays(words, to)) || idSays(words, from + to) || idSays(words, to + from))
        return true;
    const Ids a = letterAndDigitRuns(from);
    const Ids b = letterAndDigitRuns(to);
    const bool numbered = a.size() == 2 && b.size() == 2 && a[0] == b[0] && isAsciiDigit(a[1].front());
    return numbered && (idSays(words, a[1] + " " + b[1]) || idSays(words, b[1] + " " + a[1]));
}

struct Whereabouts {
    enum class By { Ends, Site, Exchanges };
    std::string text;
    By by = By::Ends;
};

/// A site that has only a code is known by its first exchanges, which are also what the map labels it with.
Whereabouts byExchanges(const Project& project, const std::string& site) {
    constexpr int mostNamed = 2;
    Whereabouts where{.by = Whereabouts::By::Exchanges};
    int count = 0;
    if (std::ranges::none_of(site, isAsciiDigit))
        return where;
    for (const Component& each : project.components)
        if (each.kind == ComponentKind::Exchange && std::ranges::count(each.dependsOn, site) > 0 &&
            !idSays(letterAndDigitRuns(each.id), site) && ++count <= mostNamed)
            where.text += (count > 1 ? ", " : "") + each.id;
    return where;
}

Whereabouts betweenEnds(const std::string& id, const std::string& from, const std::string& to) {
    return {from.empty() || to.empty() || idSaysEnds(id, from, to) ? "" : from + "–" + to};
}

Whereabouts whereComponentIs(const Project& project, const IdIndex& ids, int row) {
    const Component& component = project.components[row];
    if (component.ends.size() == 2)
        return betweenEnds(component.id, component.ends[0], component.ends[1]);
    if (component.kind == ComponentKind::Site)
        return byExchanges(project, component.id);
    if (const int site = siteOf(project, ids, row); site >= 0) {
        const std::string& name = project.components[site].id;
        return {idSays(letterAndDigitRuns(component.id), name) ? "" : name, Whereabouts::By::Site};
    }
    // A cable that gives no ends is where its one duct is.
    const int support = component.dependsOn.size() == 1 ? ids.component(component.dependsOn[0]) : -1;
    if (support < 0 || project.components[support].ends.size() != 2)
        return {};
    return betweenEnds(component.id, project.components[support].ends[0], project.components[support].ends[1]);
}

Whereabouts whereElementIs(const Project& project, const IdIndex& ids, const ElementRef& element) {
    const int row = ids.find(element);
    const auto endsIn = [&](const auto& list) { return betweenEnds(element.id, list[row].from, list[row].to); };
    if (row < 0)
        return {};
    switch (element.list) {
    case ListKind::Components:
        return whereComponentIs(project, ids, row);
    case ListKind::Trunks:
        return endsIn(project.trunks);
    case ListKind::Flows:
        return endsIn(project.flows);
    case ListKind::Connections:
        return endsIn(project.connections);
    default:
        return {};
    }
}

Message componentInSentence(ComponentKind kind, const std::string& id) {
    return std::array{
        msg("site %1", id),  msg("exchange %1", id), msg("interface %1", id),  msg("carrier %1", id),
        msg("cable %1", id), msg("duct %1", id),     msg("shared risk %1", id)}[static_cast<std::size_t>(kind)];
}

Message kindAndId(const Project& project, const ElementRef& element, int row, NameForm form) {
    const bool heading = form == NameForm::Heading;
    if (element.list == ListKind::Components) {
        const ComponentKind kind = project.components[row].kind;
        if (idSays(letterAndDigitRuns(element.id), kindChoice(kind).key))
            return verbatim(element.id);
        return heading ? msg("%1 %2", kindChoice(kind).title, element.id) : componentInSentence(kind, element.id);
    }
    if (!heading && element.list == ListKind::Trunks)
        return msg("trunk group %1", element.id);
    if (!heading && element.list == ListKind::Flows)
        return msg("flow %1", element.id);
    if (!heading && element.list == ListKind::Connections)
        return msg("connection %1", element.id);
    return msg("%1 %2", schemaOf(element.list).noun, element.id);
}

} // namespace

Message nameOf(const Project& project, const IdIndex& ids, const ElementRef& element, NameForm form) {
    if (element.id.empty())
        return schemaOf(element.list).noun;
    const int row = ids.find(element);
    if (row < 0 || form == NameForm::Short)
        return verbatim(shortNameOf(project, ids, element));
    Message name = kindAndId(project, element, row, form);
    const Whereabouts where = whereElementIs(project, ids, element);
    if (where.text.empty())
        return name;
    if (where.by == Whereabouts::By::Exchanges)
        return msg("%1 (%2)", name, where.text);
    return where.by == Whereabouts::By::Site ? msg("%1 at %2", name, where.text) : msg("%1, %2", name, where.text);
}

std::string shortNameOf(const Project& project, const IdIndex& ids, const ElementRef& element) {
    const std::string place = placeOf(project, ids, element);
    return place.empty() ? element.id : element.id + " (" + place + ")";
}

Message namesOf(const Project& project, const IdIndex& ids, const std::vector<ElementRef>& elements, std::size_t most) {
    if (elements.size() == 1)
        return nameOf(project, ids, elements.front());
    Ids names(elements.size());
    for (std::size_t index = 0; index < std::min(most, names.size()); ++index)
        names[index] = shortNameOf(project, ids, elements[index]);
    return listOf(names, most);
}

std::vector<ElementRef> refsTo(ListKind list, const Ids& ids) {
    std::vector<ElementRef> elements;
    elements.reserve(ids.size());
    for (const std::string& id : ids)
        elements.push_back({list, id});
    return elements;
}

std::string placeOf(const Project& project, const IdIndex& ids, const ElementRef& element) {
    return whereElementIs(project, ids, element).text;
}

} // namespace trunkline
