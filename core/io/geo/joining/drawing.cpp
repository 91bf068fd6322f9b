#include "core/io/geo/joining/drawing.h"

#include "core/io/geo/joining/point_index.h"
#include "core/io/import/imported.h"
#include "core/io/text/words.h"
#include "core/io/topology/topology_names.h"

#include <cctype>
#include <cmath>
#include <set>

namespace trunkline::io {
namespace {

/// A site is often drawn in the middle of its town, and its lines at the edge. Further off, something is amiss.
constexpr double farFromSiteKm = 5;

bool isBefore(Point a, Point b) {
    return std::pair(a.x, a.y) < std::pair(b.x, b.y);
}

std::string labelOfLine(const GeoLine& line) {
    if (!line.name.empty())
        return line.name;
    if (line.points.empty())
        return tidyLabel(line.startKey + "-" + line.endKey);
    return "(" + formatNumber({line.points[0].x, NumberFormat::Exact}) + "; " +
           formatNumber({line.points[0].y, NumberFormat::Exact}) + ")";
}

double kmToNearerEnd(Point place, const Line& line) {
    return line.empty() ? 0 : std::min(segmentKm(place, line.front(), true), segmentKm(place, line.back(), true));
}

/// Attributes such as "start" also hold dates and distances.
bool mayNameAPlace(const std::string& key) {
    return !key.empty() && std::isdigit(static_cast<unsigned char>(key[0])) == 0 && !folded(key).empty();
}

class DrawingBuilder {
public:
    DrawingBuilder(const GeoFeatures& features, const std::function<bool(const std::string&)>& belongs, Problems& notes)
        : notes_(notes) {
        for (const GeoLine& line : features.lines) {
            if (!belongs(line.network))
                continue;
            lines_.push_back(&line);
            for (const std::string* key : {&line.startKey, &line.endKey})
                if (!key->empty())
                    linesNaming_[*key].push_back(&line);
        }
        for (const GeoPoint& point : features.unplaced)
            if (belongs(point.network))
                unplaced_.emplace(point.key, point.name);
        std::vector<GeoPoint> points;
        std::set<std::string_view> keys;
        for (const bool cited : {false, true})
            for (const GeoPoint& point : features.points)
                if (point.cited == cited && belongs(point.network) &&
                    (keys.insert(point.key.empty() ? point.name : point.key).second || !cited))
                    points.push_back(point);
        addPoints(points);
    }

    Drawing build() {
        placeNamedEnds();
        for (const GeoLine* line : lines_)
            addLine(*line);
        Ids nowhere;
        for (const auto& [key, name] : unplaced_)
            if (!byKey_.contains(key))
                nowhere.push_back(tidyLabel(name.empty() ? key : name));
        warn("no-position", nowhere, msg("These have no geometry, and were left out: %1."));
        warn("unknown-end", unknown_,
             msg("Lines name these as their ends, but no point is called so. They were joined by where they end: %1."));
        warn("far-end", far_,
             msg("Lines name these as their ends, but stop over %1 km from them. They were joined as named: %2.",
                 farFromSiteKm));
        warn("no-route", routeless_, msg("These have neither a line nor two known ends, and were left out: %1."));
        warn("zero-length", dots_, msg("Lines of no length were left out: %1."));
        warn("repeated-line", repeated_, msg("Lines that repeat another point for point were left out: %1."));
        return std::move(drawing_);
    }

private:
    void warn(const char* code, const Ids& names, Message sentence) {
        noteAbout(notes_, code, names, std::move(sentence), Severity::Warning);
    }

    void addPoint(const GeoPoint& point) {
        byKey_[point.key].push_back(static_cast<int>(drawing_.points.size()));
        byName_[foldedName(point.name)].push_back(static_cast<int>(drawing_.points.size()));
        drawing_.points.push_back(point);
    }

    /// Points within a metre of each other are one site, unless lines tell them apart.
    void addPoints(const std::vector<GeoPoint>& points) {
        Line places;
        for (const GeoPoint& point : points)
            places.push_back(point.position);
        Ids merged;
        for (const std::vector<int>& group : PointIndex(places).groups(0.001)) {
            std::set<std::string_view> kept;
            for (const int row : group) {
                const GeoPoint& point = points[row];
                const std::string& key = linesNaming_.contains(point.key) ? point.key : point.name;
                if (linesNaming_.contains(key) && kept.insert(key).second)
                    addPoint(point);
            }
            const auto named = std::ranges::find_if(group, [&](int row) { return !points[row].name.empty(); });
            if (kept.empty())
                addPoint(points[named != group.end() ? *named : group[0]]);
            for (const int row : group)
                if (const GeoPoint& point = points[row]; !point.name.empty() && !kept.contains(point.key) &&
                                                         !kept.contains(point.name) &&
                                                         point.name != drawing_.points.back().name)
                    merged.push_back(point.name + " = " + drawing_.points.back().name);
        }
        warn("repeated-point", merged, msg("Points in the same place became one site: %1."));
    }

    /// The point of that id, or else of that name; of several, the nearest to the line. -1 if there is none.
    int pointNamed(const std::string& key, const Line& line) const {
        const auto byKey = byKey_.find(key);
        const auto byName = byName_.find(foldedName(key));
        if (key.empty() || (byKey == byKey_.end() && (byName == byName_.end() || byName->first.empty())))
            return -1;
        return std::ranges::min(byKey != byKey_.end() ? byKey->second : byName->second, {},
                                [&](int point) { return kmToNearerEnd(drawing_.points[point].position, line); });
    }

