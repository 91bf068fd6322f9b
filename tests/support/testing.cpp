#include "tests/support/testing.h"

#include "core/io/project_file.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <map>

namespace trunkline::testing {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& registry() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

std::filesystem::path programFolder() {
    return std::filesystem::canonical("/proc/self/exe").parent_path();
}

} // namespace

std::filesystem::path sourcePath(const std::string& relative) {
    return (programFolder() / TRUNKLINE_SOURCE_DIR / relative).lexically_normal();
}

std::filesystem::path casePath(const std::string& name) {
    const std::filesystem::path path = sourcePath("tests/data/cases/" + name + ".trunkline");
    return std::filesystem::exists(path) ? path : sourcePath("resources/examples/" + name + ".trunkline");
}

Project loadCase(const std::string& name) {
    return io::loadProject(casePath(name));
}

ProgramRun runCli(const QStringList& arguments) {
    QProcess process;
    process.start(QString::fromStdString(programFolder() / "trunkline-cli"), arguments);
    if (!process.waitForFinished(500'000) || process.exitStatus() != QProcess::NormalExit)
        return {-1, {}, process.errorString().toStdString()};
    return {process.exitCode(), process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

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
    qputenv("QTEST_FUNCTION_TIMEOUT", "90000");
    // The same cases on every run, unless the caller asks for others.
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1");
}

int runTests(QStringList arguments) {
    const QString wanted = arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    int failures = 0;
    bool found = false;
    for (const auto& [name, make] : registry()) {
        if (wanted.isEmpty() || name == wanted) {
            found = true;
            failures += QTest::qExec(make().get(), arguments);
        }
    }
    if (!found)
        qCritical("No test is registered as %s", qPrintable(wanted));
    return found && failures == 0 ? 0 : 1;
}

} // namespace trunkline::testing
