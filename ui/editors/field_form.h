#pragma once

#include "core/model/element_ref.h"
#include "core/model/message.h"
#include "core/model/value.h"

#include <QWidget>

#include <memory>
#include <optional>
#include <string_view>

class QGridLayout;
class QToolButton;

namespace trunkline::ui {

class Document;
class FieldEditor;
class LazyRefresh;
class Workspace;
struct EditTarget;

/// A form for chosen fields of the study, or of one or many elements. It follows the document, makes each change an
/// undo step, says why it refuses a value, and marks the problems of its fields.
/// Each control has its field's key as its object name.
/// Advanced fields are folded away while they hold their defaults. It needs about 240 pixels, and does not scroll.
class FieldForm : public QWidget {
public:
    /// Fields of the study under one heading.
    struct Group {
        Message title;
        Ids keys;
        bool advanced = false; ///< It holds for all these fields, whatever each says of itself.
    };

    /// For keys of the study.
    FieldForm(Document& document, const Ids& keys, QWidget* parent = nullptr);
    /// For keys of any list. Except for the study and the project, it is empty until setElements().
    FieldForm(Workspace& workspace, ListKind list, const Ids& keys, QWidget* parent = nullptr);
    FieldForm(Workspace& workspace, const std::vector<Group>& groups);
    ~FieldForm() override;

    /// The keys of the study that start with `prefix`, such as "sla.".
    static Ids studyKeys(std::string_view prefix);

    void setElements(Ids ids);
    /// Hides a field that means nothing for now.
    void setFieldVisible(const std::string& key, bool visible);
    /// Unfolds the field and gives it the focus. Returns its editor, or null if the form has no such field.
    QWidget* reveal(const std::string& key);

private:
    struct Row {
        QWidget* title;
        FieldEditor* editor;
        QWidget* heading; ///< Of its group, or null.
        bool advanced;
        bool wanted = true;
    };
    void addRow(const std::string& key, QWidget* heading = nullptr, std::optional<bool> advanced = {});
    void build(const Ids& keys);
    void refresh();
    void markProblems();

    std::unique_ptr<EditTarget> target_;
    QGridLayout* grid_;
    std::vector<Row> rows_;
    QToolButton* more_ = nullptr;
    LazyRefresh* refresh_ = nullptr;
    LazyRefresh* marking_ = nullptr;
};

} // namespace trunkline::ui
