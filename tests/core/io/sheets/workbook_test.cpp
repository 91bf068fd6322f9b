#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/sheets/project_workbook.h"
#include "core/io/sheets/table_export.h"
#include "core/io/sheets/xlsx_formats.h"
#include "core/io/sheets/zip_archive.h"
#include "core/model/edits.h"
#include "tests/support/sheet_tables.h"
#include "tests/support/testing.h"

#include <QTest>

#include <random>

using namespace trunkline;
using namespace trunkline::testing;

class WorkbookTest : public QObject {
    Q_OBJECT

    static void verifyComesBack(const Project& project) {
        const std::string bytes = io::projectWorkbook(project);
        QCOMPARE(importErrors(bytes), "");
        const io::Imported imported = importText(bytes);
        QCOMPARE(io::projectText(imported.project), io::projectText(project));
        QVERIFY(imported.project == project);
        QVERIFY(imported.notes.empty());
    }

    /// A workbook as another program writes one, whose style 1 is a date and style 2 a percentage.
    static std::string foreignWorkbook(const std::string& rows, const std::string& after = {}) {
        return io::zipBytes(
            {{"xl/workbook.xml", R"(<x:workbook><x:sheets><x:sheet name="Data" r:id="s"/></x:sheets></x:workbook>)"},
             {"xl/_rels/workbook.xml.rels", R"(<Relationships><Relationship Id="s" Target="/xl/a.xml"/>
                                               <Relationship Id="t" Type="x/styles" Target="styles.xml"/></Relationships>)"},
             {"xl/styles.xml",
              R"(<styleSheet><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="10"/></cellXfs></styleSheet>)"},
             {"xl/a.xml", "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>"}});
    }

    static std::string textRow(const Ids& texts, const std::string& more = {}) {
        std::string row = "<row>";
        for (const std::string& text : texts)
            row += "<c t=\"inlineStr\"><is><r><t>" + text + "</t></r></is></c>";
        return row + more + "</row>";
    }

private Q_SLOTS:
    void everyCaseAndExampleComesBackEqual() {
        for (const char* folder : {"tests/data/cases", "resources/examples"})
            for (const auto& entry : std::filesystem::directory_iterator(sourcePath(folder)))
                if (entry.path().extension() == ".trunkline" && entry.file_size() < 100'000)
                    verifyComesBack(io::loadProject(entry.path()));
    }

    void unknownKeysEmptyListsAndScenariosComeBack() {
        const io::ProjectFile file =
            io::parseProject(R"({"format": "trunkline", "version": 1, "owner": {"a": [1, null]},
            "description": " two\r\nlines _x000D_ ", "study": {"later": 1, "thresholds": {"flow_blocking": [], "new": "x"}},
            "components": [{"id": "A", "kind": "exchange", "failure": {"unavailability": 0.1234567890123456789, "by": "me"}},
                           {"id": "B", "kind": "exchange", "colour": "red", "length_km": 3}],
            "trunks": [{"id": "t", "from": "A", "to": "B", "bundles": [{"circuits": 3, "n": [1]}]}, {"id": "u", "from": "A", "to": "B"}],
            "services": [{"id": "Total"}], "catalogue": [{"id": "duct"}],
            "flows": [{"id": "f", "from": "A", "to": "B", "erlangs": 1e-7, "service": "Total", "routes": [["t"]]}],
            "scenarios": [{"name": "none"}, {"name": "some", "traffic_scale": 1.125, "why": "x", "remove": {"trunks": ["u"], "more": 1},
                           "set": {"components": [{"id": "A", "failure": null, "depends_on": []}, {"id": "B"}],
                                   "flows": [{"id": "f", "service": "", "routes": [], "erlangs": 1.125, "tag": 2}]}}]})");
        QVERIFY(!hasErrors(file.problems));
        verifyComesBack(file.project);
    }

