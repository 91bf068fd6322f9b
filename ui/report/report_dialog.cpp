#include "ui/report/report_dialog.h"

#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/report/page_preview.h"
#include "ui/report/report_form.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>
#include <utility>

namespace trunkline::ui {
namespace {

const char* const chapterJob = "report";
const char* const layoutJob = "report/layout";
const char* const writingJob = "report/writing";

} // namespace

ReportDialog::ReportDialog(Workspace& workspace)
    : QDialog(workspace.window()), workspace_(workspace), chapters_(chaptersOnShow(workspace)),
      form_(new ReportForm(workspace.document().base(), chapters_, followChosenMaps(workspace, chapters_))),
      status_(mutedLabel()), progress_(new QProgressBar), stop_(new QPushButton(text(msg("Stop")))),
      save_(new QPushButton(text(msg("Save PDF…")))), preview_(new PagePreview(workspace.runner())) {
    setObjectName("reportDialog");
    setWindowTitle(text(msg("Report")));
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(makeSide());
    layout->addWidget(preview_, 1);
    resize(1100, 680);

    connect(form_, &ReportForm::changed, this, &ReportDialog::refresh);
    connect(stop_, &QPushButton::clicked, this, &ReportDialog::stop);
    connect(save_, &QPushButton::clicked, this, &ReportDialog::save);
    connect(&recording_, &QTimer::timeout, this, &ReportDialog::recordNextCharts);
    connect(&workspace.runner(), &Runner::progressed, this, &ReportDialog::showProgress);
    refresh();
}

QWidget* ReportDialog::makeSide() {
    auto* side = new QWidget;
    side->setFixedWidth(330);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addWidget(form_, 1);
    if (const Message leftOut = resultsLeftOut(workspace_, chapters_, true); !leftOut.empty())
        column->addWidget(warningLabel(text(leftOut)));
    status_->setObjectName("reportStatus");
    status_->setMinimumHeight(2 * fontMetrics().height());
    column->addWidget(status_);
    progress_->setTextVisible(false);
    progress_->setAccessibleName(text(msg("Progress")));
    stop_->setAutoDefault(false);
    auto* working = new QHBoxLayout;
    working->addWidget(progress_, 1);
    working->addWidget(stop_);
    column->addLayout(working);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(save_, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    column->addWidget(buttons);
    return side;
}

const Chapter* ReportDialog::nextMissing() const {
    const std::set<std::string> omitted = form_->options().omitted;
    const auto missing = std::ranges::find_if(
        chapters_, [&](const Chapter& chapter) { return !chapter.findings && !omitted.contains(chapter.key); });
    return missing != chapters_.end() ? &*missing : nullptr;
}

void ReportDialog::refresh() {
    if (nextMissing() == nullptr || form_->options().omitted.contains(workingOn_)) {
        workspace_.runner().abandon(chapterJob);
        workingOn_.clear();
    }
    if (const Chapter* missing = nextMissing(); missing != nullptr && workingOn_.empty())
        workOut(*missing);
    layOut();
    showState();
}

void ReportDialog::layOut() {
    const Document& document = workspace_.document();
    report_.reset();
    workspace_.runner().start(
        {layoutJob, {}, this},
        [content = ReportContent{document.snapshot(), document.scenario(), chapters_, form_->author(),
                                 form_->recommendation(), form_->title()},
         options = form_->options()](const RunControl&) {
            return std::make_shared<const ReportPages>(layOutReport(content, options));
        },
        [this](const std::shared_ptr<const ReportPages>& report) {
            report_ = report;
            preview_->setReport(report);
            if (!savingTo_.isEmpty())
                recording_.start();
            showState();
        });
}

void ReportDialog::workOut(const Chapter& chapter) {
    workingOn_ = chapter.key;
    showProgress(chapterJob, {msg("Working…")});
    const auto giveUp = [this, title = text(chapter.title)](const Problems& problems) {
        form_->omit(workingOn_);
        refresh();
        showProblemList(this, title, problems);
    };
    workspace_.runner().start(
        {chapterJob, text(chapter.title), this, giveUp},
        [chapter, known = workspace_.results().analyst()](const RunControl& control) {
            std::pair outcome(chapter, known);
            workOutChapter(outcome.first, outcome.second, control);
            return outcome;
        },
        [this](const std::pair<Chapter, Analyst>& outcome) {
            *std::ranges::find(chapters_, std::exchange(workingOn_, {}), &Chapter::key) = outcome.first;
            workspace_.results().keep(outcome.second);
            if (const Chapter& made = outcome.first; made.comparison)
                workspace_.results().keep(made.topic->key, KeptComparison{made.comparison, made.findings});
            form_->listParts();
            refresh();
        });
}

void ReportDialog::showState() {
    const bool busy = !workingOn_.empty() || !savingTo_.isEmpty();
    progress_->setVisible(busy);
    stop_->setVisible(busy);
    save_->setEnabled(!busy);
    form_->setEnabled(savingTo_.isEmpty());
    if (!busy && report_)
        status_->setText(text(msg("Pages: %1", report_->pages.size())));
}

void ReportDialog::showProgress(const QString& job, const Progress& progress) {
    const auto chapter = std::ranges::find(chapters_, workingOn_, &Chapter::key);
    if (job == chapterJob && chapter != chapters_.end())
        status_->setText(text(msg("%1: %2", chapter->title, describe(progress))));
    else if (job == writingJob)
        status_->setText(text(describe(progress)));
    else
        return;
    progress_->setRange(0, progress.fraction ? 100 : 0);
    progress_->setValue(qRound(100 * progress.fraction.value_or(0)));
}

void ReportDialog::stop() {
    if (savingTo_.isEmpty()) {
        form_->omit(workingOn_);
        return refresh();
    }
    // A worker that has begun may have just finished the file, so it is left to say how it ended.
    if (workspace_.runner().isRunning(writingJob))
        return workspace_.runner().stop(writingJob);
    recording_.stop();
    savingTo_.clear();
    showState();
}

void ReportDialog::save() {
    const std::string name = form_->title();
    savingTo_ = askSavePath(this, text(msg("Save the report")), name.empty() ? text(msg("Untitled")) : qs(name),
                            {text(msg("PDF document (*.pdf)"))});
    if (savingTo_.isEmpty())
        return;
    form_->remember();
    recordedPages_ = 0;
    showProgress(writingJob, {msg("Working…")});
    showState();
    if (report_)
        recording_.start();
}

void ReportDialog::recordNextCharts() {
    report_->recordCharts(recordedPages_++);
    if (recordedPages_ == report_->pages.size()) {
        recording_.stop();
        write();
    }
}

void ReportDialog::write() {
    const auto giveUp = [this](const Problems& problems) {
        savingTo_.clear();
        showState();
        showProblemList(this, text(msg("Nothing was saved, and any older file is as it was.")), problems);
    };
    workspace_.runner().start(
        {writingJob, text(msg("Report")), this, giveUp},
        [report = report_, path = savingTo_](const RunControl& control) { return writePdf(*report, path, control); },
        [this](bool written) {
            const QString path = std::exchange(savingTo_, {});
            if (!written)
                return showState();
            workspace_.say(text(msg("Saved “%1”.", path.toStdString())));
            accept();
        });
}

void ReportDialog::done(int result) {
    recording_.stop();
    Document& document = workspace_.document();
    if (form_->title() != document.base().name || form_->author() != document.base().author ||
        form_->recommendation() != document.base().recommendation)
        document.editBase(text(msg("Change the report's title, author or recommendation")), [this](Project& project) {
            project.name = form_->title();
            project.author = form_->author();
            project.recommendation = form_->recommendation();
        });
    QDialog::done(result);
}

} // namespace trunkline::ui
