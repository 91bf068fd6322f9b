#include "core/model/relations.h"

#include "core/model/references.h"

#include <algorithm>
#include <cassert>

namespace trunkline {
namespace {

/// A mark for each row of each list.
class RowMarks {
public:
    RowMarks(const Project& project, const IdIndex& ids) : project_(project), ids_(ids) {
        for (const ListKind list : elementLists())
            marks_[static_cast<std::size_t>(list)].resize(schemaOf(list).size(project));
    }

    bool has(ListKind list, int row) const {
        assert(row < std::ssize(marks_[static_cast<std::size_t>(list)]));
        return row >= 0 && marks_[static_cast<std::size_t>(list)][row];
    }
    bool has(ListKind list, const std::string& id) const { return has(list, ids_.find(list, id)); }
    bool hasAny(ListKind list, const Ids& ids) const {
        return std::ranges::any_of(ids, [&](const std::string& id) { return has(list, id); });
    }
    /// True if the row exists and had no mark.
    bool mark(ListKind list, int row) {
        if (row < 0 || has(list, row))
            return false;
        marks_[static_cast<std::size_t>(list)][row] = true;
        return true;
    }
    template <typename List, typename Test>
    void markWhere(ListKind list, const List& elements, const Test& test) {
        for (std::size_t row = 0; row < elements.size(); ++row)
            if (test(elements[row]))
                mark(list, static_cast<int>(row));
    }

    /// In file order.
    std::vector<ElementRef> markedExcept(const std::vector<ElementRef>& elements) {
        for (const ElementRef& element : elements)
            if (const int row = ids_.find(element); row >= 0)
                marks_[static_cast<std::size_t>(element.list)][row] = false;
        std::vector<ElementRef> marked;
        for (const ListKind list : elementLists())
            for (int row = 0; row < std::ssize(marks_[static_cast<std::size_t>(list)]); ++row)
                if (has(list, row))
                    marked.push_back({list, schemaOf(list).id(project_, row)});
        return marked;
    }

private:
    const Project& project_;
    const IdIndex& ids_;
    std::array<std::vector<bool>, static_cast<std::size_t>(ListKind::LoadPeriods) + 1> marks_;
};

} // namespace

std::vector<ElementRef> restsOn(const Project& project, const IdIndex& ids, const std::vector<ElementRef>& elements) {
    const ReferenceReader reader(project);
    RowMarks marks(project, ids);
    for (std::vector<ElementRef> open = elements; !open.empty();) {
        const ElementRef element = std::move(open.back());
        open.pop_back();
        // A flow names its service, but does not depend on it to carry traffic.
        if (const int row = ids.find(element); element.list != ListKind::Services && marks.mark(element.list, row))
            std::ranges::move(reader.targets(project, element.list, row), std::back_inserter(open));
    }
    return marks.markedExcept(elements);
}

std::vector<ElementRef> ridesOn(const Project& project, const IdIndex& ids, const Dependencies& dependencies,
                                const std::vector<ElementRef>& elements) {
    using List = ListKind;
    RowMarks marks(project, ids);
    std::vector<int> components;
    for (const ElementRef& element : elements)
        if (marks.mark(element.list, ids.find(element)) && element.list == List::Components)
            components.push_back(ids.find(element));
    for (const int row : dependencies.down(components))
        marks.mark(List::Components, row);

    const auto endsOnAny = [&](const auto& element) {
        return marks.has(List::Components, element.from) || marks.has(List::Components, element.to);
    };
    marks.markWhere(List::Connections, project.connections, [&](const Connection& connection) {
        return endsOnAny(connection) || marks.hasAny(List::Components, connection.working) ||
               marks.hasAny(List::Components, connection.backup) ||
               std::ranges::any_of(connection.moreBackups,
                                   [&](const Ids& path) { return marks.hasAny(List::Components, path); });
    });
    marks.markWhere(List::Trunks, project.trunks, [&](const TrunkGroup& trunk) {
        return endsOnAny(trunk) || std::ranges::any_of(trunk.bundles, [&](const Bundle& bundle) {
                   return marks.hasAny(List::Components, bundle.via) || marks.hasAny(List::Connections, bundle.via);
               });
    });
    marks.markWhere(List::Flows, project.flows, [&](const Flow& flow) {
        return endsOnAny(flow) || marks.has(List::Services, flow.service) ||
               std::ranges::any_of(flow.routes, [&](const Ids& route) { return marks.hasAny(List::Trunks, route); });
    });
    marks.markWhere(List::MultipartyCalls, project.multipartyCalls,
                    [&](const MultipartyCall& call) { return marks.hasAny(List::Flows, call.legs); });
    marks.markWhere(List::Subscribers, project.subscribers, [&](const SubscriberGroup& group) {
        return marks.has(List::Components, group.exchange) || marks.has(List::Services, group.service);
    });
    return marks.markedExcept(elements);
}

} // namespace trunkline
