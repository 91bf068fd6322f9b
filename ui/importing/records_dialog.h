#pragma once

#include "core/io/records/findings/records_report.h"
#include "ui/document/document.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QProgressBar;
class QPushButton;

namespace trunkline::ui {

class FindingsView;
class PrefixesView;
class RecordColumnsView;
class Workspace;

/// Empty if the user cancels.
QStringList askRecordPaths(QWidget* parent);

/// Measures call records against the open project, again whenever a choice changes, and applies the result as one undo
/// step if the user agrees. It deletes itself.
class RecordsDialog : public QDialog {
    Q_OBJECT
public:
    RecordsDialog(Workspace& workspace, QStringList paths);

    void accept() override;

private:
    /// How far a measurement has come: the layout is known long before the rest.
    struct Stage {
        std::optional<io::RecordLayout> layout;
        std::shared_ptr<const io::RecordsReport> report;
        Problems errors;
    };

    void layOut();
    QWidget* makeDateQuestion();
    void addFiles();
    void measure();
    void showProgress(const Progress& progress);
    void showStage(Stage stage);
    void showReport();
    void showRefusal(const Problems& errors);
    void setRunning(bool running);

    Workspace& workspace_;
    QStringList paths_;
    std::shared_ptr<const io::RecordsReport> report_;
    bool turnedAside_ = false; ///< A refusal turned to the tab that mends it.
    QLabel* heading_;
    FindingsView* findings_;
    QLabel* placeholder_;
    RecordColumnsView* columns_;
    PrefixesView* prefixes_;
    QWidget* dateQuestion_;
    QListWidget* notes_;
    QProgressBar* progress_;
    QPushButton* stop_;
    QPushButton* apply_ = nullptr;
};

} // namespace trunkline::ui
