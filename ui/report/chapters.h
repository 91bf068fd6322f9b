#pragma once

#include "core/model/run_control.h"
#include "ui/document/workspace.h"

namespace trunkline::ui {

/// One analysis, or one comparison of scenarios, in the report.
struct Chapter {
    std::string key;
    Message title;
    Snapshot project;                         ///< For a comparison, the base with its scenarios.
    std::shared_ptr<const Findings> findings; ///< Null until it has been worked out.
    const Topic* topic = nullptr;             ///< Null for a chapter that the report cannot work out itself.
    bool isComparison = false;
    bool asked = false; ///< The user has run it in the window, though perhaps before the last change.
    std::string scenario;
};

/// A chapter for each topic that applies to `project`, the network of `scenario`. Each is followed by its comparison
/// of the scenarios of `base`.
std::vector<Chapter> plannedChapters(const Snapshot& base, const Snapshot& project, const std::string& scenario = {});

/// The planned chapters, with the window's results where those are up to date. Call it from ResultStore::whenChecked().
std::vector<Chapter> chaptersOnShow(Workspace& workspace);

/// Names the results that the window has but `chapters` lack, because they are out of date; empty if there are none.
/// With `workingOut`, those that a chapter can work out afresh are not counted.
Message resultsLeftOut(Workspace& workspace, const std::vector<Chapter>& chapters, bool workingOut);

/// Works out a chapter's findings. If the project lacks something, they hold that as warnings, also put in `problems`.
std::shared_ptr<const Findings> workOutChapter(const Chapter& chapter, Analyst& analyst, const RunControl& control,
                                               Problems& problems);

} // namespace trunkline::ui
