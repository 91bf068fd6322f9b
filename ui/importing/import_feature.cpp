#include "ui/importing/import_feature.h"

#include "core/io/files.h"
#include "core/io/import/import_stop.h"
#include "core/io/sheets/project_workbook.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/importing/import_dialog.h"
#include "ui/importing/records_feature.h"
#include "ui/language/language.h"

#include <QAction>
#include <QFileInfo>

namespace trunkline::ui {
namespace {

void readForImport(Workspace& workspace, const QString& path) {
    const std::string name = QFileInfo(path).fileName().toStdString();
    workspace.runner().start(
        {.title = text(msg("Reading “%1”", name)),
         .owner = workspace.window(),
         .onError =
             [&workspace, name](const Problems& problems) {
                 if (problems.size() == 1 && problems.front().code == "stopped")
                     return workspace.say(text(problems.front().message));
                 workspace.showProblems(text(msg("“%1” was not imported, and nothing has changed.", name)), problems);
             },
         .mayDeliver = noDialogIsOpen,
         .outlivesProject = true},
        [file = path.toStdString(), name, words = language()](const RunControl& control) {
            ImportedFile read{name, std::make_shared<const io::ImportSource>(io::readSource(file, control.stop))};
            for (const io::Sheet& sheet : read.source->sheets) {
                io::heedStop(control.stop);
                read.plans.push_back(io::planSheet(sheet, words));
            }
            io::heedStop(control.stop);
            return read;
        },
        [&workspace](ImportedFile read) { (new ImportDialog(workspace, std::move(read)))->open(); });
}

void importFile(Workspace& workspace, QString path) {
    if (path.isEmpty())
        path = askOpenPath(workspace.window(), text(msg("Import")),
                           {text(msg("Topologies and spreadsheets (%1)",
                                     "*.txt *.xml *.gml *.graphml *.n2p *.json *.csv *.tsv *.xlsx")),
                            text(msg("All files (*)"))});
    if (!path.isEmpty())
        openIfCallRecords(workspace, {path}, [&workspace, path] { readForImport(workspace, path); });
}

void exportProjectWorkbook(Workspace& workspace) {
    const Snapshot project = workspace.document().baseSnapshot();
    const QString stem = QFileInfo(workspace.document().path()).completeBaseName();
    const QString path = askSavePath(workspace.window(), text(msg("Export the project as a workbook")),
                                     !stem.isEmpty()         ? stem
                                     : project->name.empty() ? text(msg("Project"))
                                                             : qs(project->name),
                                     {text(msg("Excel workbook (*.xlsx)"))});
    if (path.isEmpty())
        return;
    workspace.runner().start(
        {.title = text(msg("Export the project as a workbook")),
         .owner = workspace.window(),
         .outlivesProject = true,
         .askBeforeAbandoning = true},
        [project, file = path.toStdString(), words = language()](const RunControl& control) {
            const std::string bytes = io::projectWorkbook(*project, words);
            if (control.stopped())
                return msg("It was stopped, and nothing was changed.");
            io::writeFileAtomically(file, bytes);
            return msg("Wrote “%1”.", file);
        },
        [&workspace](const Message& outcome) { workspace.say(text(outcome)); });
}

} // namespace

void installImport(Workspace& workspace) {
    QAction* import = workspace.addAction(Menu::Import, "import", text(msg("Topology or spreadsheet…")),
                                          QKeySequence("Ctrl+Shift+O"));
    import->setIcon(icon("import"));
    QObject::connect(import, &QAction::triggered, &workspace, [&workspace] { importFile(workspace, {}); });
    QObject::connect(&workspace, &Workspace::importRequested, &workspace,
                     [&workspace](const QString& path) { importFile(workspace, path); });
    installCallRecords(workspace);
    QObject::connect(workspace.addAction(Menu::Export, "exportWorkbook", text(msg("Project as a workbook…"))),
                     &QAction::triggered, &workspace, [&workspace] { exportProjectWorkbook(workspace); });
}

} // namespace trunkline::ui
