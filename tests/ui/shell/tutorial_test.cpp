#include "core/io/project_file.h"
#include "tests/ui/canvas/map_driver.h"
#include "tests/ui/editors/editor_driver.h"

#include <QAbstractButton>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QProcess>
#include <QRegularExpression>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

/// Follows docs/tutorial.md by mouse and keys. Every key, button and figure is in bold there, and is taken from there
/// in its turn, so neither the text nor the window can change without the other.
class TutorialTest : public QObject {
    Q_OBJECT
    std::unique_ptr<EditorDriver> user_;
    QStringList bold_;
    QTemporaryDir folder_;

    QString next() {
        if (bold_.isEmpty())
            qFatal("The tutorial has no more steps");
        return bold_.takeFirst();
    }

    void settle() {
        for (int round = 0; round < 2; ++round) {
            letViewsRefresh();
            user_->waitUntilIdle();
        }
    }

    void pressKey() {
        user_->keys(next());
        settle();
    }

    void pressButton() {
        clickButton(user_->window(), next());
        settle();
    }

    void chooseMenuEntry() {
        const QStringList path = next().split(" > ");
        for (const QAction* menu : user_->find<QMenuBar>()->actions())
            for (const QAction* entry : menu->menu()->actions())
                if (menu->iconText() == path.front() && entry->text().remove('&').remove(u'…') == path.back())
                    return user_->chooseMenu(entry->objectName());
        QFAIL(qPrintable("No menu has " + path.back()));
    }

    void setField() {
        const QString title = next();
        for (const QLineEdit* line : user_->find<QWidget>("inspector")->findChildren<QLineEdit*>())
            if (line->isVisible() && line->accessibleName() == title)
                return user_->type(line->objectName(), next());
        QFAIL(qPrintable("The inspector has no field " + title));
    }

    ui::MapView* mapInSight() {
        const auto maps = user_->window()->findChildren<ui::MapView*>();
        const auto found = std::ranges::find_if(maps, &QWidget::isVisible);
        if (found == maps.end())
            qFatal("No map is in sight");
        return *found;
    }

    QPoint pixelOf(const std::string& id) {
        const QPoint pixel = mapInSight()->pixelOfElement(componentNamed(id)).value();
        if (!mapInSight()->rect().contains(pixel))
            qFatal("%s is out of sight", id.c_str());
        return pixel;
    }

    void clickOnMap(QPoint pixel) {
        QTest::mouseClick(mapInSight(), Qt::LeftButton, {}, pixel);
        settle();
    }

    void dragAlong(const Ids& places) {
        for (std::size_t index = 1; index < places.size(); ++index) {
            dragOver(mapInSight(), pixelOf(places[index - 1]), pixelOf(places[index]));
            settle();
        }
    }

    /// The figure on the card of that measure.
    QString card(const QString& measure) {
        const auto* found = user_->find<QFrame>(measure);
        return found->isVisible() ? found->findChildren<QLabel*>().at(1)->text() : QString();
    }

    /// A percentage as the window shows it, rounded to the decimals that the tutorial quotes.
    static QString roundedLike(QString shown, const QString& quoted) {
        const auto decimals = static_cast<int>(quoted.section('.', 1).remove('%').size());
        return QString::number(shown.remove('%').toDouble(), 'f', decimals) + '%';
    }

    void checkFigure(const QString& shown) {
        const QString quoted = next();
        QCOMPARE(roundedLike(shown, quoted), quoted);
    }

    void drawTheNetwork() {
        pressButton();
        pressKey();
        for (const QPoint corner : {QPoint(150, 470), QPoint(900, 470), QPoint(520, 90)})
            clickOnMap(corner);
        pressKey();
        for (const char* site : {"S1", "S2", "S3"})
            clickOnMap(pixelOf(site));
        pressKey();
        dragAlong({"S1", "S2", "S3", "S1"});
        pressKey();
        dragAlong({"E1", "E2", "E3", "E1"});
        QCOMPARE(user_->project().trunks.size(), 3U);
        QVERIFY(user_->project().trunks.front().bundles == (Bundles{{30, {"D1"}}}));
        pressKey();
        dragAlong({"E1", "E2"});
        pressKey();
        setField();
        clickOnMap(pixelOf("D1"));
        setField();
    }

