#include "ui/shell/shell.h"

#include "ui/advice/advice_feature.h"
#include "ui/canvas/map_feature.h"
#include "ui/compare/compare_feature.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/editors/editors_feature.h"
#include "ui/importing/import_feature.h"
#include "ui/language/language.h"
#include "ui/planning/planning_feature.h"
#include "ui/report/report_feature.h"
#include "ui/results/results_feature.h"

#include "ui/shell/centre_area.h"
#include "ui/shell/disk_watch.h"
#include "ui/shell/dock_layout.h"
#include "ui/shell/element_tree.h"
#include "ui/shell/menus.h"
#include "ui/shell/problems_view.h"
#include "ui/shell/project_files.h"
#include "ui/shell/run_status.h"
#include "ui/shell/scenario_banner.h"
#include "ui/shell/start_page.h"
#include "ui/transport/transport_feature.h"

#include <QDockWidget>
#include <QDropEvent>
#include <QGuiApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QTimer>
#include <QToolBar>
#include <QVBoxLayout>

namespace trunkline::ui {

Shell::Shell()
    : frame_(std::make_unique<QMainWindow>()), pages_(new QStackedWidget), docks_(new QMainWindow),
      centre_(new CentreArea(*this)), toolBar_(docks_->addToolBar(text(msg("Tool bar")))),
      files_(new ProjectFiles(*this, frame_.get())) {
    frame_->setAcceptDrops(true);
    frame_->installEventFilter(this);
    frame_->setCentralWidget(pages_);
    // A Wayland compositor disconnects a maximised window that is larger than the screen, and that ends the program.
    // A minimum of our own keeps the panels from making it so: on a small screen they are squeezed instead.
    if (QGuiApplication::platformName().startsWith("wayland"))
        frame_->setMinimumSize(480, 320);
    toolBar_->setObjectName("toolBar");
    toolBar_->setMovable(false);
    toolBar_->setIconSize({18, 18});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    docks_->setWindowFlags(Qt::Widget);
    docks_->setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    docks_->setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    docks_->setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(&files_->diskWatch());
    column->addWidget(new ScenarioBanner(document()));
    column->addWidget(centre_, 1);
    docks_->setCentralWidget(centre);
    pages_->addWidget(new StartPage(*this, *files_));
    pages_->addWidget(docks_);

    buildMenus();
    installFeatures();
    arrangeDocks();

    connect(files_, &ProjectFiles::closed, this, [this] { showProjectPages(false); });
    connect(&document(), &Document::replaced, this, [this] {
        showProjectPages(true);
        centre_->startAfresh();
    });
    connect(&document(), &Document::changed, frame_.get(), [this] { updateTitle(); });
    connect(&document(), &Document::pathChanged, frame_.get(), [this] { updateTitle(); });
    connect(&document().undoStack(), &QUndoStack::cleanChanged, frame_.get(), [this] { updateTitle(); });
    connect(&runner(), &Runner::failed, this, &Shell::showProblems);
    showProjectPages(false);
}

Shell::~Shell() {
    runner().abandon();
    // Widgets hear nothing more while they are taken apart.
    document().blockSignals(true);
    selection().blockSignals(true);
    disconnect(&runner(), &Runner::activityChanged, nullptr, nullptr);
    frame_->removeEventFilter(this);
    frame_.reset();
}

void Shell::buildMenus() {
    QMenuBar* bar = frame_->menuBar();
    QMenu* file = bar->addMenu(text(msg("&File")));
    menus_[Menu::Import] = new QMenu(text(msg("&Import")), file);
    menus_[Menu::Export] = new QMenu(text(msg("&Export")), file);
    fillFileMenu(*file, *files_, *toolBar_, {menus_[Menu::Import], menus_[Menu::Export]});
    menus_[Menu::Edit] = bar->addMenu(text(msg("&Edit")));
    addUndoActions(*menus_[Menu::Edit], document().undoStack(), *toolBar_);
    menus_[Menu::View] = bar->addMenu(text(msg("&View")));
    menus_[Menu::Network] = bar->addMenu(text(msg("&Network")));
    menus_[Menu::Draw] = menus_[Menu::Network]->addMenu(text(msg("&Draw")));
    menus_[Menu::Paths] = menus_[Menu::Network]->addMenu(text(msg("&Paths")));
    menus_[Menu::Plan] = bar->addMenu(text(msg("&Plan")));
    menus_[Menu::Scenario] = menus_[Menu::Plan]->addMenu(text(msg("&Scenario")));
    menus_[Menu::Analyse] = bar->addMenu(text(msg("&Analyse")));

    fillPreferencesMenu(*bar->addMenu(text(msg("&Settings"))), [this] { offerRestart(); });
    fillHelpMenu(*bar->addMenu(text(msg("&Help"))));
    centre_->addActions(*menus_[Menu::View], *menus_[Menu::Analyse]);
    toolBar_->addWidget(centre_->tabs());
    toolBar_->addAction(centre_->hideMapAction());
    panelsMenu_ = menus_[Menu::View]->addMenu(text(msg("&Panels")));
    for (const auto& entry : menus_)
        entry.second->setToolTipsVisible(true);
}

void Shell::installFeatures() {
    menusOfFeature_ = {menus_[Menu::Analyse]}; // Stop stands with Run.
    frame_->statusBar()->addPermanentWidget(new RunStatus(*this));
    for (const auto install : {installMap, installEditors, installResults, installTransport, installPlanning,
                               installAdvice, installCompare, installImport, installReport}) {
        menusOfFeature_.clear();
        install(*this);
    }
    addCalculator(*menus_[Menu::Plan]);
    addDock("elements", text(msg("Elements")), Qt::LeftDockWidgetArea, new ElementTree(*this));
    auto* problems = new ProblemsView(*this);
    problemsDock_ = addDock("problems", text(msg("Problems")), Qt::BottomDockWidgetArea, problems);
    QWidget* summary = problems->makeSummaryButton(problemsDock_);
    frame_->statusBar()->addPermanentWidget(summary);
    summary->hide();
    connect(pages_, &QStackedWidget::currentChanged, summary,
            [this, summary] { summary->setVisible(pages_->currentWidget() == docks_); });
}

void Shell::arrangeDocks() {
    placeSideDocks(*docks_, frame_->screen()->availableSize().width());
    docks_->resizeDocks({problemsDock_}, {110}, Qt::Vertical);
    problemsDock_->hide();
    defaultLayout_ = docks_->saveState();
    panelsMenu_->addSeparator();
    panelsMenu_->addAction(text(msg("&Reset layout")), this, [this] { docks_->restoreState(defaultLayout_); });

    const QSettings settings;
    if (!frame_->restoreGeometry(settings.value("window/geometry").toByteArray())) {
        const QSize screen = frame_->screen()->availableSize();
        frame_->resize(0.88 * screen);
        if (screen.width() < 1700)
            frame_->setWindowState(Qt::WindowMaximized);
    }
    docks_->restoreState(settings.value("window/docks").toByteArray(), dockLayoutVersion);
}

void Shell::showProjectPages(bool shown) {
    pages_->setCurrentIndex(shown ? 1 : 0);
    for (const auto& [kind, menu] : menus_)
        menu->menuAction()->setEnabled(shown || kind == Menu::Import);
    for (const char* name : {"save", "saveAs", "close"})
        action(name)->setEnabled(shown);
    updateTitle();
}

void Shell::updateTitle() {
    const bool open = pages_->currentIndex() == 1;
    QString title = files_->displayName();
    if (!document().scenario().empty())
        title = text(msg("%1, scenario “%2”", title.toStdString(), document().scenario()));
    frame_->setWindowTitle(open ? title.replace("[*]", "[*][*]") + "[*]" : QString());
    frame_->setWindowModified(open && document().isModified());
}

void Shell::saveLayout() {
    QSettings settings;
    settings.setValue("window/geometry", frame_->saveGeometry());
    settings.setValue("window/docks", docks_->saveState(dockLayoutVersion));
}

void Shell::offerRestart() {
    commitTyping();
    const Message detail = msg("The project stays open, with its unsaved changes and results, but earlier edits can no "
                               "longer be undone. Otherwise the language changes when Trunkline next starts.");
    const bool nothingToLose = pages_->currentIndex() == 0;
    if ((nothingToLose || askChoice(frame_.get(), text(msg("Restart now in the new language?")), text(detail),
                                    {text(msg("&Restart")), text(msg("Later"))}) == 0) &&
        files_->confirmAbandoningJobs(ProjectFiles::Leaving::Window))
        Q_EMIT restartRequested();
}

std::unique_ptr<Shell> Shell::restarted() {
    runner().abandon();
    saveLayout();
    installLanguage(QSettings().value("language").toString());
    auto next = std::make_unique<Shell>();
    next->window()->show();
    if (pages_->currentIndex() == 1) {
        next->files().takeOverFrom(*files_);
        next->document().setScenario(document().scenario());
        next->results().copyFrom(results());
        next->showResultsPage(centre_->pageOnShow());
    }
    return next;
}

bool Shell::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Close) {
        if (!files_->confirmDiscard(ProjectFiles::Leaving::Window)) {
            event->ignore();
            return true;
        }
        runner().abandon();
        files_->forgetUnsavedWork();
        saveLayout();
    } else if (event->type() == QEvent::DragEnter || event->type() == QEvent::Drop) {
        auto* drop = static_cast<QDropEvent*>(event);
        QStringList paths;
        for (const QUrl& url : drop->mimeData()->urls())
            if (url.isLocalFile())
                paths << url.toLocalFile();
        drop->setAccepted(!paths.isEmpty());
        // Later, so that a question about unsaved work does not hold up the program that was dragged from.
        if (event->type() == QEvent::Drop && !paths.isEmpty())
            QTimer::singleShot(0, this, [this, paths] {
                // Opening a file that is no project leads to the importer too, but only after parsing it as one.
                if (paths.size() > 1 || paths[0].endsWith(".geojson", Qt::CaseInsensitive))
                    importFiles(*this, paths);
                else
                    files_->open(paths[0]);
            });
        return true;
    }
    return Workspace::eventFilter(watched, event);
}

