#pragma once

#include "core/economics/economics_topic.h"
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
    bool asked = false; ///< The user has run it in the window, though perhaps before the last change.
    std::string scenario;
    // Of a comparison.
    Ids alternatives;          ///< The reference first.
    std::string mappedMeasure; ///< The key of the score on its maps; empty for the usual one.
    std::shared_ptr<const compare::Comparison> comparison;

    bool isComparison() const { return !alternatives.empty(); }
};

// The chapters that the brief knows by name.
inline constexpr const char* blockingChapterKey = "blocking";
inline constexpr const char* availabilityChapterKey = "availability";
inline constexpr const char* slaChapterKey = "sla";
inline constexpr const char* proximityChapterKey = "proximity";
inline constexpr const char* designChapterKey = "design";
inline constexpr const char* economicsChapterKey = economics::moneyTopicKey;
inline constexpr const char* growthChapterKey = "headroom";
inline constexpr const char* adviceChapterKey = "advice";

inline bool isAboutMoney(const Chapter& chapter) {
    return chapter.key == economicsChapterKey || chapter.key == adviceChapterKey;
}

/// A chapter for each topic that applies to `project`, the network of `scenario`. Each is followed by its comparison
/// of the `alternatives` of `base`, if there are two or more.
std::vector<Chapter> plannedChapters(const Snapshot& base, const Snapshot& project, const std::string& scenario,
                                     const Ids& alternatives);

/// Whether a report that was asked for no analysis in particular has this one of `all`. It has no disaster, and only
/// the first comparison. It has money, a promise or growth only if the project says something of those.
bool isMainChapter(const Chapter& chapter, const std::vector<Chapter>& all);

/// The planned chapters, with the window's results where those are up to date and are of the ticked alternatives.
/// Call it from ResultStore::whenChecked().
std::vector<Chapter> chaptersOnShow(Workspace& workspace);

/// Follows the user's choice of maps: the measure in Compare, and the colours of the main map, which become a chapter
/// unless another has them. Returns the key of the main map's layer; empty if it has none that is up to date.
std::string followChosenMaps(Workspace& workspace, std::vector<Chapter>& chapters);

/// The maps in a chapter that has been worked out.
std::vector<const MapLayer*> mapsOf(const Chapter& chapter);

/// Names the results that the window has but `chapters` lack, because they are out of date; empty if there are none.
/// With `workingOut`, those that a chapter can work out afresh are not counted.
Message resultsLeftOut(Workspace& workspace, const std::vector<Chapter>& chapters, bool workingOut);

/// Works out a chapter's findings. If the project lacks something, they hold that as warnings, which are returned too.
Problems workOutChapter(Chapter& chapter, Analyst& analyst, const RunControl& control);

} // namespace trunkline::ui
