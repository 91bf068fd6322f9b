#include "ui/planning/plan_preview.h"

#include "ui/document/theme.h"
#include "ui/editors/changes_view.h"
#include "ui/editors/problem_marks.h"
#include "ui/language/language.h"
#include "ui/views/findings_view.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

/// The warnings and then the notes. Many of them scroll, so that the changes stay in sight.
QWidget* notesView(Problems notes) {
    std::ranges::stable_sort(notes, {}, &Problem::severity);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (const Problem& note : notes)
        layout->addWidget(note.severity == Severity::Note ? mutedLabel(inWords({note}))
                                                          : warningLabel(inWords({note})));
    if (notes.size() <= 4)
        return content;
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFixedHeight(9 * area->fontMetrics().lineSpacing());
    return area;
}

} // namespace

ResultUse previewPlan(Workspace& workspace, const QString& title, const Project& before, const PlanResult& result,
                      ResultUse suggested, bool mayChangeInPlace) {
    QDialog dialog(workspace.window());
    dialog.setObjectName("planPreview");
    dialog.setWindowTitle(title);
    const auto after = std::make_shared<const Project>(result.network);
    auto* changes = new ChangesView(msg("Now"), msg("After this step"));
    changes->setObjectName("planChanges");
    changes->compare(std::make_shared<const Project>(before), after);
    const std::size_t count = changes->changeCount();
    const bool changesNothing = result.growth == 1 && result.network == before;

    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(headingLabel(text(
        changesNothing       ? msg("This step would change nothing.")
        : result.growth != 1 ? msg("All traffic would be multiplied by %1.", Number{result.growth, NumberFormat::Exact})
                             : msg("Changes that this step would make: %1.", count))));
    if (!result.notes.empty())
        layout->addWidget(notesView(result.notes));
    auto* pages = new QTabWidget;
    pages->setTabBarAutoHide(true);
    pages->setDocumentMode(true);
    pages->addTab(changes, text(msg("Changes")));
    if (result.summary)
        pages->addTab(makeSectionView(workspace, *result.summary, after), text(msg("Summary")));
    pages->setTabVisible(0, count > 0 || !result.summary);
    layout->addWidget(pages, 1);
    pages->setVisible(count > 0 || result.summary);

    auto* buttons = new QDialogButtonBox(changesNothing ? QDialogButtonBox::Close : QDialogButtonBox::Cancel);
    layout->addWidget(buttons); // First, since a button can be the default only of the dialog that it is in.
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    ResultUse use = ResultUse::Discard;
    const auto offer = [&](ResultUse answer, const Message& words) {
        QPushButton* button = buttons->addButton(text(words), QDialogButtonBox::AcceptRole);
        button->setDefault(answer == suggested || answer == ResultUse::NewScenario);
        QObject::connect(button, &QPushButton::clicked, &dialog, [&use, &dialog, answer] {
            use = answer;
            dialog.accept();
        });
    };
    if (!changesNothing)
        offer(ResultUse::NewScenario, msg("Make &scenario"));
    if (!changesNothing && mayChangeInPlace)
        offer(ResultUse::InPlace, msg("Change in &place"));
    dialog.resize(pages->isHidden() ? QSize(520, layout->totalHeightForWidth(520)) : QSize(780, 560));
    dialog.exec();
    return use;
}

} // namespace trunkline::ui
