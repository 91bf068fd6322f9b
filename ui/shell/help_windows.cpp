#include "ui/shell/help_windows.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/shell/application.h"

#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QDialog>
#include <QFile>
#include <QFontDatabase>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() {
        setOpenExternalLinks(true);
        document()->setDocumentMargin(18);
        connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) {
            loosenLayout();
            scrollToHeading(page.fragment());
        });
    }

    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        constexpr int widest = 860;
        const QImage image = QImage::fromData(resource.toByteArray());
        return image.width() > widest ? image.scaledToWidth(widest, Qt::SmoothTransformation) : image;
    }

private:
    /// Qt gives Markdown's headings no anchors. A link names one in lower case, with hyphens and no other punctuation.
    void scrollToHeading(const QString& anchor) {
        static const QRegularExpression punctuation(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            if (block.blockFormat().headingLevel() > 0 &&
                block.text().toLower().remove(punctuation).replace(' ', '-') == anchor)
                return verticalScrollBar()->setValue(
                    qRound(document()->documentLayout()->blockBoundingRect(block).top()));
    }

    /// Qt sets Markdown tight, with no room around headings or in tables.
    void loosenLayout() {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() > 0) {
                format.setTopMargin(16);
                format.setBottomMargin(6);
                QTextCursor(block).setBlockFormat(format);
            }
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                format.setBorder(1);
                format.setBorderBrush(palette().mid());
                format.setBottomMargin(8);
                table->setFormat(format);
            }
        }
    }
};

QDialog* makeHelpWindow(QWidget* parent, const QString& name, const Message& title) {
    auto* window = new QDialog(parent);
    window->setObjectName(name);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setWindowTitle(text(title));
    window->resize(960, 660);
    return window;
}

QDialog* makeManual(QWidget* parent) {
    QDialog* window = makeHelpWindow(parent, "manualWindow", msg("Manual"));
    auto* browser = new ManualBrowser;
    auto* back = new QPushButton(text(msg("Back")));
    auto* contents = new QPushButton(text(msg("Contents")));
    auto* find = new QLineEdit;
    find->setPlaceholderText(text(msg("Find on this page")));
    find->setAccessibleName(find->placeholderText());
    back->setEnabled(false);
    auto* row = new QHBoxLayout;
    for (QPushButton* button : {back, contents}) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    row->addStretch();
    row->addWidget(find);
    auto* layout = new QVBoxLayout(window);
    layout->addLayout(row);
    layout->addWidget(browser);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(contents, &QPushButton::clicked, browser, [parent] { showManual(parent, "index.md"); });
    QObject::connect(find, &QLineEdit::returnPressed, browser, [browser, find] {
        if (!browser->find(find->text())) {
            browser->moveCursor(QTextCursor::Start);
            browser->find(find->text());
        }
    });
    return window;
}

} // namespace

void showManual(QWidget* parent, const QString& page) {
    auto* window = parent->findChild<QDialog*>("manualWindow");
    if (window == nullptr)
        window = makeManual(parent);
    window->findChild<QTextBrowser*>()->setSource(QUrl("qrc:/docs/" + page));
    window->show();
    window->raise();
}

void showLog(QWidget* parent) {
    QDialog* window = makeHelpWindow(parent, "logWindow", msg("Log"));
    QFile file(logFilePath());
    auto* view = new QPlainTextEdit(file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString());
    view->setPlaceholderText(text(msg("Nothing has been logged yet.")));
    view->setReadOnly(true);
    view->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    view->moveCursor(QTextCursor::End);
    QLabel* path = plainLabel(logFilePath());
    path->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QVBoxLayout(window);
    layout->addWidget(path);
    layout->addWidget(view);
    window->show();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, text(msg("About Trunkline")),
        text(msg("Trunkline %1 shows what failures cost a telecom network.\n\nIts methods are those of Gomes and "
                 "Craveirinha (1993 to 1998), Mello (1996) and Quitério (2009).\n\nIt is free software under the GNU "
                 "General Public License, version 3 or later, and comes with no warranty.",
                 QApplication::applicationVersion().toStdString())));
}

} // namespace trunkline::ui
