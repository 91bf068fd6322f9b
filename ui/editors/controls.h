#pragma once

#include "core/model/element_ref.h"
#include "core/model/message.h"
#include "core/model/value.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

#include <functional>

class QBoxLayout;
class QScrollArea;
class QToolButton;

/// The small widgets that the editors are made of.
namespace trunkline::ui {

class Workspace;

/// A line that hands over its text on Enter, on leaving it, and before any click elsewhere or shortcut, so that Run
/// and Save never miss what was typed. Esc puts the old text back.
class CommitLine : public QLineEdit {
public:
    /// Returns false to refuse the text, which then stays to be corrected.
    using Commit = std::function<bool(const std::string&)>;

    CommitLine(const Message& accessibleName, Commit commit);

    /// Shows the text, unless the user is typing.
    void display(const QString& shown);
    void discardTyping();
    /// Completes from these names, which are fetched when typing starts.
    void offer(std::function<Ids()> names);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool isTyping() const { return text() != shown_; }
    bool takesKey(const QKeyEvent& key);
    void commit();

    Commit commit_;
    std::function<Ids()> names_;
    QString shown_;
};

/// For every CommitLine in the widget. One that is being destroyed must call it, as losing the focus would commit.
void discardTypingIn(const QWidget& widget);

/// A drop-down list that fits a narrow dock, and that scrolling past does not change.
class Chooser : public QComboBox {
public:
    explicit Chooser(const Message& accessibleName);

    /// Replaces the items unless they are the same.
    void setItems(const QStringList& items);
    QSize minimumSizeHint() const override;

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    QStringList items_;
};

/// Names of elements as links that select them, each with a cross if it can be removed.
class LinkLabel : public QLabel {
public:
    /// Without a workspace the names lead nowhere.
    explicit LinkLabel(Workspace* workspace, std::function<void(const std::string& id)> remove = {});

    /// Of a long list that cannot be edited, shows the first few and a link that selects them all.
    void setElements(std::vector<ElementRef> elements, const QString& lead = {});

private:
    void follow(const QString& link);

    Workspace* workspace_;
    std::function<void(const std::string&)> remove_;
    std::vector<ElementRef> elements_;
};

/// A flat button with an icon, or with its title if `iconName` is empty. Tests find it by `name`.
QToolButton* smallButton(const QString& name, const Message& title, const QString& iconName,
                         const std::function<void()>& act);
QLabel* sectionLabel(const Message& title);
/// A row without margins, in which the first widget takes the spare width.
QBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);
/// Scrolls `content` up and down, for a dock.
QScrollArea* scrolling(QWidget* content);
QStringList toStringList(const Ids& ids);

} // namespace trunkline::ui
