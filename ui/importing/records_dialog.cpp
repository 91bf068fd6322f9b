#include "ui/importing/records_dialog.h"

#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/importing/note_list.h"
#include "ui/importing/prefixes_view.h"
#include "ui/importing/record_columns_view.h"
#include "ui/language/language.h"
#include "ui/views/findings_view.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>
#include <iterator>

namespace trunkline::ui {
namespace {

const char* const recordsJob = "measureRecords";

/// That of the first file that lacks a column, as it is the one to mend, or else that of the first.
std::optional<io::RecordLayout> layoutToShow(const std::vector<io::RecordFile>& files, const io::RecordChoices& choices,
                                             const std::stop_token& stop) {
    std::optional<io::RecordLayout> first;
    for (const io::RecordFile& file : files) {
        const std::vector<io::RecordLayout> layouts = io::layoutsOf(file, choices, stop);
        const io::RecordLayout* best = io::likeliestLayout(layouts);
        if (best != nullptr && !best->columns.missing().empty())
            return *best;
        if (best != nullptr && !first)
            first = *best;
    }
    return first;
}

QPushButton* sideButton(const Message& title) {
    auto* button = new QPushButton(text(title));
    button->setAutoDefault(false);
    return button;
}

} // namespace

QStringList askRecordPaths(QWidget* parent) {
    return askOpenPaths(
        parent, text(msg("Call records")),
        {text(msg("Call records (%1)", "*.csv *.csv.* *.tsv *.txt *.cdr *.log *.xlsx")), text(msg("All files (*)"))});
}

RecordsDialog::RecordsDialog(Workspace& workspace, QStringList paths)
    : QDialog(workspace.window()), workspace_(workspace), paths_(std::move(paths)), heading_(headingLabel({}, 1.2)),
      findings_(new FindingsView(workspace)), placeholder_(emptyStateLabel()), columns_(new RecordColumnsView),
      prefixes_(new PrefixesView), dateQuestion_(makeDateQuestion()), notes_(makeNoteList()),
      progress_(new QProgressBar), stop_(sideButton(msg("Stop"))) {
    setObjectName("recordsDialog");
    setWindowTitle(text(msg("Call records")));
    setAttribute(Qt::WA_DeleteOnClose);
    layOut();
    connect(columns_, &RecordColumnsView::changed, this, &RecordsDialog::measure);
    connect(prefixes_, &PrefixesView::changed, this, &RecordsDialog::measure);
    connect(&workspace_.document(), &Document::changed, this, &RecordsDialog::measure);
    connect(&workspace_.runner(), &Runner::progressed, this, [this](const QString& key, const Progress& progress) {
        if (key == recordsJob)
            showProgress(progress);
    });
    connect(stop_, &QPushButton::clicked, this, [this] {
        if (workspace_.runner().isRunning(recordsJob))
            workspace_.runner().stop(recordsJob);
        else
            measure();
    });
    connect(this, &QDialog::finished, this, [this] {
        discardTypingIn(*this);
        for (QObject* sender : std::initializer_list<QObject*>{&workspace_.document(), columns_, prefixes_})
            sender->disconnect(this);
        workspace_.runner().abandon(recordsJob);
    });
    measure();
}

QWidget* RecordsDialog::makeDateQuestion() {
    auto* question = new QWidget;
    auto* row = new QHBoxLayout(question);
    row->setContentsMargins({});
    row->addWidget(warningLabel(text(msg("Which comes first in the dates, the day or the month?"))), 1);
    for (const auto& [title, order] :
         {std::pair{msg("Day first"), io::DateOrder::DayFirst}, {msg("Month first"), io::DateOrder::MonthFirst}}) {
        QPushButton* answer = sideButton(title);
        connect(answer, &QPushButton::clicked, this, [this, chosen = order] { columns_->chooseDateOrder(chosen); });
        row->addWidget(answer);
    }
    return question;
}

void RecordsDialog::layOut() {
    findings_->setPlaceholder(placeholder_);
    findings_->addView("columns", text(msg("Columns")), columns_);
    findings_->addView("prefixes", text(msg("Prefixes")), prefixes_);
    notes_->setObjectName("recordsNotes");
    notes_->setMaximumHeight(6 * fontMetrics().lineSpacing() + 10);
    progress_->setAccessibleName(text(msg("Progress")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    apply_ = buttons->addButton(text(msg("Apply")), QDialogButtonBox::AcceptRole);
    apply_->setToolTip(text(
        msg("Write the traffic, the load periods and the prefixes into the project, as one step that can be undone.")));
    for (QPushButton* button : {apply_, buttons->button(QDialogButtonBox::Cancel)})
        button->setAutoDefault(false); // Enter ends the typing of a prefix.
    connect(buttons, &QDialogButtonBox::accepted, this, &RecordsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QPushButton* more = sideButton(msg("Add files…"));
    connect(more, &QPushButton::clicked, this, &RecordsDialog::addFiles);

    auto* last = new QHBoxLayout;
    last->addWidget(progress_, 100);
    last->addWidget(stop_);
    last->addWidget(buttons, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(rowOf({heading_, more}));
    layout->addWidget(dateQuestion_);
    layout->addWidget(findings_, 1);
    layout->addWidget(notes_);
    layout->addLayout(last);
    resize(1100, 680);
}

void RecordsDialog::addFiles() {
    for (const QString& path : askRecordPaths(this))
        if (std::ranges::none_of(paths_, [&](const QString& known) { return QFileInfo(known) == QFileInfo(path); }))
            paths_ << path;
    measure();
}

void RecordsDialog::setRunning(bool running) {
    progress_->setVisible(running);
    stop_->setText(text(running ? msg("Stop") : msg("Measure again")));
    stop_->setVisible(running || !report_);
    apply_->setEnabled(!running && report_ && !report_->measured.flows.empty());
}

void RecordsDialog::measure() {
    Ids paths;
    Ids names;
    for (const QString& path : std::as_const(paths_)) {
        paths.push_back(path.toStdString());
        names.push_back(QFileInfo(path).fileName().toStdString());
    }
    heading_->setText(text(msg("Call records in %1", listOf(names, 3))));
    const Message title = msg("Measuring the traffic");
    placeholder_->setText(text(title));
    showProgress({title});
    dateQuestion_->hide();
    setRunning(true);
    const auto project = std::make_shared<const Project>(prefixes_->withPrefixes(workspace_.document().base()));
    prefixes_->showExchanges(*project);
    workspace_.runner().startInStages<Stage>(
        {recordsJob, text(title), this, [this](const Problems& errors) { showRefusal(errors); }},
        [project, paths, choices = columns_->choices(), words = language()](const RunControl& control,
                                                                            const std::function<void(Stage)>& offer) {
            Stage stage;
            try {
                std::vector<io::RecordFile> files;
                std::ranges::transform(paths, std::back_inserter(files), io::recordFileAt);
                stage.layout = layoutToShow(files, choices, control.stop);
                offer(stage);
                stage.report = std::make_shared<const io::RecordsReport>(
                    io::reportOnRecords(*project, files, choices, words, control));
            } catch (const InputError& error) {
                stage.errors = error.problems();
            }
            return stage;
        },
        [this](Stage stage) { showStage(std::move(stage)); });
}

void RecordsDialog::showProgress(const Progress& progress) {
    progress_->setFormat(text(describe(progress)));
    progress_->setValue(static_cast<int>(100 * progress.fraction.value_or(0)));
}

void RecordsDialog::showStage(Stage stage) {
    if (stage.layout)
        columns_->showLayout(std::move(*stage.layout));
    if (!stage.errors.empty())
        return showRefusal(stage.errors);
    if (!stage.report)
        return;
    report_ = std::move(stage.report);
    showReport();
}

void RecordsDialog::showReport() {
    Findings findings = io::recordsFindings(*report_);
    std::erase_if(findings.sections, [](const Section& section) { return section.key == "unmatched"; });
    findings_->setFindings(std::make_shared<const Findings>(std::move(findings)), workspace_.document().baseSnapshot());
    prefixes_->showUnmatched(report_->measured.unmatchedParties, true);
    showNotes(*notes_, report_->notes);
    if (report_->measured.flows.empty())
        findings_->showSection("prefixes");
    else if (turnedAside_)
        findings_->showFindings();
    turnedAside_ = false;
    setRunning(false);
}

void RecordsDialog::showRefusal(const Problems& errors) {
    const std::string& code = errors.front().code;
    report_.reset();
    findings_->setFindings(nullptr, nullptr);
    placeholder_->setText(text(errors.front().message));
    prefixes_->showUnmatched({}, false);
    showNotes(*notes_, errors);
    dateQuestion_->setVisible(code == "ambiguous-dates");
    turnedAside_ = code == "ambiguous-dates" || code == "missing-column" || code == "no-records";
    if (turnedAside_)
        findings_->showSection("columns");
    setRunning(false);
}

void RecordsDialog::accept() {
    if (!apply_->isEnabled())
        return;
    const std::shared_ptr<const io::RecordsReport> report = report_;
    QDialog::accept();
    workspace_.document().editBase(text(msg("Measure traffic")),
                                   [&](Project& base) { base = report->applied.project; });
    workspace_.say(text(msg("The traffic is now that of the records, whose busy hour starts at %1.",
                            io::clockText(report->measured.busyHour))));
}

} // namespace trunkline::ui
