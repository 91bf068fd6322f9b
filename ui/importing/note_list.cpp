#include "ui/importing/note_list.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QListWidget>

namespace trunkline::ui {

QListWidget* makeNoteList() {
    auto* list = new QListWidget;
    list->setAccessibleName(text(msg("What was assumed, merged or left out")));
    list->setWordWrap(true);
    list->setSpacing(3);
    list->setIconSize({16, 16});
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return list;
}

void showNotes(QListWidget& list, const Problems& notes) {
    constexpr std::size_t mostShown = 200;
    list.clear();
    if (notes.empty())
        list.addItem(text(msg("Nothing was assumed, merged or left out.")));
    for (const Problem& problem : notes) {
        const QIcon mark = problem.severity == Severity::Note
                               ? QIcon()
                               : icon(problem.severity == Severity::Error ? "error" : "warning");
        list.addItem(new QListWidgetItem(mark, text(describe(problem))));
        if (list.count() == mostShown && notes.size() > mostShown)
            return list.addItem(text(msg("There are %1 more.", notes.size() - mostShown)));
    }
}

} // namespace trunkline::ui
