#include "core/model/checks.h"

#include <algorithm>
#include <iterator>
#include <map>

namespace trunkline::checks {
namespace {

/// The components that each, failing alone, cut something. Rows of `components`, ascending.
using SingleCauses = std::vector<int>;

SingleCauses eitherOf(const SingleCauses& a, const SingleCauses& b) {
    SingleCauses result;
    result.reserve(a.size() + b.size());
    std::ranges::set_union(a, b, std::back_inserter(result));
    return result;
}

SingleCauses bothOf(const SingleCauses& a, const SingleCauses& b) {
    SingleCauses result;
    std::ranges::set_intersection(a, b, std::back_inserter(result));
    return result;
}

void leaveOut(SingleCauses& causes, const SingleCauses& others) {
    std::erase_if(causes, [&](int cause) { return std::ranges::binary_search(others, cause); });
}

/// A site that never fails is only a place where paths cross. Anything else can be cut, with failure data or without.
bool isHarmless(const Component& component) {
    return component.kind == ComponentKind::Site && unavailability(component) == 0;
}

/// Warns of a cause that alternatives share out of sight. Their ends are unavoidable, and what bundles or routes
/// name in common is plain to see, so neither counts.
class DiversityChecker {
public:
    explicit DiversityChecker(const Context& context)
        : context_(context), componentCauses_(context.project.components.size()),
          marks_(context.project.components.size()) {}

    void run() {
        for (const Connection& connection : context_.project.connections)
            connectionCauses_.push_back(check(connection));
        for (const TrunkGroup& trunk : context_.project.trunks)
            trunkCauses_.push_back(check(trunk));
        for (const Flow& flow : context_.project.flows)
            check(flow);
    }

private:
    /// Of a component, or else of a connection that has been checked.
    const SingleCauses& causesOf(const std::string& id) {
        if (const int row = context_.ids.component(id); row >= 0) {
            if (!componentCauses_[row]) {
                componentCauses_[row] = context_.dependencies.causes(row);
                std::erase_if(*componentCauses_[row],
                              [&](int cause) { return isHarmless(context_.project.components[cause]); });
            }
            return *componentCauses_[row];
        }
        const auto row = static_cast<std::size_t>(context_.ids.connection(id));
        return row < connectionCauses_.size() ? connectionCauses_[row] : none_;
    }

    SingleCauses causesAlong(const Ids& path) {
        SingleCauses causes;
        for (const std::string& id : path)
            causes = eitherOf(causes, causesOf(id));
        return causes;
    }

    /// Names only those of the most telling kind: sharing a duct also means sharing the sites at its ends.
    Message named(const SingleCauses& causes) const {
        using enum ComponentKind;
        Ids names;
        for (const ComponentKind kind : {Duct, Risk, Cable, Carrier, Interface, Site, Exchange}) {
            for (const int cause : causes)
                if (context_.project.components[cause].kind == kind)
                    names.push_back("“" + context_.project.components[cause].id + "”");
            if (!names.empty())
                break;
        }
        return listOf(names, 3);
    }

    SingleCauses check(const Connection& connection) {
        const SingleCauses ends = eitherOf(causesOf(connection.from), causesOf(connection.to));
        SingleCauses shared = causesAlong(connection.working);
        if (protectionOf(connection) != Protection::None) {
            shared = bothOf(shared, causesAlong(connection.backup));
            leaveOut(shared, ends);
            if (!shared.empty())
                context_.add(Severity::Warning, "backup-not-diverse", {ListKind::Connections, connection.id}, "backup",
                             msg("The working and backup paths both rest on %1.", named(shared)));
        }
        return eitherOf(shared, ends);
    }

