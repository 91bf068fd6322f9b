#pragma once

#include "core/io/sheets/sheet_plan.h"

#include <QWidget>

class QComboBox;
class QSpinBox;
class QTableWidget;

namespace trunkline::ui {

/// A preview of each sheet, with the means to say what it holds, where its header is and what each column means.
class SheetMatcher : public QWidget {
    Q_OBJECT
public:
    /// The sheets, of which there is at least one, must outlive it.
    SheetMatcher(const std::vector<io::Sheet>& sheets, std::vector<io::SheetPlan> plans, QWidget* parent = nullptr);

    const std::vector<io::SheetPlan>& plans() const { return plans_; }
    /// Empty leaves it to the numbers.
    std::string decimalMark() const;

Q_SIGNALS:
    void changed();

private:
    const io::Sheet& sheet() const;
    io::SheetPlan& plan();
    void showSheet();
    void fillPreview();
    QComboBox* makeColumnChooser(int column);
    void replan(std::optional<std::size_t> firstRow);
    void matchColumn(int column, const std::string& key);

    const std::vector<io::Sheet>& sheets_;
    std::vector<io::SheetPlan> plans_;
    QComboBox* sheetChooser_;
    QComboBox* useChooser_;
    QSpinBox* headerRow_;
    QComboBox* decimalChooser_;
    QTableWidget* preview_;
};

} // namespace trunkline::ui
