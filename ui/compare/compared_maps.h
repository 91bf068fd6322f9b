#pragma once

#include "core/compare/alternatives.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace trunkline::ui {

class LayerMap;
class Workspace;

/// Two alternatives' maps side by side, zooming together, or one map of their differences.
class ComparedMaps : public QWidget {
    Q_OBJECT
public:
    /// The comparison must have two alternatives or more, and a score.
    ComparedMaps(Workspace& workspace, std::shared_ptr<const compare::Comparison> comparison);

private:
    struct Side {
        QComboBox* alternative = nullptr;
        LayerMap* map = nullptr;
    };
    Side makeSide(Workspace& workspace, int alternative, const QString& name, const QString& title);
    void redraw();

    std::shared_ptr<const compare::Comparison> comparison_;
    std::vector<const MapLayer*> scores_;
    QComboBox* measure_;
    QCheckBox* differences_;
    Side left_;
    Side right_;
};

} // namespace trunkline::ui
