#pragma once

class QString;
class QWidget;

namespace trunkline::ui {

/// Opens a page of the manual, such as "tutorial.md". The pages are built into the program.
void showManual(QWidget* parent, const QString& page);
void showLog(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace trunkline::ui
