#pragma once

#include "ui/document/workspace.h"
#include "ui/results/what_if_solver.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QVBoxLayout;

namespace trunkline::ui {

class FailurePicker;
class FindingsView;
class LayerMap;
class LazyRefresh;

/// Lets the user fail components on a map that stands in for the main one, and shows at once what that does to
/// circuits, flows and connections.
class WhatIfPage : public QWidget {
    Q_OBJECT
public:
    explicit WhatIfPage(Workspace& workspace);

    ResultsPage description();

private:
    void layOut();
    void addMenuEntry();
    void solve();
    void present(WhatIfAnswer answer);
    void showSummary();
    void showLayer();
    /// Shows these words in place of the results, or the results if there are none.
    void showInstead(const QString& words);

    Workspace& workspace_;
    FailurePicker* picker_;
    QComboBox* layers_;
    QStringList layerTitles_;
    LayerMap* map_;
    FindingsView* tables_;
    QVBoxLayout* summary_;
    QWidget* body_;
    QWidget* mapSide_;
    QLabel* empty_;
    LazyRefresh* solving_;
    WhatIfAnswer answer_;
    Published published_;
};

} // namespace trunkline::ui
