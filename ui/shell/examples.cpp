#include "ui/shell/examples.h"

#include "core/io/files.h"
#include "ui/language/language.h"

#include <QDir>
#include <QFile>
#include <QStandardPaths>

namespace trunkline::ui {

QList<Example> examples() {
    const auto example = [](const char* name, const Message& title, const Message& summary) {
        return Example{name, text(title), text(summary)};
    };
    return {
        example("metro", msg("Metropolitan network"),
                msg("Synthetic, the size of Lisbon's: 46 exchanges, prices, three alternatives")),
        example("town", msg("Small town"), msg("Synthetic: four exchanges and a tandem, with two alternatives")),
        example("sip", msg("SIP network"), msg("Synthetic: three offices, two border controllers and two carriers")),
        {"sip", text(msg("SIP call records")),
         text(msg("Synthetic: a day's calls of that network, ready to be measured")), "sip-synthetic-calls.csv"},
        example("one-trunk", msg("One trunk group"), msg("Synthetic: two cables, small enough to check by hand")),
        example("overflow", msg("Overflow"), msg("Synthetic: two high-usage groups and a final group")),
        example("isdn", msg("Several services"), msg("Synthetic: voice, video, conference, broadcast and packets")),
        example("mesh", msg("Overloaded mesh"), msg("Synthetic: overflow collapses, and trunk reservation cures it")),
        example("campinas", msg("Campinas"), msg("Mello (1996): availability, bare and protected")),
        example("shared-backup", msg("Shared backup"),
                msg("Synthetic: the SLA risk of two connections with one spare")),
        example("backbone", msg("Fibre backbone"),
                msg("Synthetic: dedicated, shared and restored protection compared")),
        example("two-operators", msg("Two operators"), msg("Synthetic: two “diverse” paths that follow one road")),
        example("twelve-centres", msg("Twelve centres"), msg("Mello (1996): what is left after a hurricane")),
        example("ducts", msg("Duct network"), msg("Synthetic: which of 518 ducts should carry fibre"))};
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
