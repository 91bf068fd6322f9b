#include "core/io/project_file.h"
#include "core/io/sheets/project_workbook.h"
#include "core/io/sheets/table_export.h"
#include "core/io/sheets/zip_archive.h"
#include "core/model/edits.h"
#include "tests/support/importing.h"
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
                       "sheet “Data”, cell C2: Traffic: The spreadsheet has made a date of it");
        TRUNKLINE_SAYS(importErrors(foreignWorkbook(header + textRow({"A", "B"}, R"(<c t="e"><v>#REF!</v></c>)"))),
                       "#REF!");
        TRUNKLINE_SAYS(importErrors(foreignWorkbook(header + textRow({"A", "B"}, "<c><f>SUM(D1)</f></c>"))),
                       "has no value");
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
