#pragma once

#include "core/model/problem.h"

#include <QString>

namespace trunkline::testing {

/// A project file with these members. Single quotes stand for double ones.
inline std::string fileWith(const QString& members, int version = 1) {
    return QString("{'format': 'trunkline', 'version': " + QString::number(version) + ", " + members + "}")
        .replace('\'', '"')
        .toStdString();
}

inline QString problemLines(const Problems& problems) {
    QString lines;
    for (const Problem& problem : problems)
        lines += QString::fromStdString(describe(problem).render()) + "\n";
    return lines;
}

} // namespace trunkline::testing
