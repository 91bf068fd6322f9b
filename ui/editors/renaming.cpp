#include "ui/editors/renaming.h"

#include "core/io/text/words.h"
#include "core/model/edits.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

namespace trunkline::ui {

std::optional<Message> renameAndFollow(Workspace& workspace, const ElementRef& element, const std::string& typed) {
    const std::string name(io::trimmed(typed));
    if (std::optional<Message> why = whyNotRenamed(workspace.document().base(), element, name))
        return why;
    std::vector<ElementRef> selected = workspace.selection().elements();
    std::ranges::replace(selected, element, ElementRef{element.list, name});
    workspace.document().editBase(text(msg("Rename “%1”", element.id)),
                                  [&](Project& base) { renameElement(base, element, name); });
    workspace.selection().set(selected);
    return std::nullopt;
}

void askAndRename(Workspace& workspace, const ElementRef& element) {
    QDialog dialog(workspace.window());
    dialog.setWindowTitle(text(msg("Rename “%1”", element.id)));
    dialog.setMinimumWidth(340);
    auto* line = new QLineEdit(qs(element.id));
    line->setAccessibleName(text(msg("Name")));
    line->selectAll();
    QLabel* refusal = warningLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(line->accessibleName()));
    layout->addWidget(line);
    layout->addWidget(refusal);
    layout->addWidget(buttons);
    refusal->hide();
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        const std::optional<Message> why = renameAndFollow(workspace, element, line->text().toStdString());
        if (!why)
            return dialog.accept();
        refusal->setText(text(*why));
        refusal->show();
    });
    dialog.exec();
}

} // namespace trunkline::ui
