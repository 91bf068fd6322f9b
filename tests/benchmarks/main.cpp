#include "tests/support/testing.h"
#include "ui/shell/application.h"

#include <QApplication>
#include <benchmark/benchmark.h>

int main(int argc, char** argv) {
    trunkline::testing::isolateEnvironment();
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    trunkline::ui::prepareApplication();
    return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
