#include "tests/support/testing.h"
#include "tests/support/voice_network.h"
#include "tests/ui/editors/editor_driver.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QRadioButton>
#include <QTableView>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class VoiceEditingTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void sharesAreTypedBesideTheirRoutesAndMoveWithThem() {
        EditorDriver user(twoCarrierNetwork());
        const auto shares = [&] { return user.project().flows[0].shares; };
        user.pick(ListKind::Flows, {"OX"});
        QCOMPARE(user.find<QLineEdit>("routeShare2")->text(), "30%");
        user.type("routeShare1", "20");
        QCOMPARE(shares(), (Numbers{20, 48, 32}));
        user.type("routeShare2", "70 %");
        QCOMPARE(shares(), (Numbers{20, 70, 10}));
        user.type("routeShare3", "101");
        QVERIFY(user.visibleText().contains("It must be at most 100"));
        user.press("Esc");
        user.find<QListWidget>("routes")->setCurrentRow(0);
        user.click("moveDown");
        QCOMPARE(shares(), (Numbers{70, 20, 10}));
        QTest::keyClick(user.find<QListWidget>("routes"), Qt::Key_Delete);
        QCOMPARE(shares(), (Numbers{70, 10}));
        user.type("routesLine", "Q > X");
        QCOMPARE(shares(), (Numbers{70, 10, 0}));
        QTest::keyClick(user.find<QCheckBox>("shares"), Qt::Key_Space);
        letViewsRefresh();
        QVERIFY(shares().empty());
        QVERIFY(!user.find<QLineEdit>("routeShare1")->isVisible());
        QVERIFY(!user.find<QCheckBox>("shares")->isVisible());
    }

    void theStudyFoldsTheRetryShareAndShowsItAsAPercentage() {
        EditorDriver user(twoCarrierNetwork());
        user.press("Ctrl+L");
        letViewsRefresh();
        const auto* study = user.find<QWidget>("study");
        const auto* share = study->findChild<QLineEdit*>("retry_share");
        QVERIFY(!share->isVisible() && !user.visibleText().contains("Thresholds"));
        QTest::mouseClick(study->findChild<QWidget*>("moreFields"), Qt::LeftButton);
        QVERIFY(user.visibleText().contains("Thresholds"));
        for (const auto& [typed, fraction, shown] :
             {std::tuple{"60", 0.6, "60%"}, {"0.07", 0.07, "7%"}, {"0.5%", 0.005, "0.5%"}}) {
            user.type("retry_share", typed);
            QCOMPARE(user.project().study.retryShare, fraction);
            QCOMPARE(share->text(), shown);
        }
    }

    void aPastedRowIsReadWhateverTheOrderOfItsColumns() {
        EditorDriver user(twoCarrierNetwork());
        user.showTable("Flows");
        user.clickCell(0, "Routes");
        user.paste("P > Y; P > X");
        QCOMPARE(user.project().flows[0].shares, (Numbers{20, 50}));
        user.paste("id\tshares\troutes\talso_to\tfrom\tto\terlangs\nnew\t2:1\tP > Y; Q > X\tY\tO\tX\t3");
        QCOMPARE(user.project().flows.at(1).routes, (IdLists{{"OP", "PY"}, {"OQ", "QX"}}));
        QCOMPARE(user.project().flows.at(1).shares, (Numbers{2, 1}));
    }

    void theCalculatorAnswersAsOneTypesAndNeedsNoProject() {
        EditorDriver user;
        user.click("calculatorButton");
        const auto type = [&](const char* name, const char* words) {
            user.find<QLineEdit>(name)->selectAll();
            QTest::keyClicks(user.find<QLineEdit>(name), words);
        };
        QCOMPARE(user.find<QLineEdit>("circuits")->text(), "117");
        QTest::keyClick(user.find<QRadioButton>("find-blocking"), Qt::Key_Space);
        type("erlangs", "26");
        type("circuits", "30");
        type("retries", "60%");
        QCOMPARE(user.find<QLineEdit>("blocking")->text(), "8.950");
        QVERIFY(user.visibleText().contains("3.783% of callers give up"));
        QCOMPARE(user.find<QTableView>("bandwidth")->model()->index(0, 5).data().toString(), "2.616");
        type("circuits", "0");
        QVERIFY(user.visibleText().contains("Circuits: It must be at least 1"));
        QVERIFY(user.find<QLineEdit>("blocking")->text().isEmpty());
    }
};

TRUNKLINE_TEST(VoiceEditingTest)
#include "voice_editing_test.moc"
