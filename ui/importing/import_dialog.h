#pragma once

#include "core/io/import/import_source.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QListWidget;
class QPushButton;
class QRadioButton;

namespace trunkline::ui {

class JoinPanel;
class SheetMatcher;
class Workspace;

struct ImportedFile {
    std::string name;
    std::shared_ptr<const io::ImportSource> source;
    std::vector<io::SheetPlan> plans;
};

/// Shows what importing a file would give and assume, and does it only when the user agrees. It deletes itself.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    ImportDialog(Workspace& workspace, ImportedFile file);
    ~ImportDialog() override;

    void accept() override;

private:
    void layOut();
    void chooseTarget();
    void retarget();
    /// Works the import out in the background, changing nothing.
    void tryImport();
    void showResult(io::Imported result);
    void showRefusal(const Problems& problems);

    Workspace& workspace_;
    ImportedFile file_;
    std::optional<Project> result_;
    SheetMatcher* matcher_ = nullptr;
    JoinPanel* joins_ = nullptr;
    QRadioButton* asNew_;
    QRadioButton* intoOpen_;
    QCheckBox* goOn_;
    QLabel* outcome_;
    QListWidget* notes_;
    QPushButton* importButton_ = nullptr;
};

} // namespace trunkline::ui
