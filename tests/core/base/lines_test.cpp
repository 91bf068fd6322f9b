#include "core/base/segment_index.h"
#include "tests/support/dice.h"
#include "tests/support/testing.h"

#include <QTest>

#include <set>

namespace trunkline {
namespace {

class LinesTest : public QObject {
    Q_OBJECT

    static Line wander(testing::Dice& dice, Point start, int points, double step) {
        Line line{start};
        while (std::ssize(line) < points)
            line.push_back({line.back().x + dice.between(-step, step), line.back().y + dice.between(-step, step)});
        return line;
    }

private Q_SLOTS:
    void aLineCrossesTheDateLineTheShortWay() {
        Line line{{179, 0}, {-179, 0}, {-178, 0}};
        TRUNKLINE_NEAR(lineKm(line, true), 3 * kmPerDegree, 1e-12);
        unwrapLongitudes(line);
        QVERIFY(line == Line({{179, 0}, {181, 0}, {182, 0}}));
        QCOMPARE(wrappedLongitude(182), -178.0);
        const NearestPoint nearest = nearestOnSegmentKm({-179.5, 0.01}, {179, 0}, {-179, 0}, true);
        TRUNKLINE_NEAR(nearest.distance, 0.01 * kmPerDegree, 1e-9);
        TRUNKLINE_NEAR(nearest.point.x, 180.5, 1e-12);
    }

    void simplifyingKeepsTheEndsAndStaysWithinTheTolerance() {
        testing::Dice dice(1);
        const Line line = wander(dice, {10, 60}, 400, 0.001);
        const Line kept = simplifiedKm(line, 0.1, true);
        QVERIFY(kept.size() < line.size() / 2 && kept.front() == line.front() && kept.back() == line.back());
        for (const Point point : line) {
            double least = HUGE_VAL;
            for (std::size_t at = 1; at < kept.size(); ++at)
                least = std::min(least, nearestOnSegmentKm(point, kept[at - 1], kept[at], true).distance);
            QVERIFY(least <= 0.1);
        }
        QVERIFY(simplified(Line{{0, 0}, {1, 0.01}, {2, 0}, {2, 1}}, 0.1) == Line({{0, 0}, {2, 0}, {2, 1}}));
    }

    void theIndexFindsWhatASearchOfEverySegmentDoes() {
        testing::Dice dice(2);
        std::vector<Line> lines(40);
        for (std::size_t line = 0; line < lines.size(); ++line)
            lines[line] = wander(dice, {line % 2 == 0 ? 180.0 : -180.0, 50}, 1 + dice.below(60), 0.02);
        const SegmentIndex index(lines, true);
        std::size_t hits = 0;
        for (const Point point : wander(dice, {180, 50}, 40, 0.02)) {
            std::multiset<std::pair<int, int>> found;
            std::multiset<std::pair<int, int>> wanted;
            index.forEachNear(point, 1, [&](LineSegment at, const NearestPoint&) { found.emplace(at.line, at.first); });
            for (int line = 0; line < std::ssize(lines); ++line)
                for (int at = 0; at + 1 < std::ssize(lines[line]); ++at)
                    if (nearestOnSegmentKm(point, lines[line][at], lines[line][at + 1], true).distance <= 1)
                        wanted.emplace(line, at);
            QVERIFY(found == wanted);
            hits += found.size();
        }
        QVERIFY(hits > 100);
    }
};

TRUNKLINE_TEST(LinesTest)

} // namespace
} // namespace trunkline

#include "lines_test.moc"
