#include "core/network/link_lines.h"
#include "core/network/near_ducts.h"
#include "tests/support/dice.h"
#include "tests/support/testing.h"

#include <QTest>

#include <map>

namespace trunkline {
namespace {

class NearDuctsTest : public QObject {
    Q_OBJECT

    static constexpr int sites = 4;

    /// Ducts that wander over a square of 3 km between a few sites, so that they cross, meet and run together.
    static Project tangle(testing::Dice& dice, Coordinates coordinates, Point origin) {
        Project project;
        project.coordinates = coordinates;
        const bool degrees = coordinates == Coordinates::Degrees;
        const auto anywhere = [&] {
            const Point point = LocalPlane(origin, degrees).fromKm({dice.between(-1.5, 1.5), dice.between(-1.5, 1.5)});
            return Point{degrees ? wrappedLongitude(point.x) : point.x, point.y};
        };
        for (int site = 0; site < sites; ++site)
            project.components.push_back({.id = std::to_string(site), .position = anywhere()});
        for (int duct = 0; duct < 5; ++duct) {
            Line points(dice.below(3));
            std::ranges::generate(points, anywhere);
            if (!points.empty() && dice.chance(0.3))
                points.push_back(points.back());
            project.components.push_back({.id = "D" + std::to_string(duct),
                                          .kind = ComponentKind::Duct,
                                          .ends = {std::to_string(duct % sites), std::to_string(dice.below(sites))},
                                          .shape = Shape(points)});
        }
        return project;
    }

    static double sampledKm(const Project& project, int first, int second, double withinKm) {
        const bool degrees = project.coordinates == Coordinates::Degrees;
        const Line line = linkLine(project, IdIndex(project), first);
        const Line other = linkLine(project, IdIndex(project), second);
        const auto counts = [&](Point point) {
            bool near = false;
            for (std::size_t at = 1; at < other.size() && !near; ++at)
                near = nearestOnSegmentKm(point, other[at - 1], other[at], degrees).distance <= withinKm;
            return near && std::ranges::none_of(project.components[first].ends, [&](const std::string& site) {
                       return std::ranges::count(project.components[second].ends, site) > 0 &&
                              segmentKm(point, *findById(project.components, site)->position, degrees) <= 4 * withinKm;
                   });
        };
        double km = 0;
        for (std::size_t at = 1; at < line.size(); ++at) {
            const double length = segmentKm(line[at - 1], line[at], degrees);
            const int samples = static_cast<int>(length * 1000) + 1;
            for (int sample = 0; sample < samples; ++sample)
                km += counts(pointAlong(line[at - 1], line[at], (sample + 0.5) / samples)) ? length / samples : 0;
        }
        return km;
    }

    static Project straightDucts(Coordinates coordinates, const Line& ends) {
        Project project;
        project.coordinates = coordinates;
        for (int site = 0; site < sites; ++site)
            project.components.push_back({.id = std::to_string(site), .position = ends[site]});
        project.components.push_back({.id = "a", .kind = ComponentKind::Duct, .ends = {"0", "1"}});
        project.components.push_back({.id = "b", .kind = ComponentKind::Duct, .ends = {"2", "3"}});
        return project;
    }

    static double sharedKm(const Project& project) {
        const std::vector<NearDucts> pairs = findNearDucts(project, IdIndex(project), {4, 5}, 0.05);
        return pairs.empty() ? 0 : pairs.front().sharedKm;
    }

private Q_SLOTS:
    void lengthsAreThoseOfSamplingEveryMetre() {
        testing::Dice dice(7);
        int compared = 0;
        for (int round = 0; round < 6; ++round) {
            const bool degrees = round % 2 == 1;
            const Project project = tangle(dice, degrees ? Coordinates::Degrees : Coordinates::Km, {180, round * 13.0});
            const double withinKm = dice.between(0.03, 0.15);
            std::map<std::pair<int, int>, double> found;
            double previous = HUGE_VAL;
            for (const NearDucts& pair : findNearDucts(project, IdIndex(project), {4, 5, 6, 7, 8}, withinKm)) {
                QVERIFY(pair.sharedKm <= std::exchange(previous, pair.sharedKm) + 1e-8);
                found[{pair.first, pair.second}] = pair.sharedKm;
                double drawn = 0;
                for (const Stretch stretch : pair.stretches)
                    drawn += lineKm(lineOfStretch(linkLine(project, IdIndex(project), pair.first), stretch), degrees);
                TRUNKLINE_NEAR(drawn, pair.sharedKm, 1e-3);
            }
            compared += static_cast<int>(found.size());
            for (int first = 4; first < 9; ++first)
                for (int second = first + 1; second < 9; ++second)
                    QVERIFY(
                        testing::near(found[{first, second}], sampledKm(project, first, second, withinKm), 0, 0.003));
        }
        QVERIFY(compared > 25);
    }

    void aCrossingCountsWithItsShortLength() {
        TRUNKLINE_NEAR(sharedKm(straightDucts(Coordinates::Km, {{0, 0}, {9, 0}, {3, -5}, {3, 5}})), 0.1, 1e-9);
        TRUNKLINE_NEAR(sharedKm(straightDucts(Coordinates::Degrees, {{179, 60}, {-179, 60}, {-180, 59}, {180, 61}})),
                       0.1, 1e-6);
    }

    void ductsThatMeetAtASiteCountOnlyBeyondFourTimesTheDistance() {
        Project project = straightDucts(Coordinates::Km, {{0, 0}, {9, 0}, {0, 0}, {9, 9}});
        QVERIFY(sharedKm(project) > 0);
        project.components[5].ends = {"3", "0"};
        QCOMPARE(sharedKm(project), 0.0);
        project.components[5].ends = {"1", "0"};
        TRUNKLINE_NEAR(sharedKm(project), 8.6, 1e-9);
    }
};

TRUNKLINE_TEST(NearDuctsTest)

} // namespace
} // namespace trunkline

#include "near_ducts_test.moc"
