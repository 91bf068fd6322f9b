#include "core/survivability/survivability_topic.h"

#include "core/survivability/survivability_findings.h"

#include <algorithm>

namespace trunkline::survivability {

Topic survivabilityTopic() {
    return {"survivability", msg("Survivability"),
            msg("Add ducts or cables, and connections or trunk groups that ride on them."),
            [](const Project& project) {
                const DisasterSettings& disaster = project.study.disaster;
                const bool struck = !disaster.kinds.empty() || disaster.law == DisasterLaw::Everyday ||
                                    std::ranges::any_of(project.components, [](const Component& component) {
                                        return !component.ends.empty();
                                    });
                return struck && (!project.connections.empty() || !project.trunks.empty() ||
                                  disaster.measure == SurvivalMeasure::Sites);
            },
            [](const Project& project, const RunControl& control) {
                return survivabilityFindings(project, analyse(project, control));
            }};
}

} // namespace trunkline::survivability
