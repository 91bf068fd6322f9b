#pragma once

#include "ui/report/report_layout.h"

#include <QDialog>
#include <QTimer>

class QLabel;
class QProgressBar;
class QPushButton;

namespace trunkline::ui {

class PagePreview;
class ReportForm;

/// Previews the report as the user chooses what goes into it, and saves it. Missing results, the layout and the
/// pages are all worked out on workers.
class ReportDialog : public QDialog {
    Q_OBJECT
public:
    explicit ReportDialog(Workspace& workspace);

    /// Keeps the title, the author and the recommendation in the project, however the dialog ends.
    void done(int result) override;

private:
    QWidget* makeSide();
    /// The first ticked chapter that has yet to be worked out, or null.
    const Chapter* nextMissing() const;
    void refresh();
    void layOut();
    void workOut(const Chapter& chapter);
    void showState();
    void showProgress(const QString& job, const Progress& progress);
    void stop();
    void save();
    void recordNextCharts();
    void write();

    Workspace& workspace_;
    std::vector<Chapter> chapters_;
    std::shared_ptr<const ReportPages> report_;
    std::string workingOn_; ///< A chapter's key.
    QString savingTo_;      ///< Empty unless the PDF is being written.
    std::size_t recordedPages_ = 0;
    QTimer recording_; ///< Records one page's charts at a time, between the window's events.
    ReportForm* form_;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* stop_;
    QPushButton* save_;
    PagePreview* preview_;
};

} // namespace trunkline::ui