    /// An end that lines name and no point gives lies where those lines meet.
    void placeNamedEnds() {
        std::vector<std::pair<std::string, std::vector<const GeoLine*>>> ends(linesNaming_.begin(), linesNaming_.end());
        // An end that only one line names is at whichever end of it the other name leaves.
        std::ranges::stable_sort(ends, std::greater(), [](const auto& end) { return end.second.size(); });
        for (auto& [key, lines] : ends) {
            if (pointNamed(key, {}) >= 0)
                continue;
            std::erase_if(lines, [](const GeoLine* line) { return line->points.empty(); });
            const bool listed = unplaced_.contains(key);
            const auto [spread, place] = lines.empty() ? std::pair(HUGE_VAL, Point()) : meetingPlace(key, lines);
            if (listed ? !lines.empty() : spread <= farFromSiteKm && mayNameAPlace(key) && lines[0]->network.empty())
                addPoint({listed ? unplaced_.at(key) : tidyLabel(key), place, key});
            else
                unknown_.push_back(tidyLabel(key));
        }
    }

    /// An end of the first line, and how far the furthest of the lines stops from it.
    std::pair<double, Point> meetingPlace(const std::string& key, const std::vector<const GeoLine*>& lines) const {
        const auto spreadAround = [&](Point place) {
            double spread = 0;
            for (const GeoLine* line : lines)
                spread = std::max(spread, kmToNearerEnd(place, line->points));
            return spread;
        };
        const GeoLine& first = *lines[0];
        const bool starts = first.startKey == key;
        Point stated = starts ? first.points.front() : first.points.back();
        Point opposite = starts ? first.points.back() : first.points.front();
        if (const int other = pointNamed(starts ? first.endKey : first.startKey, first.points); other >= 0) {
            const Point taken = drawing_.points[other].position;
            if (segmentKm(taken, stated, true) < segmentKm(taken, opposite, true))
                stated = opposite;
        } else if (spreadAround(opposite) < spreadAround(stated)) {
            stated = opposite;
        }
        return {spreadAround(stated), stated};
    }

    /// Lines are drawn in either direction, whatever the file calls their start.
    void orient(DrawnLine& line) {
        const auto gap = [&](int end, Point place) {
            return line.ends[end] < 0 ? 0 : segmentKm(drawing_.points[line.ends[end]].position, place, true);
        };
        if (gap(0, line.points.back()) + gap(1, line.points.front()) <
            gap(0, line.points.front()) + gap(1, line.points.back()))
            std::ranges::reverse(line.points);
        for (const int end : {0, 1})
            if (gap(end, end == 0 ? line.points.front() : line.points.back()) > farFromSiteKm) {
                const GeoPoint& site = drawing_.points[line.ends[end]];
                far_.push_back(site.name.empty() ? tidyLabel(site.key) : site.name);
            }
    }

    /// Whether it has been drawn before, in either direction. Spans with no route may run side by side.
    bool isRepeat(const DrawnLine& line) {
        const auto [low, high] = std::minmax(line.points.front(), line.points.back(), isBefore);
        std::vector<int>& alike = linesBetween_[{low.x, low.y, high.x, high.y, lineKmRounded(line)}];
        const bool repeat = std::ranges::any_of(alike, [&](int row) {
            const DrawnLine& other = drawing_.lines[row];
            return std::ranges::is_permutation(line.ends, other.ends) &&
                   (line.points == other.points ||
                    std::equal(line.points.begin(), line.points.end(), other.points.rbegin(), other.points.rend()));
        });
        if (!repeat)
            alike.push_back(static_cast<int>(drawing_.lines.size()));
        return repeat;
    }
    static double lineKmRounded(const DrawnLine& line) { return std::round(lineKm(line.points, true) * 1000); }

    void addLine(const GeoLine& source) {
        DrawnLine line{source.points,
                       {{0, source.name}},
                       {pointNamed(source.startKey, source.points), pointNamed(source.endKey, source.points)}};
        line.asNamed = line.ends[0] >= 0 && line.ends[1] >= 0;
        const bool joinsTwo = line.asNamed && line.ends[0] != line.ends[1];
        if (source.points.empty() && !joinsTwo)
            return routeless_.push_back(labelOfLine(source));
        line.points.erase(std::unique(line.points.begin(), line.points.end()), line.points.end());
        const bool drawn = lineKm(line.points, true) > touchKm;
        if (!drawn && !joinsTwo)
            return dots_.push_back(labelOfLine(source));
        if (!drawn)
            line.points = {drawing_.points[line.ends[0]].position, drawing_.points[line.ends[1]].position};
        if ((!drawn || (source.isDuct && line.asNamed)) && source.lengthKm > 0 && source.lengthKm < 1e5)
            line.lengthKm = source.lengthKm;
        orient(line);
        unwrapLongitudes(line.points);
        if (drawn && !source.isDuct && isRepeat(line))
            return repeated_.push_back(labelOfLine(source));
        drawing_.lines.push_back(std::move(line));
    }

    Problems& notes_;
    Drawing drawing_;
    std::vector<const GeoLine*> lines_;
    std::map<std::string, std::vector<const GeoLine*>> linesNaming_;
    std::map<std::string, std::string> unplaced_; ///< Names by key.
    std::map<std::string, std::vector<int>> byKey_;
    std::map<std::string, std::vector<int>> byName_;
    std::map<std::array<double, 5>, std::vector<int>> linesBetween_; ///< By their ends and their length in metres.
    Ids unknown_;
    Ids far_;
    Ids routeless_;
    Ids dots_;
    Ids repeated_;
};

} // namespace

Drawing drawingOf(const GeoFeatures& features, const std::function<bool(const std::string&)>& belongs,
                  Problems& notes) {
    return DrawingBuilder(features, belongs, notes).build();
}

} // namespace trunkline::io
