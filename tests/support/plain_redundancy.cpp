#include "tests/support/plain_redundancy.h"

#include <algorithm>
#include <functional>

namespace trunkline::testing {
namespace {

bool lists(const Ids& path, const std::string& id) {
    return std::ranges::count(path, id) > 0;
}

bool isCutBy(const std::set<std::string>& down, const Connection& connection, const Ids& path) {
    return down.contains(connection.from) || down.contains(connection.to) ||
           std::ranges::any_of(path, [&](const std::string& id) { return down.contains(id); });
}

bool claims(const Connection& connection, const std::set<std::string>& down) {
    return connection.protection == Protection::Shared && isCutBy(down, connection, connection.working) &&
           !isCutBy(down, connection, connection.backup);
}

bool books(const Connection& connection, const std::string& link) {
    return lists(connection.working, link) ||
           (connection.protection == Protection::Dedicated && lists(connection.backup, link)) ||
           std::ranges::any_of(connection.moreBackups, [&](const Ids& path) { return lists(path, link); });
}

} // namespace

PlainRedundancy::PlainRedundancy(const Project& project) : project_(project) {
    for (int row = 0; row < std::ssize(project.components); ++row) {
        byId_[project.components[row].id] = &project.components[row];
        if (project.components[row].failure)
            fallible_.push_back(row);
    }
    for (int failed = 0; failed < std::ssize(project.components); ++failed) {
        const std::set<std::string> down = downWith({failed});
        for (const Component& link : project.components)
            spares_[link.id] = link.spareChannels.value_or(std::max(spares_[link.id], claimsOn(link.id, down)));
    }
}

std::set<std::string> PlainRedundancy::downWith(const std::vector<int>& failed) const {
    std::set<std::string> down;
    for (const int row : failed)
        down.insert(project_.components[row].id);
    const auto isUp = [&](const std::string& id) { return !down.contains(id); };
    for (std::size_t known = 0; known != down.size();) {
        known = down.size();
        for (const Component& each : project_.components)
            if (!std::ranges::all_of(each.ends, isUp) ||
                std::ranges::count_if(each.dependsOn, isUp) < each.needs.value_or(each.dependsOn.size()))
                down.insert(each.id);
    }
    return down;
}

int PlainRedundancy::claimsOn(const std::string& link, const std::set<std::string>& down) const {
    int channels = 0;
    for (const Connection& connection : project_.connections)
        channels += lists(connection.backup, link) && claims(connection, down) ? connection.channels : 0;
    return channels;
}

int PlainRedundancy::booked(const std::string& link) const {
    int channels = 0;
    for (const Connection& connection : project_.connections)
        channels += books(connection, link) ? connection.channels : 0;
    return channels;
}

std::vector<bool> PlainRedundancy::grantSpares(const std::vector<int>& oldestFirst, bool ordered) const {
    const std::set<std::string> down = downWith(oldestFirst);
    std::vector<bool> granted(project_.connections.size());
    std::vector<bool> seen(granted.size());
    std::map<std::string, int> left = spares_;
    for (auto last = oldestFirst.begin(); last != oldestFirst.end(); ++last) {
        const std::set<std::string> downThen = downWith({oldestFirst.begin(), last + 1});
        for (std::size_t row = 0; row < granted.size(); ++row) {
            const Connection& connection = project_.connections[row];
            if (seen[row] || !claims(connection, down) || !isCutBy(downThen, connection, connection.working))
                continue;
            seen[row] = true;
            granted[row] = std::ranges::all_of(connection.backup, [&](const std::string& id) {
                return ordered ? left[id] >= connection.channels : claimsOn(id, down) <= spares_.at(id);
            });
            for (const std::string& id : connection.backup)
                left[id] -= granted[row] ? connection.channels : 0;
        }
    }
    return granted;
}

std::optional<Ids> PlainRedundancy::shortest(const std::string& from, const std::string& to,
                                             const std::set<std::string>& open) const {
    std::optional<Ids> best;
    double bestKm = 1e9;
    Ids path;
    const std::function<void(const std::string&, double)> walk = [&](const std::string& at, double km) {
        if (at == to && km < bestKm) {
            best = path;
            bestKm = km;
        }
        for (const std::string& id : open) {
            const Component& link = *byId_.at(id);
            if (km >= bestKm || !lists(link.ends, at) || lists(path, id))
                continue;
            path.push_back(id);
            walk(link.ends[link.ends[0] == at ? 1 : 0], km + *link.lengthKm);
            path.pop_back();
        }
    };
    walk(from, 0);
    return best;
}

void PlainRedundancy::restore(std::size_t row, Outcome& outcome) const {
    const Connection& connection = project_.connections[row];
    const bool byPath = connection.restoration == Restoration::Path;
    std::map<std::string, int> taken = outcome.restored;
    Ids whole;
    const auto lay = [&](const std::string& from, const std::string& to) {
        std::set<std::string> open;
        for (const Component& link : project_.components)
            if (link.kind == ComponentKind::Duct && !outcome.down.contains(link.id) &&
                ((byPath && books(connection, link.id)) ||
                 link.capacity.value_or(1000) - booked(link.id) - spare(link.id) - taken[link.id] >=
                     connection.channels))
                open.insert(link.id);
        const std::optional<Ids> path = shortest(from, to, open);
        for (const std::string& id : path.value_or(Ids())) {
            taken[id] += byPath && books(connection, id) ? 0 : connection.channels;
            whole.push_back(id);
        }
        return path.has_value();
    };
    if (byPath && !lay(connection.from, connection.to))
        return;
    std::string at = connection.from;
    for (const std::string& id : byPath ? Ids() : connection.working) {
        const Ids& ends = byId_.at(id)->ends;
        if (ends.empty()) {
            if (outcome.down.contains(id))
                return;
            continue;
        }
        const std::string next = ends[ends[0] == at ? 1 : 0];
        if (!outcome.down.contains(id))
            whole.push_back(id);
        else if (!lay(at, next))
            return;
        at = next;
    }
    outcome.restored = taken;
    outcome.connections[row] = {"restored", whole};
}

PlainRedundancy::Outcome PlainRedundancy::outcome(const std::vector<int>& oldestFirst, bool ordered) const {
    Outcome outcome{downWith(oldestFirst)};
    const std::vector<bool> granted = grantSpares(oldestFirst, ordered);
    for (const Connection& connection : project_.connections) {
        const auto isIntact = [&](const Ids& path) { return !isCutBy(outcome.down, connection, path); };
        const auto further = std::ranges::find_if(connection.moreBackups, isIntact);
        if (isIntact(connection.working))
            outcome.connections.push_back({"working", connection.working});
        else if (granted[outcome.connections.size()] ||
                 (connection.protection == Protection::Dedicated && isIntact(connection.backup)))
            outcome.connections.push_back({"backup", connection.backup});
        else if (further != connection.moreBackups.end())
            outcome.connections.push_back(
                {"backup", *further, static_cast<std::size_t>(further - connection.moreBackups.begin()) + 1});
        else
            outcome.connections.push_back({"out"});
    }
    for (int priority = 2; priority >= 0; --priority)
        for (std::size_t row = 0; row < granted.size(); ++row)
            if (const Connection& each = project_.connections[row];
                each.priority == priority && each.restoration != Restoration::None && outcome.isOut(row))
                restore(row, outcome);

    std::set<std::string> lost = outcome.down;
    for (std::size_t row = 0; row < granted.size(); ++row)
        if (outcome.isOut(row))
            lost.insert(project_.connections[row].id);
    for (const TrunkGroup& trunk : project_.trunks) {
        outcome.circuits.push_back(0);
        for (const Bundle& bundle : trunk.bundles)
            if (!isCutBy(lost, {.from = trunk.from, .to = trunk.to}, bundle.via))
                outcome.circuits.back() += bundle.circuits;
    }
    return outcome;
}

std::map<std::vector<int>, double> PlainRedundancy::orderedStates() const {
    std::map<std::vector<int>, double> states{{{}, 1}};
    double total = 0;
    // A longer sequence sorts after its beginning, so the loop comes to all that it adds.
    for (const auto& [order, weight] : states) {
        total += weight;
        double repairs = 0;
        for (const int row : order)
            repairs += repairRate(row);
        for (const int row : fallible_) {
            std::vector<int> longer = order;
            longer.push_back(row);
            if (std::ranges::count(order, row) == 0)
                states[longer] = weight * failureRate(row) / (repairs + repairRate(row));
        }
    }
    for (auto& [order, weight] : states)
        weight /= total;
    return states;
}

std::map<std::vector<int>, double> PlainRedundancy::states() const {
    std::map<std::vector<int>, double> states;
    for (unsigned bits = 0; bits < 1U << fallible_.size(); ++bits) {
        std::vector<int> failed;
        double probability = 1;
        for (std::size_t place = 0; place < fallible_.size(); ++place) {
            const int row = fallible_[place];
            const bool isFailed = (bits >> place & 1U) != 0;
            if (isFailed)
                failed.push_back(row);
            probability *= (isFailed ? failureRate(row) : repairRate(row)) / (failureRate(row) + repairRate(row));
        }
        states[failed] = probability;
    }
    return states;
}

} // namespace trunkline::testing
