#include "core/planning/repair/edit_check.h"

#include "core/model/references.h"
#include "core/model/validation.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <unordered_set>

namespace trunkline::planning {
namespace {

bool sameApartFromBundles(const TrunkGroup& a, const TrunkGroup& b) {
    return std::tie(a.from, a.to, a.twoWay, a.serviceLimits, a.servicePartitions) ==
           std::tie(b.from, b.to, b.twoWay, b.serviceLimits, b.servicePartitions);
}

/// Bundles are checked on their own: with them, an excerpt would soon hold the whole physical network.
bool needsExcerpt(const EditedNetwork& network, const ChangedRow& row) {
    if (row.list == ListKind::Trunks && row.before >= 0)
        return !sameApartFromBundles(network.before.trunks[row.before], network.after.trunks[row.after]);
    return isStructural(network, row);
}

/// A project of these elements and all that they name, without bundles. `wanted` grows to list them all.
Project excerptOf(const Project& project, const IdIndex& ids, std::set<ElementRef>& wanted) {
    Project excerpt;
    excerpt.coordinates = project.coordinates;
    const ReferenceReader reader(project);
    for (std::vector<ElementRef> open(wanted.begin(), wanted.end()); !open.empty();) {
        const ElementRef element = std::move(open.back());
        open.pop_back();
        std::size_t row = 0;
        if (element.list == ListKind::Study)
            excerpt.study = project.study;
        else if (const int source = ids.find(element); source >= 0)
            row = appendCopy(excerpt, project, element.list, source);
        else
            continue;
        if (element.list == ListKind::Trunks)
            excerpt.trunks[row].bundles.clear();
        for (ElementRef& target : reader.targets(excerpt, element.list, row))
            if (wanted.insert(target).second)
                open.push_back(std::move(target));
    }
    return excerpt;
}

class EditChecker {
public:
    explicit EditChecker(const EditedNetwork& network) : network_(network), after_(network.after) {}

    Problems run(const std::vector<ChangedRow>& changed) && {
        for (const ChangedRow& row : changed)
            take(row);
        if (after_.study != network_.before.study)
            toCheck_.insert({ListKind::Study, ""});
        addThoseThatNameTheGone();
        const auto isOfCalls = [](const ElementRef& each) {
            return each.list == ListKind::Flows || each.list == ListKind::MultipartyCalls;
        };
        if (std::ranges::any_of(toCheck_, isOfCalls))
            for (const MultipartyCall& call : after_.multipartyCalls)
                toCheck_.insert({ListKind::MultipartyCalls, call.id});
        // The hours of the load periods are checked together.
        if (std::ranges::count(toCheck_, ListKind::LoadPeriods, &ElementRef::list) > 0)
            for (const LoadPeriod& period : after_.loadPeriods)
                toCheck_.insert({ListKind::LoadPeriods, period.id});
        if (!toCheck_.empty())
            validateExcerpt();
        return std::move(errors_);
    }

private:
    void take(const ChangedRow& row) {
        const ListSchema& schema = schemaOf(row.list);
        if (row.after < 0 || (row.before >= 0 && row.list == ListKind::Components &&
                              network_.before.components[row.before].kind != after_.components[row.after].kind))
            gone_[row.list].insert(schema.id(network_.before, row.before));
        if (row.after < 0)
            return;
        const bool whole = needsExcerpt(network_, row);
        if (whole)
            toCheck_.insert({row.list, schema.id(after_, row.after)});
        for (const Field& field : schema.fields)
            if (field.type == FieldType::Bundles ||
                (!whole && (field.type == FieldType::Position || field.type == FieldType::Number ||
                            field.type == FieldType::Shares)))
                checkValue(field, row);
    }

    static std::optional<Message> faultIn(const Field& field, const Project& project, int row, const auto& ids) {
        Value value = field.get(project, row);
        std::optional<Message> why = whyInvalid(field, value);
        return why || !holdsReferences(field) ? why : whyDangling(project, ids(), field, std::move(value));
    }

