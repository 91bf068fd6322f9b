#include "ui/report/report_feature.h"

#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/report/report_dialog.h"
#include "ui/views/table_view.h"

#include <QAction>
#include <QToolBar>

namespace trunkline::ui {
namespace {

void exportResults(Workspace& workspace) {
    const std::vector<Chapter> chapters = chaptersOnShow(workspace);
    std::vector<const Table*> tables;
    for (const Chapter& chapter : chapters)
        if (chapter.findings)
            std::ranges::copy(tablesOf(*chapter.findings), std::back_inserter(tables));
    if (tables.empty())
        return workspace.say(text(msg("There are no up-to-date results to export. Run an analysis first.")));
    const Message leftOut = resultsLeftOut(workspace, chapters, false);
    if (leftOut.empty() || askChoice(workspace.window(), text(msg("Export only the up-to-date results?")),
                                     text(leftOut), {text(msg("&Export")), text(msg("Cancel"))}) == 0)
        askToExportTables(workspace.window(), text(msg("Results")), tables);
}

} // namespace

void installReport(Workspace& workspace) {
    QAction* pdf = workspace.addAction(Menu::Export, "report", text(msg("&Report as PDF…")), Qt::CTRL | Qt::Key_P);
    pdf->setIcon(icon("report"));
    pdf->setIconText(text(msg("Report")));
    workspace.toolBar()->addAction(pdf);
    QObject::connect(pdf, &QAction::triggered, workspace.window(), [&workspace, pdf] {
        workspace.whenValid(pdf, [&workspace, pdf] {
            workspace.results().whenChecked(pdf, [&workspace] { ReportDialog(workspace).exec(); });
        });
    });
    QAction* tables = workspace.addAction(Menu::Export, "exportResults", text(msg("All result &tables…")));
    QObject::connect(tables, &QAction::triggered, workspace.window(), [&workspace, tables] {
        workspace.results().whenChecked(tables, [&workspace] { exportResults(workspace); });
    });
}

} // namespace trunkline::ui
