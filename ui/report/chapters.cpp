#include "ui/report/chapters.h"

#include "core/compare/comparison_findings.h"
#include "core/compare/topics.h"
#include "core/economics/headroom_findings.h"
#include "core/economics/prices.h"
#include "core/findings/captions.h"
#include "core/findings/map_layers.h"
#include "core/planning/advice/advice_findings.h"
#include "core/sla/contracts.h"
#include "core/survivability/survivability_findings.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_picture.h"
#include "ui/compare/compare_page.h"
#include "ui/language/language.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

/// Results that are in the report only if the user has asked for them, as it cannot work them out itself.
std::map<std::string, Message> requestedChapters() {
    return {{"what-if", msg("What If")}, {"simulation", msg("Check by simulation")}};
}

/// The advice comes last, as it takes longest.
std::vector<Topic> reportedTopics() {
    std::vector<Topic> topics = compare::topics();
    topics.push_back(economics::headroomTopic());
    topics.push_back(planning::adviceTopic());
    return topics;
}

Chapter comparisonChapter(const Topic& topic, const Snapshot& base, const Ids& alternatives) {
    return {.key = "comparison-" + topic.key,
            .title = msg("Comparison: %1", topic.title),
            .project = base,
            .topic = &topic,
            .alternatives = alternatives};
}

/// Duct selection and advice weigh alternatives of their own, and every comparison already counts the money. Shared
/// routes tell in the comparison of availability.
bool getsComparison(const Topic& topic) {
    return std::ranges::count(
               Ids{designChapterKey, proximityChapterKey, economicsChapterKey, growthChapterKey, adviceChapterKey},
               topic.key) == 0;
}

bool assumesDisaster(const Chapter& chapter) {
    return chapter.topic->key == "survivability";
}

/// A reader may open the report at this chapter, so its verdict repeats the premise of a disaster.
Findings comparisonOnPaper(const Chapter& chapter) {
    Findings findings = compare::comparisonFindings(*chapter.comparison, chapter.mappedMeasure);
    std::vector<Block>& summary = findings.sections.front().blocks;
    if (auto* verdict = summary.empty() ? nullptr : std::get_if<Paragraph>(&summary.front());
        verdict != nullptr && assumesDisaster(chapter))
        verdict->text = sentencesTogether({survivability::disasterPremise(*chapter.project), verdict->text}).text;
    return findings;
}

const ComparePage& comparePageOf(Workspace& workspace) {
    return *workspace.window()->findChild<ComparePage*>();
}

void addComparisons(std::vector<Chapter>& chapters, Workspace& workspace, const Ids& ticked) {
    for (const Topic& topic : compare::topics()) {
        const auto found = workspace.results().comparisons().find(topic.key);
        if (found == workspace.results().comparisons().end() || ticked.size() < 2)
            continue;
        const Chapter wanted = comparisonChapter(topic, workspace.document().baseSnapshot(), ticked);
        auto chapter = std::ranges::find(chapters, wanted.key, &Chapter::key);
        if (chapter == chapters.end())
            chapter = chapters.insert(chapter, wanted);
        chapter->asked = true;
        const KeptComparison& kept = found->second;
        if (!kept.stale &&
            std::ranges::equal(kept.comparison->alternatives, ticked, {}, &compare::Alternative::scenario)) {
            chapter->findings = kept.findings;
            chapter->comparison = kept.comparison;
        }
    }
}

} // namespace

std::vector<Chapter> plannedChapters(const Snapshot& base, const Snapshot& project, const std::string& scenario,
                                     const Ids& alternatives) {
    static const std::vector<Topic> topics = reportedTopics();
    std::vector<Chapter> chapters;
    for (const Topic& topic : topics) {
        if (!topic.applies(*project))
            continue;
        chapters.push_back(
            {.key = topic.key, .title = topic.title, .project = project, .topic = &topic, .scenario = scenario});
        if (alternatives.size() > 1 && getsComparison(topic))
            chapters.push_back(comparisonChapter(topic, base, alternatives));
    }
    return chapters;
}

bool isMainChapter(const Chapter& chapter, const std::vector<Chapter>& all) {
    if (chapter.topic == nullptr || assumesDisaster(chapter))
        return false;
    const Project& project = *chapter.project;
    if (isAboutMoney(chapter))
        return economics::speaksOfMoney(project);
    if (chapter.key == slaChapterKey)
        return !project.study.sla.connection.empty() || sla::hasContracts(project);
    if (chapter.key == growthChapterKey)
        return project.study.economics.growthPerYear > 0;
    return !chapter.isComparison() || std::ranges::find_if(all, &Chapter::isComparison)->key == chapter.key;
}

std::vector<Chapter> chaptersOnShow(Workspace& workspace) {
    const Document& document = workspace.document();
    const Ids ticked = comparePageOf(workspace).chosen();
    std::vector<Chapter> chapters =
        plannedChapters(document.baseSnapshot(), document.snapshot(), document.scenario(), ticked);
    addComparisons(chapters, workspace, ticked);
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

std::string followChosenMaps(Workspace& workspace, std::vector<Chapter>& chapters) {
    for (Chapter& chapter : chapters) {
        if (chapter.isComparison()) {
            // The findings are made again from the kept results, with that measure and today's descriptions.
            chapter.mappedMeasure = comparePageOf(workspace).chosenMeasure();
            chapter.findings.reset();
        }
    }
    const auto* map = workspace.window()->findChild<MapEditor*>("map");
    if (!map->picture().tint.active() || map->isLayerStale())
        return {};
    MapLayer layer = map->picture().layer;
    const auto hasIt = [&](const Chapter& chapter) {
        return std::ranges::count(mapsOf(chapter), layer.key, &MapLayer::key) > 0;
    };
    if (std::ranges::none_of(chapters, hasIt)) {
        const Snapshot project = workspace.document().snapshot();
        layer.plane = map->picture().plane;
        if (layer.caption.empty() && !layer.values.empty())
            layer.caption = highestOnMap(*project, layer);
        const Findings findings{{{"map", layer.title, {layer}}}};
        chapters.push_back({.key = "map",
                            .title = msg("Map"),
                            .project = project,
                            .findings = std::make_shared<const Findings>(findings),
                            .asked = true});
    }
    return layer.key;
}

std::vector<const MapLayer*> mapsOf(const Chapter& chapter) {
    return chapter.findings ? layersOf(*chapter.findings) : std::vector<const MapLayer*>();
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

Problems workOutChapter(Chapter& chapter, Analyst& analyst, const RunControl& control) {
    try {
        if (chapter.isComparison()) {
            chapter.comparison = std::make_shared<const compare::Comparison>(
                analyst.compareScenarios(*chapter.topic, *chapter.project, chapter.alternatives, control));
            chapter.findings = std::make_shared<const Findings>(comparisonOnPaper(chapter));
        } else {
            chapter.findings = analyst.resultFor(*chapter.topic, chapter.scenario, chapter.project, control).findings;
        }
        return {};
    } catch (const InputError& error) {
        Section section{"problems", msg("Problems")};
        Problems warnings = error.problems();
        for (Problem& problem : warnings) {
            section.blocks.emplace_back(Paragraph{describe(problem), true});
            problem.severity = Severity::Warning;
        }
        chapter.findings = std::make_shared<const Findings>(Findings{{section}});
        chapter.comparison.reset();
        return warnings;
    }
}

} // namespace trunkline::ui
