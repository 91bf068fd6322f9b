#include "ui/report/chapters.h"

#include "core/compare/comparison_findings.h"
#include "core/compare/topics.h"
#include "core/planning/ducts/design_topic.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

bool isCurrent(const Published& published, const Document& document) {
    return published.revision == document.revision() ||
           (published.project && *published.project == *document.snapshot());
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
        // Duct selection chooses among alternatives of its own.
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
    const std::map<std::string, Message> others{{"what-if", msg("What If")},
                                                {"simulation", msg("Check by simulation")},
                                                {"comparison", msg("Comparison of alternatives")}};
    for (const auto& [key, published] : workspace.published()) {
        if (!isCurrent(published, document) && !(key == "comparison" && published.project == document.baseSnapshot()))
            continue;
        if (const auto planned = std::ranges::find(chapters, key, &Chapter::key); planned != chapters.end())
            planned->findings = published.findings;
        else if (others.contains(key))
            chapters.push_back({key, others.at(key), published.project, published.findings});
    }
    return chapters;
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
