#include "tests/support/call_records.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class CountersTest : public QObject {
    Q_OBJECT

    Project offices = fourOffices();

    io::Imported withCounters(const std::string& headers, const std::string& cells) const {
        return importText("from,to," + headers + "\nA,B," + cells + "\n", {.into = &offices});
    }

private Q_SLOTS:
    void eachGivesTheTrafficOffered() {
        for (const auto& [headers, cells] : {std::pair{"calls,holding_s", "200,180"},
                                             {"BHCA,Mean holding time (min)", "200,3"},
                                             {"Chamadas,Duração média", "200,3:00"},
                                             {"minutes", "600"},
                                             {"Minutes,Blocking", "540,10%"},
                                             {"Carried (E),Blocking (%)", "9.8,2"},
                                             {"Traffic (carried),GoS", "9.8,0.02"},
                                             {"carried_erlangs,blocking,retry_share", "8,0.5,0.75"},
                                             {"Carried traffic,Offered traffic", "7,10"}})
            QVERIFY2(near(withCounters(headers, cells).project.flows[0].erlangs, 10, 1e-9), headers);
        QCOMPARE(withCounters("calls,holding_s", "200,90").project.flows[0].holdingSeconds, 90);
        QCOMPARE(importText("from,to,calls,holding_s\nA,A,20,90\n", {.into = &offices})
                     .project.components[0]
                     .internalErlangs,
                 0.5);
    }

    void whatFallsShortIsSaid() {
        TRUNKLINE_SAYS(warningsOf(withCounters("carried", "9")), "no column of blocking");
        TRUNKLINE_SAYS(importErrors("from,to,calls\nA,B,200\n", {.into = &offices}), "holding_s");
        TRUNKLINE_SAYS(importErrors("from,to,Minutes (month)\nA,B,200\n", {.into = &offices}),
                       "more than the busy hour");
        TRUNKLINE_SAYS(importErrors("from,to,carried,blocking\nA,B,9,2\n", {.into = &offices}), "cell D2");
    }
};

TRUNKLINE_TEST(CountersTest)
#include "counters_test.moc"
