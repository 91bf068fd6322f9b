#include "ui/views/findings_view.h"

#include "ui/language/language.h"
#include "ui/views/reading_place.h"

#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

namespace trunkline::ui {

FindingsView::FindingsView(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), tabs_(new QTabBar), views_(new QStackedWidget),
      placeholder_(new QWidget) {
    tabs_->setObjectName("views");
    tabs_->setAccessibleName(text(msg("Views")));
    tabs_->setExpanding(false);
    tabs_->setDrawBase(false);
    tabs_->setStyleSheet("QTabBar::tab { padding: 4px 5px; margin: 0 1px; border-bottom: 3px solid transparent; }"
                         "QTabBar::tab:hover { border-color: rgba(128, 128, 128, 90); }"
                         "QTabBar::tab:selected { border-color: #3B8AD0; }");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tabs_);
    layout->addWidget(views_, 1);
    tabs_->setAutoHide(true);
    (new QVBoxLayout(placeholder_))->setContentsMargins({});
    insertView(0, {}, text(msg("Summary")), placeholder_);
    connect(tabs_, &QTabBar::currentChanged, this, &FindingsView::showCurrent);
}

void FindingsView::insertView(int index, const std::string& key, const QString& title, QWidget* view) {
    views_->insertWidget(index, view);
    tabs_->setTabData(tabs_->insertTab(index, QString(title).replace('&', "&&")), qs(key));
}

void FindingsView::setPlaceholder(QWidget* placeholder) {
    placeholder_->layout()->addWidget(placeholder);
}

void FindingsView::setHeader(QWidget* header) {
    static_cast<QVBoxLayout*>(layout())->insertWidget(1, header);
}

void FindingsView::addView(const std::string& key, const QString& title, QWidget* view) {
    ++addedViews_;
    insertView(tabs_->count(), key, title, view);
}

QWidget* FindingsView::currentView() const {
    return views_->currentWidget();
}

void FindingsView::setFindings(std::shared_ptr<const Findings> findings, Snapshot project) {
    const int fromEnd = tabs_->count() - tabs_->currentIndex();
    const bool onAddedView = fromEnd <= addedViews_;
    const std::string section = lastSection_;
    const ReadingPlace place(onAddedView ? nullptr : currentView());
    {
        const QSignalBlocker blocker(tabs_);
        while (tabs_->count() > addedViews_) {
            QWidget* old = views_->widget(0);
            // Later, as one of its widgets may be what asked for the new findings.
            if (old != placeholder_)
                old->deleteLater();
            views_->removeWidget(old);
            tabs_->removeTab(0);
        }
        findings_ = std::move(findings);
        project_ = std::move(project);
        if (!findings_ || findings_->sections.empty())
            insertView(0, {}, text(msg("Summary")), placeholder_);
        else
            for (const Section& each : findings_->sections)
                insertView(tabs_->count() - addedViews_, each.key, text(each.title), new QWidget);
        if (onAddedView)
            tabs_->setCurrentIndex(tabs_->count() - fromEnd);
        else
            showFindings();
    }
    showCurrent();
    if (!onAddedView && lastSection_ == section)
        place.restore(currentView());
}

void FindingsView::showSection(const std::string& key) {
    for (int index = 0; index < tabs_->count(); ++index)
        if (tabs_->tabData(index) == qs(key))
            tabs_->setCurrentIndex(index);
}

void FindingsView::showFindings() {
    int wanted = 0;
    for (int index = 0; index < tabs_->count() - addedViews_; ++index)
        if (tabs_->tabData(index) == qs(lastSection_))
            wanted = index;
    tabs_->setCurrentIndex(wanted);
}

void FindingsView::showCurrent() {
    const int index = tabs_->currentIndex();
    QWidget* holder = views_->widget(index);
    if (holder != placeholder_ && index < tabs_->count() - addedViews_) {
        const Section& section = findings_->sections[static_cast<std::size_t>(index)];
        lastSection_ = section.key;
        if (holder->layout() == nullptr) {
            // The section's widgets may point into the findings, so these last as long as they do.
            connect(holder, &QObject::destroyed, [kept = findings_] {});
            QWidget* view = maker_ ? maker_(section) : nullptr;
            auto* layout = new QVBoxLayout(holder);
            layout->setContentsMargins({});
            layout->addWidget(view != nullptr ? view : makeSectionView(workspace_, section, project_));
        }
    }
    views_->setCurrentWidget(holder);
    Q_EMIT viewChanged();
}

} // namespace trunkline::ui
