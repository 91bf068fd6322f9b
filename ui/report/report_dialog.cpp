#include "ui/report/report_dialog.h"

#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/report/page_preview.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTreeWidget>

#include <algorithm>

namespace trunkline::ui {
namespace {

const char* const reportJob = "report";

QTreeWidgetItem* makePart(const std::string& key, const Message& title, bool checked) {
    auto* item = new QTreeWidgetItem({text(title)});
    item->setData(0, Qt::UserRole, qs(key));
    item->setCheckState(0, checked ? Qt::Checked : Qt::Unchecked);
    return item;
}

/// The report starts with the analyses that the user has run; with none, with all that apply.
bool startsTicked(const Chapter& chapter, const std::vector<Chapter>& all) {
    return chapter.asked ||
           std::ranges::none_of(all, [](const Chapter& other) { return other.asked && other.topic != nullptr; });
}

} // namespace

ReportDialog::ReportDialog(Workspace& workspace)
    : QDialog(workspace.window()), workspace_(workspace), chapters_(chaptersOnShow(workspace)), parts_(new QTreeWidget),
      rows_(new QSpinBox), paper_(new QComboBox), status_(mutedLabel()), save_(new QPushButton(text(msg("Save PDF…")))),
      preview_(new PagePreview(report_)) {
    setObjectName("reportDialog");
    setWindowTitle(text(msg("Report")));
    auto* layout = new QHBoxLayout(this);
    layout->addLayout(makeOptions());
    layout->addWidget(preview_, 1);
    resize(1060, 680);
    listParts();

    connect(parts_, &QTreeWidget::itemChanged, this, &ReportDialog::refresh);
    connect(rows_, &QSpinBox::valueChanged, this, &ReportDialog::refresh);
    connect(paper_, &QComboBox::currentIndexChanged, this, &ReportDialog::refresh);
    connect(save_, &QPushButton::clicked, this, &ReportDialog::save);
    connect(&workspace.runner(), &Runner::progressed, this, [this](const QString& key, const Progress& progress) {
        if (key == reportJob)
            status_->setText(text(describe(progress)));
    });
    refresh();
}

QLayout* ReportDialog::makeOptions() {
    parts_->setObjectName("reportParts");
    parts_->setAccessibleName(text(msg("Contents")));
    parts_->setHeaderHidden(true);
    parts_->setFixedWidth(310);
    const QSettings settings;
    rows_->setObjectName("reportRows");
    rows_->setRange(0, 100'000);
    rows_->setSingleStep(5);
    rows_->setSpecialValueText(text(msg("All")));
    rows_->setKeyboardTracking(false);
    rows_->setValue(settings.value("report/rows", static_cast<int>(ReportOptions().tableRows)).toInt());
    paper_->setObjectName("reportPaper");
    for (const QPageSize::PageSizeId size : {QPageSize::A4, QPageSize::Letter})
        paper_->addItem(QPageSize::key(size), size);
    paper_->setCurrentText(settings.value("report/paper").toString());
    auto* form = new QFormLayout;
    form->addRow(text(msg("&Rows in each table")), rows_);
    form->addRow(text(msg("&Paper")), paper_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(save_, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout;
    column->addWidget(headingLabel(text(msg("Contents"))));
    column->addWidget(parts_, 1);
    if (const Message leftOut = resultsLeftOut(workspace_, chapters_, true); !leftOut.empty())
        column->addWidget(warningLabel(text(leftOut)));
    column->addLayout(form);
    column->addWidget(status_);
    column->addWidget(buttons);
    return column;
}

void ReportDialog::listParts() {
    for (const Chapter& chapter : chapters_) {
        QTreeWidgetItem* item = makePart(chapter.key, chapter.title, startsTicked(chapter, chapters_));
        parts_->addTopLevelItem(item);
        listSections(*item, chapter);
    }
    parts_->addTopLevelItems({makePart(networkPartKey, msg("The network"), true),
                              makePart(methodPartKey, msg("Assumptions and method"), true),
                              makePart(glossaryPartKey, msg("What the measures mean"), true)});
}

void ReportDialog::listSections(QTreeWidgetItem& item, const Chapter& chapter) {
    if (!chapter.findings)
        return;
    for (const Section& section : chapter.findings->sections)
        item.addChild(makePart(chapter.key + "/" + section.key, section.title, true));
    item.setExpanded(true);
}

ReportOptions ReportDialog::options() const {
    ReportOptions chosen{static_cast<QPageSize::PageSizeId>(paper_->currentData().toInt()),
                         static_cast<std::size_t>(rows_->value())};
    for (QTreeWidgetItemIterator item(parts_, QTreeWidgetItemIterator::NotChecked); *item != nullptr; ++item)
        chosen.omitted.insert((*item)->data(0, Qt::UserRole).toString().toStdString());
    return chosen;
}

void ReportDialog::refresh() {
    const ReportOptions chosen = options();
    const Document& document = workspace_.document();
    report_ = layOutReport(document.snapshot(), document.scenario(), chapters_, chosen);
    preview_->reload();
    const auto missing = std::ranges::find_if(
        chapters_, [&](const Chapter& chapter) { return !chapter.findings && !chosen.omitted.contains(chapter.key); });
    save_->setEnabled(missing == chapters_.end());
    status_->setText(missing == chapters_.end() ? text(msg("Pages: %1", report_.pages.size())) : text(msg("Working…")));
    if (missing == chapters_.end())
        workspace_.runner().abandon(reportJob);
    else if (!workspace_.runner().isRunning(reportJob))
        workOut(static_cast<std::size_t>(missing - chapters_.begin()));
}

void ReportDialog::workOut(std::size_t chapter) {
    workspace_.runner().start(
        {reportJob, text(chapters_[chapter].title), this},
        [wanted = chapters_[chapter], known = workspace_.results().analyst()](const RunControl& control) {
            Analyst analyst = known;
            Problems shownInReport;
            const std::shared_ptr<const Findings> findings = workOutChapter(wanted, analyst, control, shownInReport);
            return std::pair(findings, std::move(analyst));
        },
        [this, chapter](const std::pair<std::shared_ptr<const Findings>, Analyst>& outcome) {
            chapters_[chapter].findings = outcome.first;
            workspace_.results().keep(outcome.second);
            listSections(*parts_->topLevelItem(static_cast<int>(chapter)), chapters_[chapter]);
            refresh();
        });
}

void ReportDialog::save() {
    const QString path =
        askSavePath(this, text(msg("Save the report")), report_.title, {text(msg("PDF document (*.pdf)"))});
    if (path.isEmpty())
        return;
    QSettings().setValue("report/rows", rows_->value());
    QSettings().setValue("report/paper", paper_->currentText());
    // Charts can be drawn only on the window's thread, so pages are written one at a time between its events.
    QProgressDialog progress(text(msg("Working…")), text(msg("Cancel")), 0, static_cast<int>(report_.pages.size()),
                             this);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(400);
    const bool written = writeOrReport(this, [&] {
        writePdf(report_, path, [&progress](int page) {
            progress.setValue(page);
            return !progress.wasCanceled();
        });
    });
    if (written && !progress.wasCanceled()) {
        workspace_.say(text(msg("Saved “%1”.", path.toStdString())));
        accept();
    }
}

} // namespace trunkline::ui