    void findWhatFailuresCost() {
        user_->showView(next());
        pressButton();
        checkFigure(card("nominal_blocking"));
        checkFigure(card("mean_blocking"));
        QVERIFY(user_->visibleText().contains("The costliest components are D1"));
        user_->showView("Blocking", next());
        settle();
        const auto* grid = user_->find<QTableView>("components");
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(grid->model()->index(0, 0)).center());
        settle();
        QCOMPARE(user_->selection().ids(ListKind::Components), Ids{"D1"});
        QCOMPARE(user_->find<QTableView>("flows_hurt")->model()->rowCount(), 1);
    }

    void cutTheDuct() {
        pressKey();
        checkFigure(card("blocking"));
        clickOnMap(pixelOf("D1"));
        QVERIFY(user_->visibleText().contains("Nothing is failed."));
    }

    void compareAnotherRouting() {
        const auto pressInDialog = [this](QWidget* dialog) { clickButton(dialog, next()); };
        onNextDialog(pressInDialog);
        onNextDialog(pressInDialog);
        chooseMenuEntry();
        QTRY_VERIFY(user_->visibleText().contains("Edits go into the scenario"));
        settle();
        QCOMPARE(user_->project().flows.at(0).routes.size(), 2U);
        user_->showView(next());
        pressKey();
        checkFigure(user_->find<QTableView>("comparison")->model()->index(0, 3).data().toString());
        pressButton();
        QCOMPARE(user_->project().flows.at(0).routes.size(), 1U);
    }

    void findWhatToPromise() {
        user_->showView(next());
        pressKey();
        dragAlong({"S1", "S2"});
        user_->showView(next());
        pressButton();
        QVERIFY(user_->visibleText().contains("a risk of at most 5%"));
        checkFigure(card("best_promise"));
        pressButton();
        pressKey();
        QCOMPARE(user_->pageOnShow(), "SLA risk");
        checkFigure(card("best_promise"));
    }

    void printAndSave() {
        const QString pdf = folder_.filePath("report.pdf");
        onNextDialog([&](QWidget* dialog) {
            settle();
            answerNextFileDialog(pdf);
            clickButton(dialog, next() + "…");
        });
        pressButton();
        QProcess reader;
        reader.start("pdftotext", {pdf, "-"});
        reader.waitForFinished();
        const QString printed = QString::fromUtf8(reader.readAllStandardOutput());
        for (const char* wanted : {"2.062%", "What was compared", "Best promise"})
            QVERIFY2(printed.contains(wanted), wanted);
        const QString path = folder_.filePath("first.trunkline");
        answerNextFileDialog(path);
        pressKey();
        QVERIFY(io::loadProject(path.toStdString()) == user_->document().base());
    }

private Q_SLOTS:
    void cleanup() { user_.reset(); }

    void theTutorialHoldsWordForWord() {
        user_ = std::make_unique<EditorDriver>();
        QFile tutorial(":/docs/tutorial.md");
        QVERIFY(tutorial.open(QIODevice::ReadOnly));
        const QString markdown = QString::fromUtf8(tutorial.readAll());
        for (const auto& match : QRegularExpression(R"(\*\*(.+?)\*\*)").globalMatch(markdown))
            bold_ << match.captured(1);
        for (const auto part :
             {&TutorialTest::drawTheNetwork, &TutorialTest::findWhatFailuresCost, &TutorialTest::cutTheDuct,
              &TutorialTest::compareAnotherRouting, &TutorialTest::findWhatToPromise, &TutorialTest::printAndSave}) {
            (this->*part)();
            if (QTest::currentTestFailed())
                return;
            QVERIFY(user_->shell().check().problems().empty());
        }
        QCOMPARE(bold_, QStringList());
    }
};

TRUNKLINE_TEST(TutorialTest)
#include "tutorial_test.moc"
