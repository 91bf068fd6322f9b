#pragma once

#include "core/planning/ducts/duct_design.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;

namespace trunkline::ui {

class LayerMap;

/// The designs of one run, and what they were made from.
struct DesignRun {
    planning::DuctStudy study;
    Snapshot project;
    Snapshot base; ///< Holds the scenario, if there is one.
    std::string scenario;
};

/// One design of a run on the map, with the means to step through its removals and to adopt it.
class DesignPane : public QWidget {
    Q_OBJECT
public:
    DesignPane(Workspace& workspace, std::shared_ptr<const DesignRun> run, planning::DuctMethod first);

    LayerMap* map() const { return map_; }

private:
    const planning::DuctDesign& chosen() const;
    planning::DuctDesign shown() const;
    void choose();
    void refresh();
    /// Whether the design suits the network that it would be adopted in, or the user wants it there regardless.
    bool confirmAdoption(const std::string& scenario, bool scenarioRemoved);
    void adopt();

    Workspace& workspace_;
    std::shared_ptr<const DesignRun> run_;
    QComboBox* chooser_;
    QPushButton* adopt_;
    LayerMap* map_;
    QLabel* figures_;
    QLabel* step_;
    QSlider* removals_;
};

} // namespace trunkline::ui
