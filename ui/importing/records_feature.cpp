#include "ui/importing/records_feature.h"

#include "ui/document/file_dialogs.h"
#include "ui/document/workspace.h"
#include "ui/importing/records_dialog.h"
#include "ui/language/language.h"

#include <QAction>
#include <QFileInfo>

namespace trunkline::ui {

void installCallRecords(Workspace& workspace) {
    QObject::connect(workspace.addAction(Menu::Import, "importRecords", text(msg("Call records…"))),
                     &QAction::triggered, &workspace, [&workspace] {
                         if (const QStringList paths = askRecordPaths(workspace.window()); !paths.isEmpty())
                             (new RecordsDialog(workspace, paths))->open();
                     });
}

void openIfCallRecords(Workspace& workspace, const QStringList& paths, std::function<void()> otherwise) {
    const QFileInfo file(paths.value(0));
    workspace.runner().start(
        {.title = text(msg("Reading “%1”", file.fileName().toStdString())),
         .owner = workspace.window(),
         .mayDeliver = noDialogIsOpen,
         .outlivesProject = true},
        [name = file.filePath().toStdString()](const RunControl& control) {
            const bool records = io::holdsCallRecords(name, control.stop);
            return std::pair{records, control.stopped()};
        },
        [&workspace, paths, otherwise = std::move(otherwise)](std::pair<bool, bool> outcome) {
            const auto [records, stopped] = outcome;
            if (stopped)
                workspace.say(text(msg("It was stopped, and nothing was changed.")));
            else if (records)
                (new RecordsDialog(workspace, paths))->open();
            else
                otherwise();
        });
}

} // namespace trunkline::ui
