#pragma once

#include "core/model/run_control.h"
#include "ui/document/workspace.h"

namespace trunkline::ui {

/// One analysis in the report.
struct Chapter {
    std::string key;
    Message title;
    Snapshot project;
    std::shared_ptr<const Findings> findings; ///< Null until it has been worked out.
    std::function<Findings(const RunControl&)> workOut;
};

/// A chapter for each topic that applies to `project`, each followed by its comparison of the scenarios of `base`.
std::vector<Chapter> plannedChapters(const Snapshot& base, const Snapshot& project);

/// The planned chapters, with the findings that the window has on show where those are up to date.
std::vector<Chapter> chaptersOnShow(Workspace& workspace);

/// Names the results that the window has on show but `chapters` lack, because they are out of date; empty if there are
/// none. With `workingOut`, those that a chapter can work out afresh are not counted.
Message resultsLeftOut(Workspace& workspace, const std::vector<Chapter>& chapters, bool workingOut);

/// Works out a chapter's findings. If the project lacks something, they hold that as warnings, also put in `problems`.
std::shared_ptr<const Findings> workOutChapter(const Chapter& chapter, const RunControl& control, Problems& problems);

} // namespace trunkline::ui
