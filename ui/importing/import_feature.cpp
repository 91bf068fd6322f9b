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

const char* const importedEndings = "*.kml *.kmz *.geojson *.geojsonl *.geojsons *.shp *.gpkg *.zip "
                                    "*.txt *.xml *.gml *.graphml *.n2p *.json *.csv *.tsv *.xlsx *.xls *.ods";

void readForImport(Workspace& workspace, const QStringList& paths) {
    std::vector<std::filesystem::path> files;
    Ids names;
    for (const QString& path : paths) {
        files.emplace_back(path.toStdString());
        names.push_back(files.back().filename().string());
    }
    const std::string name = listOf(names, 2).render(language());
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
        [files, name, words = language()](const RunControl& control) {
            ImportedFile read{name, std::make_shared<const io::ImportSource>(io::readSources(files, control.stop))};
            for (const io::Sheet& sheet : read.source->sheets) {
                io::heedStop(control.stop);
                read.plans.push_back(io::planSheet(sheet, words));
            }
            io::heedStop(control.stop);
            return read;
        },
        [&workspace](ImportedFile read) { (new ImportDialog(workspace, std::move(read)))->open(); });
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

void importFiles(Workspace& workspace, QStringList paths) {
    if (paths.isEmpty())
        paths = askOpenPaths(
            workspace.window(), text(msg("Import")),
            {text(msg("Maps, topologies and spreadsheets (%1)", importedEndings)), text(msg("All files (*)"))});
    if (!paths.isEmpty())
        openIfCallRecords(workspace, paths, [&workspace, paths] { readForImport(workspace, paths); });
}

void installImport(Workspace& workspace) {
    QAction* import = workspace.addAction(Menu::Import, "import", text(msg("Map, topology or spreadsheet…")),
                                          QKeySequence("Ctrl+Shift+O"));
    import->setIcon(icon("import"));
    QObject::connect(import, &QAction::triggered, &workspace, [&workspace] { importFiles(workspace, {}); });
    QObject::connect(&workspace, &Workspace::importRequested, &workspace, [&workspace](const QString& path) {
        importFiles(workspace, path.isEmpty() ? QStringList() : QStringList{path});
    });
    installCallRecords(workspace);
    QObject::connect(workspace.addAction(Menu::Export, "exportWorkbook", text(msg("Project as a workbook…"))),
                     &QAction::triggered, &workspace, [&workspace] { exportProjectWorkbook(workspace); });
}

} // namespace trunkline::ui
