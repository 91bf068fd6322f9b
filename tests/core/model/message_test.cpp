#include "core/model/message.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

class MessageTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void numbersHaveFourSignificantDigits() {
        QCOMPARE(formatNumber({0.00385565}), "0.003856");
        QCOMPARE(formatNumber({12.5}), "12.50");
        QCOMPARE(formatNumber({30}), "30");
        QCOMPARE(formatNumber({-123456.7}), "-123,457");
        QCOMPARE(formatNumber({6.03516e-9}), "6.035e-9");
        QCOMPARE(formatNumber({9.99996}), "10.00");
        QCOMPARE(formatNumber(percent(0.00282597)), "0.2826%");
        QCOMPARE(formatNumber({0.99995359, NumberFormat::NearOne}), "99.99536%");
        QCOMPARE(formatNumber({0.9999, NumberFormat::NearOne}), "99.99%");
        QCOMPARE(formatNumber({1234.56789, NumberFormat::Exact}), "1234.56789");
    }

    void aMarginLeavesOnlyTheDigitsThatItSupports() {
        QCOMPARE(formatNumber({0.00460164, NumberFormat::Percent, 0.00008}), "0.460%");
        QCOMPARE(formatNumber({0.00460164, NumberFormat::Percent, 0.0004}), "0.46%");
        QCOMPARE(formatNumber({0.00460164, NumberFormat::Percent, 0.1}), "0.5%");
        QCOMPARE(formatNumber({12345.6, NumberFormat::Significant, 900}), "12,300");
        QCOMPARE(formatNumber({12.3456, NumberFormat::Significant, 1e-9}), "12.35");
    }

    void aPercentageHasNoExponent() {
        QCOMPARE(formatNumber(percent(4.425e-7)), "0.000044%");
        QCOMPARE(formatNumber({-4.425e-7, NumberFormat::Percent, 3e-7}), "-0.00004%");
        QCOMPARE(formatNumber(percent(4.425e-10)), "< 0.000001%");
        QCOMPARE(formatNumber(percent(-1.5e-15), {{}, ",", "."}), "> -0,000001%");
        QCOMPARE(formatNumber(percent(0)), "0%");
    }

    void numbersFollowTheLanguage() {
        QCOMPARE(formatNumber({1234567, NumberFormat::Integer}, {{}, ",", "."}), "1.234.567");
    }

    void argumentsAreNotSearchedForPlaceholders() { QCOMPARE(msg("%2 %1 95%", "%2", 7).render(), "7 %2 95%"); }

    void nestedMessagesAreTranslatedAndNamesAreNot() {
        const Language shouting{[](const char* english) { return QString(english).toUpper().toStdString(); }};
        QCOMPARE(msg("in %1", listOf({"a", "b", "c"}, 2)).render(shouting), "IN a, b AND 1 MORE");
    }
};

TRUNKLINE_TEST(MessageTest)
#include "message_test.moc"
