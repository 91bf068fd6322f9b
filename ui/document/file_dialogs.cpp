#include "ui/document/file_dialogs.h"

#include "core/io/files.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QApplication>
#include <QBuffer>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QSvgGenerator>
#include <QVBoxLayout>
#include <spdlog/spdlog.h>

namespace trunkline::ui {
namespace {

QString runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    const QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue("lastFolder", QFileInfo(path).absolutePath());
    return path;
}

QString lastFolder() {
    return QSettings().value("lastFolder", QDir::homePath()).toString();
}

} // namespace

QString askOpenPath(QWidget* parent, const QString& title, const QStringList& filters) {
    QFileDialog dialog(parent, title, lastFolder(), filters.join(";;"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QStringList askOpenPaths(QWidget* parent, const QString& title, const QStringList& filters) {
    QFileDialog dialog(parent, title, lastFolder(), filters.join(";;"));
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return runFileDialog(dialog).isEmpty() ? QStringList() : dialog.selectedFiles();
}

QString askSavePath(QWidget* parent, const QString& title, const QString& name, const QStringList& filters) {
    QFileDialog dialog(parent, title, lastFolder(), filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto useEnding = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1));
    };
    useEnding(filters.value(0));
    QObject::connect(&dialog, &QFileDialog::filterSelected, useEnding);
    dialog.selectFile(QString(name).replace(QRegularExpression(R"([/\\:*?"<>|.])"), "-") + "." +
                      dialog.defaultSuffix());
    return runFileDialog(dialog);
}

void showProblemList(QWidget* parent, const QString& heading, const Problems& problems) {
    QStringList lines;
    for (const Problem& problem : problems) {
        const Message line = describe(problem);
        lines << text(problem.severity == Severity::Warning ? msg("Warning: %1", line) : line);
        spdlog::warn("{}: {}", heading.toStdString(), line.render());
    }
    if (lines.size() == 1) {
        askChoice(parent, heading, lines.front(), {text(msg("Close"))});
        return;
    }
    QDialog dialog(parent);
    dialog.setObjectName("problemList");
    auto* list = new QPlainTextEdit(lines.join("\n"));
    list->setReadOnly(true);
    list->setAccessibleName(text(msg("Problems")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(headingLabel(heading));
    layout->addWidget(list);
    layout->addWidget(buttons);
    dialog.resize(760, 380);
    dialog.exec();
}

bool writeOrReport(QWidget* parent, const std::function<void()>& write) {
    try {
        write();
        return true;
    } catch (const std::exception& error) {
        showProblemList(parent, text(msg("Nothing was saved, and any older file is as it was.")), problemsOf(error));
        return false;
    }
}

int askChoice(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers) {
    QMessageBox box(answers.size() > 1 ? QMessageBox::Question : QMessageBox::Warning, "Trunkline",
                    detail.isEmpty() ? question : question + "\n\n" + detail, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QPushButton*> buttons;
    for (const QString& answer : answers)
        buttons << box.addButton(answer, buttons.size() + 1 == answers.size() ? QMessageBox::RejectRole
                                                                              : QMessageBox::AcceptRole);
    box.setDefaultButton(buttons.front());
    box.setEscapeButton(buttons.back());
    box.exec();
    const qsizetype chosen = buttons.indexOf(box.clickedButton());
    return static_cast<int>(chosen >= 0 ? chosen : answers.size() - 1);
}

bool noDialogIsOpen() {
    return QApplication::activeModalWidget() == nullptr && QApplication::activePopupWidget() == nullptr;
}

void commitTyping() {
    if (const QPointer<QWidget> focused = QApplication::focusWidget()) {
        focused->clearFocus();
        if (focused && focused->isVisible())
            focused->setFocus();
    }
}

void writeFigure(const QString& path, QSize size, const FigurePainter& paint) {
    const auto paintOn = [&](QPaintDevice& device, double scale) {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(scale, scale);
        painter.fillRect(QRect({}, size), Qt::white);
        paint(painter, QRectF({}, size));
    };
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(96);
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        paintOn(svg, 1);
    } else {
        QImage image(size * 2, QImage::Format_RGB32);
        paintOn(image, 2);
        image.save(&bytes, "PNG");
    }
    io::writeFileAtomically(path.toStdString(), bytes.data().toStdString());
}

void saveFigure(QWidget* parent, const QString& name, QSize size, const FigurePainter& paint) {
    const QString path = askSavePath(parent, text(msg("Save as picture")), name,
                                     {text(msg("PNG picture (*.png)")), text(msg("SVG drawing (*.svg)"))});
    if (!path.isEmpty())
        writeOrReport(parent, [&] { writeFigure(path, size, paint); });
}

} // namespace trunkline::ui
