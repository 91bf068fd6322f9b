#include "core/base/unicode.h"
#include "core/findings/table.h"
#include "core/io/text/words.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

class WordsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void caseAndAccentsAreFoldedInAnyScript() {
        QCOMPARE(io::folded("Tráfego (E)"), "trafegoe");
        QCOMPARE(io::folded("Tra\u0301fego – “E”"), "trafegoe");
        QCOMPARE(io::folded("Łódź, Tromsø, Straße, İzmir"), "lodztromsostrasseizmir");
        QCOMPARE(io::folded("МОСКВА Αθήνα"), "москваαθηνα");
        QVERIFY(io::folded("किला") != io::folded("कुल"));
        QCOMPARE(io::foldedName("São Paulo-2"), "saopaulo-2");
    }

    void blanksOfAnyWidthAreTrimmed() {
        QCOMPARE(io::trimmed("\uFEFF \u3000a\u00A0à\u202F\t\u200B "), "a\u00A0à");
        QCOMPARE(io::trimmed("\u00A0 "), "");
        QCOMPARE(io::trimmed("\U0001F4E0"), "\U0001F4E0"); // Its last byte is that of a no-break space.
    }

    void brokenUtf8IsReadAsLatin1() {
        for (const char* broken : {"\xE9", "\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"})
            QVERIFY(!isUtf8(broken) && isUtf8(validUtf8(broken)));
        QCOMPARE(validUtf8("€\xE9"), "€é");
        std::string text;
        appendUtf8(text, 0xD800);
        QCOMPARE(text, "\uFFFD");
    }

    void textIsCutBetweenCharacters() {
        QCOMPARE(io::excerpt("aé€", 4), "aé…");
        QCOMPARE(io::excerpt("aé€", 6), "aé€");
        QCOMPARE(firstColumns("東京e\u0301x", 3), "東");
        QCOMPARE(firstColumns("東京e\u0301x", 5), "東京e\u0301");
    }

    void terminalColumnsLineUpAndHoldNoControls() {
        const Table table{"t",
                          verbatim("T"),
                          {{.title = verbatim("id")}, {.title = verbatim("n")}},
                          {{{std::string("東京"), 1.0}}, {{std::string("e\u0301\xC2\x9Bx"), 2.0}}}};
        QCOMPARE(plainText(table, {}, 0), "T\n  id    n\n  ----  -\n  東京  1\n  e\u0301 x   2\n");
    }
};

TRUNKLINE_TEST(WordsTest)
#include "words_test.moc"
