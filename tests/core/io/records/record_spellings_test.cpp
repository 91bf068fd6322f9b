#include "core/io/records/parties.h"
#include "core/io/records/record_privacy.h"
#include "core/io/sheets/zip_archive.h"
#include "tests/support/call_records.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class RecordSpellingsTest : public QObject {
    Q_OBJECT

    /// One call of 90 s from A to B, at 14:15 on Thursday 13 March 2025.
    static void verifyTheCall(const std::string& text, const io::RecordChoices& choices = {}) {
        const io::MeasuredTraffic measured = measureText(text, choices);
        QVERIFY2(measured.records == 1 && measured.flows.size() == 1 && measured.unreadable.empty(), text.c_str());
        const io::MeasuredFlow& flow = measured.flows.front();
        QVERIFY2(flow.id == "A-B" && io::dayText(measured.firstDay) == "2025-03-13", text.c_str());
        QVERIFY2(near(flow.holdingSeconds, 90, 1e-9) && near(flow.weekday[57], 0.1, 1e-6), text.c_str());
        QVERIFY2(measured.unknownResults.empty(), text.c_str());
    }

    static std::string callsOn(const Ids& dates) {
        std::string text = "Start,Duration,Caller,Callee\n";
        for (const std::string& date : dates)
            text += date + " 10:00,60,5551000,5552100\n";
        return text;
    }

