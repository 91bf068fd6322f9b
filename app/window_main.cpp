#include "app/logging.h"
#include "app/terminal.h"
#include "ui/language/language.h"
#include "ui/report/batch_report.h"
#include "ui/shell/application.h"
#include "ui/shell/project_files.h"
#include "ui/shell/shell.h"

#include <QAction>
#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>
#include <QWidget>

#include <algorithm>
#include <iostream>
#include <span>

namespace trunkline {
namespace {

bool needsDisplay(std::span<char*> arguments) {
    return std::ranges::none_of(arguments, [](std::string_view argument) {
        return argument.starts_with("--report") || argument == "--help" || argument == "-h" ||
               argument == "--version" || argument == "-v";
    });
}

void describeOptions(QCommandLineParser& parser) {
    using ui::text;
    parser.setApplicationDescription(text(msg("Trunkline: what failures cost a telecom network.")));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("PROJECT", text(msg("The project to open, or a file to import.")), "[PROJECT]");
    parser.addOptions(
        {{"run", text(msg("Analyse the project as soon as it is open."))},
         {"report", text(msg("Write the report to this file and exit. It needs no display.")), "OUT.pdf"},
         {"scenario", text(msg("Work in this scenario instead of the base network.")), "NAME"},
         {"paper", text(msg("The report's paper size.")), "A4|Letter", "A4"},
         {"rows", text(msg("The rows of each table in the report; 0 is all.")), "N",
          QString::number(ui::ReportOptions().tableRows)},
         {"omit", text(msg("Parts to leave out of the report, such as comparison-blocking,glossary.")), "KEYS"},
         {"verbose", text(msg("Log what the program does on standard error."))}});
}

int usageError(const Message& cause) {
    cli::printProblems("trunkline", {{Severity::Error, "usage", cause}}, ui::language());
    return 2;
}

int writeReport(const QCommandLineParser& parser) {
    bool whole = false;
    const QString paper = parser.value("paper").toLower();
    ui::ReportOptions options{paper == "letter" ? QPageSize::Letter : QPageSize::A4,
                              parser.value("rows").toUInt(&whole)};
    if (!whole || (paper != "a4" && paper != "letter"))
        return usageError(msg("--rows takes a whole number, and --paper takes A4 or Letter."));
    for (const QString& key : parser.value("omit").split(','))
        options.omitted.insert(key.toStdString());
    const QString project = parser.positionalArguments().front();
    Problems problems;
    try {
        problems = cli::abridged(
            ui::writeReportFor(project, parser.value("scenario").toStdString(), parser.value("report"), options));
    } catch (const std::exception& error) {
        problems = problemsOf(error);
    }
    cli::printProblems(project.toStdString(), problems, ui::language());
    return hasErrors(problems) ? 1 : 0;
}

int openWindow(const QCommandLineParser& parser) {
    ui::Shell shell;
    shell.window()->show();
    QTimer::singleShot(0, &shell, [&] {
        const QStringList files = parser.positionalArguments();
        if (shell.files().offerRecovery() || files.isEmpty() || !shell.files().open(files.front()))
            return;
        shell.document().setScenario(parser.value("scenario").toStdString());
        if (shell.document().scenario() != parser.value("scenario").toStdString())
            shell.say(ui::text(msg("There is no scenario “%1”.", parser.value("scenario").toStdString())));
        else if (parser.isSet("run"))
            shell.action("run")->trigger();
    });
    return QApplication::exec();
}

} // namespace
} // namespace trunkline

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): only running out of memory can
    using namespace trunkline;
    if (!needsDisplay({argv, static_cast<std::size_t>(argc)})) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    } else if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
               qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        const QCoreApplication application(argc, argv);
        ui::installLanguage();
        return usageError(msg("There is no display to open the window on. trunkline-cli and --report need none."));
    }
    const QApplication application(argc, argv);
    QApplication::setApplicationVersion(TRUNKLINE_VERSION);
    ui::prepareApplication();
    QCommandLineParser parser;
    describeOptions(parser);
    if (!parser.parse(QApplication::arguments()))
        return usageError(verbatim(parser.errorText().toStdString()));
    parser.process(application);
    const qsizetype files = parser.positionalArguments().size();
    if (files > 1 || (files == 0 && (parser.isSet("report") || parser.isSet("run"))))
        return usageError(msg("Name one project."));
    startLogging(parser.isSet("verbose"), ui::logFilePath().toStdString());
    return parser.isSet("report") ? writeReport(parser) : openWindow(parser);
}
