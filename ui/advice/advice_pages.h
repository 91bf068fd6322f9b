#pragma once

#include "core/model/message.h"

class QHBoxLayout;
class QPushButton;
class QString;
class QWidget;

namespace trunkline::ui {

class DecimalBox;
class Workspace;

/// What the network costs and loses in a year, and how far its traffic can grow.
void addMoneyQuestion(Workspace& workspace);
/// The ranked moves and the plan.
void addAdviceQuestion(Workspace& workspace);

/// Leads to the catalogue, and in it to the first price that the project would use.
QPushButton* makePricesButton(Workspace& workspace, const Message& title);
/// The circuits that are ordered at a time.
DecimalBox* makeModuleBox();
/// Adds a control, which tests find by `name`, after its title. Returns the two together.
QWidget* addTitled(QHBoxLayout& row, const QString& name, const Message& title, QWidget* control);

} // namespace trunkline::ui
