#pragma once

#include "core/model/problem.h"

#include <QRectF>
#include <QStringList>

#include <functional>

class QPainter;
class QWidget;

namespace trunkline::ui {

/// Asks for a file to read, starting in the folder last used. Empty if the user cancels.
QString askOpenPath(QWidget* parent, const QString& title, const QStringList& filters);
/// The same for any number of files.
QStringList askOpenPaths(QWidget* parent, const QString& title, const QStringList& filters);

/// Asks where to write. `name` has no ending; each filter reads "Words (*.ending)", and supplies a missing ending.
QString askSavePath(QWidget* parent, const QString& title, const QString& name, const QStringList& filters);

/// A dialog that lists problems, under a heading such as the file's name.
void showProblemList(QWidget* parent, const QString& heading, const Problems& problems);

/// Calls `write`, and tells the user if it throws. True if it went well.
bool writeOrReport(QWidget* parent, const std::function<void()>& write);

/// Asks a question in plain text. Returns the index of the answer; the first is the default, and Escape is the last.
int askChoice(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers);

/// False while a modal dialog or a menu is open. Background work waits for this before it changes the project or asks.
bool noDialogIsOpen();

/// Makes the field that has the focus store what was typed in it, as leaving it would.
void commitTyping();

using FigurePainter = std::function<void(QPainter&, const QRectF&)>;

/// Writes a figure on white, as SVG or (at twice `size`) as PNG by the path's ending. Throws InputError.
void writeFigure(const QString& path, QSize size, const FigurePainter& paint);

/// Asks for a path and writes the figure there.
void saveFigure(QWidget* parent, const QString& name, QSize size, const FigurePainter& paint);

} // namespace trunkline::ui
