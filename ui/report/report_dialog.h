#pragma once

#include "ui/report/report_layout.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;
class QTreeWidget;
class QTreeWidgetItem;

namespace trunkline::ui {

class PagePreview;

/// Lets the user choose what goes into the PDF, previews it, and saves it. Missing results are worked out meanwhile.
class ReportDialog : public QDialog {
    Q_OBJECT
public:
    explicit ReportDialog(Workspace& workspace);

private:
    QLayout* makeOptions();
    void listParts();
    void listSections(QTreeWidgetItem& item, const Chapter& chapter);
    ReportOptions options() const;
    void refresh();
    void workOut(std::size_t chapter);
    void save();

    Workspace& workspace_;
    std::vector<Chapter> chapters_;
    ReportPages report_;
    QTreeWidget* parts_;
    QSpinBox* rows_;
    QComboBox* paper_;
    QLabel* status_;
    QPushButton* save_;
    PagePreview* preview_;
};

} // namespace trunkline::ui
