#include "core/base/segment_index.h"
#include "tests/support/dice.h"
#include "tests/support/importing.h"
#include "tests/support/map_texts.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class LineJoiningTest : public QObject {
    Q_OBJECT

    /// Km east and north of a place on the equator.
    static Point at(double east, double north) { return {30 + east / kmPerDegree, north / kmPerDegree}; }

    static io::Imported joined(const std::vector<std::string>& features, io::JoinChoices joining = {},
                               const Project* into = nullptr) {
        return importText(geoJsonOf(features), {.into = into, .joining = std::move(joining)}, "Second");
    }

    /// The lengths of the ducts at each site, which no order or direction changes, but for this: where several ends
    /// meet at a bend, their junction may lie anywhere within the joining distance.
    static bool isSameNetwork(const Project& one, const Project& other) {
        const auto outline = [](const Project& project) {
            std::map<std::string, std::pair<int, double>> atSite;
            for (const Component& duct : project.components)
                for (const std::string& end : duct.ends)
                    atSite[end] = {atSite[end].first + 1, atSite[end].second + *duct.lengthKm};
            std::vector<std::pair<int, double>> sites;
            sites.reserve(atSite.size());
            for (const auto& [id, ducts] : atSite)
                sites.push_back(ducts);
            std::ranges::sort(sites);
            return sites;
        };
        return std::ranges::equal(outline(one), outline(other), [](const auto& a, const auto& b) {
            return a.first == b.first && std::abs(a.second - b.second) < 0.2;
        });
    }

    /// The segments within a metre. A cut where there are two would be an end on another line, and so a junction.
    static int segmentsAt(Point point, const std::vector<Line>& lines) {
        int count = 0;
        SegmentIndex(lines, true).forEachNear(point, 0.001, [&](LineSegment, const NearestPoint&) { ++count; });
        return count;
    }

