#include "ui/report/batch_report.h"

#include "core/compare/topics.h"
#include "core/economics/economics_topic.h"
#include "core/io/basemap/underlay_files.h"
#include "core/io/project_file.h"
#include "core/model/scenario.h"

namespace trunkline::ui {
namespace {

/// A full report has the money and the advice only for a project that says something of money, and growth
/// only for one that grows.
bool isInPreset(const Chapter& chapter, const std::vector<Chapter>& all, ReportPreset preset) {
    if (preset == ReportPreset::Brief || chapter.key == growthChapterKey)
        return isMainChapter(chapter, all);
    return !isAboutMoney(chapter) || compare::isRunUnasked(economics::economicsTopic(), *chapter.project);
}

} // namespace

Problems writeReportFor(const QString& projectPath, const std::string& scenario, const QString& pdfPath,
                        const ReportOptions& options) {
    io::ProjectFile file = io::readProject(projectPath.toStdString());
    if (hasErrors(file.problems))
        throw InputError(file.problems);
    io::resolveUnderlay(file.project.underlay, projectPath.toStdString());
    const Snapshot base = std::make_shared<const Project>(std::move(file.project));
    const Snapshot project = scenario.empty() ? base : std::make_shared<const Project>(scenarioNamed(*base, scenario));
    ReportContent content{project,
                          scenario,
                          plannedChapters(base, project, scenario, compare::everyAlternative(*base)),
                          base->author,
                          base->recommendation,
                          base->name};
    Analyst analyst;
    Problems warnings;
    for (Chapter& chapter : content.chapters)
        if (!options.omitted.contains(chapter.key) && isInPreset(chapter, content.chapters, options.preset))
            std::ranges::move(workOutChapter(chapter, analyst, {}), std::back_inserter(warnings));
    const ReportPages report = layOutReport(std::move(content), options);
    report.recordAllCharts();
    writePdf(report, pdfPath);
    warnings.insert(warnings.end(), file.problems.begin(), file.problems.end());
    return warnings;
}

} // namespace trunkline::ui
