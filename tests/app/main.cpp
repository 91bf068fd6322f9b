#include "tests/support/testing.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    trunkline::testing::isolateEnvironment();
    const QCoreApplication application(argc, argv);
    return trunkline::testing::runTests(QCoreApplication::arguments());
}
