#pragma once

#include "core/model/fields.h"
#include "ui/document/document.h"
#include "ui/editors/problem_marks.h"

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace trunkline::ui {

class Workspace;

/// The rows that a form edits.
struct EditTarget {
    Document& document;
    Workspace* workspace = nullptr; ///< Without it there are no links and no buttons for the map.
    ListKind list = ListKind::Study;
    Ids ids;                       ///< Unused for the study and the project, which have one row.
    std::vector<std::size_t> rows; ///< Of those ids that exist, as of the last locate().

    void locate();
};

/// Shows and edits one field of the target's rows.
class FieldEditor : public QWidget {
public:
    FieldEditor(EditTarget& target, const Field& field);

    /// Shows the present values. The target must be located, and have rows.
    void refresh();
    /// Whether it takes the form's whole width, under its title.
    virtual bool isWide() const { return false; }
    /// Shows the problems that the field has, under it.
    void mark(const std::optional<ProblemMark>& problems);
    const Field& field() const { return field_; }

protected:
    virtual void display() = 0;

    const Project& project() const { return target_.document.project(); }
    Value valueAt(std::size_t row) const { return field_.get(project(), row); }
    /// The value that all the rows have, if they agree.
    std::optional<Value> commonValue() const;

    /// Gives each row its new value as one undo step. If one is refused, says why and returns false.
    bool apply(const std::function<Value(std::size_t row)>& valueFor, const QString& mergeKey = {});
    /// The same, for another field of the rows that this editor also shows.
    bool applyTo(const Field& field, const std::function<Value(std::size_t row)>& valueFor,
                 const QString& mergeKey = {});
    bool applyToAll(const Value& value);
    /// As apply(), with each row's value changed in place.
    template <typename Type, typename Change>
    bool modify(const Change& change) {
        return apply([&](std::size_t row) {
            Value value = valueAt(row);
            change(std::get<Type>(value));
            return value;
        });
    }
    /// Reads typed text as the field's value, with names that exist. Otherwise says why not.
    std::optional<Value> read(const std::string& typed);
    /// Shows the cause under the editor, and returns false.
    bool refuse(const Message& why);

    /// Makes this the control that takes the focus, and that tests find by the field's key.
    void setMainControl(QWidget* control);
    /// Adds a button for each of these actions of the window that exists.
    void addActionButtons(std::initializer_list<const char*> names);

    EditTarget& target_;
    const Field& field_;
    QVBoxLayout* body_;

private:
    void showUnder(QLabel*& label, const char* name, const std::optional<ProblemMark>& shown);

    QLabel* remark_ = nullptr; ///< Why the last edit was refused, or what it mended.
    QLabel* problems_ = nullptr;
    std::pair<quint64, Ids> remarkIsFor_; ///< The revision and the elements.
};

std::unique_ptr<FieldEditor> makeFieldEditor(EditTarget& target, const Field& field);

std::unique_ptr<FieldEditor> makeFailureEditor(EditTarget& target, const Field& field);
std::unique_ptr<FieldEditor> makeNamesEditor(EditTarget& target, const Field& field);
std::unique_ptr<FieldEditor> makeBundlesEditor(EditTarget& target, const Field& field);
std::unique_ptr<FieldEditor> makeSharesEditor(EditTarget& target, const Field& field);
std::unique_ptr<FieldEditor> makeShapeEditor(EditTarget& target, const Field& field);
std::unique_ptr<FieldEditor> makeNeedsEditor(EditTarget& target, const Field& field);
std::unique_ptr<FieldEditor> makeLoadSharingEditor(EditTarget& target, const Field& field);
/// For a flow's routes, a connection's further backups, and the study's extra states.
std::unique_ptr<FieldEditor> makeListsEditor(EditTarget& target, const Field& field);

/// The name of the undo step that changes this field of these elements.
QString changeName(const Field& field, const Ids& ids);
/// What a blank control says where the rows differ.
QString severalValuesText();

} // namespace trunkline::ui
