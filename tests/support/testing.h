#pragma once

#include "core/model/project.h"

#include <QObject>
#include <QString>
#include <QStringList>

#include <cmath>
#include <filesystem>
#include <functional>
#include <memory>

namespace trunkline::testing {

/// A path in the source tree, such as "tests/data/cases/traffic-town.trunkline".
std::filesystem::path sourcePath(const std::string& relative);
/// The project tests/data/cases/NAME.trunkline, or else the example of that name.
std::filesystem::path casePath(const std::string& name);
/// Most tests are of the models, and would only be slowed by a correction, so they get none unless they ask.
Project loadCase(const std::string& name, double accuracy = 0);

struct ProgramRun {
    int exitCode = -1;
    std::string output;
    std::string errors;
};

/// Runs trunkline-cli, in English.
ProgramRun runCli(const QStringList& arguments);

inline bool near(double got, double want, double relative, double absolute = 0) {
    return std::abs(got - want) <= relative * std::abs(want) + absolute;
}

bool registerTest(const char* file, std::function<std::unique_ptr<QObject>()> make);
/// Keeps settings, logs and recovery files out of the user's own. Call it before making the application.
void isolateEnvironment();
/// Runs the test that the first argument names, as CTest does, or all. Other arguments go to Qt Test.
/// If nothing fails but any function or row is skipped, the exit code makes CTest report the whole file as skipped.
int runTests(QStringList arguments);

} // namespace trunkline::testing

/// Follows the one test class of a NAME_test.cpp.
#define TRUNKLINE_TEST(Class)                                                                                          \
    const bool registered##Class = trunkline::testing::registerTest(__FILE__, [] { return std::make_unique<Class>(); });

#define TRUNKLINE_NEAR(got, want, relative)                                                                            \
    QVERIFY2(trunkline::testing::near(got, want, relative),                                                            \
             qPrintable(QString("%1 is not %2").arg(double(got), 0, 'g', 12).arg(double(want), 0, 'g', 12)))