private Q_SLOTS:
    void starts() {
        for (const char* start : {"2025-03-13 14:15:00",
                                  "2025-03-13T14:15:00Z",
                                  "2025-03-13T14:15:00.000-03:00",
                                  "2025-03-13 14:15:00+0100",
                                  "2025/3/13 14:15",
                                  "13/03/2025 14:15:00",
                                  "3/13/2025 2:15:00 PM",
                                  "03/13/25 2:15 p.m.",
                                  "13.03.25 14.15.00",
                                  "13-Mar-25 14:15",
                                  "March 13th, 2025 at 2:15pm",
                                  "Thu, 13 Mar 2025 14:15:00 GMT",
                                  "Thu Mar 13 14:15:00 CET 2025",
                                  "14:15:00.000 UTC Thu Mar 13 2025",
                                  "13/Mar/2025:14:15:00 +0000",
                                  "quinta-feira, 13 de março de 2025 às 14h15",
                                  "20250313141500",
                                  "20250313T141500Z",
                                  "1741875300",
                                  "1741875300.000",
                                  "1741875300000",
                                  "1741875300000000",
                                  "45729.59375",
                                  "45729,59375"})
            verifyTheCall(std::string("Start;Duration;Caller;Callee\n") + start + ";90;5551000;5552100\n");
        verifyTheCall("Start,Duration,Caller,Callee\n2025-03-13T17:15:00Z,90,5551000,5552100\n",
                      {.utcOffset = -3 * 3600});
        QCOMPARE(io::writtenTime("12:30 AM", {})->seconds, 1800);
        for (const char* text : {"2025-02-30 10:00", "2025-03-13 25:00", "1970-01-01 00:00", "0", "5551000", "soon"})
            QVERIFY2(!io::writtenTimeInAnyOrder(text), text);
    }

    void durations() {
        for (const char* duration : {"90", "90.0", "90,0", "1:30", "0:01:30", "00:01:30.000", "1m30s", "1 min 30 s",
                                     "90s", "1,5 min", "1.5m", "PT1M30S", "PT90S", "90000 ms"})
            verifyTheCall(std::string("Start;Duration;Caller;Callee\n2025-03-13 14:15;") + duration +
                          ";5551000;5552100\n");
        for (const auto& [header, cell] : {std::pair{"Duration (ms)", "90000"},
                                           {"duration_ms", "90,000"},
                                           {"Duração (min)", "1,5"},
                                           {"Minutes", "1.5"},
                                           {"End", "14:16:30"},
                                           {"Fim", "13/03/2025 14:16:30"},
                                           {"billsec", "90"}})
            verifyTheCall(std::string("Start;") + header + ";From;To\n13/03/2025 14:15;" + cell + ";5551000;5552100\n");
    }

    void layouts() {
        const std::string asterisk =
            R"("","5551000","5552100","internal","""Desk, 1"" <5551000>","PJSIP/x-0000001a","PJSIP/y-0000001b","Dial",)"
            R"("PJSIP/y,30","2025-03-13 14:15:00","2025-03-13 14:15:10","2025-03-13 14:16:30",90,80,"ANSWERED",)"
            R"("DOCUMENTATION","1741875300.7","")";
        const std::string freeswitch =
            R"("Desk","5551000","5552100","default","2025-03-13 14:15:00","2025-03-13 14:15:10","2025-03-13 14:16:30",)"
            R"("90","80","NORMAL_CLEARING","a-b","","","PCMA","PCMA")";
        verifyTheCall(asterisk);
        verifyTheCall(freeswitch);
        verifyTheCall("\xEF\xBB\xBFRelatório;;\r\nPeríodo;13/03/2025;14/03/2025\r\n\r\n"
                      "Data;Hora;Número de origem;Número de destino;Duração;Situação\r\n"
                      "13/03/2025;14:15:00;5551000;5552100;00:01:30;Atendida\r\n");
        verifyTheCall("Data\tHora in\xED"
                      "cio\tChamador\tChamado\tDura\xE7\xE3o\r13/03/2025\t141500\t5551000\t5552100\t90\r");
        verifyTheCall("calldate|clid|src|dst|billsec|duration|disposition\n"
                      "2025-03-13 14:15:00|Desk|5551000|5552100|80,5|90,0|BUSY");
        verifyTheCall("Note,Call Time,From,To,Ringing,Talking,Status\n\"two\nlines\",2025-03-13 14:15,"
                      "Desk <sip:+5551000@a.example>,tel:555-2100;x=1,00:00:10,00:01:20,200 OK");
        verifyTheCall("dateTimeOrigination,callingPartyNumber,finalCalledPartyNumber,destCause_value,dateTimeConnect,"
                      "dateTimeDisconnect,duration\n1741875300,5551000,5552100,16,1741875310,1741875390,80");
        verifyTheCall("End time,Duration,A number,B number\n2025-03-13 14:16:30,90,555 1000,(555) 2100");
        verifyTheCall("Start,Answer,Billed seconds,Origin,Destination\n2025-03-13 14:15:00,2025-03-13 14:15:10,80,A,B");
        verifyTheCall("Start,End,Length,ANI,DNIS\n2025-03-13 14:15:00,2025-03-13 14:16:30,90000,005551000,5552100");
        std::string wide = "\xFF\xFE";
        for (const char byte : asterisk)
            wide += {byte, '\0'};
        verifyTheCall(wide);
        verifyTheCall("Start,Talk time (ms),Ring time (ms),Extension,Terminating number\n2025-03-13 "
                      "14:15,45000,45000,5551000,5552100");
        using enum io::RecordPart;
        verifyTheCall("5552100,2025-03-13 14:15,5551000,90",
                      {.columns = {{"A", Callee}, {"3", Caller}, {"d", Duration}}});
    }

    void aWorkbooksDatesAndTimesAreNumbers() {
        std::string rows = "<row>";
        for (const char* header : {"Date", "Time", "Duration", "Caller", "Callee"})
            rows += std::string("<c t=\"str\"><v>") + header + "</v></c>";
        rows += R"(</row><row><c s="1"><v>45729</v></c><c s="2"><v>0.59375</v></c><c s="2"><v>0.00104166666667</v></c>
                   <c><v>5551000</v></c><c><v>5552100</v></c></row>)";
        verifyTheCall(io::zipBytes(
            {{"xl/workbook.xml", R"(<workbook><sheets><sheet name="Calls" r:id="s"/></sheets></workbook>)"},
             {"xl/_rels/workbook.xml.rels", R"(<Relationships><Relationship Id="s" Target="calls"/>
                                               <Relationship Type="styles" Target="styles"/></Relationships>)"},
             {"xl/styles",
              R"(<styleSheet><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="21"/></cellXfs></styleSheet>)"},
             {"xl/calls", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}}));
    }

    void results() {
        using enum io::CallResult;
        for (const char* text : {"CONGESTION", "NORMAL_CIRCUIT_CONGESTION", "503", "SIP/2.0 503 Service Unavailable",
                                 "34", "Q.850;cause=42", "All circuits busy", "Congestionamento", "Sem circuito"})
            QVERIFY2(io::callResultOf(text) == Congested, text);
        for (const char* text : {"BUSY", "USER_BUSY", "NO ANSWER", "Unanswered", "486 Busy Here", "480", "487", "17",
                                 "19", "ORIGINATOR_CANCEL", "Não atendida", "Ocupado"})
            QVERIFY2(io::callResultOf(text) == NotAnswered, text);
        QVERIFY(io::callResultOf("Answered by 503") == Answered);
        QVERIFY(io::callResultOf("FAILED") == Unknown && io::callResultOf("failed", {"FAILED"}) == Congested);
        const io::MeasuredTraffic measured = measureText("Start,Duration,From,To,Status,Cause\n"
                                                         "2025-03-13 14:15,0,5551000,5552100,FAILED,34\n"
                                                         "2025-03-13 14:15,9,5551000,5552100,ANSWERED,41\n"
                                                         "2025-03-13 14:15,0,5551000,5552100,FAILED,\n");
        QCOMPARE(measured.flows[0].congested, 1);
        QVERIFY((measured.unknownResults == decltype(measured.unknownResults){{"FAILED", 1}}));
    }

    void theLongestPrefixWins() {
        Project project = fourOffices();
        project.components[3].prefixes = {"+44", "Carrier-B", "10.0.0.", "2"};
        Problems notes;
        const io::ExchangeFinder finder(project, notes);
        QCOMPARE(finder.exchangeOf("5552100", ""), 1);
        QCOMPARE(finder.exchangeOf("5552010", ""), 2);
        QCOMPARE(finder.exchangeOf("5551000", "DAHDI/2-1"), 0);
        for (const auto& [party, trunk] : {std::pair{"+44 20 7946", ""},
                                           {"0044207946", ""},
                                           {"5551000", "PJSIP/carrier-b-01"},
                                           {"sip:anonymous@10.0.0.7", ""},
                                           {"", "SIP/2001-0a"},
                                           {"D", ""}})
            QVERIFY2(finder.exchangeOf(party, trunk) == 3, party);
        QCOMPARE(finder.exchangeOf("555", "other"), -1);
    }

    void dayAndMonthAreNeverGuessed() {
        const auto firstDay = [](const Ids& dates, io::DateOrder order = {}) {
            try {
                return QString::fromStdString(io::dayText(measureText(callsOn(dates), {.dateOrder = order}).firstDay));
            } catch (const InputError& error) {
                return QString::fromStdString(error.problems().front().code);
            }
        };
        QCOMPARE(firstDay({"03/03/2025", "04/03/2025"}), "ambiguous-dates");
        QCOMPARE(firstDay({"04/03/2025"}, io::DateOrder::MonthFirst), "2025-04-03");
        QCOMPARE(firstDay({"03/03/2025"}), "2025-03-03");
        QCOMPARE(firstDay({"25-03-04", "25-03-05"}), "2025-03-04");
        Ids late(1000, "04/03/25");
        late.emplace_back("13/03/25");
        QCOMPARE(firstDay(late), "2025-03-04");
        const io::MeasuredTraffic both =
            io::measureTraffic(fourOffices(), {io::recordFileOf("a", callsOn({"03/04/2025"})),
                                               io::recordFileOf("b", callsOn({"03/14/2025"}))});
        QCOMPARE(io::dayText(both.firstDay), "2025-03-04");
    }

    void tablesOfTheNetworkAreNotCallRecords() {
        for (const char* text : {"from,to,erlangs\nA,B,3\n", "Date,From,To,Minutes\n2025-03-13,A,B,300\n",
                                 "Updated,From,To,Length (km)\n2025-03-13 10:15,A,B,12\n",
                                 "Updated,From,To,Length\n2025-03-13 10:15,A,B,12\n",
                                 "Hour,From,To,Calls,Holding time\n2025-03-13 10:00,A,B,300,180\n"})
            QVERIFY2(io::holdsCallRecords(io::recordFileOf("table", text)) == io::CallRecords::No, text);
        QVERIFY(io::holdsCallRecords(io::recordFileOf("table", callsOn({"03/04/2025"}))) == io::CallRecords::Yes);
    }

    void callsWithUnknownColumnsAreStillSuspected() {
        for (const char* text : {"Beginn;Dauer;Anrufer;Ziel\n13.03.2025 10:15;60;030 5551739;+49 30 5552846\n",
                                 "2025-03-13 10:15,5551739,5552846,60\n", "From,To,Minutes\n5551739,5552846,3\n",
                                 "Start,Caller,Callee\n2025-03-13 10:15,201,305\n"})
            QVERIFY2(io::holdsCallRecords(io::recordFileOf("table", text)) == io::CallRecords::Likely, text);
        for (const char* text : {"+351 21 555 1739", "(11) 5551-7390", "06.12.34.56.78", "sip:5551739@host"})
            QVERIFY2(io::holdsTelephoneNumber(text), text);
        for (const char* text : {"2025-03-13", "38.7123456", "-9,1412345", "123456"})
            QVERIFY2(!io::holdsTelephoneNumber(text), text);
    }

    void thePreviewShowsDurationsAndCodes() {
        const io::RecordFile file = io::recordFileOf("calls", "Start,Duration,Caller,Callee,SIP code,Account\n"
                                                              "2025-03-13 10:15,95,201,5552846,503,77\n");
        QVERIFY((io::previewOf(io::layoutsOf(file).at(0)).at(1) ==
                 Ids{"2025-03-13 10:15", "95", "•••", "•••••••", "503", "••"}));
    }
};

TRUNKLINE_TEST(RecordSpellingsTest)
#include "record_spellings_test.moc"
