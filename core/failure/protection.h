#pragma once

#include "core/model/project.h"

#include <cstdint>
#include <span>

namespace trunkline::failure {

/// A connection as the rows of the components whose own failure cuts each path. All lists ascend.
struct ProtectedConnection {
    int channels = 0;
    Protection protection = Protection::None;
    std::vector<int> workingCauses; ///< End sites included.
    std::vector<int> backupCauses;  ///< End sites included; empty without protection.
    /// The components of a shared backup whose spares are too few for all their users at once.
    std::vector<int> scarceSpares;
};

/// The project's connections, row for row, and what each component means to them.
struct ProtectedNetwork {
    std::vector<ProtectedConnection> connections;
    // By component row.
    std::vector<std::vector<int>> cutsWorking; ///< The connections whose working path its failure cuts, ascending.
    std::vector<std::vector<int>> cutsBackup;
    std::vector<std::vector<int>> spareUsers; ///< The shared connections that list it in their backup.
    std::vector<std::int64_t> sizedSpares;    ///< The least that survives the failure of any one component.
    std::vector<std::int64_t> spares;         ///< In force: `spare_channels` where given, else as sized.
};

/// Unknown ids are passed over, so it also serves a project that is being edited.
ProtectedNetwork compileProtection(const Project& project);

/// Whether the order in which connections were cut decides who gets a spare.
enum class ClaimOrder { Ignored, Modelled };

/// These connections and their rivals for scarce spares, ascending. Where order is modelled, a rival's own rivals
/// count too, since they decide whether it claims. Two components that cut the same paths of all of these are alike.
std::vector<int> withRivals(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order);

/// The rows of the components whose failure can bear on the service of these connections, ascending.
std::vector<int> componentsThatMatter(const ProtectedNetwork& network, std::span<const int> connections,
                                      ClaimOrder order);

/// Tells which connections are out of service in a state. It holds scratch space: use one for each thread.
/// The network must outlive it. A test costs in proportion to the paths cut, not to the size of the network.
class ServiceTest {
public:
    explicit ServiceTest(const ProtectedNetwork& network);

    /// The connections lost when these components are failed, in no set order, valid until the next call. A shared
    /// connection is served only if the spares on its backup cover all their claimants at once.
    const std::vector<int>& lost(std::span<const int> failed);
    /// As lost(), but connections claim spares in the order in which they were cut, ties in file order.
    const std::vector<int>& lostInOrder(std::span<const int> oldestFirst);

private:
    void findClaimants(std::span<const int> failed);
    void addClaim(int connection, int sign);
    bool fits(int connection, std::int64_t more) const;

    const ProtectedNetwork* network_;
    std::uint64_t state_ = 0;
    std::vector<std::uint64_t> workingCutIn_; ///< The last state in which each path was cut.
    std::vector<std::uint64_t> backupCutIn_;
    std::vector<std::int64_t> claimed_;
    std::vector<int> claimants_;
    std::vector<int> lost_;
};

} // namespace trunkline::failure
