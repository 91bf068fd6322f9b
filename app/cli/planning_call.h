#pragma once

#include "app/cli/command.h"
#include "core/planning/plan_basis.h"

namespace trunkline::cli {

/// With the options that PlanningCall reads.
std::vector<Option> withOutputOptions(std::vector<Option> options);

/// The file's project, the network that a step starts from, and where its result goes.
class PlanningCall {
public:
    explicit PlanningCall(const Invocation& call);

    const planning::PlanBasis& basis() const { return basis_; }

    void save(const Project& edited, const Message& step, double growth = 1);
    void print(const Problems& notes, const std::function<void(JsonWriter&)>& members,
               const std::function<Findings()>& findings) const;

private:
    Message whereItWent() const;

    const Invocation& call_;
    Project base_;
    planning::PlanBasis basis_;
    std::optional<std::string> scenario_;
};

} // namespace trunkline::cli
