#include "ui/editors/controls.h"

#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QBoxLayout>
#include <QCompleter>
#include <QKeyEvent>
#include <QScrollArea>
#include <QStringListModel>
#include <QToolButton>

#include <limits>

namespace trunkline::ui {

CommitLine::CommitLine(const Message& accessibleName, Commit commit) : commit_(std::move(commit)) {
    setAccessibleName(ui::text(accessibleName));
    setMaxLength(std::numeric_limits<int>::max());
    setMinimumWidth(40);
    connect(this, &QLineEdit::textEdited, this, [this] { qApp->installEventFilter(this); });
}

void CommitLine::display(const QString& shown) {
    const bool typing = hasFocus() && isTyping();
    shown_ = shown;
    if (!typing)
        discardTyping();
}

void CommitLine::discardTyping() {
    if (!isTyping())
        return;
    setText(shown_);
    setCursorPosition(0);
}

void CommitLine::offer(std::function<Ids()> names) {
    names_ = std::move(names);
    auto* offers = new QCompleter(new QStringListModel(this), this);
    offers->setCaseSensitivity(Qt::CaseInsensitive);
    offers->setFilterMode(Qt::MatchContains);
    setCompleter(offers);
    connect(offers, qOverload<const QString&>(&QCompleter::activated), this, &CommitLine::commit, Qt::QueuedConnection);
}

void CommitLine::commit() {
    qApp->removeEventFilter(this);
    if (!isTyping())
        return;
    const QString typed = text();
    setText(shown_);
    if (!commit_(typed.toStdString()))
        setText(typed);
}

bool CommitLine::takesKey(const QKeyEvent& key) {
    const bool enter = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
    if (!isTyping() || !(enter || key.key() == Qt::Key_Escape))
        return false;
    if (key.type() == QEvent::ShortcutOverride)
        return true;
    if (completer() != nullptr)
        completer()->popup()->hide();
    enter ? commit() : discardTyping();
    return true;
}

bool CommitLine::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::ShortcutOverride) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        // With nothing typed, Undo and Redo are the project's.
        const bool history = !isTyping() && (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo));
        if (history || takesKey(key)) {
            event->setAccepted(!history);
            return !history;
        }
    } else if (type == QEvent::FocusIn && names_) {
        static_cast<QStringListModel*>(completer()->model())->setStringList(toStringList(names_()));
    } else if (type == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        commit();
    }
    return QLineEdit::event(event);
}

bool CommitLine::eventFilter(QObject* watched, QEvent* event) {
    const bool clickElsewhere = event->type() == QEvent::MouseButtonPress && watched->isWidgetType() &&
                                watched != this && QApplication::activePopupWidget() == nullptr;
    if (clickElsewhere || event->type() == QEvent::Shortcut || (event->type() == QEvent::Close && watched == window()))
        commit();
    return false;
}

void discardTypingIn(const QWidget& widget) {
    for (QLineEdit* line : widget.findChildren<QLineEdit*>())
        if (auto* typed = dynamic_cast<CommitLine*>(line))
            typed->discardTyping();
}

Chooser::Chooser(const Message& accessibleName) {
    setAccessibleName(text(accessibleName));
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(4);
    setMaxVisibleItems(20);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void Chooser::setItems(const QStringList& items) {
    if (items == items_)
        return;
    items_ = items;
    clear();
    addItems(items);
}

// Qt makes room for the whole placeholder, which may be a long name.
QSize Chooser::minimumSizeHint() const {
    return QComboBox::minimumSizeHint().boundedTo({12 * fontMetrics().averageCharWidth(), QWIDGETSIZE_MAX});
}

void Chooser::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

LinkLabel::LinkLabel(Workspace* workspace, std::function<void(const std::string&)> remove)
    : workspace_(workspace), remove_(std::move(remove)) {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setMinimumWidth(40);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    // Queued, as following a link replaces the text that is handling the click.
    connect(this, &QLabel::linkActivated, this, &LinkLabel::follow, Qt::QueuedConnection);
    connect(this, &QLabel::linkHovered, this, [this](const QString& link) {
        const std::size_t at = link.section(' ', 1).toUInt();
        setToolTip(link.startsWith("go") && at < elements_.size() ? plainTip(qs(elements_[at].id)) : QString());
    });
}

void LinkLabel::setElements(std::vector<ElementRef> elements, const QString& lead) {
    elements_ = std::move(elements);
    const auto link = [](const QString& target, const QString& words) {
        return "<a style='text-decoration:none' href='" + target + "'>" + words + "</a>";
    };
    const std::size_t most = remove_ ? 500 : 8;
    constexpr int widestName = 220;
    QStringList links;
    for (std::size_t at = 0; at < std::min(most, elements_.size()); ++at) {
        // A name stays on one line: it is shortened to fit a dock, and does not break at its spaces or hyphens.
        const QString name = fontMetrics()
                                 .elidedText(qs(elements_[at].id), Qt::ElideMiddle, widestName)
                                 .toHtmlEscaped()
                                 .replace('-', "-&#x2060;")
                                 .replace(' ', "&nbsp;");
        const QString number = QString::number(at);
        links << link("go " + number, name) + (remove_ ? link("remove " + number, "&nbsp;<b>×</b>") : QString());
    }
    if (elements_.size() > most)
        links << link("all", ui::text(msg("select all %1", elements_.size())).toHtmlEscaped());
    setText((lead.isEmpty() ? lead : lead.toHtmlEscaped() + " ") + links.join(remove_ ? "&nbsp;&nbsp; " : ", "));
    setVisible(!elements_.empty());
}

void LinkLabel::follow(const QString& link) {
    const std::size_t at = link.section(' ', 1).toUInt();
    if (at >= elements_.size())
        return;
    const ElementRef element = elements_[at];
    if (link.startsWith("remove")) {
        remove_(element.id);
    } else if (workspace_ != nullptr && link == "all") {
        workspace_->selection().set(std::vector(elements_));
    } else if (workspace_ != nullptr) {
        workspace_->selection().set({element});
    }
}

QToolButton* smallButton(const QString& name, const Message& title, const QString& iconName,
                         const std::function<void()>& act) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text(title));
    button->setAccessibleName(text(title));
    if (!iconName.isEmpty()) {
        button->setIcon(icon(iconName));
        button->setToolTip(plainTip(text(title)));
        button->setAutoRaise(true);
    }
    if (act)
        QObject::connect(button, &QToolButton::clicked, button, act);
    return button;
}

QLabel* sectionLabel(const Message& title) {
    QLabel* label = headingLabel(text(title), 1);
    label->setContentsMargins(0, 6, 0, 0);
    return label;
}

QBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins({});
    row->setSpacing(3);
    for (QWidget* widget : widgets)
        row->addWidget(widget, row->count() == 0 ? 1 : 0);
    return row;
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setMinimumWidth(280);
    return area;
}

QStringList toStringList(const Ids& ids) {
    QStringList list;
    for (const std::string& id : ids)
        list << qs(id);
    return list;
}

} // namespace trunkline::ui
