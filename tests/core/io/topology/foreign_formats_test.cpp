#include "core/io/sheets/zip_archive.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class ForeignFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFileIsToldByWhatItIs() {
        using namespace std::string_literals;
        const auto zipOf = [](const std::string& name) { return io::zipBytes({{name, "x"}}); };
        const std::vector<std::pair<std::string, const char*>> files{
            {R"({"type": "Topology", "arcs": []})", "TopoJSON"},
            {"<gpx/>", "GPX"},
            {R"({"Edfa": [], "Fiber": []})", "GNPy equipment"},
            {R"({"path-request": []})", "GNPy service"},
            {R"({"nodes": []})", "This JSON file is not"},
            {R"([ {"id": 1} ])", "This JSON file is not"},
            {R"({"components": []})", "lacks the entry"},
            {"<gexf><graph/></gexf>", "GEXF"},
            {"<network><nodes/></network>", "of the kind “network”"},
            {"<!DOCTYPE HTML>\n<p>text", "HTML"},
            {"<svg/>", "SVG"},
            {"/* by\nhand */\ngraph G\n{\n graph [rankdir=LR];\n a -- b }", "Graphviz DOT"},
            {"strict digraph { a -> b }", "Graphviz DOT"},
            {"% map\n*Vertices 2\n1 \"a\"\n", "Pajek"},
            {"---\nname: ring\nnodes:\n  - id: a\n    x: 1\n", "YAML"},
            {zipOf("word/document.xml"), "docx"},
            {zipOf("ducts.csv"), "Unpack it"},
            {"SQLite format 3\0"s, "SQLite"},
            {"%PDF-1.7", "PDF"},
            {"\x89PNG\r\n", "PNG"},
            {"\xFF\xD8\xFF\xE0", "JPEG"},
            {"\x1F\x8B\x08", "gzip"}};
        for (const auto& [bytes, kind] : files)
            TRUNKLINE_SAYS(importErrors(bytes), kind);
    }

    void aTableIsNotTakenForAnyOfThem() {
        for (const char* start :
             {"[id],[kind]\n", "Sites: north\nid,kind\n", "Graph of sites\nid,kind\n", "*Network\nid,kind\n"})
            QVERIFY2(!io::parseSource(std::string(start) + "A,site\n", "table").sheets.empty(), start);
    }
};

TRUNKLINE_TEST(ForeignFormatsTest)
#include "foreign_formats_test.moc"
