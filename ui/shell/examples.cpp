#include "ui/shell/examples.h"

#include "core/io/files.h"
#include "ui/language/language.h"

#include <QDir>
#include <QFile>
#include <QJsonDocument>
#include <QJsonValue>
#include <QStandardPaths>

namespace trunkline::ui {
namespace {

std::string translated(const std::string& english) {
    return language().translate(english.c_str());
}

/// A text at the top of an example's file. Only the keys before the components are parsed, as the rest may be long.
QString translatedKeyOf(const Example& example, const QString& key) {
    QFile file(example.path());
    file.open(QIODevice::ReadOnly);
    const QByteArray head = file.read(4096);
    const QByteArray keys = head.left(head.lastIndexOf(',', head.indexOf("\"components\":"))) + '}';
    return qs(translated(QJsonDocument::fromJson(keys)[key].toString().toStdString()));
}

} // namespace

QString Example::title() const {
    return translatedKeyOf(*this, "name");
}

QString Example::summary() const {
    return translatedKeyOf(*this, "description").section(". ", 0, 0);
}

const QList<Example>& examples() {
    static const QList<Example> all = [] {
        QList<Example> list{{"town"}, {"metro"}, {"two-operators"}, {"sip", true, "sip-synthetic-calls.csv"}};
        for (const char* name : {"one-trunk", "overflow", "mesh", "isdn", "backbone", "shared-backup", "campinas",
                                 "twelve-centres", "ducts"})
            list.append({name, false});
        return list;
    }();
    return all;
}

void translateExample(Project& project) {
    project.name = translated(project.name);
    project.description = translated(project.description);
    for (Scenario& scenario : project.scenarios) {
        scenario.name = translated(scenario.name);
        scenario.description = translated(scenario.description);
    }
}

QString unpackRecords(const Example& example) {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    const QString path = folder.filePath(example.records);
    QFile records(":/examples/" + example.records);
    records.open(QIODevice::ReadOnly);
    folder.mkpath(".");
    io::writeFileAtomically(path.toStdString(), records.readAll().toStdString());
    return path;
}

} // namespace trunkline::ui
