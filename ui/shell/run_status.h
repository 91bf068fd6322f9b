#pragma once

#include <QWidget>

namespace trunkline::ui {

class Workspace;

/// The progress of the running job, for the status bar, and the Stop action.
class RunStatus : public QWidget {
    Q_OBJECT
public:
    explicit RunStatus(Workspace& workspace);
};

} // namespace trunkline::ui
