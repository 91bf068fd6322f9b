#include "ui/importing/records_feature.h"

#include "core/io/records/record_privacy.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/workspace.h"
#include "ui/importing/records_dialog.h"
#include "ui/language/language.h"

#include <QAction>
#include <QFileInfo>

namespace trunkline::ui {
namespace {

/// Empty if the user cancels.
std::optional<io::CallRecords> askWhetherCallRecords(QWidget* parent) {
    const int answer = askChoice(parent, text(msg("Are these call records?")),
                                 text(msg("The table seems to hold telephone numbers. As call records they stay "
                                          "hidden, and you can say what each column holds.")),
                                 {text(msg("Call records")), text(msg("Another table")), text(msg("Cancel"))});
    return answer == 2 ? std::nullopt : std::optional(answer == 0 ? io::CallRecords::Yes : io::CallRecords::No);
}

} // namespace

void installCallRecords(Workspace& workspace) {
    QObject::connect(workspace.addAction(Menu::Import, "importRecords", text(msg("Call records…"))),
                     &QAction::triggered, &workspace, [&workspace] {
                         if (const QStringList paths = askRecordPaths(workspace.window()); !paths.isEmpty())
                             (new RecordsDialog(workspace, paths))->open();
                     });
}

void openIfCallRecords(Workspace& workspace, const QStringList& paths, std::function<void()> otherwise) {
    const std::string name = QFileInfo(paths.value(0)).fileName().toStdString();
    std::vector<std::filesystem::path> files;
    for (const QString& path : paths)
        files.emplace_back(path.toStdString());
    workspace.runner().start(
        {.title = text(msg("Reading “%1”", name)),
         .owner = workspace.window(),
         .mayDeliver = noDialogIsOpen,
         .outlivesProject = true},
        [files](const RunControl& control) {
            const io::CallRecords records = io::holdsCallRecords(files, control.stop);
            return control.stopped() ? std::nullopt : std::optional(records);
        },
        [&workspace, paths, otherwise = std::move(otherwise)](std::optional<io::CallRecords> records) {
            if (!records)
                return workspace.say(text(msg("It was stopped, and nothing was changed.")));
            if (records == io::CallRecords::Likely)
                records = askWhetherCallRecords(workspace.window());
            if (records == io::CallRecords::Yes)
                (new RecordsDialog(workspace, paths))->open();
            else if (records)
                otherwise();
        });
}

} // namespace trunkline::ui
