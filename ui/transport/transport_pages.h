#pragma once

namespace trunkline::ui {

class Workspace;

void addAvailabilityQuestion(Workspace& workspace);
void addSlaQuestion(Workspace& workspace);
void addProximityQuestion(Workspace& workspace);
void addSurvivabilityQuestion(Workspace& workspace);

} // namespace trunkline::ui
