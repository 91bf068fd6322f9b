#pragma once

#include "core/io/import/imported.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QSpinBox;

namespace trunkline::ui {

class GapMap;

/// Shows what became of a map's lines, and takes the joining distance and the near misses to close.
class JoinPanel : public QWidget {
    Q_OBJECT
public:
    explicit JoinPanel(QWidget* parent = nullptr);

    const io::JoinChoices& choices() const { return choices_; }
    /// Near misses are those of one distance and one project, so the ticks go when either changes.
    void clearTicks();
    void showImport(const io::Imported& result);

Q_SIGNALS:
    void changed();

private:
    void fillList(const io::JoinReport& report);
    void takeTicks();
    void showRow(int row);

    io::JoinChoices choices_;
    std::vector<io::NearMiss> misses_; ///< The first rows of the list.
    std::vector<Ids> parts_;           ///< The rest.
    std::shared_ptr<const Project> project_;
    QSpinBox* distance_;
    QLabel* advice_;
    QListWidget* list_;
    GapMap* map_;
};

} // namespace trunkline::ui
