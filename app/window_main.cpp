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
         {"preset", text(msg("The report's length: brief is four pages at most.")), "brief|full", "full"},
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

/// Qt 6.4 turns to Wayland only if XDG_SESSION_TYPE says so, and else aborts where there is no X server.
/// Returns false if the environment names no display at all.
bool choosePlatform() {
    if (!qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        return true;
    const bool wayland = !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
                         !qEnvironmentVariableIsEmpty("WAYLAND_SOCKET") || qgetenv("XDG_SESSION_TYPE") == "wayland";
    const bool x11 = !qEnvironmentVariableIsEmpty("DISPLAY");
    // Where there are both, X11 comes first: Wayland hides windows' positions, which floating panels need.
    if (wayland)
        qputenv("QT_QPA_PLATFORM", x11 ? "xcb;wayland" : "wayland");
    return wayland || x11;
}

/// Handles Qt's messages while it connects to the display. Qt would abort on failure, and advise reinstalling.
void exitIfDisplayFails(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type != QtFatalMsg) {
        std::cerr << message.toStdString() << '\n';
        return;
    }
    ui::installLanguage();
    std::_Exit(usageError(msg("The display cannot be opened: check DISPLAY, WAYLAND_DISPLAY and QT_QPA_PLATFORM. "
                              "trunkline-cli and --report need no display.")));
}

int writeReport(const QCommandLineParser& parser) {
    bool whole = false;
    const QString paper = parser.value("paper").toLower();
    const QString preset = parser.value("preset").toLower();
    if (preset != "brief" && preset != "full")
        return usageError(msg("--preset takes brief or full, not “%1”.", parser.value("preset").toStdString()));
    ui::ReportOptions options{preset == "brief" ? ui::ReportPreset::Brief : ui::ReportPreset::Full,
                              paper == "letter" ? QPageSize::Letter : QPageSize::A4,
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

void followRestarts(std::unique_ptr<ui::Shell>& shell) {
    QObject::connect(
        shell.get(), &ui::Shell::restartRequested, qApp,
        [&shell] {
            shell = shell->restarted();
            followRestarts(shell);
        },
        Qt::QueuedConnection);
}

int openWindow(const QCommandLineParser& parser) {
    auto current = std::make_unique<ui::Shell>();
    followRestarts(current);
    ui::Shell& shell = *current; // The first window, which alone follows the command line.
    shell.window()->show();
    const auto followOptions = [&] {
        const std::string scenario = parser.value("scenario").toStdString();
        shell.document().setScenario(scenario);
        if (shell.document().scenario() != scenario)
            shell.say(ui::text(msg("There is no scenario “%1”.", scenario)));
        else if (parser.isSet("run"))
            shell.action("run")->trigger();
    };
    const auto openNamedFile = [&](bool recovered) {
        const QString path = parser.positionalArguments().value(0);
        if (!path.isEmpty() && recovered)
            shell.say(ui::text(msg("The recovered work was opened instead of “%1”.", path.toStdString())));
        else if (!path.isEmpty())
            shell.files().open(path, followOptions);
    };
    QTimer::singleShot(0, &shell, [&] { shell.files().offerRecovery(openNamedFile); });
    return QApplication::exec();
}

} // namespace
} // namespace trunkline

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): only running out of memory can
    using namespace trunkline;
    if (!needsDisplay({argv, static_cast<std::size_t>(argc)})) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    } else if (!choosePlatform()) {
        const QCoreApplication application(argc, argv);
        ui::installLanguage();
        return usageError(msg("There is no display to open the window on. trunkline-cli and --report need none."));
    }
    qInstallMessageHandler(exitIfDisplayFails);
    const QApplication application(argc, argv);
    qInstallMessageHandler(nullptr);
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
