#include "tests/support/testing.h"

#include "core/io/project_file.h"

#include <QProcess>

namespace trunkline::testing {
namespace {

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

Project loadCase(const std::string& name, double accuracy) {
    Project project = io::loadProject(casePath(name));
    project.study.accuracy = accuracy;
    return project;
}

ProgramRun runCli(const QStringList& arguments) {
    QProcess process;
    process.start(QString::fromStdString(programFolder() / "trunkline-cli"), arguments);
    if (!process.waitForFinished(500'000) || process.exitStatus() != QProcess::NormalExit)
        return {-1, {}, process.errorString().toStdString()};
    return {process.exitCode(), process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

} // namespace trunkline::testing