    void anyNamesComeBack() {
        const Ids names{"=1+1",     "Total", " padded ", "\"q\"",       "a, b; c", "[]",     "()",     "-",
                        "007",      "1,234", "x > y",    "line\nbreak", "id",      "n/a",    "# note", "\x01",
                        "<b>&amp;", "'",     "direct",   "N-E",         "1e5",     "\u00A0", "TRUE",   "30 via a"};
        std::mt19937 random(3);
        for (int trial = 0; trial < 6; ++trial) {
            Project project = loadCase("compare-town");
            for (const std::string& name : names) {
                const ListSchema& schema = schemaOf(static_cast<ListKind>(random() % 3));
                const ElementRef element{schema.kind, schema.id(project, random() % schema.size(project))};
                if (!whyNotRenamed(project, element, name))
                    renameElement(project, element, name);
            }
            verifyComesBack(project);
        }
    }

    void tablesKeepEveryDigitAndNoFormula() {
        const Table table{"t",
                          verbatim("a/b"),
                          {{"name", msg("Name")}, {"x", msg("Traffic"), msg("E")}},
                          {{{std::string("=1+1"), 0.1 + 0.2}}}};
        QCOMPARE(io::delimitedText({&table}, ','), "Name,Traffic (E)\n'=1+1,0.30000000000000004\n");
        const std::vector<io::Sheet> sheets = io::sheetsOfWorkbook(io::workbookBytes({&table, &table}));
        QCOMPARE(sheets.at(1).name, "a b 2");
        QCOMPARE(sheets[0].at(1, 0).text, "=1+1");
        QCOMPARE(sheets[0].at(1, 0).type, io::SheetCell::Type::Text);
        QCOMPARE(sheets[0].at(1, 1).text, "0.30000000000000004");
        QVERIFY(sheets[0].at(1, 1).isStoredNumber());
    }

    void otherProgramsWorkbooksAreRead() {
        const std::string header = textRow({"From", "To", "Erlangs"});
        const Project merged =
            importText(foreignWorkbook(header + textRow({"A", "B"}, "<c><f>1+1</f><v>1.234</v></c>") +
                                           textRow({"", "C"}, "<c><v>2</v></c>"),
                                       R"(<mergeCells><mergeCell ref="A2:A3"/></mergeCells>)"))
                .project;
        QCOMPARE(merged.flows.at(0).erlangs, 1.234);
        QCOMPARE(merged.flows.at(1).id, "A-C");
        const Project shares = importText(foreignWorkbook(textRow({"Site", "Unavailability (%)"}) +
                                                          textRow({"A"}, R"(<c s="2"><v>0.02</v></c>)") +
                                                          textRow({"B"}, "<c><v>2</v></c>")))
                                   .project;
        QCOMPARE(shares.components.at(0).failure->unavailability, 0.02);
        QCOMPARE(shares.components.at(1).failure->unavailability, 0.02);
        TRUNKLINE_SAYS(importErrors(foreignWorkbook(header + textRow({"A", "B"}, R"(<c s="1"><v>45000</v></c>)"))),
                       "sheet “Data”, cell C2: Traffic: The spreadsheet has made a date or a time of it");
        TRUNKLINE_SAYS(importErrors(foreignWorkbook(header + textRow({"A", "B"}, R"(<c t="e"><v>#REF!</v></c>)"))),
                       "#REF!");
        TRUNKLINE_SAYS(importErrors(foreignWorkbook(header + textRow({"A", "B"}, "<c><f>SUM(D1)</f></c>"))),
                       "was never calculated");
    }

    void samplesAreReadAsMeantOrRefused() {
        const auto errors = [](const std::string& name) {
            return importErrors(io::readFile(sourcePath("tests/data/import/" + name)));
        };
        TRUNKLINE_SAYS(errors("uncalculated.xlsx"), "cell D3: Traffic: The formula “=D2*2” was never calculated");
        TRUNKLINE_SAYS(errors("built-in-date.xlsx"), "cell C3");
        QCOMPARE(importSample("elapsed-hours.xlsx").project.components.at(0).failure->mttrHours, 12);
        QCOMPARE(importSample("merged-header.xlsx").project.components.at(1).lengthKm, 2.5);
        QCOMPARE(totalErlangs(importSample("merged-rows.xlsx").project), 13);
        QCOMPARE(idsOfKind(importSample("escaped.xlsx").project, ComponentKind::Exchange), (Ids{"A𠮷", "A𠀋"}));
    }

