#include "core/economics/load_periods.h"
#include "core/io/project_file.h"
#include "core/io/records/findings/records_report.h"
#include "core/io/records/record_privacy.h"
#include "tests/support/call_records.h"
#include "tests/support/dice.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class MeasuredTrafficTest : public QObject {
    Q_OBJECT

    static constexpr std::int64_t hour = 3600;
    static constexpr std::int64_t day = 24 * hour;
    static inline const std::string header = "Start,Duration,Caller,Callee,Result\n";

    struct Call {
        std::int64_t start = 0;
        int seconds = 0;
        int flow = 0; ///< A-B, B-A or A-C.
        bool congested = false;
    };

    static std::string textOf(const std::vector<Call>& calls) {
        const Ids parties{"5551000,5552100", "5552100,5551000", "5551000,5552000"};
        std::string text = header;
        for (const Call& call : calls)
            text += timeInMarch(call.start) + "," + std::to_string(call.congested ? 0 : call.seconds) + "," +
                    parties[call.flow] + (call.congested ? ",CONGESTION\n" : ",ANSWERED\n");
        return text;
    }

    /// By flow, the mean over these days of the hour that starts so long after midnight.
    static std::array<double, 3> plainErlangs(const std::vector<Call>& calls, const std::set<std::int64_t>& days,
                                              std::int64_t start, double retryShare) {
        std::array<double, 3> seconds{};
        std::array<double, 3> count{};
        std::array<double, 3> erlangs{};
        for (const Call& call : calls) {
            seconds[call.flow] += call.congested ? 0 : call.seconds;
            count[call.flow] += call.congested ? 0 : 1;
        }
        for (const Call& call : calls) {
            for (const std::int64_t each : days) {
                const auto from = static_cast<double>(each * day + start - call.start);
                const double length = call.congested ? seconds[call.flow] / count[call.flow] : call.seconds;
                erlangs[call.flow] += std::max(0.0, std::min(length, from + hour) - std::max(0.0, from)) *
                                      (call.congested ? 1 - retryShare : 1) / hour / static_cast<double>(days.size());
            }
        }
        return erlangs;
    }

    static const io::MeasuredFlow& flowNamed(const io::MeasuredTraffic& measured, const std::string& id) {
        return *std::ranges::find(measured.flows, id, &io::MeasuredFlow::id);
    }

    static QString notesOf(const Problems& notes) {
        QString text;
        for (const Problem& note : notes)
            text += QString::fromStdString(describe(note).render()) + "\n";
        return text;
    }

