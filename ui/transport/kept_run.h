#pragma once

#include "ui/language/language.h"
#include "ui/views/topic_page.h"

namespace trunkline::ui {

/// A run with the result behind its findings, for sections that show more than the findings hold.
template <typename Result>
struct KeptRun {
    Snapshot project;
    std::shared_ptr<const Result> result;
    std::shared_ptr<const Findings> findings;
};

/// Makes the page run `compute` and `describe`. What it returns holds the latest run by the time that is shown.
template <typename Result>
std::shared_ptr<const KeptRun<Result>> keepRuns(Workspace& workspace, TopicPage* page, const Topic& topic,
                                                Result (*compute)(const Project&, const RunControl&),
                                                Findings (*describe)(const Project&, const Result&)) {
    const auto latest = std::make_shared<KeptRun<Result>>();
    page->setStarter([&workspace, page, topic, compute, describe, latest] {
        workspace.runner().start(
            {qs(topic.key), text(topic.title), page},
            [compute, describe, project = workspace.document().snapshot()](const RunControl& control) {
                const auto result = std::make_shared<const Result>(compute(*project, control));
                return KeptRun<Result>{project, result, std::make_shared<const Findings>(describe(*project, *result))};
            },
            [page, latest, revision = workspace.document().revision()](KeptRun<Result> run) {
                *latest = std::move(run);
                page->present({latest->findings, latest->project, revision});
            });
    });
    return latest;
}

} // namespace trunkline::ui
