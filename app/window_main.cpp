#include "app/logging.h"
#include "ui/language/language.h"
#include "ui/shell/application.h"
#include "ui/shell/project_files.h"
#include "ui/shell/shell.h"

#include <QAction>
#include <QApplication>
#include <QTimer>
#include <QWidget>

int main(int argc, char** argv) {
    using namespace trunkline;
    const QApplication application(argc, argv);
    ui::prepareApplication();
    startLogging(false, ui::logFilePath().toStdString());
    ui::Shell shell;
    shell.window()->show();
    QTimer::singleShot(0, &shell, [&] {
        if (!shell.files().offerRecovery() && argc > 1)
            shell.files().open(argv[1]);
    });
    return QApplication::exec();
}
