#pragma once

#include "core/model/problem.h"

class QListWidget;

namespace trunkline::ui {

/// A list for what reading a file assumed or left out, or why it was refused.
QListWidget* makeNoteList();
void showNotes(QListWidget& list, const Problems& notes);

} // namespace trunkline::ui
