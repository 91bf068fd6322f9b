#pragma once

#include "ui/report/report_layout.h"

#include <QWidget>

#include <map>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;
class QTreeWidget;

namespace trunkline::ui {

/// The choices for a report: its preset, author, recommendation, parts, map and paper.
class ReportForm : public QWidget {
    Q_OBJECT
public:
    /// `chapters` must outlive the form. `map` is the key of the one that the user has on show.
    ReportForm(const Project& project, const std::vector<Chapter>& chapters, std::string map);

    ReportOptions options() const;
    /// It is the project's name.
    std::string title() const;
    std::string author() const;
    std::string recommendation() const;

    /// Call it when a chapter has been worked out.
    void listParts();
    /// Unticks a part.
    void omit(const std::string& key);
    /// Keeps the rows and the paper for the next report.
    void remember() const;

Q_SIGNALS:
    void changed();

private:
    ReportPreset preset() const;
    void makeFields(const Project& project);
    void listMaps();

    const std::vector<Chapter>& chapters_;
    std::map<ReportPreset, std::set<std::string>> omitted_;
    std::string mapKey_;
    QComboBox* preset_;
    QLineEdit* title_;
    QLineEdit* author_;
    QPlainTextEdit* recommendation_;
    QTreeWidget* parts_;
    QComboBox* map_;
    QSpinBox* rows_;
    QComboBox* paper_;
    QFormLayout* form_;
};

} // namespace trunkline::ui