    SingleCauses check(const TrunkGroup& trunk) {
        const SingleCauses ends = eitherOf(causesOf(trunk.from), causesOf(trunk.to));
        std::vector<SingleCauses> causes(trunk.bundles.size());
        std::optional<SingleCauses> common;
        for (std::size_t bundle = 0; bundle < causes.size(); ++bundle) {
            if (trunk.bundles[bundle].circuits <= 0)
                continue;
            causes[bundle] = causesAlong(trunk.bundles[bundle].via);
            leaveOut(causes[bundle], ends);
            common = common ? bothOf(*common, causes[bundle]) : causes[bundle];
        }
        warnOfFirstPair(trunk, causes);
        return eitherOf(common.value_or(SingleCauses{}), ends);
    }

    /// Each bundle is set against the first that rests on each of its causes, so thousands of bundles stay cheap.
    void warnOfFirstPair(const TrunkGroup& trunk, const std::vector<SingleCauses>& causes) {
        std::map<int, std::size_t> firstUser;
        for (std::size_t second = 0; second < causes.size() && causes.size() > 1; ++second) {
            std::size_t compared = second;
            for (const int cause : causes[second]) {
                const std::size_t first = firstUser.try_emplace(cause, second).first->second;
                if (first == second || first == compared)
                    continue;
                compared = first;
                SingleCauses shared = bothOf(causes[first], causes[second]);
                for (const std::string& id : trunk.bundles[first].via)
                    if (std::ranges::count(trunk.bundles[second].via, id) > 0)
                        leaveOut(shared, causesOf(id));
                if (!shared.empty())
                    return context_.add(Severity::Warning, "bundles-not-diverse", {ListKind::Trunks, trunk.id},
                                        "bundles",
                                        msg("Bundles %1 and %2 look diverse, but both rest on %3.", first + 1,
                                            second + 1, named(shared)));
            }
        }
    }

    const SingleCauses& causesOfTrunk(const std::string& id) const {
        const int row = context_.ids.trunk(id);
        return row < 0 ? none_ : trunkCauses_[row];
    }

    /// The causes that cut every route. Marks stand in for sets, as this runs for each flow after each edit.
    SingleCauses causesOfAll(const IdLists& routes) {
        SingleCauses shared;
        for (std::size_t number = 0; number < routes.size(); ++number) {
            ++mark_;
            for (const std::string& id : routes[number]) {
                for (const int cause : causesOfTrunk(id)) {
                    if (number == 0 && marks_[cause] != mark_)
                        shared.push_back(cause);
                    marks_[cause] = mark_;
                }
            }
            std::erase_if(shared, [&](int cause) { return marks_[cause] != mark_; });
        }
        std::ranges::sort(shared);
        return shared;
    }

    void check(const Flow& flow) {
        if (flow.routes.size() < 2)
            return;
        SingleCauses shared = causesOfAll(flow.routes);
        leaveOut(shared, causesOf(flow.from));
        leaveOut(shared, causesOf(flow.to));
        // An exchange is a cause of its own groups, so one that is left here is a tandem on every route.
        for (const int cause : SingleCauses(shared))
            if (const Component& each = context_.project.components[cause]; each.kind == ComponentKind::Exchange)
                leaveOut(shared, causesOf(each.id));
        for (const std::string& id : flow.routes.front()) {
            const auto uses = [&](const Ids& route) { return std::ranges::find(route, id) != route.end(); };
            if (!shared.empty() && std::ranges::all_of(flow.routes, uses))
                leaveOut(shared, causesOfTrunk(id));
        }
        if (!shared.empty())
            context_.add(Severity::Warning, "routes-not-diverse", {ListKind::Flows, flow.id}, "routes",
                         msg("Its routes look diverse, but all rest on %1.", named(shared)));
    }

    const Context& context_;
    const SingleCauses none_;
    std::vector<std::optional<SingleCauses>> componentCauses_; ///< Filled on first use.
    std::vector<SingleCauses> connectionCauses_;
    std::vector<SingleCauses> trunkCauses_;
    std::vector<std::size_t> marks_;
    std::size_t mark_ = 0;
};

} // namespace

void diversity(const Context& context) {
    DiversityChecker(context).run();
}

} // namespace trunkline::checks
