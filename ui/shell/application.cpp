#include "ui/shell/application.h"
namespace trunkline::ui {
void prepareApplication() {}
} // namespace trunkline::ui