private Q_SLOTS:
    void aRingThatIsOpenBetweenTwoSitesIsANearMiss() {
        const std::vector<std::string> map{
            pointFeature("West", at(0, 0)), pointFeature("East", at(0.15, 0)), pointFeature("Far", at(0, 50)),
            lineFeature("", {at(0, 0), at(-9, 25), at(0, 50)}, R"(,"from":"West","to":"Far")"),
            lineFeature("", {at(0.15, 0), at(9, 25), at(0, 50)}, R"(,"from":"East","to":"Far")")};
        const std::vector<io::NearMiss> misses = joined(map).joins->nearMisses;
        QCOMPARE(misses.size(), 1);
        QCOMPARE(misses[0].site + "-" + misses[0].other, "West-East");
        TRUNKLINE_NEAR(misses[0].km, 0.15, 1e-3);
        const io::Imported closed = joined(map, {.bridged = misses});
        QCOMPARE(sitesAndDucts(closed.project), "3 sites, 3 ducts");
        QVERIFY(closed.joins->nearMisses.empty());
    }

    void eachWayOfMeetingIsJoinedAsTheManualSays() {
        const std::string main = lineFeature("main", {at(0, 0), at(10, 0)});
        const std::vector<std::pair<std::vector<std::string>, const char*>> maps{
            {{main}, "2 sites, 1 ducts"},
            {{main, pointFeature("end", at(10.1, 0.1))}, "2 sites, 1 ducts"},
            {{main, pointFeature("overshot", at(9.9, 0))}, "2 sites, 1 ducts"},
            {{main, pointFeature("passed", at(4, 0.15))}, "3 sites, 2 ducts"},
            {{main, pointFeature("north", at(4, 0.05)), pointFeature("next", at(4.1, 0))}, "4 sites, 3 ducts"},
            {{main, pointFeature("apart", at(4, 0.25))}, "3 sites, 1 ducts"},
            {{main, lineFeature("on", {at(20, 0), at(10.15, 0)})}, "2 sites, 1 ducts"},
            {{main, lineFeature("overlap", {at(9.9, 0), at(20, 0)})}, "2 sites, 1 ducts"},
            {{main, lineFeature("short", {at(10.02, 0), at(10.1, 0)}), lineFeature("on", {at(10.12, 0), at(20, 0)})},
             "2 sites, 1 ducts"},
            {{main, lineFeature("spur", {at(5, 5), at(5, 0.1)})}, "4 sites, 3 ducts"},
            {{main, lineFeature("short spur", {at(5, 0), at(5, 0.1)})}, "4 sites, 3 ducts"},
            {{main, lineFeature("north", {at(5, 5), at(5, 0)}), lineFeature("south", {at(5, 0), at(5, -5)})},
             "5 sites, 4 ducts"},
            {{main, lineFeature("north", {at(5, 5), at(5, 0.05)}), lineFeature("south", {at(5, -0.03), at(5, -5)})},
             "5 sites, 4 ducts"},
            {{main, lineFeature("east", {at(10.05, 0), at(20, 0)}), lineFeature("north", {at(10, 0.1), at(10, 5)})},
             "4 sites, 3 ducts"},
            {{main, lineFeature("crossing", {at(5, 5), at(5, 0), at(5, -5)})}, "4 sites, 2 ducts"},
            {{lineFeature("ring", {at(0, 0), at(5, 0), at(5, 5), at(0, 0)})}, "2 sites, 2 ducts"},
            {{lineFeature("lasso", {at(0, 0), at(9, 0), at(9, 5), at(5, 0.1)})}, "3 sites, 3 ducts"}};
        for (const auto& [features, outcome] : maps)
            QVERIFY2(sitesAndDucts(joined(features).project) == outcome, features.back().c_str());
    }

    void aJunctionIsAPassagePointAndLengthsAreAsDrawn() {
        const io::Imported result = joined({lineFeature("main", {at(0, 0), at(3, 0.0004), at(6, 0), at(6, 4)}),
                                            lineFeature("spur", {at(2, -5), at(2, -0.1)})});
        QCOMPARE(result.joins->junctions, Ids{"Junction 1"});
        QCOMPARE(findById(result.project.components, "Junction 1")->connectivity, 0);
        QCOMPARE(findById(result.project.components, "main")->lengthKm, 2);
        const Component& rest = *findById(result.project.components, "main (2)");
        QCOMPARE(rest.lengthKm, 8);
        QCOMPARE(rest.shape.points().size(), 1U); // The bend of 40 cm is thinned out.
        QVERIFY(rest.failure);
        QCOMPARE(findById(result.project.components, "spur")->lengthKm, 4.9);
    }

    void namedEndsOutweighTheDrawing() {
        const io::Imported result =
            joined({pointFeature("A", at(0, 0)), pointFeature("B", at(17, 0)), pointFeature("passed", at(5, 0)),
                    lineFeature("", {at(10, 0), at(0.5, 0)}, R"(,"from":"a","to":"B")"),
                    lineFeature("", {at(17, 1), at(17, 9)}, R"(,"from":"C","to":"B")"),
                    lineFeature("dated", {at(0, 5), at(0, 9)}, R"(,"start":"2011-03","end":"2012-01")")});
        QCOMPARE(findById(result.project.components, "A-B")->lengthKm, 9.5);
        TRUNKLINE_NEAR(findById(result.project.components, "C")->position->y, at(17, 9).y, 1e-4);
        QCOMPARE(findById(result.project.components, "dated")->ends, (Ids{"End 1", "End 2"}));
        TRUNKLINE_SAYS(warningsOf(result, "far-end"), ": B.");
    }

    void nearMissesAreListedAndClosedByDistanceOrByChoice() {
        const std::vector<std::string> map{lineFeature("main", {at(0, 0), at(30, 0)}),
                                           lineFeature("spur", {at(15, 0.6), at(15, 20)}),
                                           lineFeature("on", {at(32, 0), at(60, 0)})};
        const io::JoinReport report = *joined(map).joins;
        QCOMPARE(report.unjoinedParts.size(), 2U);
        QCOMPARE(report.nearMisses.size(), 2U);
        QCOMPARE(report.nearMisses[0].other, "main");
        TRUNKLINE_NEAR(report.nearMisses[0].km, 0.6, 1e-4);
        TRUNKLINE_NEAR(report.nearMisses[1].km, 2, 1e-4);
        QCOMPARE(joined(map, {700}).joins->unjoinedParts.size(), 1U);
        const io::Imported bridged = joined(map, {200, report.nearMisses});
        QCOMPARE(sitesAndDucts(bridged.project), "4 sites, 3 ducts");
        TRUNKLINE_NEAR(ductKm(bridged.project), 80, 1e-4);
        QVERIFY(bridged.joins->nearMisses.empty() && bridged.joins->unjoinedParts.empty());
    }

    void repeatsAndDotsAreLeftOutAndTold() {
        const io::Imported result =
            joined({pointFeature("A", at(0, 0)), pointFeature("Also A", at(0, 0)), pointFeature("A", at(9, 0)),
                    lineFeature("one", {at(0, 0), at(0, 0), at(4, 1), at(9, 0)}),
                    lineFeature("twin", {at(9, 0), at(4, 1), at(0, 0)}), lineFeature("dot", {at(2, 2), at(2, 2)})});
        QCOMPARE(sitesAndDucts(result.project), "2 sites, 1 ducts");
        for (const char* told : {"Also A = A", "A (2)", "twin", "dot"})
            TRUNKLINE_SAYS(warningsOf(result), told);
    }

    void piecesMeetAcrossTheDateLine() {
        const Project project =
            joined({lineFeature("west", {{179.5, 0}, {180, 0.2}}), lineFeature("east", {{-179.5, 0}, {-180, 0.2}}),
                    lineFeature("spur", {{179.9, -1}, {180.25, 0.1}})})
                .project;
        QCOMPARE(sitesAndDucts(project), "4 sites, 3 ducts");
        TRUNKLINE_NEAR(ductKm(project), 2 * 59.88 + 128.36, 1e-3);
        TRUNKLINE_NEAR(findById(project.components, "Junction 1")->position->x, -179.75, 1e-6);
    }

    void aSecondNetworkIsLaidOverTheFirstAndBothStayWhole() {
        const std::vector<std::string> firstMap{pointFeature("Port", at(0, 0)), pointFeature("City", at(50, 0)),
                                                lineFeature("trunk", {at(0, 0), at(50, 0)})};
        const std::vector<std::string> secondMap{pointFeature("Docks", at(0, 0.1)), pointFeature("City", at(50, 3)),
                                                 lineFeature("trunk", {at(0, 0.1), at(25, 0), at(50, 3)})};
        const Project first = joined(firstMap).project;
        QVERIFY(joined(firstMap, {}, &first).project == first);
        const io::Imported both = joined(secondMap, {}, &first);
        QVERIFY(std::ranges::equal(first.components, std::span(both.project.components).first(3)));
        QCOMPARE(findById(both.project.components, "trunk (Second)")->ends, (Ids{"Port", "City (Second)"}));
        TRUNKLINE_SAYS(warningsOf(both, "shared-sites"), "Docks = Port");
        TRUNKLINE_SAYS(warningsOf(both, "near-miss"), "“City (Second)” is 3");
        const Project ring = joined(secondMap, {200, both.joins->nearMisses}, &first).project;
        QCOMPARE(findById(ring.components, "City-City (Second)")->lengthKm, 3);
    }

    void linesMayComeAfterTheirPoints() {
        const io::Imported sites =
            joined({pointFeature("A", at(0, 0)), pointFeature("B", at(5, 0.1)), pointFeature("C", at(9, 0))});
        TRUNKLINE_SAYS(warningsOf(sites, "no-lines"), "A, B and C");
        const Project project = joined({lineFeature("", {at(0, 0), at(9, 0)})}, {}, &sites.project).project;
        QCOMPARE(sitesAndDucts(project), "3 sites, 2 ducts");
        QVERIFY(findById(project.components, "B-C"));
    }

    void reversingCuttingAndShufflingChangeNothing() {
        for (int seed = 0; seed < std::max(25, qEnvironmentVariableIntValue("TRUNKLINE_SEEDS")); ++seed) {
            Dice dice(seed);
            std::vector<Line> lines;
            std::vector<std::string> whole;
            const auto anywhere = [&] {
                const double east = dice.between(0, 20);
                return at(east, dice.between(0, 20));
            };
            const auto nearALine = [&] {
                const Line& line = lines[dice.below(lines.size())];
                const Point vertex = line[dice.below(line.size())];
                return Point{vertex.x + dice.between(-0.001, 0.001), vertex.y + dice.between(-0.001, 0.001)};
            };
            for (int line = 0; line < 8; ++line)
                lines.push_back({line > 0 ? nearALine() : anywhere(), anywhere(), anywhere(),
                                 line > 0 && dice.chance(0.5) ? nearALine() : anywhere()});
            for (const char* name : {"P0", "P1", "P2", "P3"})
                whole.push_back(pointFeature(name, nearALine()));
            std::vector<std::string> pieces = whole;
            double drawnKm = 0;
            for (const Line& line : lines) {
                drawnKm += lineKm(line, true);
                whole.push_back(lineFeature("", line));
                for (std::size_t end = 1; end < line.size(); ++end) {
                    const double share = dice.spread(0.002, 0.9);
                    const Point cut{std::lerp(line[end - 1].x, line[end].x, share),
                                    std::lerp(line[end - 1].y, line[end].y, share)};
                    if (segmentsAt(cut, lines) > 1) {
                        pieces.push_back(lineFeature("", {line[end], line[end - 1]}));
                        continue;
                    }
                    for (const Point other : {line[end - 1], line[end]})
                        pieces.push_back(lineFeature("", dice.chance(0.5) ? Line{cut, other} : Line{other, cut}));
                }
            }
            for (std::size_t piece = 1; piece < pieces.size(); ++piece)
                std::swap(pieces[piece], pieces[dice.below(piece + 1)]);
            const io::Imported one = joined(whole);
            const io::Imported other = joined(pieces);
            QVERIFY2(isSameNetwork(one.project, other.project), qPrintable(QString::number(seed)));
            QCOMPARE(one.joins->nearMisses.size(), other.joins->nearMisses.size());
            // Two sites at one place on a line get a duct as long as the gap between them.
            QVERIFY(ductKm(one.project) > drawnKm - 0.02 && ductKm(one.project) < drawnKm + 0.5);
        }
    }
};

TRUNKLINE_TEST(LineJoiningTest)
#include "line_joining_test.moc"
