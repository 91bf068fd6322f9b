#include "core/io/text/degrees_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/units.h"
#include "core/io/text/words.h"
#include "tests/support/dice.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;
using io::Quantity;

class UnitsTest : public QObject {
    Q_OBJECT

    static QString symbolOf(const io::Unit* unit) {
        return unit == nullptr ? QString() : QString::fromStdString(std::string(unit->symbol));
    }

private Q_SLOTS:
    void everySpellingNamesItsOwnUnit() {
        for (const io::Unit& unit : io::knownUnits()) {
            QCOMPARE(symbolOf(io::findUnit(unit.symbol)), symbolOf(&unit));
            for (const std::string& name : io::wordsOf(unit.names))
                QCOMPARE(symbolOf(io::findUnit(name)), symbolOf(&unit));
        }
    }

    void unitsAreFoundInNames() {
        for (const auto& [name, wanted, symbol] : std::vector<std::tuple<const char*, Quantity, const char*>>{
                 {"Length (m)", Quantity::Length, "m"},
                 {"LENGTH_FT", Quantity::Length, "ft"},
                 {"lengthInMiles", Quantity::Length, "mi"},
                 {"Length, metres", Quantity::Length, "m"},
                 {"Metres of fibre", Quantity::Length, "m"},
                 {"Length in", Quantity::Length, ""},
                 {"MTBFYears", Quantity::Time, "yr"},
                 {"Min MTTR", Quantity::Time, ""},
                 {"MTTR [hh:mm]", Quantity::Time, "h"},
                 {"Traffic busy hour", Quantity::Traffic, ""},
                 {"Traffic (Erl, busy hour)", Quantity::Traffic, "E"},
                 {"Traffic mE", Quantity::Traffic, "mE"},
                 {"Traffic Mbit/s", Quantity::Traffic, "Mbit/s"},
                 {"Traffic minutes", Quantity::Traffic, "min"},
                 {"Cuts per 1000 km per year", Quantity::FailureRatePerKm, "1/1000 km/yr"},
                 {"Downtime (min/year)", Quantity::Share, "min/yr"}})
            QVERIFY2(symbolOf(io::unitInName(name, wanted)) == symbol, name);
    }

    void anExponentIsNoUnit() {
        QCOMPARE(symbolOf(io::splitMeasurement("5E1").unit), "");
        QCOMPARE(symbolOf(io::splitMeasurement("5 E1").unit), "E1");
        QCOMPARE(io::splitMeasurement("1.5e3 m").number, "1.5e3");
        QCOMPARE(io::splitMeasurement("1 200,5km").number, "1 200,5");
    }

    void spansOfTimeHaveManyForms() {
        for (const char* text :
             {"1:30", "01:30:00", "1h30", "1 h 30 min", "1h 30m", "PT90M", "PT1H30M", "0 days 01:30:00"})
            QVERIFY2(io::hoursInSpan(text) == 1.5, text);
        QCOMPARE(io::hoursInSpan("1 day, 12:00:00"), 36);
        QCOMPARE(io::hoursInSpan("P1M"), 730);
        QCOMPARE(io::hoursInSpan("3:00", true), 0.05);
        for (const char* text : {"", "12", "1:75", "1:2:3:4", "30 min 1 h", "P", "1 km 30 m"})
            QVERIFY2(!io::hoursInSpan(text), text);
    }

    void degreesComeBackFromMinutesAndSeconds() {
        Dice dice(5);
        for (int trial = 0; trial < 200; ++trial) {
            const auto degrees = static_cast<int>(dice.below(90));
            const auto minutes = static_cast<int>(dice.below(60));
            const auto seconds = static_cast<int>(dice.below(60));
            for (const char* form : {"%1°%2'%3\"S", "S %1 %2 %3", "-%1:%2:%3", "%1d%2m%3sS", "%1º %2′ %3,0″ s"}) {
                const QString text = QString(form).arg(degrees).arg(minutes).arg(seconds);
                QVERIFY2(std::abs(io::typedDegrees(text.toStdString(), true) + degrees + minutes / 60.0 +
                                  seconds / 3600.0) < 1e-9,
                         qPrintable(text));
            }
        }
        QCOMPARE(io::typedDegrees("38,700", true), 38.7);
        for (const char* text : {"9.1W", "-3N", "38 75 N", "38.5 30 N", "N", "north"})
            QVERIFY_THROWS_EXCEPTION(io::BadText, io::typedDegrees(text, true));
    }

    void aCodePageIsChosenByTheWordsThatItGives() {
        for (const auto& [bytes, text] : {std::pair{"S\343o Jo\343o, 38\260N", "São João, 38°N"},
                                          {"Plze\362,\212\235\341hlavy", "Plzeň,Šťáhlavy"},
                                          {"\243\363d\237", "Łódź"},
                                          {"\314\356\361\352\342\340", "Москва"},
                                          {"M\201nchen,K\224ln", "München,Köln"}}) {
            Problems notes;
            QCOMPARE(QString::fromStdString(io::decodeText(bytes, notes)), text);
            QCOMPARE(notes.at(0).severity, Severity::Warning);
        }
    }
};

TRUNKLINE_TEST(UnitsTest)
#include "units_test.moc"
