#pragma once

#include "core/io/import/imported.h"

#include <QString>

#include <algorithm>

/// Maps for the tests of import, and what to ask of the projects that they give.
namespace trunkline::testing {

inline std::string positionText(Point point) {
    return "[" + formatNumber({point.x, NumberFormat::Exact}) + "," + formatNumber({point.y, NumberFormat::Exact}) +
           "]";
}

/// `properties` are more members, each after a comma.
inline std::string featureText(const std::string& name, const std::string& type, const std::string& coordinates,
                               const std::string& properties = {}) {
    return R"({"type":"Feature","properties":{"name":")" + name + '"' + properties + R"(},"geometry":{"type":")" +
           type + R"(","coordinates":)" + coordinates + "}}";
}

inline std::string pointFeature(const std::string& name, Point point) {
    return featureText(name, "Point", positionText(point));
}

inline std::string lineFeature(const std::string& name, const std::vector<Point>& points,
                               const std::string& properties = {}) {
    std::string list;
    for (const Point point : points)
        list += (list.empty() ? "" : ",") + positionText(point);
    return featureText(name, "LineString", "[" + list + "]", properties);
}

inline std::string geoJsonOf(const std::vector<std::string>& features, const std::string& members = {}) {
    std::string list;
    for (const std::string& feature : features)
        list += (list.empty() ? "" : ",\n") + feature;
    return R"({"type":"FeatureCollection",)" + members + R"("features":[)" + list + "]}";
}

inline double ductKm(const Project& project) {
    double km = 0;
    for (const Component& component : project.components)
        km += component.lengthKm.value_or(0);
    return km;
}

/// "3 sites, 2 ducts".
inline QString sitesAndDucts(const Project& project) {
    const auto count = [&](ComponentKind kind) {
        return QString::number(std::ranges::count(project.components, kind, &Component::kind));
    };
    return count(ComponentKind::Site) + " sites, " + count(ComponentKind::Duct) + " ducts";
}

} // namespace trunkline::testing
