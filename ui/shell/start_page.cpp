#include "ui/shell/start_page.h"

#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/planning/erlang_dialog.h"
#include "ui/shell/help_windows.h"
#include "ui/shell/menus.h"
#include "ui/shell/project_files.h"

#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

constexpr int secondLineRole = Qt::AccessibleDescriptionRole;

/// A link-coloured title over a muted line.
class TwoLineDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {100, 2 * option.fontMetrics.height() + 16};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        painter->save();
        const QPalette& palette = option.palette;
        if (option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus))
            painter->fillRect(option.rect, blend(palette.highlight().color(), palette.base().color(), 0.14));
        const QRect inner = option.rect.adjusted(12, 7, -12, -7);
        painter->setPen(mutedText(palette));
        painter->drawText(
            inner, Qt::AlignBottom,
            option.fontMetrics.elidedText(index.data(secondLineRole).toString(), Qt::ElideMiddle, inner.width()));
        QFont bold = option.font;
        bold.setBold(true);
        painter->setFont(bold);
        painter->setPen(palette.link().color());
        painter->drawText(inner, Qt::AlignTop, index.data().toString());
        painter->restore();
    }
};

/// A list whose entries open with one click, or with Enter.
class LinkList : public QListWidget {
public:
    LinkList(const QString& name, const QString& title, std::function<void(int row)> open) : open_(std::move(open)) {
        setObjectName(name);
        setAccessibleName(title);
        setItemDelegate(new TwoLineDelegate(this));
        setFrameShape(QFrame::NoFrame);
        viewport()->setAttribute(Qt::WA_Hover);
        viewport()->setCursor(Qt::PointingHandCursor);
        connect(this, &QListWidget::clicked, this, [this](const QModelIndex& index) { open_(index.row()); });
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow() >= 0)
            open_(currentRow());
        else
            QListWidget::keyPressEvent(event);
    }

private:
    std::function<void(int)> open_;
};

void addLink(QListWidget& list, const QString& title, const QString& secondLine) {
    (new QListWidgetItem(title, &list))->setData(secondLineRole, secondLine);
}

} // namespace

StartPage::StartPage(Workspace& workspace, ProjectFiles& files)
    : recent_(
          new LinkList("recentFiles", text(msg("Recent files")),
                       [this, &files](int row) { files.open(recent_->item(row)->data(secondLineRole).toString()); })),
      noRecent_(mutedLabel(
          text(msg("Projects that you open or save appear here. You can also drop a file on this window.")))) {
    auto* exampleList =
        new LinkList("examples", text(msg("Examples")), [&files](int row) { files.openExample(examples()[row]); });
    for (const Example& example : examples())
        if (example.main)
            addLink(*exampleList, example.title(), example.summary());
    exampleList->setFixedHeight(exampleList->count() * exampleList->sizeHintForRow(0));
    auto* more = new QPushButton(text(msg("More examples")));
    more->setObjectName("moreExamples");
    more->setMenu(new QMenu(more));
    addExamples(*more->menu(), files, false);

    auto* logo = new QLabel;
    logo->setPixmap(icon("trunkline").pixmap(64));
    auto* words = new QVBoxLayout;
    words->addWidget(headingLabel("Trunkline", 2.2));
    words->addWidget(mutedLabel(text(msg("What failures cost your network, and what to do about it"))));
    auto* banner = new QHBoxLayout;
    banner->setSpacing(14);
    words->setSpacing(0);
    banner->addWidget(logo);
    banner->addLayout(words, 1);

    auto* left = new QVBoxLayout;
    left->addWidget(headingLabel(text(msg("Start")), 1.2));
    const auto addButton = [&](const QString& name, const QString& title, const std::function<void()>& run) {
        auto* button = new QPushButton(icon(name), " " + title);
        button->setObjectName(name + "Button");
        button->setStyleSheet("text-align: left; padding: 8px 12px;");
        connect(button, &QPushButton::clicked, this, run);
        left->addWidget(button);
    };
    addButton("new", text(msg("Draw a new network")), [&files] { files.startNew(); });
    addButton("open", text(msg("Open a project…")), [&files] { files.askAndOpen(); });
    addButton("import", text(msg("Import a map, topology or spreadsheet…")),
              [&workspace] { Q_EMIT workspace.importRequested({}); });
    addButton("calculator", text(msg("Erlang calculator")), [this] { showErlangCalculator(window()); });
    addButton("manual", text(msg("Read the ten-minute tutorial")), [this] { showManual(window(), "tutorial.md"); });
    left->addSpacing(14);
    left->addWidget(headingLabel(text(msg("Recent files")), 1.2));
    left->addWidget(noRecent_);
    left->addWidget(recent_, 100);
    left->addStretch(1);
    auto* right = new QVBoxLayout;
    right->addWidget(headingLabel(text(msg("Examples")), 1.2));
    right->addWidget(exampleList);
    right->addWidget(more, 0, Qt::AlignLeft);
    right->addStretch();

    auto* sheet = new QWidget;
    sheet->setMaximumSize(1040, 590);
    auto* grid = new QGridLayout(sheet);
    grid->setHorizontalSpacing(36);
    grid->setVerticalSpacing(18);
    left->setSpacing(6);
    right->setSpacing(6);
    grid->addLayout(banner, 0, 0, 1, 2);
    grid->addLayout(left, 1, 0);
    grid->addLayout(right, 1, 1);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);
    grid->setRowStretch(1, 1);
    (new QHBoxLayout(this))->addWidget(sheet);
}

void StartPage::showEvent(QShowEvent* event) {
    recent_->clear();
    for (const QString& path : ProjectFiles::recent())
        addLink(*recent_, QFileInfo(path).completeBaseName(), path);
    recent_->setVisible(recent_->count() > 0);
    noRecent_->setVisible(recent_->count() == 0);
    QWidget::showEvent(event);
}

} // namespace trunkline::ui