private Q_SLOTS:
    void theFlowsTableSetsTheMeasurementBesideWhatItReplaces() {
        Project project = fourOffices();
        project.flows[0].erlangs = 7;
        const io::RecordFile file =
            io::recordFileOf("calls", header + "2025-03-04 10:15,1800,5551739,5552846,ANSWERED\n");
        const Findings findings = io::recordsFindings(io::reportOnRecords(project, {file}, {}, {}));
        const std::vector<Cell>& cells = tablesOf(findings).front()->rows.at(0).cells;
        QCOMPARE(std::get<double>(cells[1]), 0.5);
        QCOMPARE(std::get<double>(cells[2]), 7.0);
    }

    void agreesWithAPlainSumOfShuffledCalls() {
        for (int seed = 1; seed <= 8; ++seed) {
            Dice dice(seed);
            Project project = fourOffices();
            project.study.retryShare = seed % 2 == 0 ? 0.6 : 0;
            const std::int64_t peak = seed <= 3 ? 23 * hour + 1200 : dice.below(day);
            std::vector<Call> calls;
            std::set<std::int64_t> weekdays;
            while (calls.size() < 250) {
                const std::int64_t start =
                    dice.below(10) * day + (dice.chance(0.6) ? peak + dice.below(hour) : dice.below(day));
                if (start / day == 2) // A holiday, into which calls run.
                    continue;
                calls.push_back(
                    {start, dice.below(dice.chance(0.02) ? 30 * hour : 900), dice.below(3), dice.chance(0.1)});
                if (start / day % 7 < 5)
                    weekdays.insert(start / day);
            }
            const auto total = [&](std::int64_t start) {
                const auto [first, second, third] = plainErlangs(calls, weekdays, start, project.study.retryShare);
                return first + second + third;
            };
            double most = 0;
            for (std::int64_t start = 0; start < day; start += 900)
                most = std::max(most, total(start));
            const io::MeasuredTraffic measured = measureText(textOf(calls), {}, project);
            QCOMPARE(measured.records, 250);
            TRUNKLINE_NEAR(total(measured.busyHour), most, 1e-9);
            const auto expected = plainErlangs(calls, weekdays, measured.busyHour, project.study.retryShare);
            for (const auto& [flow, id] : {std::pair{0, "A-B"}, {1, "B-A"}, {2, "A-C"}})
                TRUNKLINE_NEAR(flowNamed(measured, id).erlangs, expected[flow], 1e-9);
        }
    }

    void theYearHasTheRecordsErlangHours() {
        Dice dice(1);
        std::vector<Call> calls;
        std::array<double, 3> hours{};
        for (int count = 0; count < 3000; ++count) {
            const int flow = dice.below(3);
            const std::int64_t peak = (flow == 2 ? 20 : 10) * hour;
            const std::int64_t start =
                dice.chance(0.7) ? dice.below(5) * day + peak + dice.below(2 * hour) : dice.below(7 * day - hour);
            hours[flow] += calls.emplace_back(Call{start, dice.below(600), flow}).seconds / 3600.0;
        }
        const Project project = io::withMeasuredTraffic(fourOffices(), measureText(textOf(calls))).project;
        std::array<double, 3> year{};
        double allHours = 0;
        for (const LoadPeriod& period : project.loadPeriods) {
            allHours += period.hours;
            for (std::size_t flow = 0; flow < 3; ++flow)
                year[flow] += period.hours * economics::inPeriod(project, period).flows[flow].erlangs;
        }
        QCOMPARE(allHours, 8760);
        TRUNKLINE_NEAR(year[0] + year[1], (hours[0] + hours[1]) * 365 / 7, 0.002);
        TRUNKLINE_NEAR(year[2], hours[2] * 365 / 7, 0.002);
        QVERIFY(project.flows[0].periodErlangs.empty() && !project.flows[2].periodErlangs.empty());
    }

    void theProjectTakesFlowsInternalTrafficAndPeriods() {
        Project project = fourOffices();
        project.flows[0].alsoTo = {"C"};
        project.loadPeriods = {{"Evening", 8760, 1}};
        project.flows[1].periodErlangs = {{"Evening", 4}};
        project.scenarios = {
            {.name = "Late", .set = {{{ListKind::Flows, "A-B"}, {{"period_erlangs", Shares{{"Evening", 2}}}}}}}};
        std::string text = header;
        for (const char* parties : {"5551000,5552100", "5551000,5552000", "5551000,5551001", "5552100,5552000",
                                    "5551000,5554000", "5551000,999000"})
            text += std::string("2025-03-03 10:00,360,") + parties + ",ANSWERED\n";
        const io::MeasuredTraffic measured = measureText(text, {}, project);
        const io::MeasuredProject result = io::withMeasuredTraffic(project, measured);
        const std::vector<Flow>& flows = result.project.flows;
        QVERIFY(flows[0].erlangs == 0.2 && flows[0].holdingSeconds == 360 && flows[1].erlangs == 1);
        QCOMPARE(result.project.components[0].internalErlangs, 0.1);
        QVERIFY((findById(flows, "B-C")->routes == IdLists{{"AB", "AC"}}));
        QCOMPARE(measured.unmatched.records, 1);
        TRUNKLINE_SAYS(notesOf(result.notes), "no trunk groups join their ends: A-D");
        TRUNKLINE_SAYS(notesOf(result.notes), "keep the traffic that they had: B-A");
        TRUNKLINE_SAYS(notesOf(result.notes), "no weekend");
        TRUNKLINE_SAYS(QString::fromStdString(result.project.description), "6 calls from 2025-03-03");
        QCOMPARE(io::withMeasuredTraffic(result.project, measured).project.description, result.project.description);
        const Problems problems = io::parseProject(io::projectText(result.project)).problems;
        QVERIFY2(!hasErrors(problems), qPrintable(notesOf(problems)));
    }

    void badRowsAreCountedAndChangeNothing() {
        std::vector<Call> calls(30);
        for (int count = 0; count < 30; ++count)
            calls[count] = {10 * hour + 60 * count, 60};
        const std::string good = textOf(calls);
        const io::MeasuredTraffic measured = measureText(good +
                                                         "2052-03-04 10:00,60,5551000,5552100,ANSWERED\n"
                                                         "1970-01-01 10:00,60,5551000,5552100,ANSWERED\n"
                                                         "2025-03-03 10:00,4294967295,5551000,5552100,ANSWERED\n"
                                                         "2025-03-03 10:00,-5,5551000,5552100,ANSWERED\n"
                                                         "2025-03-03 10:00,,5551000,5552100,ANSWERED\n\n" +
                                                         header +
                                                         "2025-03-03 10:00,\"long,5551000,5552100,ANSWERED\n"
                                                         "2025-03-03 10:00,60,Doe, J,5552100,ANSWERED\n"
                                                         "2025-03-03 10:00,60,555");
        std::map<std::int64_t, std::string_view> causes;
        for (const io::UnreadableRows& rows : measured.unreadable)
            causes[rows.firstLines.front()] = io::keyOf(rows.fault);
        QVERIFY((causes == decltype(causes){{32, "stray-date"},
                                            {33, "bad-start"},
                                            {34, "too-long"},
                                            {35, "negative-duration"},
                                            {36, "no-duration"},
                                            {39, "bad-duration"},
                                            {40, "too-many-cells"},
                                            {41, "too-few-cells"}}));
        QCOMPARE(measured.records, 30);
        QCOMPARE(measured.erlangs(), 0.5);
    }

    void aLongFileIsReadInPartsAndCanBeStopped() {
        const std::string row = "2025-03-03 10:00,1,5551000,5552100,\"BUSY\r\n" + std::string(300, ' ') + "\"\r\n";
        std::string text = header;
        for (int count = 0; count < 2000; ++count)
            text += row;
        text += "never,1,2,3,4";
        const io::MeasuredTraffic measured = measureText(text);
        QCOMPARE(measured.records, 2000);
        QCOMPARE(measured.unreadable.at(0).firstLines.at(0), 4002);
        std::stop_source source;
        const RunControl control{source.get_token(), [&](const Progress&) { source.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 io::measureTraffic(fourOffices(), {io::recordFileOf("long", text)}, {}, control));
    }

    void noOutputHoldsANumberWhateverTheColumnsAreTakenFor() {
        const Ids numbers{"5551739", "5552846", "9173", "351219876543", "738"};
        const std::string rows = "2025-03-03 10:00,60,5551739,5552846,ANSWERED\n"
                                 "2025-03-03 10:01,60,9173,+351219876543,Forwarded to 5552846\n"
                                 "2025-03-03 10:02,60,\"Desk 9173\" <738>,SIP/738-0a,9173\n"
                                 "2025-03-03 10:03,60,sip:u5551739@h,Jo\xE3o 351219876543,BUSY\n"
                                 "5551739,5552846,738,9173,351219876543\n";
        for (const std::string& top : Ids{header, "", "Calls of 5551739\nStart,Duration,Caller 9173,Callee,Result\n"}) {
            for (std::size_t part = 0; part <= io::recordPartCount; ++part) {
                io::RecordChoices choices;
                if (part < io::recordPartCount)
                    choices.columns = {{"C", static_cast<io::RecordPart>(part)}};
                const io::RecordFile file = io::recordFileOf("calls.csv", top + rows);
                std::string said = io::joinDelimited(io::previewOf(io::layoutsOf(file, choices).at(0)), ',');
                try {
                    const io::RecordsReport report = io::reportOnRecords(fourOffices(), {file}, choices, {});
                    said += plainText(io::recordsFindings(report), {}, 0) + notesOf(report.notes).toStdString();
                    for (const io::UnmatchedParties& parties : report.measured.unmatchedParties)
                        said += parties.start + " ";
                } catch (const InputError& error) {
                    said += notesOf(error.problems()).toStdString();
                }
                for (const std::string& number : numbers)
                    QVERIFY2(said.find(number) == std::string::npos, said.c_str());
            }
        }
    }
};

TRUNKLINE_TEST(MeasuredTrafficTest)
#include "measured_traffic_test.moc"
