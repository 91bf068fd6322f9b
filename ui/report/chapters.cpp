#include "ui/report/chapters.h"

#include "core/compare/comparison_findings.h"
#include "core/compare/topics.h"
#include "core/planning/ducts/design_topic.h"
#include "ui/language/language.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

/// Results that are in the report only if the user has asked for them, as it cannot work them out itself.
std::map<std::string, Message> requestedChapters() {
    return {{"what-if", msg("What If")}, {"simulation", msg("Check by simulation")}};
}

Chapter comparisonChapter(const Topic& topic, const Snapshot& base) {
    return {"comparison-" + topic.key, msg("Comparison: %1", topic.title), base, {}, &topic, true};
}

/// The user's own comparison stands for the topic's, whichever alternatives it is of.
void addComparisons(std::vector<Chapter>& chapters, Workspace& workspace) {
    for (const Topic& topic : compare::topics()) {
        const auto kept = workspace.results().comparisons().find(topic.key);
        if (kept == workspace.results().comparisons().end() || workspace.document().base().scenarios.empty())
            continue;
        const Chapter wanted = comparisonChapter(topic, workspace.document().baseSnapshot());
        auto chapter = std::ranges::find(chapters, wanted.key, &Chapter::key);
        if (chapter == chapters.end())
            chapter = chapters.insert(chapter, wanted);
        chapter->asked = true;
        chapter->findings = kept->second.stale ? nullptr : kept->second.findings;
    }
}

} // namespace

std::vector<Chapter> plannedChapters(const Snapshot& base, const Snapshot& project, const std::string& scenario) {
    std::vector<Chapter> chapters;
    for (const Topic& topic : compare::topics()) {
        if (!compare::isRunUnasked(topic, *project))
            continue;
        chapters.push_back(
            {.key = topic.key, .title = topic.title, .project = project, .topic = &topic, .scenario = scenario});
        // Duct selection compares its own designs, so it gets no comparison of scenarios.
        if (!base->scenarios.empty() && topic.key != planning::designTopic().key)
            chapters.push_back(comparisonChapter(topic, base));
    }
    return chapters;
}

std::vector<Chapter> chaptersOnShow(Workspace& workspace) {
    const Document& document = workspace.document();
    std::vector<Chapter> chapters = plannedChapters(document.baseSnapshot(), document.snapshot(), document.scenario());
    addComparisons(chapters, workspace);
    const std::map<std::string, Message> others = requestedChapters();
    for (const auto& [key, published] : workspace.published()) {
        auto chapter = std::ranges::find(chapters, key, &Chapter::key);
        if (chapter == chapters.end() && others.contains(key) && !published.stale)
            chapter = chapters.insert(chapter, {key, others.at(key), published.project});
        if (chapter == chapters.end())
            continue;
        chapter->asked = true;
        chapter->findings = published.stale ? nullptr : published.findings;
    }
    return chapters;
}

Message resultsLeftOut(Workspace& workspace, const std::vector<Chapter>& chapters, bool workingOut) {
    Ids titles;
    for (const Chapter& chapter : chapters)
        if (chapter.asked && !chapter.findings && !workingOut)
            titles.push_back(chapter.title.render(language()));
    for (const auto& [key, title] : requestedChapters())
        if (const Published* result = workspace.results().find(key); result != nullptr && result->stale)
            titles.push_back(title.render(language()));
    return titles.empty() ? Message() : msg("Left out, as older than the last change: %1.", listOf(titles));
}

std::shared_ptr<const Findings> workOutChapter(const Chapter& chapter, Analyst& analyst, const RunControl& control,
                                               Problems& problems) {
    try {
        if (!chapter.isComparison)
            return analyst.resultFor(*chapter.topic, chapter.scenario, chapter.project, control).findings;
        return std::make_shared<const Findings>(compare::comparisonFindings(analyst.compareScenarios(
            *chapter.topic, *chapter.project, compare::everyAlternative(*chapter.project), control)));
    } catch (const InputError& error) {
        Section section{"problems", msg("Problems")};
        for (Problem problem : error.problems()) {
            section.blocks.emplace_back(Paragraph{describe(problem), true});
            problem.severity = Severity::Warning;
            problems.push_back(std::move(problem));
        }
        return std::make_shared<const Findings>(Findings{{section}});
    }
}

} // namespace trunkline::ui
