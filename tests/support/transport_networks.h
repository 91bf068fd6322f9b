#pragma once

#include "core/model/project.h"

#include <algorithm>
#include <map>
#include <random>

namespace trunkline::testing {

/// Connections between two sites over a few ducts that are often down, with random paths, protection and spares.
inline Project randomTransport(unsigned seed, int ducts, double meanHoursUp = 60) {
    std::mt19937 random(seed);
    const auto below = [&](int limit) { return static_cast<int>(random() % static_cast<unsigned>(limit)); };
    Project project;
    for (int duct = 0; duct < ducts; ++duct) {
        project.components.push_back(
            {.id = "d" + std::to_string(duct), .kind = ComponentKind::Duct, .lengthKm = 1 + below(9)});
        project.components.back().failure =
            Failure{.mttfHours = meanHoursUp * (0.5 + below(10) / 10.0), .mttrHours = 2 + below(12)};
        if (below(3) == 0)
            project.components.back().spareChannels = below(5);
    }
    project.components.insert(project.components.end(), {{.id = "A"}, {.id = "B"}});
    for (int count = 3 + below(4); count > 0; --count) {
        Connection connection{"c" + std::to_string(count), "A", "B", 1 + below(3)};
        for (Ids* path : {&connection.working, &connection.backup})
            for (int hops = 1 + below(2); hops > 0; --hops)
                path->push_back(project.components[below(ducts)].id);
        connection.protection = below(4) > 0 ? Protection::Shared : static_cast<Protection>(below(2));
        project.connections.push_back(connection);
    }
    return project;
}

/// The rules of protection, written plainly for such a network and with none of the product's code.
class PlainProtection {
public:
    explicit PlainProtection(const Project& project) : project_(project) {
        for (const Component& holder : project.components) {
            int most = 0;
            for (int failed = 0; failed < static_cast<int>(project.components.size()); ++failed)
                most = std::max(most, claimsOn(holder.id, {failed}));
            spares_[holder.id] = holder.spareChannels.value_or(most);
        }
    }

    /// Whether each connection is out of service.
    std::vector<bool> down(const std::vector<int>& oldestFirst, bool ordered) const {
        std::vector<bool> down(project_.connections.size());
        std::vector<bool> seen(down.size());
        std::map<std::string, int> left = spares_;
        for (const int failed : oldestFirst) {
            for (std::size_t row = 0; row < down.size(); ++row) {
                const Connection& connection = project_.connections[row];
                if (seen[row] || !cut(connection, connection.working, {failed}))
                    continue;
                seen[row] = true;
                down[row] =
                    connection.protection == Protection::None || cut(connection, connection.backup, oldestFirst);
                if (down[row] || connection.protection != Protection::Shared)
                    continue;
                for (const std::string& id : connection.backup)
                    down[row] = down[row] ||
                                (ordered ? left[id] < connection.channels : claimsOn(id, oldestFirst) > spares_.at(id));
                for (auto& [id, channels] : left)
                    channels -= !down[row] && std::ranges::count(connection.backup, id) > 0 ? connection.channels : 0;
            }
        }
        return down;
    }

private:
    bool cut(const Connection& connection, const Ids& path, const std::vector<int>& failed) const {
        return std::ranges::any_of(failed, [&](int row) {
            const std::string& id = project_.components[row].id;
            return id == connection.from || id == connection.to || std::ranges::count(path, id) > 0;
        });
    }

    int claimsOn(const std::string& id, const std::vector<int>& failed) const {
        int channels = 0;
        for (const Connection& connection : project_.connections)
            if (connection.protection == Protection::Shared && std::ranges::count(connection.backup, id) > 0 &&
                cut(connection, connection.working, failed) && !cut(connection, connection.backup, failed))
                channels += connection.channels;
        return channels;
    }

    const Project& project_;
    std::map<std::string, int> spares_;
};

/// The rows whose bits are set.
inline std::vector<int> rowsOfBits(unsigned bits) {
    std::vector<int> rows;
    for (int row = 0; bits != 0; ++row, bits >>= 1U)
        if ((bits & 1U) != 0)
            rows.push_back(row);
    return rows;
}

} // namespace trunkline::testing
