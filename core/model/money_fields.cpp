#include "core/model/field_binding.h"
#include "core/model/year.h"

namespace trunkline::binding {

std::vector<Field> loadPeriodFields() {
    using In = RowOf<&Project::loadPeriods>;
    return {bindField<In>(&LoadPeriod::id, idField()),
            bindField<In>(&LoadPeriod::hours, {.key = "hours",
                                               .title = msg("Hours a year"),
                                               .help = msg("The hours of a year that have this level of load."),
                                               .unit = msg("h"),
                                               .required = true,
                                               .maximum = hoursInYear}),
            bindField<In>(&LoadPeriod::trafficScale, {.key = "traffic_scale",
                                                      .title = msg("Traffic scale"),
                                                      .help = msg("Multiplies every flow and all internal traffic."),
                                                      .maximum = 1e6})};
}

} // namespace trunkline::binding
