#pragma once

#include "tests/support/testing.h"

#include <QJsonDocument>

namespace trunkline::testing {

/// Runs a command on a case or an example.
inline ProgramRun runOnExample(const QString& command, const std::string& example, const QStringList& options = {}) {
    return runCli(QStringList{command, QString::fromStdString(casePath(example).string())} + options);
}

inline QJsonDocument jsonOfExample(const QString& command, const std::string& example,
                                   const QStringList& options = {}) {
    return QJsonDocument::fromJson(runOnExample(command, example, options + QStringList{"--json"}).output.c_str());
}

} // namespace trunkline::testing
