#include "tests/support/testing.h"
#include "ui/shell/application.h"

#include <QApplication>

int main(int argc, char** argv) {
    trunkline::testing::isolateEnvironment();
    const QApplication application(argc, argv);
    trunkline::ui::prepareApplication();
    return trunkline::testing::runTests(QCoreApplication::arguments());
}
