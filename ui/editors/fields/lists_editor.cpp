#include "core/io/text/value_text.h"
#include "core/model/references.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/editors/fields/route_shares.h"
#include "ui/language/language.h"

#include <QKeyEvent>
#include <QListWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

/// A flow's routes or a connection's further backups, in order of choice, or the study's extra states. It edits one
/// row.
class ListsEditor : public FieldEditor {
public:
    ListsEditor(EditTarget& target, const Field& field)
        : FieldEditor(target, field), routes_(target.list == ListKind::Flows), list_(new QListWidget),
          shares_(new RouteShareLines(
              list_->frameWidth(),
              [this](std::size_t route, const std::string& typed) { return setShare(route, typed); })),
          line_(new CommitLine(routes_                          ? msg("Add a route")
                               : target.list == ListKind::Study ? msg("Add a state")
                                                                : msg("Add a path"),
                               [this](const std::string& typed) { return add(typed); })),
          up_(smallButton("moveUp", msg("Move up"), "move-up", [this] { moveBy(-1); })),
          down_(smallButton("moveDown", msg("Move down"), "move-down", [this] { moveBy(1); })),
          remove_(smallButton("removeEntry", msg("Remove"), "remove", [this] { removeCurrent(); })) {
        list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list_->installEventFilter(this);
        line_->setObjectName(qs(field.key) + "Line");
        shares_->hide();
        body_->addLayout(rowOf({list_, shares_}));
        body_->addLayout(rowOf({line_, up_, down_, remove_}));
        setMainControl(list_);
        connect(list_, &QListWidget::currentRowChanged, this, &ListsEditor::enableButtons);
        if (routes_) {
            line_->setToolTip(plainTip(text(msg("Type the exchanges of a route, or its trunk groups."))));
            addActionButtons({"addRoute"});
            return;
        }
        line_->offer([this] { return candidatesFor(project(), field_); });
        if (target.list == ListKind::Connections) {
            line_->setPlaceholderText(text(msg("Add a path: a, b")));
            return;
        }
        line_->setPlaceholderText(text(msg("Add a state: a, b")));
        up_->hide();
        down_->hide();
        connect(list_, &QListWidget::itemActivated, this, [this] {
            if (target_.workspace != nullptr)
                Q_EMIT target_.workspace->whatIfRequested(Ids(shown_[list_->currentRow()]));
        });
    }

    bool isWide() const override { return true; }

private:
    /// Delete removes the entry here, where it would otherwise delete the selected element.
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const bool key = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
        if (!key || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Delete))
            return false;
        if (event->type() == QEvent::KeyPress)
            removeCurrent();
        event->accept();
        return true;
    }

    bool add(const std::string& typed) {
        const std::optional<Value> more = read(typed);
        if (!more || more->index() == 0)
            return more.has_value();
        return modify<IdLists>(
            [&](IdLists& lists) { std::ranges::copy(std::get<IdLists>(*more), std::back_inserter(lists)); });
    }

    bool setShare(std::size_t route, const std::string& typed) {
        static const Field percentage{.maximum = 100, .type = FieldType::Number};
        const io::ParsedValue parsed = io::parseValue(percentage, qs(typed).remove('%').toStdString(), language());
        if (parsed.error)
            return refuse(*parsed.error);
        const auto* percent = std::get_if<double>(&parsed.value);
        return applyTo(*schemaOf(ListKind::Flows).field("shares"), [&](std::size_t row) {
            const Flow& flow = project().flows[row];
            return route < flow.routes.size() ? withRoutePercent(flow, route, percent != nullptr ? *percent : 0)
                                              : flow.shares;
        });
    }

    void moveBy(int step) {
        const auto from = static_cast<std::size_t>(list_->currentRow());
        const std::size_t to = from + step;
        modify<IdLists>([&](IdLists& lists) {
            if (std::max(from, to) < lists.size())
                lists[from].swap(lists[to]);
        });
        list_->setCurrentRow(static_cast<int>(to));
    }

    void removeCurrent() {
        modify<IdLists>([row = list_->currentRow()](IdLists& lists) {
            if (row >= 0 && row < std::ssize(lists))
                lists.erase(lists.begin() + row);
        });
    }

    void enableButtons() {
        const int row = list_->currentRow();
        up_->setEnabled(row > 0);
        down_->setEnabled(row >= 0 && row + 1 < list_->count());
        remove_->setEnabled(row >= 0);
    }

    QString titleOf(const Ids& entry) const {
        const QString names = toStringList(entry).join(", ");
        if (!routes_)
            return entry.empty() ? text(msg("Nothing failed")) : names;
        const Flow& flow = project().flows[target_.rows.front()];
        Ids exchanges = exchangesAlong(project(), target_.document.ids(), flow.from, entry);
        if (exchanges.size() > 2 && !flow.shares.empty())
            exchanges.erase(exchanges.begin()); // Every route starts there, and the shares need the room.
        return QString::number(list_->count() + 1) + ".  " +
               (exchanges.empty() ? names : toStringList(exchanges).join(" → "));
    }

    void display() override {
        const int current = list_->currentRow();
        shown_ = std::get<IdLists>(valueAt(target_.rows.front()));
        list_->clear();
        const bool shared = routes_ && !project().flows[target_.rows.front()].shares.empty();
        for (const Ids& entry : shown_) {
            auto* item = new QListWidgetItem(titleOf(entry));
            item->setToolTip(plainTip(toStringList(entry).join(", ")));
            if (shared)
                item->setSizeHint({0, shares_->rowHeight()});
            list_->addItem(item);
        }
        list_->setCurrentRow(std::min(current, list_->count() - 1));
        const int rowHeight = std::max(list_->sizeHintForRow(0), fontMetrics().height());
        // Beside the shares it must not scroll.
        const int rows = std::max(2, shared ? list_->count() : std::min(list_->count(), 8));
        shares_->setVisible(shared);
        list_->setFixedHeight(rows * rowHeight + 2 * list_->frameWidth() + 2);
        if (routes_) {
            const Flow& flow = project().flows[target_.rows.front()];
            line_->setPlaceholderText(qs(flow.from + " > … > " + flow.to));
            shares_->display(flow);
        }
        enableButtons();
    }

    bool routes_;
    QListWidget* list_;
    RouteShareLines* shares_;
    CommitLine* line_;
    QToolButton* up_;
    QToolButton* down_;
    QToolButton* remove_;
    IdLists shown_;
};

} // namespace

std::unique_ptr<FieldEditor> makeListsEditor(EditTarget& target, const Field& field) {
    return std::make_unique<ListsEditor>(target, field);
}

} // namespace trunkline::ui
