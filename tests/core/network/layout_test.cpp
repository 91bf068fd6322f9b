#include "core/graph/stress_layout.h"
#include "core/network/layout.h"
#include "tests/support/testing.h"

#include <QTest>

#include <random>

using namespace trunkline;

namespace {

double gapBetween(Point a, Point b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}

double leastGapAmong(const std::vector<Point>& points) {
    double least = HUGE_VAL;
    for (std::size_t a = 0; a < points.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            least = std::min(least, gapBetween(points[a], points[b]));
    return least;
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aGridUnfolds() {
        for (const int side : {6, 18}) { // The larger one is laid out against pivots.
            std::vector<std::pair<int, int>> joins;
            for (int node = 0; node < side * side; ++node) {
                if (node % side > 0)
                    joins.emplace_back(node - 1, node);
                if (node >= side)
                    joins.emplace_back(node - side, node);
            }
            const auto points = layOutGraph(std::vector<std::optional<Point>>(side * side), joins, 10);
            for (const auto& [a, b] : joins)
                QVERIFY(gapBetween(points[a], points[b]) < 20);
            QVERIFY(leastGapAmong(points) > 4);
        }
    }

    void givenPositionsStayAndNothingCoincides() {
        std::mt19937 random(3);
        for (int trial = 0; trial < 60; ++trial) {
            const int count = 2 + static_cast<int>(random() % 25);
            std::vector<std::optional<Point>> given(count);
            for (int node = 0; node < count; ++node)
                if (random() % 4 == 0)
                    given[node] = Point{3.0 * node, static_cast<double>(random() % 20)};
            std::vector<std::pair<int, int>> joins(random() % (2 * static_cast<std::size_t>(count)));
            for (auto& [a, b] : joins)
                std::tie(a, b) = std::pair(random() % count, random() % count);
            const auto points = layOutGraph(given, joins, 3);
            for (int node = 0; node < count; ++node) {
                QVERIFY(std::isfinite(points[node].x) && std::isfinite(points[node].y));
                QVERIFY(!given[node] || points[node] == *given[node]);
            }
            QVERIFY(leastGapAmong(points) > 0.03);
            QVERIFY(points == layOutGraph(given, joins, 3));
        }
    }

    void campinasIsSpreadOut() {
        const Project project = testing::loadCase("transport-campinas-protected");
        const Placement placement = placeComponents(project, IdIndex(project));
        std::vector<Point> sites;
        for (int row = 0; row < std::ssize(placement.home); ++row)
            if (placement.home[row] == row)
                sites.push_back(placement.points[row]);
        QCOMPARE(sites.size(), 16U);
        QVERIFY(leastGapAmong(sites) > typicalSpacing(sites) / 3);
    }

    void aFreshLayoutChangesOnlyPositions() {
        const Project town = testing::loadCase("traffic-town");
        Project laid = town;
        findById(laid.components, "N")->position = Point{50, 50};
        layOutAfresh(laid);
        QVERIFY(!findById(laid.components, "N")->position);
        QVERIFY(laid != town);
        for (std::size_t row = 0; row < town.components.size(); ++row) {
            QCOMPARE(laid.components[row].position.has_value(), town.components[row].position.has_value());
            laid.components[row].position = town.components[row].position;
        }
        QVERIFY(laid == town);

        layOutAfresh(laid, {"North"});
        QVERIFY(findById(laid.components, "North")->position != findById(town.components, "North")->position);
        QVERIFY(findById(laid.components, "East")->position == findById(town.components, "East")->position);
    }

    void positionsAreRoundedToShortNumbers() {
        QVERIFY(roundedPosition({0.1 + 0.2, -0.0004}, 0.025) == (Point{0.3, 0}));
        QVERIFY(roundedPosition({1234.56, 7.5}, 30) == (Point{1235, 8}));
    }
};

TRUNKLINE_TEST(LayoutTest)
#include "layout_test.moc"
