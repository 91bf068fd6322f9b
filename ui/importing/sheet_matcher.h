#pragma once

#include "core/io/sheets/sheet_plan.h"
#include "core/io/sheets/sheet_preview.h"

#include <QWidget>

class QComboBox;
class QSpinBox;
class QTableWidget;

namespace trunkline::ui {

/// The first rows of each sheet as they will be read, with the means to say what it holds, where its header is, and
/// each column's meaning and unit.
class SheetMatcher : public QWidget {
    Q_OBJECT
public:
    /// The sheets, of which there is at least one, must outlive it.
    SheetMatcher(const std::vector<io::Sheet>& sheets, std::vector<io::SheetPlan> plans, QWidget* parent = nullptr);

    const std::vector<io::SheetPlan>& plans() const { return plans_; }
    /// Empty leaves it to the numbers.
    std::string decimalMark() const;
    /// Shows how the plans were read, with one preview for each sheet.
    void showReading(std::vector<io::SheetPreview> readings);

Q_SIGNALS:
    void changed();

private:
    const io::Sheet& sheet() const;
    io::SheetPlan& plan();
    void showSheet();
    void fillPreview();
    void fillCells();
    QComboBox* makeColumnChooser(int column);
    /// Null for a column that has no unit.
    QComboBox* makeUnitChooser(int column);
    std::size_t topRow();
    void replan(std::optional<std::size_t> firstRow);
    void matchColumn(int column, const std::string& key);
    void chooseUnit(int column, const std::string& symbol);
    /// Shows the changed plan, and gives the keyboard back to the chooser in that cell.
    void planChanged(int row, int column);

    const std::vector<io::Sheet>& sheets_;
    std::vector<io::SheetPlan> plans_;
    std::vector<io::SheetPreview> readings_;
    QComboBox* sheetChooser_;
    QComboBox* useChooser_;
    QSpinBox* headerRow_;
    QComboBox* decimalChooser_;
    QTableWidget* preview_;
};

} // namespace trunkline::ui
