#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <QTemporaryFile>
#include <QTest>

#include <map>

namespace trunkline::testing {
namespace {

/// The SKIP_RETURN_CODE in tests/CMakeLists.txt.
constexpr int skippedExitCode = 77;

std::map<QString, std::function<std::unique_ptr<QObject>()>>& registry() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

/// Returns the exit code.
int runTest(QObject& test, QStringList arguments) {
    // Qt Test returns only the number of failures, so skips are read from a second log. Options given by hand may
    // choose logs of their own, and are left alone.
    QTemporaryFile log;
    if (arguments.size() == 1 && log.open())
        arguments << "-o"
                  << "-,txt"
                  << "-o" << log.fileName() + ",xml";
    if (QTest::qExec(&test, arguments) != 0)
        return 1;
    return log.isOpen() && log.readAll().contains(R"( type="skip")") ? skippedExitCode : 0;
}

} // namespace

bool registerTest(const char* file, std::function<std::unique_ptr<QObject>()> make) {
    const QString name = QString(file).section("tests/", -1).chopped(qstrlen("_test.cpp"));
    return registry().emplace(name, std::move(make)).second;
}

void isolateEnvironment() {
    static const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    if (qEnvironmentVariableIsEmpty("QTEST_FUNCTION_TIMEOUT")) // The sanitizers need longer.
        qputenv("QTEST_FUNCTION_TIMEOUT", "90000");
}

int runTests(QStringList arguments) {
    const QString wanted = arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    QList<int> codes;
    for (const auto& [name, make] : registry())
        if (wanted.isEmpty() || name == wanted)
            codes << runTest(*make(), arguments);
    if (codes.isEmpty())
        qCritical("No test is registered as %s", qPrintable(wanted));
    if (codes.isEmpty() || codes.contains(1))
        return 1;
    return codes.contains(skippedExitCode) ? skippedExitCode : 0;
}

} // namespace trunkline::testing
