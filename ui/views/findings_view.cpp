#include "ui/views/findings_view.h"

#include "ui/language/language.h"
#include "ui/views/reading_place.h"

#include <QTabBar>
#include <QVBoxLayout>

namespace trunkline::ui {

FindingsView::FindingsView(Workspace& workspace, QWidget* parent) : QTabWidget(parent), workspace_(workspace) {
    setDocumentMode(true);
    setTabBarAutoHide(true);
    connect(this, &QTabWidget::currentChanged, this, &FindingsView::buildCurrent);
}

void FindingsView::setFindings(std::shared_ptr<const Findings> findings, Snapshot project) {
    const std::string current = tabBar()->tabData(currentIndex()).toString().toStdString();
    const ReadingPlace place(currentWidget());
    {
        const QSignalBlocker blocker(this);
        while (count() > 0) {
            // Later, as one of its widgets may be what asked for the new findings.
            widget(0)->deleteLater();
            widget(0)->hide();
            removeTab(0);
        }
        findings_ = std::move(findings);
        project_ = std::move(project);
        if (!findings_)
            return;
        for (const Section& section : findings_->sections)
            tabBar()->setTabData(addTab(new QWidget, text(section.title).replace('&', "&&")), qs(section.key));
        showSection(current);
    }
    buildCurrent();
    if (tabBar()->tabData(currentIndex()) == qs(current))
        place.restore(currentWidget());
}

void FindingsView::showSection(const std::string& key) {
    for (int index = 0; index < count(); ++index)
        if (tabBar()->tabData(index) == qs(key))
            setCurrentIndex(index);
}

void FindingsView::buildCurrent() {
    QWidget* holder = currentWidget();
    if (holder == nullptr || holder->layout() != nullptr)
        return;
    // The section's widgets may point into the findings, so these last as long as they do.
    connect(holder, &QObject::destroyed, [kept = findings_] {});
    const Section& section = findings_->sections[static_cast<std::size_t>(currentIndex())];
    QWidget* view = maker_ ? maker_(section) : nullptr;
    auto* layout = new QVBoxLayout(holder);
    layout->setContentsMargins({});
    layout->addWidget(view != nullptr ? view : makeSectionView(workspace_, section, project_));
}

} // namespace trunkline::ui