    void checkValue(const Field& field, const ChangedRow& row) {
        std::optional<Message> why = faultIn(
            field, after_, row.after, [this]() -> auto& { return network_.ids(); });
        if (why && (row.before < 0 ||
                    !faultIn(
                        field, network_.before, row.before, [this]() -> auto& { return network_.idsBefore(); })))
            errors_.push_back({Severity::Error,
                               "bad-value",
                               std::move(*why),
                               {row.list, schemaOf(row.list).id(after_, row.after)},
                               field.key});
    }

    void addThoseThatNameTheGone() {
        const auto isGone = [this](ListKind list, const std::string& id) {
            const auto found = gone_.find(list);
            return found != gone_.end() && found->second.contains(id);
        };
        for (const ListKind list : referringLists()) {
            const ListSchema& schema = schemaOf(list);
            for (const Field& field : schema.fields) {
                if (!field.refersTo || !gone_.contains(*field.refersTo))
                    continue;
                for (std::size_t row = 0; row < schema.size(after_); ++row) {
                    Value value = field.get(after_, row);
                    forEachId(value, [&](const std::string& id) {
                        if (isGone(*field.refersTo, id))
                            toCheck_.insert({list, schema.id(after_, row)});
                    });
                }
            }
        }
        const auto isGoneStep = [&](const std::string& id) {
            return isGone(ListKind::Components, id) || isGone(ListKind::Connections, id);
        };
        for (int row = 0; row < std::ssize(after_.trunks) && !gone_.empty(); ++row)
            if (std::ranges::any_of(after_.trunks[row].bundles,
                                    [&](const Bundle& bundle) { return std::ranges::any_of(bundle.via, isGoneStep); }))
                checkValue(*schemaOf(ListKind::Trunks).field("bundles"),
                           {ListKind::Trunks, network_.idsBefore().trunk(after_.trunks[row].id), row});
    }

    void validateExcerpt() {
        Problems found = errorsAmong(validate(excerptOf(after_, network_.ids(), toCheck_)));
        if (found.empty())
            return;
        std::map<std::tuple<ElementRef, std::string, std::string>, int> known;
        for (const Problem& error : errorsAmong(validate(excerptOf(network_.before, network_.idsBefore(), toCheck_))))
            ++known[{error.element, error.code, error.field}];
        for (Problem& error : found)
            if (known[{error.element, error.code, error.field}]-- <= 0)
                errors_.push_back(std::move(error));
    }

    const EditedNetwork& network_;
    const Project& after_;
    std::set<ElementRef> toCheck_;
    std::map<ListKind, std::unordered_set<std::string>> gone_; ///< Removed, or given another kind.
    Problems errors_;
};

} // namespace

bool isStructural(const EditedNetwork& network, const ChangedRow& row) {
    if (row.before < 0 || row.after < 0)
        return true;
    if (row.list == ListKind::Components) {
        const auto structure = [](const Component& each) {
            return std::tie(each.kind, each.ends, each.dependsOn, each.needs, each.capacity, each.failure,
                            each.lengthKm, each.shape);
        };
        return structure(network.before.components[row.before]) != structure(network.after.components[row.after]);
    }
    if (row.list == ListKind::Flows) {
        const auto structure = [](const Flow& each) {
            return std::tie(each.from, each.to, each.routes, each.service, each.packetKbps, each.shares, each.alsoTo,
                            each.retryShare);
        };
        return structure(network.before.flows[row.before]) != structure(network.after.flows[row.after]);
    }
    if (row.list != ListKind::Trunks)
        return true;
    const TrunkGroup& old = network.before.trunks[row.before];
    const TrunkGroup& trunk = network.after.trunks[row.after];
    return !sameApartFromBundles(old, trunk) ||
           !std::ranges::equal(old.bundles, trunk.bundles, {}, &Bundle::via, &Bundle::via);
}

Problems newErrors(const EditedNetwork& network, const std::vector<ChangedRow>& changed) {
    return EditChecker(network).run(changed);
}

} // namespace trunkline::planning
