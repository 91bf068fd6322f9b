#pragma once

#include "ui/views/topic_page.h"

class QLineEdit;
class QSpinBox;

namespace trunkline::ui {

/// Simulates any one state call by call, and plots the model against it.
class SimulationPage : public TopicPage {
    Q_OBJECT
public:
    explicit SimulationPage(Workspace& workspace);

private:
    void addControl(const QString& title, QWidget* control, int stretch);
    void takeSelection();
    void simulate();

    Workspace& workspace_;
    QLineEdit* failed_;
    QSpinBox* millions_;
};

} // namespace trunkline::ui
