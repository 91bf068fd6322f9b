#include "ui/report/batch_report.h"

#include "core/io/project_file.h"
#include "core/model/scenario.h"

namespace trunkline::ui {

Problems writeReportFor(const QString& projectPath, const std::string& scenario, const QString& pdfPath,
                        const ReportOptions& options) {
    io::ProjectFile file = io::readProject(projectPath.toStdString());
    if (hasErrors(file.problems))
        throw InputError(file.problems);
    const Snapshot base = std::make_shared<const Project>(std::move(file.project));
    const Snapshot project = scenario.empty() ? base : std::make_shared<const Project>(scenarioNamed(*base, scenario));
    std::vector<Chapter> chapters = plannedChapters(base, project, scenario);
    Analyst analyst;
    Problems warnings;
    for (Chapter& chapter : chapters)
        if (!options.omitted.contains(chapter.key))
            chapter.findings = workOutChapter(chapter, analyst, {}, warnings);
    writePdf(layOutReport(project, scenario, chapters, options), pdfPath);
    warnings.insert(warnings.end(), file.problems.begin(), file.problems.end());
    return warnings;
}

} // namespace trunkline::ui