    void everyFormatOfDatesAndTimesIsKnown() {
        using enum io::SheetCell::Type;
        for (const auto& [code, type] : {std::pair{"General", Number},
                                         {"#,##0.0 \"days\"", Number},
                                         {"0.00E+00", Number},
                                         {"[Red]0.0\\h", Number},
                                         {"@", Number},
                                         {"0.0%", Percent},
                                         {"[h]", Duration},
                                         {"[mm]:ss", Duration},
                                         {"mm:ss.00", Duration},
                                         {"d hh:mm", Duration},
                                         {"[$-F400]h:mm:ss\\ AM/PM", Duration},
                                         {"d-mmm", Date},
                                         {"MM", Date},
                                         {"dd/mm hh:mm", Date},
                                         {"yyyy\"年\"m\"月\"", Date},
                                         {"[$-411]ge", Date},
                                         {"m/d;@", Date}})
            QVERIFY2(io::formatOfCode(code).type == type, code);
        for (const unsigned id : {14U, 22U, 27U, 36U, 50U, 58U, 71U, 81U})
            QCOMPARE(io::builtInFormat(id).type, Date);
        QCOMPARE(io::typeOfNumber(0.5, io::builtInFormat(20)), Duration);
        QCOMPARE(io::typeOfNumber(46027.5, io::builtInFormat(20)), Date);
    }

    void aHeaderMayTakeTwoRows() {
        const std::string rows = textRow({"Duct", "From", "", "To", "", "Failure data", ""}) +
                                 textRow({"", "Port", "Name", "Port", "Name", "MTBF (days)", "MTTR"}) +
                                 textRow({"d", "p1", "A", "p2", "B", "730", "12"});
        const Component duct =
            importText(foreignWorkbook(rows, R"(<mergeCells><mergeCell ref="A1:A2"/><mergeCell ref="B1:C1"/>
                                                <mergeCell ref="D1:E1"/><mergeCell ref="F1:G1"/></mergeCells>)"))
                .project.components.at(0);
        QCOMPARE(duct.ends, (Ids{"A", "B"}));
        QVERIFY(duct.failure == (Failure{.mttfHours = 17520, .mttrHours = 12}));
    }

    void whatAWorkbookHidesOrSharesIsReadAndSaid() {
        std::string second = textRow({"A", "C"});
        second.insert(4, " hidden=\"1\"");
        const io::Imported imported = importText(foreignWorkbook(
            textRow({"From", "To", "Erlangs"}) + textRow({"A", "B", "5"}) + second +
                textRow({"Total", ""}, "<c><f>SUM(C2:C3)</f></c>"),
            R"(<cols><col min="2" max="2" hidden="1"/></cols><mergeCells><mergeCell ref="C2:C3"/></mergeCells>)"));
        QCOMPARE(totalErlangs(imported.project), 10);
        for (const char* part : {"filtered out were read too: 3.", "hidden were read too: To.",
                                 "cell C3: A number merged", "totals: 4 (Total)"})
            TRUNKLINE_SAYS(warningsOf(imported), part);
    }

    void damagedAndOversizedWorkbooksAreRefused() {
        const std::string whole = io::projectWorkbook(loadCase("traffic-town"));
        TRUNKLINE_SAYS(importErrors(whole.substr(0, whole.size() / 2)), "damaged");
        TRUNKLINE_SAYS(importErrors(io::zipBytes({{"a.txt", "text"}})), "not an xlsx workbook");
        TRUNKLINE_SAYS(importErrors(foreignWorkbook(R"(<row><c r="A9999999"><v>1</v></c></row>)")), "beyond the limit");
        std::string claimsMore = foreignWorkbook("");
        claimsMore[claimsMore.rfind("PK\x01\x02") + 27] = '\x70'; // The top byte of the last entry's unzipped size.
        TRUNKLINE_SAYS(importErrors(claimsMore), "unzips to more than the limit");
    }
};

TRUNKLINE_TEST(WorkbookTest)
#include "workbook_test.moc"