QAction* Shell::action(const QString& name) const {
    return frame_->findChild<QAction*>(name);
}

QWidget* Shell::window() {
    return frame_.get();
}

QAction* Shell::addAction(Menu menu, const QString& name, const QString& text, const QKeySequence& keys) {
    QMenu* parent = menus_.at(menu);
    if (!menusOfFeature_.contains(parent))
        parent->addSeparator();
    menusOfFeature_.insert(parent);
    return addNamedAction(*parent, name, text, keys);
}

void Shell::setTab(Tab tab, QWidget* content) {
    centre_->setTab(tab, content);
}

void Shell::showTab(Tab tab) {
    centre_->showTab(tab);
}

void Shell::uncoverMap() {
    centre_->hideMapAction()->setChecked(false);
}

void Shell::addResultsPage(ResultsPage page) {
    centre_->addPage(std::move(page));
}

void Shell::showResultsPage(const QString& key) {
    centre_->showPage(key);
}

void Shell::replaceMap(QWidget* view, QWidget* standIn) {
    centre_->replaceMap(view, standIn);
}

QDockWidget* Shell::addDock(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* content) {
    auto* dock = new QDockWidget(title, docks_);
    dock->setObjectName(name);
    dock->setWidget(content);
    docks_->addDockWidget(area, dock);
    panelsMenu_->addAction(dock->toggleViewAction());
    return dock;
}

bool Shell::adopt(Project project, const QString& path) {
    return files_->adopt(std::move(project), path);
}

void Shell::say(const QString& message) {
    frame_->statusBar()->showMessage(message, 10'000);
}

void Shell::showProblems(const QString& title, const Problems& problems) {
    showProblemList(frame_.get(), title, problems);
}

void Shell::whenValid(QObject* context, std::function<void()> run) {
    commitTyping();
    check().whenChecked(context, [this, run = std::move(run)](bool valid) {
        if (valid)
            return run();
        problemsDock_->show();
        problemsDock_->raise();
        say(text(msg("Mend the errors listed under Problems first.")));
    });
}

} // namespace trunkline::ui
