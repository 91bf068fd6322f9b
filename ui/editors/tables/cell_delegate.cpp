#include "ui/editors/tables/edit_grid.h"
#include "ui/editors/tables/grid_model.h"

#include <QComboBox>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

#include <limits>

namespace trunkline::ui {
namespace {

/// Edits a cell as text, or as one of its choices.
class CellDelegate : public QStyledItemDelegate {
public:
    explicit CellDelegate(EditGrid* grid) : QStyledItemDelegate(grid), grid_(grid) {}

    /// A cell with a problem is tinted, and has a coloured corner that also shows while it is selected.
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const std::optional<ProblemMark> mark = grid_->markAt(index);
        const QColor colour = mark ? markColour(mark->severity) : QColor();
        if (mark)
            painter->fillRect(option.rect, QColor(colour.red(), colour.green(), colour.blue(), 40));
        QStyledItemDelegate::paint(painter, option, index);
        if (!mark || index.data(Qt::DecorationRole).isValid())
            return;
        const QPoint corner = option.rect.topLeft();
        const int side = mark->severity == Severity::Error ? 12 : 7;
        painter->save();
        painter->setPen(Qt::NoPen);
        painter->setBrush(colour);
        painter->drawPolygon(QPolygon({corner, corner + QPoint(side, 0), corner + QPoint(0, side)}));
        painter->restore();
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        const QString present = index.data(Qt::EditRole).toString();
        if (const QStringList choices = index.data(GridModel::OnlyChoicesRole).toStringList(); !choices.empty()) {
            auto* box = new QComboBox(parent);
            box->addItems(choices);
            box->setCurrentText(present);
            connect(box, &QComboBox::activated, box, [box] { box->setProperty(touched, true); });
            return box;
        }
        auto* line = new QLineEdit(parent);
        line->setFrame(false);
        line->setMaxLength(std::numeric_limits<int>::max());
        line->setText(present);
        connect(line, &QLineEdit::textChanged, line, [line] { line->setProperty(touched, true); });
        connect(line, &QLineEdit::textEdited, line, [line] { line->setProperty(touched, true); });
        if (const QStringList names = index.data(GridModel::SuggestionsRole).toStringList(); !names.empty()) {
            line->setCompleter(new QCompleter(names, line));
            line->completer()->setCaseSensitivity(Qt::CaseInsensitive);
        }
        return line;
    }

    /// The editor is filled once, so that a change elsewhere does not wipe what is being typed.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override {
        const auto* line = qobject_cast<QLineEdit*>(editor);
        if (!editor->property(touched).toBool())
            return;
        editor->setProperty(touched, false);
        grid_->fillFrom(index, line != nullptr ? line->text() : static_cast<QComboBox*>(editor)->currentText());
    }

protected:
    /// Run and Save must see what is being typed.
    bool eventFilter(QObject* editor, QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride) {
            const auto& key = *static_cast<QKeyEvent*>(event);
            if (key.matches(QKeySequence::Save) || (key.key() >= Qt::Key_F5 && key.key() <= Qt::Key_F12))
                Q_EMIT commitData(static_cast<QWidget*>(editor));
        }
        return QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    /// Opening an editor and leaving it must not copy one cell to all that are selected.
    static constexpr auto touched = "touched";
    EditGrid* grid_;
};

} // namespace

QAbstractItemDelegate* makeCellDelegate(EditGrid* grid) {
    return new CellDelegate(grid);
}

} // namespace trunkline::ui
