#include "ui/report/chapters.h"

#include "core/compare/comparison_findings.h"
#include "core/compare/topics.h"
#include "core/planning/ducts/design_topic.h"
#include "ui/document/step_inputs.h"
#include "ui/language/language.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

/// Results that are in the report only if the user has asked for them, as it cannot work them out itself.
std::map<std::string, Message> requestedChapters() {
    return {{"what-if", msg("What If")},
            {"simulation", msg("Check by simulation")},
            {"comparison", msg("Comparison of alternatives")}};
}

bool isCurrent(const std::string& key, const Published& published, const Document& document) {
    if (published.revision == document.revision())
        return true;
    if (!published.project)
        return false;
    // Blocking does not depend on where things are drawn.
    const bool ofBlocking = key == "blocking" || key == "what-if" || key == "simulation";
    const StepInputs inputs{.geography = ofBlocking ? StepInputs::Geography::None : StepInputs::Geography::Positions,
                            .traffic = true,
                            .revenue = true};
    if (key == "comparison")
        return published.project->scenarios == document.base().scenarios &&
               sameInputs(*published.project, document.base(), inputs);
    return sameInputs(*published.project, *document.snapshot(), inputs);
}

} // namespace

std::vector<Chapter> plannedChapters(const Snapshot& base, const Snapshot& project) {
    std::vector<Chapter> chapters;

    for (const Topic& topic : compare::topics()) {
        if (!topic.applies(*project))
            continue;
        chapters.push_back({topic.key, topic.title, project, {}, [&topic, project](const RunControl& control) {
                                return topic.run(*project, control);
                            }});
        // Duct selection compares its own designs, so it gets no comparison of scenarios.
        if (base->scenarios.empty() || topic.key == planning::designTopic().key)
            continue;
        chapters.push_back({"comparison-" + topic.key,
                            msg("Comparison: %1", topic.title),
                            base,
                            {},
                            [&topic, base](const RunControl& control) {
                                return compare::comparisonFindings(compare::compareAlternatives(
                                    *base, compare::everyAlternative(*base), topic, control));
                            }});
    }

    return chapters;
}

std::vector<Chapter> chaptersOnShow(Workspace& workspace) {
    const Document& document = workspace.document();
    std::vector<Chapter> chapters = plannedChapters(document.baseSnapshot(), document.snapshot());
    const std::map<std::string, Message> others = requestedChapters();
    for (const auto& [key, published] : workspace.published()) {
        if (!isCurrent(key, published, document))
            continue;
        if (const auto planned = std::ranges::find(chapters, key, &Chapter::key); planned != chapters.end())
            planned->findings = published.findings;
        else if (others.contains(key))
            chapters.push_back({key, others.at(key), published.project, published.findings});
    }
    return chapters;
}

Message resultsLeftOut(Workspace& workspace, const std::vector<Chapter>& chapters, bool workingOut) {
    const std::map<std::string, Message> others = requestedChapters();
    Ids titles;
    for (const auto& [key, published] : workspace.published()) {
        const auto chapter = std::ranges::find(chapters, key, &Chapter::key);
        if (chapter == chapters.end() && others.contains(key))
            titles.push_back(others.at(key).render(language()));
        else if (chapter != chapters.end() && !chapter->findings && !workingOut)
            titles.push_back(chapter->title.render(language()));
    }
    return titles.empty() ? Message() : msg("Left out, as older than the last change: %1.", listOf(titles));
}

std::shared_ptr<const Findings> workOutChapter(const Chapter& chapter, const RunControl& control, Problems& problems) {
    try {
        return std::make_shared<const Findings>(chapter.workOut(control));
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
