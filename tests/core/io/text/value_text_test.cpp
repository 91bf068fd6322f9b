#include "core/io/text/delimited.h"
#include "core/io/text/route_text.h"
#include "core/io/text/value_text.h"
#include "tests/support/testing.h"

#include <QTest>

#include <random>

using namespace trunkline;

class ValueTextTest : public QObject {
    Q_OBJECT

    static const Field& field(ListKind list, const char* key) { return *schemaOf(list).field(key); }

    static std::string awkwardName(std::mt19937& random) {
        static const Ids pieces{"a",  "B",  " ", ",", ";", "\"", "|",    ">", "-", "=", ":",
                                "\n", "\t", "é", "→", "(", ")",  "via ", "1", "@", "'"};
        std::string name;
        for (unsigned count = 1 + random() % 5; count > 0; --count)
            name += pieces[random() % pieces.size()];
        return name;
    }

private Q_SLOTS:
    void numbersAreReadAsTyped() {
        for (const auto& [text, value] : std::vector<std::pair<const char*, double>>{{"1,5", 1.5},
                                                                                     {"1.5", 1.5},
                                                                                     {"1.234,5", 1234.5},
                                                                                     {"1,234.5", 1234.5},
                                                                                     {"1 234 567", 1234567},
                                                                                     {"1'234.5", 1234.5},
                                                                                     {"12,34,567", 1234567},
                                                                                     {"0,123", 0.123},
                                                                                     {"99,999 %", 0.99999},
                                                                                     {"0.07%", 0.0007},
                                                                                     {"1,500E+03", 1500},
                                                                                     {"−4", -4},
                                                                                     {"€ 2,50", 2.5},
                                                                                     {",5", 0.5},
                                                                                     {"1234,567", 1234.567}})
            QVERIFY2(io::parseNumber(text, {{}, ""}).value == Value(value), text);
        for (const char* text : {"", "abc", "1,2,3", "1.2.3", "12 34", "nan", "inf", "1e999", "1e", "--1", "."})
            QVERIFY2(io::parseNumber(text).error, text);
    }

    void theLanguageSettlesWhatReadsBothWays() {
        QCOMPARE(io::parseNumber("1,234").value, Value(1234.0));
        QCOMPARE(io::parseNumber("1,234", {{}, ","}).value, Value(1.234));
        QCOMPARE(io::parseNumber("1,234", {{}, ""}).error->render(),
                 "“1,234” could mean 1234 or 1.234. Say which decimal mark the file uses.");
    }

    void compoundValuesAreReadAsTyped() {
        const Field& failure = field(ListKind::Components, "failure");
        QCOMPARE(io::parseValue(failure, "FIT/km: 311,6; MTTR: 12 h").value,
                 Value(Failure{.fitPerKm = 311.6, .mttrHours = 12}));
        QCOMPARE(io::parseValue(failure, "0.02%").value, Value(Failure{.unavailability = 0.0002}));
        QVERIFY(io::parseValue(failure, "fit = 10").error);
        QCOMPARE(io::parseValue(field(ListKind::Trunks, "bundles"), "30 via a, b; 15").value,
                 Value(Bundles{{30, {"a", "b"}}, {15}}));
        QVERIFY(io::parseValue(field(ListKind::Trunks, "bundles"), "2.5 via a").error);
        QCOMPARE(io::parseValue(field(ListKind::Components, "kind"), "shared RISK").value, Value(std::string("risk")));
        QCOMPARE(io::parseValue(field(ListKind::Components, "position"), "(3,5; -4)").value, Value(Point{3.5, -4}));
        QCOMPARE(io::parseValue(field(ListKind::Trunks, "two_way"), "Não").value, Value(false));
        QCOMPARE(io::parseValue(field(ListKind::Flows, "erlangs"), " ").error->render(), "It is missing.");
    }

    void routesMayNameExchanges() {
        const Project town = testing::loadCase("traffic-town");
        const auto routes = [&](const char* text) {
            return io::parseValue(field(ListKind::Flows, "routes"), text, town, ListKind::Flows, 0);
        };
        for (const char* text :
             {"NE; NT, ET", "N > E; N > T > E", "N-E | N-T-E", "direct; T", "NE; NT ET", "N → E\nN -> T -> E"})
            QVERIFY2(routes(text).value == Value(town.flows[0].routes), text);
        QCOMPARE(routes("N > S > E").error->render(), "No trunk group leads from “N” to “S”.");
        QCOMPARE(routes("N > Q").error->render(), "“Q” is neither a trunk group nor an exchange.");
        QCOMPARE(io::routesAsExchanges(town, town.flows[0]), "N > E; N > T > E");
    }

    void anyValueComesBack() {
        std::mt19937 random(6);
        const auto name = [&] { return awkwardName(random); };
        const auto number = [&] {
            return std::round(std::ldexp(random(), -static_cast<int>(random() % 32)) * 1000) / 1000;
        };
        for (int trial = 0; trial < 2000; ++trial) {
            const Language language{{}, trial % 2 == 0 ? "." : ","};
            const UnknownKeys unknown{{name(), R"({"a":[1,"b;c"]})"}};
            for (const auto& [type, value] : std::vector<std::pair<FieldType, Value>>{
                     {FieldType::Number, std::ldexp(random(), static_cast<int>(random() % 200) - 100)},
                     {FieldType::Ids, Ids{name(), name()}},
                     {FieldType::IdLists, IdLists{{name()}, {}, {name(), name()}}},
                     {FieldType::Numbers, Numbers{number(), number()}},
                     {FieldType::Shares, Shares{{name(), number()}, {name() + "2", number()}}},
                     {FieldType::Position, Point{-number(), number()}},
                     {FieldType::Failure, Failure{.fit = number(), .mttrHours = number(), .unknown = unknown}},
                     {FieldType::Bundles, Bundles{{30, {name(), name()}}, {1500, {}, unknown}}}}) {
                const std::string text = io::valueText({.type = type}, value, language);
                QVERIFY2(io::parseValue({.type = type}, text, language).value == value, text.c_str());
            }
        }
    }

    void anyCellsSurviveDelimitedText() {
        std::mt19937 random(7);
        for (int trial = 0; trial < 2000; ++trial) {
            const io::TextRows rows{{awkwardName(random), "", awkwardName(random)},
                                    {awkwardName(random), awkwardName(random)}};
            const char delimiter = ",;\t"[trial % 3];
            QCOMPARE(io::splitDelimited(io::joinDelimited(rows, delimiter), delimiter), rows);
            QCOMPARE(io::unguardedText(io::guardedText(rows[0][0])), rows[0][0]);
        }
    }
};

TRUNKLINE_TEST(ValueTextTest)
#include "value_text_test.moc"
