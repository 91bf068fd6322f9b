#pragma once

#include "core/model/element_ref.h"
#include "core/model/message.h"
#include "core/model/value.h"

#include <QWidget>

#include <map>

class QLabel;
class QToolButton;
class QVBoxLayout;

namespace trunkline::ui {

class Chooser;
class CommitLine;
class FieldForm;
class LazyRefresh;
class LinkLabel;
class Workspace;

/// Edits the selected elements, or the project's own fields when there are none, and links to what they rest on and
/// what rides on them.
class Inspector : public QWidget {
public:
    explicit Inspector(Workspace& workspace);
    ~Inspector() override;

    /// Gives the focus to a field of the selected element. Returns its editor, or null.
    QWidget* reveal(ListKind list, const std::string& key);

private:
    /// Links under a heading, a line for each kind of element.
    struct Relations {
        QLabel* heading = nullptr;
        QVBoxLayout* layout = nullptr;
        std::vector<LinkLabel*> lines;
    };

    void refresh();
    void chooseList();
    void markProblems();
    void offerHoming(int row);
    void showForm(const Ids& ids);
    Relations addRelations(const QString& name, const Message& title);
    void showRelations(Relations& relations, const std::vector<ElementRef>& elements);

    Workspace& workspace_;
    QVBoxLayout* layout_;
    QVBoxLayout* formsLayout_;
    QLabel* title_;
    Chooser* lists_;
    CommitLine* name_;
    QLabel* refusal_;
    QLabel* problems_; ///< Those that belong to no field of the form.
    QWidget* homing_;
    QToolButton* protect_;
    QLabel* hint_;
    Relations supports_;
    Relations riders_;
    LazyRefresh* refresh_;
    std::map<std::pair<ListKind, bool>, FieldForm*> forms_; ///< By list, and whether it is for many elements.
    FieldForm* form_ = nullptr;
    std::vector<ListKind> selectedLists_;
    ListKind list_ = ListKind::Project;
    ElementRef named_;
};

} // namespace trunkline::ui
