#include "ui/importing/import_dialog.h"

#include "core/findings/element_counts.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/importing/join_panel.h"
#include "ui/importing/note_list.h"
#include "ui/importing/sheet_matcher.h"
#include "ui/language/language.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>
#include <QTabWidget>

namespace trunkline::ui {
namespace {

const char* const previewJob = "importPreview";

struct Attempt {
    std::optional<io::Imported> result;
    Problems errors;
    std::vector<io::SheetPreview> previews;
};

Attempt attemptImport(const io::ImportSource& source, io::ImportChoices choices, const RunControl& control) {
    Attempt attempt;
    choices.previews = &attempt.previews;
    try {
        attempt.result = io::importSource(source, choices, control);
    } catch (const InputError& error) {
        attempt.errors = error.problems();
    }
    return attempt;
}

/// "Sites: 12 · Ducts: 18 (+3)".
QString countsText(const Project& project, const Project* before) {
    const std::vector<ListCount> counts = elementCounts(project);
    const std::vector<ListCount> earlier = elementCounts(before != nullptr ? *before : project);
    QStringList parts;
    for (std::size_t list = 0; list < counts.size(); ++list) {
        const Message count = msg("%1: %2", counts[list].title, counts[list].count);
        if (counts[list].count > earlier[list].count)
            parts << text(msg("%1 (+%2)", count, counts[list].count - earlier[list].count));
        else if (counts[list].count > 0)
            parts << text(count);
    }
    return parts.join("  ·  ");
}

} // namespace

ImportDialog::ImportDialog(Workspace& workspace, ImportedFile file)
    : QDialog(workspace.window()), workspace_(workspace), file_(std::move(file)),
      asNew_(new QRadioButton(text(msg("As a new project")))),
      intoOpen_(new QRadioButton(text(msg("Into the open project")))),
      goOn_(new QCheckBox(text(msg("Then make a telephone network of it")))), outcome_(headingLabel({})),
      notes_(makeNoteList()) {
    setObjectName("importDialog");
    setWindowTitle(text(msg("Import")));
    setAttribute(Qt::WA_DeleteOnClose);
    if (!file_.source->sheets.empty()) {
        matcher_ = new SheetMatcher(file_.source->sheets, file_.plans);
        connect(matcher_, &SheetMatcher::changed, this, &ImportDialog::tryImport);
    }
    if (file_.source->geo) {
        joins_ = new JoinPanel;
        connect(joins_, &JoinPanel::changed, this, &ImportDialog::tryImport);
    }
    layOut();
    chooseTarget();
    connect(intoOpen_, &QRadioButton::toggled, this, &ImportDialog::retarget);
    connect(&workspace_.document(), &Document::changed, this, &ImportDialog::retarget);
    connect(this, &QDialog::finished, this, [this] {
        workspace_.document().disconnect(this);
        workspace_.runner().abandon(previewJob);
    });
    tryImport();
}

ImportDialog::~ImportDialog() {
    delete matcher_; // Before the sheets that it shows.
}

void ImportDialog::layOut() {
    outcome_->setObjectName("importOutcome");
    goOn_->setObjectName("importGoOn");
    notes_->setObjectName("importNotes");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    importButton_ = buttons->addButton(text(msg("Import")), QDialogButtonBox::AcceptRole);
    importButton_->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false); // Or Enter would cancel while Import is off.
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* target = new QHBoxLayout;
    target->addWidget(asNew_);
    target->addWidget(intoOpen_);
    target->addStretch();
    auto* last = new QHBoxLayout;
    last->addWidget(goOn_);
    last->addWidget(buttons, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(headingLabel(text(msg("%1 (%2)", file_.name, file_.source->format)), 1.2));
    layout->addLayout(target);
    if (matcher_ != nullptr && joins_ != nullptr) {
        auto* tabs = new QTabWidget;
        tabs->addTab(joins_, text(msg("Map")));
        tabs->addTab(matcher_, text(msg("Tables")));
        layout->addWidget(tabs, 6);
    } else if (matcher_ != nullptr) {
        layout->addWidget(matcher_, 5);
    } else if (joins_ != nullptr) {
        layout->addWidget(joins_, 7);
    }
    layout->addWidget(outcome_);
    layout->addWidget(notes_, 2);
    layout->addLayout(last);
    goOn_->hide();
    resize(matcher_ != nullptr || joins_ != nullptr ? QSize(1100, 660) : QSize(760, 440));
}

/// Tables of traffic or trunk groups belong to a network that exists; components start one.
void ImportDialog::chooseTarget() {
    const bool open = workspace_.document().base() != Project();
    const auto startsNetwork = [](const io::SheetPlan& plan) {
        return plan.use != nullptr && (plan.use->list == ListKind::Project || plan.use->kind == ComponentKind::Site);
    };
    intoOpen_->setEnabled(open);
    (open && matcher_ != nullptr && joins_ == nullptr && std::ranges::none_of(file_.plans, startsNetwork) ? intoOpen_
                                                                                                          : asNew_)
        ->setChecked(true);
}

void ImportDialog::retarget() {
    if (joins_ != nullptr)
        joins_->clearTicks();
    tryImport();
}

void ImportDialog::tryImport() {
    result_.reset();
    importButton_->setEnabled(false);
    outcome_->setText(text(msg("Reading “%1”", file_.name)));
    const Snapshot base = intoOpen_->isChecked() ? workspace_.document().baseSnapshot() : nullptr;
    io::ImportChoices choices{.into = base.get(), .language = language()};
    if (matcher_ != nullptr) {
        choices.plans = matcher_->plans();
        choices.decimalMark = matcher_->decimalMark();
    }
    if (joins_ != nullptr)
        choices.joining = joins_->choices();
    workspace_.runner().start(
        {previewJob, {}, this, [this](const Problems& problems) { showRefusal(problems); }},
        [source = file_.source, choices, base](const RunControl& control) {
            return attemptImport(*source, choices, control);
        },
        [this](Attempt attempt) {
            if (matcher_ != nullptr)
                matcher_->showReading(std::move(attempt.previews));
            if (attempt.result)
                showResult(std::move(*attempt.result));
            else
                showRefusal(attempt.errors);
        });
}

void ImportDialog::showRefusal(const Problems& problems) {
    outcome_->setText(text(msg("It cannot be imported as it is.")));
    showNotes(*notes_, problems);
}

void ImportDialog::showResult(io::Imported result) {
    if (joins_ != nullptr) {
        joins_->showImport(result);
        // The panel lists these.
        std::erase_if(result.notes,
                      [](const Problem& note) { return note.code == "near-miss" || note.code == "disconnected"; });
    }
    const Project& project = result.project;
    outcome_->setText(countsText(project, intoOpen_->isChecked() ? &workspace_.document().base() : nullptr));
    showNotes(*notes_, result.notes);
    const bool bareTopology =
        project.trunks.empty() && std::ranges::count(project.components, ComponentKind::Duct, &Component::kind) > 0;
    goOn_->setVisible(bareTopology && workspace_.window()->findChild<QAction*>("telephoneNetwork") != nullptr);
    result_ = std::move(result.project);
    importButton_->setEnabled(true);
}

void ImportDialog::accept() {
    if (!result_)
        return;
    const Project project = *result_;
    const bool goOn = goOn_->isVisible() && goOn_->isChecked();

    if (intoOpen_->isChecked())
        workspace_.document().editBase(text(msg("Import")), [&project](Project& base) { base = project; });
    else if (!workspace_.adopt(project, {}))
        return;
    workspace_.say(text(msg("Imported “%1”.", file_.name)));
    if (goOn)
        QMetaObject::invokeMethod(workspace_.window()->findChild<QAction*>("telephoneNetwork"), &QAction::trigger,
                                  Qt::QueuedConnection);
    QDialog::accept();
}

} // namespace trunkline::ui
